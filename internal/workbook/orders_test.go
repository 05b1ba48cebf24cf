package workbook

import (
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// Orders is one of the names that an order list goes by.
func TestOurOrdersSheetAndThePlannersNeverMix(t *testing.T) {
	for list, want := range map[string]string{"Jobs": "Orders", "Orders": "DueWindow Orders", "orders": "DueWindow Orders", "Backlog": "Orders", "Sheet1": "Orders"} {
		t.Run(list, func(t *testing.T) {
			b := &tb.Book{}
			b.Sheet(list).Add(tb.Row{"Job", "Processing time", "Customer"}, tb.Row{"A", 2, "North"}, tb.Row{"B", 3, "South"})
			b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 3}, tb.Row{"Start", "Now"},
				tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 10})
			path := b.Save(t)
			theirs := tb.Read(t, path, list)
			for range 2 {
				if got := writeBack(t, path).Orders; got != want {
					t.Errorf("the orders went to %q", got)
				}
			}
			if in := resultOf(t, path).Input; in.Reading.Sheet != list || len(in.Warnings) > 0 {
				t.Errorf("the jobs come from %q, with warnings %v", in.Reading.Sheet, in.Warnings)
			}
			if now := tb.Read(t, path, list); !slices.EqualFunc(now, theirs, slices.Equal) {
				t.Errorf("the list now holds %q", now)
			}
		})
	}
}
