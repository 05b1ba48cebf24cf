package input_test

import (
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func TestAnOutlineNeedsOnlyTheSettings(t *testing.T) {
	for sheet, want := range map[string]input.Outline{
		"Jobs: Job|Hours / A|3":               {},
		version1 + " / Time unit|fortnights":  {SetUp: true},
		version2 + " / Jobs file|missing.csv": {SetUp: true, JobsFile: "missing.csv"},
	} {
		b, err := book.Open(typed(sheet).Save(t))
		tb.Must(t, err)
		got, err := input.ReadOutline(t.Context(), b, input.Choices{})
		if err != nil || got != want {
			t.Errorf("%s: got %+v and %v, want %+v", sheet, got, err, want)
		}
	}
}
