package input_test

import (
	"reflect"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func TestAnOutlineNeedsOnlyTheSettings(t *testing.T) {
	for sheet, want := range map[string]input.Outline{
		"Jobs: Job|Hours / A|3":               {},
		version1 + " / Time unit|fortnights":  {SetUp: true},
		version2 + " / Jobs file|missing.csv": {SetUp: true, JobsFile: "missing.csv", Files: []string{"missing.csv"}},
		version1 + " / Workbook version|4 / Machines file|m.csv / Routings family column|XLOOKUP(1, 'a.csv'[A], 'a.csv'[B]) & XLOOKUP(1, T[A], T[B])": {SetUp: true, Files: []string{"a.csv", "m.csv"}},
	} {
		b, err := book.Open(typed(sheet).Save(t))
		tb.Must(t, err)
		got, err := input.ReadOutline(t.Context(), b, input.Choices{})
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%s: got %+v and %v, want %+v", sheet, got, err, want)
		}
	}
}
