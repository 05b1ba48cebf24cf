package input

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// takeUnitsRow passes over a row of units under the header, and gives its units to their columns.
func (t *table) takeUnitsRow() {
	if len(t.ahead) == 0 || !t.isUnitsRow(t.ahead[0], t.layout) {
		return
	}
	units := t.ahead[0]
	t.ahead = t.ahead[1:]
	if !t.isPlainlyUnits(units, t.layout) {
		t.passOver(units, takenForUnits)
	}
	take := func(c *column) {
		if label := withNote("", noteIn(units.At(c.index))); label.Note != "" {
			c.unit, c.label = cmp.Or(label.Unit, c.unit), label
		}
	}
	for _, found := range t.candidates {
		take(&found[0])
	}
	for i := range t.positions {
		take(&t.positions[i].column)
	}
}

// noteIn returns what a cell of a units row says of its column.
func noteIn(cell grid.Cell) string {
	if cell.Merged && !cell.Across { // it is the header itself
		return ""
	}
	return strings.Trim(cell.Label(), "()[]-")
}

// withNote reads a unit that stands elsewhere as if it stood in the header, in brackets.
func withNote(title, note string) parse.Label {
	if note == "" {
		return parse.NewLabel(title)
	}
	return parse.NewLabel(title + " (" + note + ")")
}

func (h *header) isUnitsRow(row grid.Row, l layout) bool {
	key, namesUnit := h.column(l.required[0]).index, false
	for _, cell := range row.Cells {
		isValue := cell.Col != key && (h.known(cell.Col) || l.byPosition)
		if cell.Kind != grid.Text || isAmount(cell) || isValue && unicode.IsDigit([]rune(cell.Text)[0]) { // as in "2-3 days"
			return false
		}
		namesUnit = namesUnit || isValue && !h.holdsNames(cell.Col) && isUnit(noteIn(cell))
	}
	name := row.At(key)
	if name.Kind != grid.Blank && len(row.Cells) == 1 {
		return false // a job whose times are on another sheet
	}
	return namesUnit || namesNothing(name)
}

// holdsNames reports whether M or H in a column is a name, and no unit.
func (h *header) holdsNames(col int) bool {
	return slices.ContainsFunc([]schema.Name{schema.Machine, schema.Family, schema.SetUpFor, schema.Status}, func(name schema.Name) bool { return h.column(name).index == col })
}

const takenForUnits = "This row is taken for the columns' units, and skipped."

// isPlainlyUnits reports whether a units row could be nothing else, and so needs no warning.
func (h *header) isPlainlyUnits(row grid.Row, l layout) bool {
	return namesNothing(row.At(h.column(l.required[0]).index)) && slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		note := noteIn(cell)
		return !h.holdsNames(cell.Col) && (withNote("", note).Unit != 0 || strings.Contains(note, ":mm") || note == "%")
	})
}

// isUnit reports whether text is a unit or a header with one, as "min/pc" and "Dauer in min" are and "two days" is not.
func isUnit(text string) bool {
	label := parse.NewLabel(text)
	return parse.Unit(strings.TrimPrefix(text, "in ")) != 0 || label.Unit != 0 && (strings.Contains(text, "/") || label.Is(schema.ProcessingTime))
}

// namesNothing reports whether a cell is what a units row has under the column of names.
func namesNothing(cell grid.Cell) bool {
	text := cell.Label()
	return cell.Merged || slices.Contains([]string{"", "unit", "units"}, parse.Key(text)) ||
		strings.ContainsAny(text[:1], "([") && strings.ContainsAny(text[len(text)-1:], ")]")
}

var (
	unitInWords = regexp.MustCompile(`(?i)(?:\b(?:in|en|em) +|\b(?:units?|einheit) *[:=]? +|[(\[] *)(\pL{3,}|h)\b`)
	otherTimes  = regexp.MustCompile(`(?i)lead|delay|capacit|\blate|\bdue|total|\bper\b|/`)
)

// titleUnit is a unit that a title above the header gives.
type titleUnit struct {
	name  string
	place fault.Place
}

// unitInTitle finds a unit in a line such as "All times in minutes".
func (t *table) unitInTitle() titleUnit {
	for _, row := range t.above {
		cells := row.Narrowed().Cells
		for i, cell := range cells {
			text := cell.Text
			if i+1 < len(cells) && parse.NewLabel(text).Is(schema.TimeUnit) {
				text += " " + cells[i+1].Text
			} else if i+1 < len(cells) && isAmount(cells[i+1]) {
				continue // it is that figure's unit
			}
			for _, found := range unitInWords.FindAllStringSubmatch(text, -1) {
				if parse.Unit(found[1]) != 0 && !otherTimes.MatchString(text) {
					return titleUnit{found[1], t.place(cell.Col, row.Number)}
				}
			}
		}
	}
	return titleUnit{}
}

// noteAbove returns the unit in the cell just above a header, as in "min" or "Times (min)".
func (t *table) noteAbove(col int) string {
	if len(t.above) == 0 || t.above[len(t.above)-1].Number != t.row.Number-1 {
		return ""
	}
	cell := t.above[len(t.above)-1].At(col)
	label := parse.NewLabel(cell.Text)
	if note := noteIn(cell); parse.Unit(note) != 0 || label.Ratio == parse.PerPiece && !strings.Contains(note, " ") {
		return note
	}
	if label.Unit != 0 && !otherTimes.MatchString(cell.Text) {
		return label.Note
	}
	return ""
}

// findNotes gathers the units that stand outside a block's header: under it, above it, or in a number format.
func (l *list) findNotes(b *block) {
	notes := l.meanings.notes
	if len(b.rows) > 0 && b.isUnitsRow(b.rows[0], jobsLayout) {
		units := b.rows[0]
		b.rows = b.rows[1:]
		for _, cell := range b.row.Cells {
			notes[cell.Label()] = noteIn(units.At(cell.Col))
		}
		l.skip(b, units, !b.isPlainlyUnits(units, jobsLayout), takenForUnits)
	}
	title := l.unitInTitle()
	for _, c := range b.durationColumns() {
		header := b.row.At(c.index).Label()
		format := l.r.grid.FormatUnit(b.firstIn(c))
		switch above := l.noteAbove(c.index); {
		case notes[header] != "" || c.label.Ratio != parse.NoRatio:
		case withNote("", format).Ratio != parse.NoRatio:
			notes[header] = format
		case c.unit != 0:
		case above != "":
			notes[header] = above
		case title.name != "":
			notes[header] = title.name
			if parse.Unit(title.name) != parse.Unit(l.r.input.Unit.Name) {
				l.r.warnings.Add(title.place, "Because of this cell, the times under %s are read in %s.", words.Quote(header), title.name)
			}
		}
	}
}
