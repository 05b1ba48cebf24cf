package input

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// layout says what a table's header looks like.
type layout struct {
	required []schema.Name // the first is the column that names a row
	optional []schema.Name
	// byPosition means that the other columns are headed 1 to n.
	byPosition bool
}

func (l layout) names() []schema.Name { return slices.Concat(l.required, l.optional) }

// column is a column of a table. The zero value is a column that the table lacks.
type column struct {
	index int
	title string
	rank  int
	unit  time.Duration
	note  string // a remark in brackets that is not a unit
}

// header is a row, read as if it were a table's header.
type header struct {
	row        grid.Row
	candidates map[string][]column // by name, best first
	positions  []positionColumn
	score      int // higher is likelier
}

type positionColumn struct {
	column
	position int
}

func (h *header) column(name schema.Name) column {
	if found := h.candidates[name.String()]; len(found) > 0 {
		return found[0]
	}
	return column{}
}

func (h *header) lacks(l layout) (missing []schema.Name) {
	for _, name := range l.required {
		if h.column(name).index == 0 {
			missing = append(missing, name)
		}
	}
	return missing
}

// findHeader returns the likeliest header among a sheet's first rows, and its index; nil if none is likely.
func findHeader(rows []grid.Row, l layout) (best *header, at int) {
	for i, row := range rows {
		h := readHeader(row, l)
		if h.score > 0 && i > 0 && rows[i-1].Number == row.Number-1 {
			// A header merged down from a group row has its text in the upper cell.
			if merged := readHeader(fillGaps(row, rows[i-1]), l); merged.score > h.score {
				h = merged
			}
		}
		// Of two equal rows in a run, the upper is a group row. A later equal is the header repeated.
		if h.score > 0 && (best == nil || h.score > best.score || h.score == best.score && i == at+1 && !l.byPosition) {
			best, at = h, i
		}
	}
	return best, at
}

func fillGaps(row, above grid.Row) grid.Row {
	filled := grid.Row{Number: row.Number, Cells: slices.Clone(row.Cells)}
	for _, cell := range above.Cells {
		if row.At(cell.Col).Kind == grid.Blank {
			filled.Cells = append(filled.Cells, cell)
		}
	}
	slices.SortFunc(filled.Cells, func(a, b grid.Cell) int { return a.Col - b.Col })
	return filled
}

func readHeader(row grid.Row, l layout) *header {
	h := &header{row: row, candidates: map[string][]column{}}
	names := l.names()
	for _, cell := range row.Cells {
		if l.byPosition {
			if isForbidden(cell) {
				continue
			}
			if position, unit, ok := positionIn(cell); ok {
				h.positions = append(h.positions, positionColumn{column{index: cell.Col, unit: unit}, position})
				continue
			}
		}
		if cell.Kind == grid.Text && strings.ContainsFunc(cell.Text, unicode.IsLetter) {
			h.match(cell, names)
		}
	}
	// A column counts for most, then its being required, then its usual spelling.
	for _, name := range slices.Concat(l.required, names) {
		found := h.candidates[name.String()]
		slices.SortStableFunc(found, func(a, b column) int { return a.rank - b.rank })
		if len(found) > 0 {
			h.score += 100 - min(found[0].rank, 10)
		}
	}
	if l.byPosition {
		h.scorePositions(l.required[0])
	}
	return h
}

func (h *header) match(cell grid.Cell, names []schema.Name) {
	label := parse.NewLabel(cell.Text)
	for _, name := range names {
		if rank, ok := label.Rank(name); ok {
			c := column{index: cell.Col, title: cell.Label(), rank: rank, unit: label.Unit}
			if c.unit == 0 && !parse.NewLabel(label.Note).Is(name) {
				c.note = label.Note
			}
			h.candidates[name.String()] = append(h.candidates[name.String()], c)
		}
	}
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
