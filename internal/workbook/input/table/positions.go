package table

import (
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// positionColumn is a column that is headed with a position.
type positionColumn struct {
	Column
	Position int
}

// scorePositions accepts 1, 2, 3 … as a header whatever stands in the corner.
// Beside a known key column, positions may come in any order.
func (h *Header) scorePositions(key schema.Name) {
	if len(h.Positions) == 0 {
		h.Score = 0
		return
	}
	if h.Score > 0 {
		return
	}
	for i, c := range h.Positions {
		if c.Position != i+1 || c.Index != h.Positions[0].Index+i {
			return
		}
	}
	if corner := h.Positions[0].Index - 1; corner > 0 && len(h.Positions) > 1 {
		h.Candidates[key.String()] = []Column{{Index: corner, Unit: parse.NewLabel(h.Row.At(corner).Text).Unit}}
		h.Score = 1
	}
}
