package amend

import (
	"cmp"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// The parts of the sheets of shop, and of the first that a test adds.
const (
	settingsPart = "xl/worksheets/sheet2.xml"
	addedPart    = "xl/worksheets/sheet3.xml"
)

var monday = time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)

func shop() *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time"}, tb.Row{"007", 1}, tb.Row{"A & <B>", 2}, tb.Row{"C", 3})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 2}, tb.Row{"Window start cost", 1},
		tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 10}, tb.Row{"Start", "2027-01-04 08:00"})
	return b
}

func shopWith(sheet string, rows ...tb.Row) *tb.Book {
	b := shop()
	b.Sheet(sheet).Add(rows...)
	return b
}

// open builds a workbook, and then edits its parts.
func open(t *testing.T, b *tb.Book, edits ...func(tb.Parts)) *book.Book {
	t.Helper()
	path := b.Save(t)
	for _, edit := range edits {
		tb.Repack(t, path, edit)
	}
	opened, err := book.Open(path)
	tb.Must(t, err)
	return opened
}

func replacing(t *testing.T, part, old, replacement string) func(tb.Parts) {
	return func(p tb.Parts) { p.Replace(t, part, old, replacement) }
}

func partsOf(t *testing.T, b *book.Book) tb.Parts {
	t.Helper()
	return tb.Unpack(t, tb.SaveAs(t, "plan.xlsx", func() ([]byte, error) { return b.Data, nil }))
}

func read(t *testing.T, b *book.Book, choices input.Choices) *facts.Input {
	t.Helper()
	contents, err := input.Read(t.Context(), b, "plan.xlsx", input.Options{Choices: choices, Now: monday})
	tb.Must(t, err)
	return contents.Input
}

// sketch writes a sheet as it is displayed, a row to a line, each after its number.
func sketch(t *testing.T, b *book.Book, sheet string) string {
	t.Helper()
	cells, err := grid.NewReader(b)
	tb.Must(t, err)
	defer cells.Close()
	var lines []string
	for row, err := range cells.Rows(t.Context(), b.Sheets[b.Index(sheet)]) {
		tb.Must(t, err)
		line := grid.CellName(1, row.Number)[1:]
		for col := 1; col <= row.Cells[len(row.Cells)-1].Col; col++ {
			line += "|" + cmp.Or(cells.Display(row.At(col)), "_")
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func expectSheet(t *testing.T, b *book.Book, sheet string, want ...string) {
	t.Helper()
	if got := sketch(t, b, sheet); got != strings.Join(want, "\n") {
		t.Errorf("got:\n%s\nwant:\n%s", got, strings.Join(want, "\n"))
	}
}

func expectFault(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
