package headings

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// addChosen gives a header the columns that settings such as Job column point at.
func (m *Meanings) addChosen(h *table.Header) {
	for _, name := range schema.JobColumns {
		title, ok := m.Wanted(name)
		if !ok || !m.Counts(name) || name.IsAmong(schema.Product) && !m.HasRoutings {
			continue
		}
		found := m.titled(h.Row, []string{title})
		if found == nil && name.IsAmong(schema.Job) {
			found = m.titled(h.Row, strings.Split(title, "+"))
		}
		if found != nil {
			h.Candidates[name.String()], h.Joined = found[:1], append(h.Joined, found[1:]...)
		}
	}
	h.Stages = m.stagesIn(h.Row)
}

// HasTitle reports whether a setting that gives this title finds a column in a header.
func HasTitle(header grid.Row, title string) bool {
	_, ok := cellTitled(header, title)
	return ok
}

// titled returns the column with each title, or nil unless it has them all.
func (m *Meanings) titled(row grid.Row, titles []string) (found []table.Column) {
	for _, title := range titles {
		cell, ok := cellTitled(row, title)
		if !ok {
			return nil
		}
		c := table.NewColumn(cell.Col, cell.Label(), m.labelOf(cell))
		c.Rank, c.ByLetter = ChosenRank, spelling.Key(title) != spelling.Key(c.Title) && byLetter.MatchString(title) && !strings.Contains(title, "(")
		found = append(found, c)
	}
	return found
}

var byLetter = regexp.MustCompile(`(?i)^(?:column ([a-z]{1,3})|(.+) \(column ([a-z]{1,3})\))$`)

// cellTitled finds a header as it is spelt, then by its column's letter, then without its punctuation and unit.
func cellTitled(row grid.Row, title string) (cell grid.Cell, ok bool) {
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

// TitleOf returns what a setting calls a column. One with no header, or with another's, goes by its letter.
func TitleOf(header grid.Row, col int) string {
	title := header.At(col).Label()
	letter, _ := excelize.ColumnNumberToName(col)
	switch first, _ := cellTitled(header, title); {
	case title == "":
		return "Column " + letter
	case first.Col != col:
		return fmt.Sprintf("%s (column %s)", title, letter)
	default:
		return title
	}
}
