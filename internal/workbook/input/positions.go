package input

import (
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

type positionColumn struct {
	column
	position int
}

// scorePositions accepts 1, 2, 3 … as a header whatever stands in the corner.
// Beside a known key column, positions may come in any order.
func (h *header) scorePositions(key schema.Name) {
	if len(h.positions) == 0 {
		h.score = 0
		return
	}
	if h.score > 0 {
		return
	}
	for i, c := range h.positions {
		if c.position != i+1 || c.index != h.positions[0].index+i {
			return
		}
	}
	if corner := h.positions[0].index - 1; corner > 0 && len(h.positions) > 1 {
		h.candidates[key.String()] = []column{{index: corner, unit: parse.NewLabel(h.row.At(corner).Text).Unit}}
		h.score = 1
	}
}

func positionIn(cell grid.Cell) (position int, unit time.Duration, ok bool) {
	if cell.Kind == grid.Text {
		return parse.Position(cell.Text)
	}
	position = int(min(max(cell.Number, 0), 1e9))
	return position, 0, cell.Kind == grid.Number && float64(position) == cell.Number
}

func isForbidden(cell grid.Cell) bool {
	if cell.Kind != grid.Text {
		return false
	}
	text := strings.TrimSpace(cell.Text)
	return strings.EqualFold(text, schema.Forbidden) || slices.Contains([]string{"×", "✗", "✕", "ｘ", "Ｘ"}, text)
}
