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
	// crossed means that the other columns are headed as the rows are named.
	crossed bool
	// folded means that rows are hidden to keep the sheet short, which needs no warning.
	folded bool
}

func (l layout) names() []schema.Name { return slices.Concat(l.required, l.optional) }

// column is a column of a table. The zero value is a column that the table lacks.
type column struct {
	index    int
	title    string
	rank     int
	unit     time.Duration
	label    parse.Label
	vague    bool // its header often means something else
	byLetter bool // a setting points at it whatever its header
}

func newColumn(index int, title string, label parse.Label) column {
	return column{index: index, title: title, unit: label.Unit, label: label}
}

// header is a row, read as if it were a table's header.
type header struct {
	row        grid.Row
	candidates map[string][]column // by name, best first
	positions  []positionColumn
	score      int // higher is likelier

	// On the order list only: the further parts of a job's name, and the Time on columns, each with its machine for a title.
	joined, timesOn []column
}

func (h *header) column(name schema.Name) column {
	if found := h.candidates[name.String()]; len(found) > 0 {
		return found[0]
	}
	return column{}
}

// known reports whether a column has a meaning.
func (h *header) known(col int) bool {
	for _, found := range h.candidates {
		if found[0].index == col {
			return true
		}
	}
	isIt := func(c column) bool { return c.index == col }
	return slices.ContainsFunc(h.joined, isIt) || slices.ContainsFunc(h.timesOn, isIt)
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
	if l.crossed {
		return findCrossedHeader(rows, l)
	}
	for i := range rows {
		h := headerAt(rows, i, func(row grid.Row) *header { return readHeader(row, l) })
		if h.beats(best, i == at+1 && !l.byPosition) {
			best, at = h, i
		}
	}
	return best, at
}

// headerAt reads a row as a header. One that is split over two rows has some of its text in the upper.
func headerAt(rows []grid.Row, i int, read func(grid.Row) *header) *header {
	row := rows[i].Narrowed()
	h := read(row)
	if h.score == 0 || i == 0 || rows[i-1].Number != row.Number-1 {
		return h
	}
	if both := read(fillGaps(row, rows[i-1].Narrowed())); both.score > h.score {
		return both
	}
	return h
}

// beats compares two headers. Of two equal rows in a run, the upper is a group row. A later equal is the header repeated.
func (h *header) beats(best *header, justBelow bool) bool {
	return h.score > 0 && (best == nil || h.score > best.score || h.score == best.score && justBelow)
}

// findCrossedHeader returns the first row that has the corner's name, or that leaves the corner blank.
func findCrossedHeader(rows []grid.Row, l layout) (h *header, at int) {
	for i, row := range rows {
		row = row.Narrowed()
		var next grid.Row
		if i+1 < len(rows) {
			next = rows[i+1]
		}
		first := row.Cells[0]
		h = readHeader(grid.Row{Cells: []grid.Cell{first}}, l)
		h.row = row
		switch {
		case h.score > 0 && (len(row.Cells) > 2 || len(row.Cells) >= len(next.Cells)):
			return h, i
		case len(row.Cells) > 1 && len(next.Cells) > 1 && next.Cells[0].Col < first.Col:
			h.candidates[l.required[0].String()] = []column{{index: first.Col - 1}}
			return h, i
		}
	}
	return nil, 0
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
		if hasLetters(cell) {
			h.match(cell, names)
		}
	}
	h.rank(l)
	if l.byPosition {
		h.scorePositions(l.required[0])
	}
	return h
}

// rank puts each name's best column first, and scores the header.
// A column counts for most, then its being required, then its usual spelling.
func (h *header) rank(l layout) {
	for _, name := range slices.Concat(l.required, l.names()) {
		found := h.candidates[name.String()]
		slices.SortStableFunc(found, func(a, b column) int { return a.rank - b.rank })
		if len(found) > 0 {
			h.score += 100 - min(found[0].rank, 10)
		}
	}
}

func hasLetters(cell grid.Cell) bool {
	return cell.Kind == grid.Text && strings.ContainsFunc(cell.Text, unicode.IsLetter)
}

func (h *header) match(cell grid.Cell, names []schema.Name) {
	label := parse.NewLabel(cell.Text)
	for _, name := range names {
		if rank, ok := label.Rank(name); ok {
			c := newColumn(cell.Col, cell.Label(), label)
			c.rank = rank
			h.candidates[name.String()] = append(h.candidates[name.String()], c)
		}
	}
}
