package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// addChosen gives a header the columns that settings such as Job column point at.
func (m *meanings) addChosen(h *header) {
	for _, name := range schema.JobColumns {
		title, ok := m.wanted(name)
		if !ok || !m.counts(name) {
			continue
		}
		found := m.titled(h.row, []string{title})
		if found == nil && isAmong(name, schema.Job) {
			found = m.titled(h.row, strings.Split(title, "+"))
		}
		if found != nil {
			h.candidates[name.String()], h.joined = found[:1], append(h.joined, found[1:]...)
		}
	}
}

// titled returns the column with each title, or nil unless it has them all.
func (m *meanings) titled(row grid.Row, titles []string) (found []column) {
	for _, title := range titles {
		cell, ok := cellTitled(row, title)
		if !ok {
			return nil
		}
		c := newColumn(cell.Col, cell.Label(), m.labelOf(cell))
		c.rank, c.byLetter = chosenRank, NameKey(title) != NameKey(c.title) && byLetter.MatchString(title) && !strings.Contains(title, "(")
		found = append(found, c)
	}
	return found
}

var byLetter = regexp.MustCompile(`(?i)^(?:column ([a-z]{1,3})|(.+) \(column ([a-z]{1,3})\))$`)

// cellTitled finds a header as it is spelt, then by its column's letter, then without its punctuation and unit.
func cellTitled(row grid.Row, title string) (cell grid.Cell, ok bool) {
	key := NameKey(title)
	if at := slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return NameKey(cell.Label()) == key }); at >= 0 {
		return row.Cells[at], true
	}
	if parts := byLetter.FindStringSubmatch(key); parts != nil {
		col, err := excelize.ColumnNameToNumber(parts[1] + parts[3])
		cell = row.At(col)
		return cell, err == nil && len(row.Cells) > 1 && (NameKey(cell.Label()) == parts[2] || parts[2] == "" && isHeaderRow(row, cell))
	}
	if at := slices.IndexFunc(row.Cells, func(cell grid.Cell) bool { return parse.NewLabel(cell.Text).Is(schema.Name{title}) }); at >= 0 {
		return row.Cells[at], true
	}
	return cell, false
}

// isHeaderRow keeps a column's letter, which every row has, from making a header of a job's row.
func isHeaderRow(row grid.Row, cell grid.Cell) bool {
	return hasLetters(cell) && !isAmount(cell) && wordsIn(row) > 0 || wordsIn(row) > 1
}
