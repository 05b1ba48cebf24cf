package table

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// TakeUnitsRow passes over a row of units under the header, and gives its units to their columns.
func (t *Table) TakeUnitsRow() {
	if len(t.Ahead) == 0 || !t.IsUnitsRow(t.Ahead[0], t.layout) {
		return
	}
	units := t.Ahead[0]
	t.Ahead = t.Ahead[1:]
	if !t.IsPlainlyUnits(units, t.layout) {
		t.PassOver(units, TakenForUnits)
	}
	take := func(c *Column) {
		if label := WithNote("", NoteIn(units.At(c.Index))); label.Note != "" {
			c.Unit, c.Label = cmp.Or(label.Unit, c.Unit), label
		}
	}
	for _, found := range t.Candidates {
		take(&found[0])
	}
	for i := range t.Positions {
		take(&t.Positions[i].Column)
	}
}

// NoteIn returns what a cell of a units row says of its column.
func NoteIn(cell grid.Cell) string {
	if cell.Merged && !cell.Across { // it is the header itself
		return ""
	}
	return strings.Trim(cell.Label(), "()[]-")
}

// WithNote reads a unit that stands elsewhere as if it stood in the header, in brackets.
func WithNote(title, note string) parse.Label {
	if note == "" {
		return parse.NewLabel(title)
	}
	return parse.NewLabel(title + " (" + note + ")")
}

// IsUnitsRow reports whether the row under a header gives the columns' units.
func (h *Header) IsUnitsRow(row grid.Row, l Layout) bool {
	key, namesUnit := h.Column(l.Required[0]).Index, false
	for _, cell := range row.Cells {
		isValue := cell.Col != key && (h.Known(cell.Col) || l.ByPosition)
		if cell.Kind != grid.Text || content.IsAmount(cell) || isValue && unicode.IsDigit([]rune(cell.Text)[0]) { // as in "2-3 days"
			return false
		}
		namesUnit = namesUnit || isValue && !h.holdsNames(cell.Col) && isUnit(NoteIn(cell))
	}
	name := row.At(key)
	if name.Kind != grid.Blank && len(row.Cells) == 1 {
		return false // a job whose times are on another sheet
	}
	return namesUnit || namesNothing(name)
}

// holdsNames reports whether M or H in a column is a name, and no unit.
func (h *Header) holdsNames(col int) bool {
	return slices.ContainsFunc([]schema.Name{schema.Machine, schema.WorkCentre, schema.Family, schema.SetUpFor, schema.Status}, func(name schema.Name) bool { return h.Column(name).Index == col })
}

// TakenForUnits is the message for such a row.
const TakenForUnits = "This row is taken for the columns' units, and skipped."

// IsPlainlyUnits reports whether a units row could be nothing else, and so needs no warning.
func (h *Header) IsPlainlyUnits(row grid.Row, l Layout) bool {
	return namesNothing(row.At(h.Column(l.Required[0]).Index)) && slices.ContainsFunc(row.Cells, func(cell grid.Cell) bool {
		note := NoteIn(cell)
		return !h.holdsNames(cell.Col) && (WithNote("", note).Unit != 0 || strings.Contains(note, ":mm") || note == "%")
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

// TitleUnit is a unit that a title above the header gives.
type TitleUnit struct {
	Name  string
	Place fault.Place
}

// UnitInTitle finds a unit in a line such as "All times in minutes".
func (t *Table) UnitInTitle() TitleUnit {
	for _, row := range t.Above {
		cells := row.Narrowed().Cells
		for i, cell := range cells {
			text := cell.Text
			if i+1 < len(cells) && parse.NewLabel(text).Is(schema.TimeUnit) {
				text += " " + cells[i+1].Text
			} else if i+1 < len(cells) && content.IsAmount(cells[i+1]) {
				continue // it is that figure's unit
			}
			for _, found := range unitInWords.FindAllStringSubmatch(text, -1) {
				if parse.Unit(found[1]) != 0 && !otherTimes.MatchString(text) {
					return TitleUnit{found[1], t.Place(cell.Col, row.Number)}
				}
			}
		}
	}
	return TitleUnit{}
}

// NoteAbove returns the unit in the cell just above a header, as in "min" or "Times (min)".
func (t *Table) NoteAbove(col int) string {
	if len(t.Above) == 0 || t.Above[len(t.Above)-1].Number != t.Row.Number-1 {
		return ""
	}
	cell := t.Above[len(t.Above)-1].At(col)
	label := parse.NewLabel(cell.Text)
	if note := NoteIn(cell); parse.Unit(note) != 0 || label.Ratio == parse.PerPiece && !strings.Contains(note, " ") {
		return note
	}
	if label.Unit != 0 && !otherTimes.MatchString(cell.Text) {
		return label.Note
	}
	return ""
}
