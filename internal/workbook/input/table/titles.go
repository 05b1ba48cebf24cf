package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

var byLetter = regexp.MustCompile(`(?i)^(?:column ([a-z]{1,3})|(.+) \(column ([a-z]{1,3})\))$`)

// Titled finds a header as it is spelt, then by its column's letter, then without its punctuation and unit.
func Titled(row grid.Row, title string) (cell grid.Cell, ok bool) {
	key := spelling.Key(title)
	if at := slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return spelling.Key(cell.Label()) == key }); at >= 0 {
		return row.Cells[at], true
	}
	if parts := byLetter.FindStringSubmatch(key); parts != nil {
		col, err := excelize.ColumnNameToNumber(parts[1] + parts[3])
		cell = row.At(col)
		return cell, err == nil && len(row.Cells) > 1 && (spelling.Key(cell.Label()) == parts[2] || parts[2] == "" && isHeaderRow(row, cell))
	}
	if at := slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return parse.NewLabel(cell.Text).Is(schema.Name{title}) }); at >= 0 {
		return row.Cells[at], true
	}
	return cell, false
}

// isHeaderRow reports whether a row is mostly words. Without it, a setting such as "Column B" would match a job's row too.
func isHeaderRow(row grid.Row, cell grid.Cell) bool {
	return content.HasLetters(cell) && !content.IsAmount(cell) && content.WordsIn(row) > 0 || content.WordsIn(row) > 1
}

// IsByLetter reports whether a setting names a column by its letter alone.
func IsByLetter(title string) bool {
	return byLetter.MatchString(title) && !strings.Contains(title, "(")
}

// TitleOf returns what a setting calls a column. One with no header, or with another's, goes by its letter.
func (h *Header) TitleOf(col int) string {
	if at := slices.IndexFunc(h.Formulas, func(f Formula) bool { return f.Index == col }); at >= 0 {
		return h.Formulas[at].Text
	}
	title := h.Row.At(col).Label()
	letter, _ := excelize.ColumnNumberToName(col)
	switch first, _ := Titled(h.Row, title); {
	case title == "":
		return "Column " + letter
	case first.Col != col:
		return fmt.Sprintf("%s (column %s)", title, letter)
	default:
		return title
	}
}

// TitlesOf returns the titles of some columns.
func (h *Header) TitlesOf(columns []Column) (titles []string) {
	for _, c := range columns {
		titles = append(titles, h.TitleOf(c.Index))
	}
	return titles
}

// ListHeaders says, in a sentence, what headers a table has.
func (t *Table) ListHeaders(h *Header) string {
	const most = 100
	var titles []string
	for _, cell := range h.Row.Cells[:min(most, len(h.Row.Cells))] {
		titles = append(titles, words.Quote(t.File.Grid.Display(cell)))
	}
	return "The headers on " + words.Quote(strings.TrimPrefix(t.Sheet, t.File.sheetPrefix)) + " are " + strings.Join(titles, ", ") + "."
}

// Find returns the columns that a formula names, or else the first that the header lacks.
func (h *Header) Find(named []formula.Column) (cols []int, missing *formula.Column) {
	for _, c := range named {
		cell, ok := Titled(h.Row, c.Header)
		if !ok {
			return nil, &c
		}
		cols = append(cols, cell.Col)
	}
	return cols, nil
}

// NoSuchColumn is the mistake of a formula that names a column which a header lacks.
func (t *Table) NoSuchColumn(h *Header, missing *formula.Column) *formula.Mistake {
	return &formula.Mistake{At: missing.At, Problem: fmt.Sprintf("there is no column %s. %s Use one of them.", words.Quote(missing.Header), t.ListHeaders(h))}
}
