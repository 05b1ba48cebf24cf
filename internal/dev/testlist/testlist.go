// Package testlist opens small typed order lists, for the tests of the packages that read them.
package testlist

import (
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Export opens rows such as "Job,Hours / A,3" as a CSV file, with choices such as "Time unit=Minutes".
func Export(t testing.TB, rows string, choices ...string) (*values.Reader, *settings.Settings) {
	t.Helper()
	b, err := book.ParseText("list.csv", []byte(strings.ReplaceAll(rows, " / ", "\n")))
	testbook.Must(t, err)
	return Open(t, b, choices...)
}

// Open returns a reader of a workbook, and its settings.
func Open(t testing.TB, b *book.Book, choices ...string) (*values.Reader, *settings.Settings) {
	t.Helper()
	f, err := table.Open(t.Context(), b, nil)
	testbook.Must(t, err)
	t.Cleanup(func() { f.Close() })
	var chosen []settings.Setting
	for _, choice := range choices {
		name, value, _ := strings.Cut(choice, "=")
		chosen = append(chosen, settings.Setting{Name: name, Value: value})
	}
	r := values.NewReader(f)
	s := settings.Load(r, draft.New(), chosen, false)
	s.ReadRest()
	return r, s
}
