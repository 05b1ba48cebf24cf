package input_test

import (
	"fmt"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// promisesRead writes each job's promise in hours from the start, and then the warnings; or else the faults.
func promisesRead(t *testing.T, sheet string, rows ...tb.Row) string {
	t.Helper()
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Promised by"},
		tb.Row{"007", 1}, tb.Row{8, 1}, tb.Row{"9", 1}, tb.Row{"09", 1}, tb.Row{"Axle", 1}, tb.Row{"Due", 1, "2027-01-04 09:00"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 2}, tb.Row{"Window start cost", 1},
		tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 10}, tb.Row{"Start", "2027-01-04"})
	b.Sheet(sheet).Add(rows...)
	opened, err := book.Open(b.Save(t))
	tb.Must(t, err)
	contents, err := input.Read(t.Context(), opened, "plan.xlsx", input.Options{})
	if err != nil {
		return err.Error()
	}
	var found []string
	for i, job := range problem.InWorkingTime(contents.Input).Jobs {
		if job.Promise != nil {
			found = append(found, fmt.Sprintf("%s %v-%v %v", job.Name, job.Promise.Start, job.Promise.End, contents.Input.Operations()[i].Order.Promise.Kept))
		}
	}
	return strings.Join(found, ", ") + "; " + (&fault.Error{Faults: contents.Input.Warnings}).Error()
}

func TestThePromisesSheet(t *testing.T) {
	const onJobs = "Due 0-9 false; "
	header := tb.Row{"Job", "Promised from", "Promised by", "Made on"}
	for want, rows := range map[string][]tb.Row{
		"007 0-24 true, 8 24-48 true, 9 0-10 true, Axle 8-12.5 true, " + onJobs: {
			header, {7, nil, "2027-01-04"}, {"008", "2027-01-05", "2027-01-05 00:00"}, {9, nil, "2027-01-04 10:00"},
			{" AXLE", "2027-01-04 08:00", "2027-01-04 12:30"}, {"Axle"}, {"Due", nil, "2027-02-01"},
		},
		onJobs: {header, {"Axle", nil, nil, "2027-01-01"}, {"Gone", nil, "soon"}, {"Gone", nil, "2027-01-05"}, {"A note"}},

		onJobs + "Promises: Not used":           {{"Order", "Promised by"}, {"Axle", "Sales"}},
		`Promises!A3: "axle" is promised twice`: {header, {"Axle", nil, "2027-01-05"}, {"axle", nil, "2027-01-06"}},
		`Promises!C2: "soon" is not a date`:     {header, {"Axle", nil, "soon"}},
		"Promises!C2: This window ends before":  {header, {"Axle", "2027-01-07", "2027-01-05"}},
	} {
		got := promisesRead(t, "Promises", rows...)
		if !strings.HasPrefix(got, want) || strings.HasSuffix(want, onJobs) && got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if got := promisesRead(t, "Promises 2027", header, tb.Row{"Axle", nil, "2027-01-05"}); !strings.HasPrefix(got, onJobs+"Promises 2027: Not used. If") {
		t.Errorf("got %s", got)
	}
}
