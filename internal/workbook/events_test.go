package workbook

import (
	"bytes"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// Each case spoils one entry, as a sheet would in which the new row means something else.
func TestEventsThatWouldNotBeReadBackAreNotWritten(t *testing.T) {
	day := time.Date(2127, 1, 6, 0, 0, 0, 0, time.UTC)
	events := whatif.Events{
		Outages:  []whatif.Outage{{Machine: "Saw", From: day.Add(9 * time.Hour), To: day.Add(11 * time.Hour)}},
		Overtime: []whatif.Overtime{{Machine: "Mill", Day: day, Shift: calendar.Shift{From: 17 * time.Hour, To: 19 * time.Hour}}},
		Marks:    []whatif.Mark{{Operation: facts.KeyOf("A", "10"), Machine: "Saw", TimeLeft: new(0.5)}},
	}
	for name, spoil := range map[string]func(*whatif.Entries){
		"nothing":                     nil,
		"another machine is down":     func(e *whatif.Entries) { e.Outages[0].Machine = "Mill" },
		"the stop is longer":          func(e *whatif.Entries) { e.Outages[0].To = day.Add(12 * time.Hour) },
		"all machines work overtime":  func(e *whatif.Entries) { e.Days[0].Machine = "" },
		"more time is left":           func(e *whatif.Entries) { e.Rows[0].TimeLeft = new(0.75) },
		"the operation is found done": func(e *whatif.Entries) { e.Rows[0] = whatif.RowProgress{ListRow: e.Rows[0].ListRow, Finished: true} },
	} {
		t.Run(name, func(t *testing.T) {
			path := tb.TwoOrders().Save(t)
			before := tb.Content(t, path)
			w, result := solveFile(t, path, whatif.WhatIf{Events: events})
			if spoil != nil {
				spoil(&result.Entries)
			}
			_, err := w.WriteWith(t.Context(), result, path, WriteOptions{KeepPromises: true})
			if spoil == nil {
				tb.Must(t, err)
				return
			}
			if err == nil || !bytes.Equal(before, tb.Content(t, path)) {
				t.Fatalf("the workbook has changed, with the error %v", err)
			}
			tb.Contains(t, err.Error(), "Nothing was written, as the workbook would not give this plan back.")
		})
	}
}
