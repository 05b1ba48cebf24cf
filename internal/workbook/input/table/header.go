package table

import (
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/workbook/formula"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// Layout says what a table's header looks like.
type Layout struct {
	Required []schema.Name // the first is the column that names a row
	Optional []schema.Name
	// StandIn, if set, is the optional column that names a row in a table that lacks the first required one.
	StandIn schema.Name
	// ByPosition means that the other columns are headed 1 to n.
	ByPosition bool
	// Crossed means that the other columns are headed as the rows are named.
	Crossed bool
	// Folded means that rows are hidden to keep the sheet short, which needs no warning.
	Folded bool
	// HasRemarks means that any other column only explains the rows, and needs no confirming.
	HasRemarks bool
	// Point, if set, gives a header the columns that settings point at, in place of those that its words gave it.
	Point func(*Header)
	// CouldHold tells a row of the table that stands above its header from a title. If it is nil, [Table.HoldsFigures] does.
	CouldHold func(t *Table, row grid.Row, adjoinsHeader bool) bool
}

func (l Layout) names() []schema.Name { return slices.Concat(l.Required, l.Optional) }

// Column is a column of a table. The zero value is a column that the table lacks.
type Column struct {
	Index    int
	Title    string
	Rank     int
	Unit     time.Duration
	Label    parse.Label
	Vague    bool // its header often means something else
	Guessed  bool // by part of its header, or by its values
	ByLetter bool // a setting points at it whatever its header
}

// NewColumn returns a column with the unit that its label gives.
func NewColumn(index int, title string, label parse.Label) Column {
	return Column{Index: index, Title: title, Unit: label.Unit, Label: label}
}

// IsFormula reports whether a setting's formula gives the column's cells.
func (c Column) IsFormula() bool { return grid.IsDerived(c.Index) }

// Formula is a column that a setting works out from others.
type Formula struct {
	*formula.Formula
	Meaning schema.Name
	Index   int   // of the derived column
	Reads   []int // the column of each header that it names
}

// Header is a row, read as if it were a table's header.
type Header struct {
	Row        grid.Row
	Candidates map[string][]Column // by name, best first
	Positions  []positionColumn
	Score      int // higher is likelier

	// On the order list only: the further parts of a job's name, and the Time on columns, each with its machine for a title.
	Joined, TimesOn []Column
	Stages          []Column  // those of the Stage columns setting, in its order
	Formulas        []Formula // by their columns' order
}

// Column returns the best column for a name, or the zero column.
func (h *Header) Column(name schema.Name) Column {
	if found := h.Candidates[name.String()]; len(found) > 0 {
		return found[0]
	}
	return Column{}
}

// Known reports whether a column has a meaning.
func (h *Header) Known(col int) bool {
	for _, found := range h.Candidates {
		if found[0].Index == col {
			return true
		}
	}
	isIt := func(c Column) bool { return c.Index == col }
	return slices.ContainsFunc(h.Joined, isIt) || slices.ContainsFunc(h.TimesOn, isIt) || slices.ContainsFunc(h.Stages, isIt)
}

// Uses reports whether a column has a meaning, or a formula reads it.
func (h *Header) Uses(col int) bool {
	return h.Known(col) || slices.ContainsFunc(h.Formulas, func(f Formula) bool { return slices.Contains(f.Reads, col) })
}

func (h *Header) lacks(l Layout) (missing []schema.Name) {
	for _, name := range l.Required {
		if h.Column(name).Index == 0 {
			missing = append(missing, name)
		}
	}
	return missing
}

// findHeader returns the likeliest header among a sheet's first rows, and its index; nil if none is likely.
func findHeader(rows []grid.Row, l Layout) (best *Header, at int) {
	if l.Crossed {
		return findCrossedHeader(rows, l)
	}
	for i := range rows {
		h := HeaderAt(rows, i, func(row grid.Row) *Header { return readHeader(row, l) })
		if h.Beats(best, i == at+1 && !l.ByPosition) {
			best, at = h, i
		}
	}
	return best, at
}

// HeaderAt reads a row as a header. One that is split over two rows has some of its text in the upper.
func HeaderAt(rows []grid.Row, i int, read func(grid.Row) *Header) *Header {
	row := rows[i].Narrowed()
	h := read(row)
	if h.Score == 0 || i == 0 || rows[i-1].Number != row.Number-1 {
		return h
	}
	if both := read(fillGaps(row, rows[i-1].Narrowed())); both.Score > h.Score {
		return both
	}
	return h
}

// Beats reports whether h is a likelier header than the best so far. It wins a tie only if it is just below:
// the upper row then only groups the columns, whereas an equal further down is the header repeated.
func (h *Header) Beats(best *Header, justBelow bool) bool {
	return h.Score > 0 && (best == nil || h.Score > best.Score || h.Score == best.Score && justBelow)
}

// findCrossedHeader returns the first row that has the corner's name, or that leaves the corner blank.
func findCrossedHeader(rows []grid.Row, l Layout) (h *Header, at int) {
	for i, row := range rows {
		row = row.Narrowed()
		h = readHeader(row, l)
		delete(h.Candidates, l.Required[0].String())
		// The optional columns stand apart from the matrix.
		matrixOf := func(row grid.Row) []grid.Cell {
			return slices.DeleteFunc(slices.Clone(row.Cells), func(c grid.Cell) bool { return h.Known(c.Col) })
		}
		var next []grid.Cell
		if i+1 < len(rows) {
			next = matrixOf(rows[i+1])
		}
		cells := matrixOf(row)
		if len(cells) == 0 {
			continue
		}
		switch corner := readHeader(grid.Row{Cells: cells[:1]}, Layout{Required: l.Required}); {
		case corner.Score > 0 && (len(cells) > 2 || len(cells) >= len(next)):
			maps.Copy(h.Candidates, corner.Candidates)
			return h, i
		case len(cells) > 1 && len(next) > 1 && next[0].Col < cells[0].Col:
			h.Candidates[l.Required[0].String()] = []Column{{Index: cells[0].Col - 1}}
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

func readHeader(row grid.Row, l Layout) *Header {
	h := &Header{Row: row, Candidates: map[string][]Column{}}
	names := l.names()
	for _, cell := range row.Cells {
		if l.ByPosition {
			if content.IsForbidden(cell) {
				continue
			}
			if position, unit, ok := content.PositionIn(cell); ok {
				h.Positions = append(h.Positions, positionColumn{Column{Index: cell.Col, Unit: unit}, position})
				continue
			}
		}
		if content.HasLetters(cell) {
			h.match(cell, names)
		}
	}
	if l.Point != nil {
		l.Point(h)
	}
	if key := l.Required[0].String(); l.StandIn != nil && h.Candidates[key] == nil && h.Candidates[l.StandIn.String()] != nil {
		h.Candidates[key] = h.Candidates[l.StandIn.String()]
		delete(h.Candidates, l.StandIn.String())
	}
	h.Rank(l)
	if l.ByPosition {
		h.scorePositions(l.Required[0])
	}
	return h
}

// Rank puts each name's best column first, and scores the header.
// Each column adds about 100, a required one twice, and a synonym a little less than the usual spelling.
func (h *Header) Rank(l Layout) {
	for _, name := range slices.Concat(l.Required, l.names()) {
		found := h.Candidates[name.String()]
		slices.SortStableFunc(found, func(a, b Column) int { return a.Rank - b.Rank })
		if len(found) > 0 {
			h.Score += 100 - min(found[0].Rank, 10)
		}
	}
}

func (h *Header) match(cell grid.Cell, names []schema.Name) {
	label := parse.NewLabel(cell.Text)
	for _, name := range names {
		if rank, ok := label.Rank(name); ok {
			c := NewColumn(cell.Col, cell.Label(), label)
			c.Rank = rank
			h.Candidates[name.String()] = append(h.Candidates[name.String()], c)
		}
	}
}

// IsFilled reports whether a row has anything in a column.
func IsFilled(row grid.Row, c Column) bool { return row.At(c.Index).Kind != grid.Blank }

// Misspelt returns a header that is not a known column's but comes close to this name.
func (h *Header) Misspelt(name schema.Name) (grid.Cell, bool) {
	for _, cell := range h.Row.Cells {
		if IsMisspelling(cell.Text, name) && !h.Uses(cell.Col) {
			return cell, true
		}
	}
	return grid.Cell{}, false
}
