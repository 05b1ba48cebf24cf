package workbook

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
	"github.com/duewindow/duewindow/solver"
)

// The workbooks in testdata were made by released versions. Never regenerate them: add a folder for a new format.

func released(t *testing.T, format, name string) string {
	t.Helper()
	folder := t.TempDir()
	tb.Must(t, os.CopyFS(folder, os.DirFS(filepath.Join("testdata", format))))
	return filepath.Join(folder, name)
}

func TestVersion1WorkbooksStillOpen(t *testing.T) {
	for name, want := range map[string]float64{"fixed.xlsx": 13202, "matrix.xlsx": 3348, "learning.xlsx": 1825.71, "shop-solved.xlsx": 3151.75} {
		path := released(t, "format1", name)
		r := resultOf(t, path)
		if sheet := writeBack(t, path).Sheet; math.Abs(r.Total()-want) > 0.005 || len(r.Input.Warnings) > 0 || sheet != "Schedule" {
			t.Errorf("%s costs %v on sheet %s, with warnings %v", name, r.Total(), sheet, r.Input.Warnings)
		}
	}
}

// A better search may find a cheaper plan, so these pin the cost of the listed order, which every input bears on.
func TestVersion2WorkbooksStillOpen(t *testing.T) {
	for name, want := range map[string]struct {
		jobs, promises int
		listed         float64
	}{"week.xlsx": {60, 36, 6619.5}, "week-kept.xlsx": {60, 60, 27403}, "orders.xlsx": {3, 3, 0}, "orders.csv": {3, 3, 0}} {
		w, err := Read(t.Context(), released(t, "format2", name), nil)
		tb.Must(t, err)
		r, err := planning.Solve(t.Context(), w.Input, whatif.WhatIf{}, planning.Options{Effort: new(solver.Quick)})
		tb.Must(t, err)
		written, err := w.Write(t.Context(), r, w.Path)
		tb.Must(t, err)
		if in := w.Input; len(in.Problem().Jobs) != want.jobs || len(testshop.Promises(in)) != want.promises || math.Abs(*r.ListedCost-want.listed) > 1e-6 || len(in.Warnings) > 0 {
			t.Errorf("%s has %d jobs and %d promises, and costs %v as listed; warnings %v", name, len(in.Problem().Jobs), len(testshop.Promises(in)), *r.ListedCost, in.Warnings)
		}
		if written.Sheet != "Schedule" || written.WorkList != "Work list" {
			t.Errorf("%s was written to %+v", name, written)
		}
	}
}

func TestAVersion2TemplateCanStillBeFilledIn(t *testing.T) {
	path := released(t, "format2", "template.xlsx")
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetSheetRow("Jobs", "A2", &[]string{"A", "2"}) })
	if r := resultOf(t, path); r.Total() != 2 || r.Input.Version != 2 || len(r.Input.Warnings) > 0 {
		t.Errorf("it costs %v as version %d, with warnings %v", r.Total(), r.Input.Version, r.Input.Warnings)
	}
}

// The search will change, so this pins what is read.
func TestVersion3WorkbooksStillOpen(t *testing.T) {
	type contents struct {
		Operations, Orders, Started, Promises, Machines, Calendars, Stops int
		Work, Waits                                                       float64
	}
	for name, want := range map[string]contents{
		"factory.xlsx":      {287, 60, 3, 46, 8, 1, 1, 1041.38, 99},
		"factory-kept.xlsx": {287, 60, 3, 60, 8, 1, 1, 1041.38, 99},
	} {
		w, err := Read(t.Context(), released(t, "format3", name), nil)
		tb.Must(t, err)
		in := w.Input
		calendars, stops := testshop.ShiftsAndStops(in)
		got := contents{
			Operations: len(in.Problem().Jobs), Promises: len(testshop.Promises(in)), Machines: len(in.Problem().Machines),
			Calendars: calendars, Stops: stops, Work: in.Reading.Work,
		}
		for _, job := range in.Problem().Jobs {
			got.Started, got.Waits = got.Started+min(job.Started, 1), got.Waits+job.WaitAfter
			if !job.Continues {
				got.Orders++
			}
		}
		if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 0.01)); diff != "" || len(in.Warnings) > 0 {
			t.Errorf("%s has the warnings %v, and differs:\n%s", name, in.Warnings, diff)
		}
	}
}

func TestAVersion3KeptPlanIsStillFollowed(t *testing.T) {
	r := resultOf(t, released(t, "format3", "week-kept-plan.xlsx"))
	if kept := r.Input.Kept; len(kept.Operations) != 60 || !kept.Start.Equal(r.Input.Calendar.Start) || r.Hold == nil || len(r.Since.New) > 0 || len(r.Input.Warnings) > 0 {
		t.Errorf("%d operations were kept, and since then %+v; warnings %v", len(kept.Operations), r.Since, r.Input.Warnings)
	}
}

func TestAVersion3FingerprintStillSparesASearch(t *testing.T) {
	w, err := Read(t.Context(), released(t, "format3", "factory-kept-plan.xlsx"), nil)
	if tb.Must(t, err); !yesterday.IsAsKept(w.Input) {
		t.Error("it counts as changed")
	}
}

// It is the factory on its second morning, with the first day reported as planned.
func TestAVersion4WorkbookStillOpens(t *testing.T) {
	r := resultOf(t, released(t, "format4", "factory-second-morning.xlsx"))
	in := r.Input
	got := fmt.Sprint(in.Version, len(in.Progress), len(in.Operations()), len(in.Kept.Operations), len(in.Kept.Machines), r.Since.IsZero(), in.Warnings)
	if got != "4 25 246 246 7 true []" {
		t.Errorf("got %s", got)
	}
}

func TestAVersion3TemplateCanStillBeFilledIn(t *testing.T) {
	path := released(t, "format3", "template.xlsx")
	tb.Edit(t, path, func(f *excelize.File) error {
		return errors.Join(
			f.SetSheetRow("Routings", "A2", &tb.Row{"Gear", "10", "Saw", 1, 30}),
			f.SetSheetRow("Routings", "A3", &tb.Row{"Gear", "20", "Mill", nil, nil, 2, nil, 0.5}),
			f.SetSheetRow("Downtime", "A2", &tb.Row{"Mill", 4, 5}),
			f.SetSheetCol("Machines", "A2", &[]string{"Saw", "Mill"}),
			f.SetCellStr("Jobs", "A2", "A"), f.SetCellInt("Jobs", "P2", 4), f.SetCellStr("Jobs", "V2", "Gear"))
	})
	// The saw takes 1 + 2, the mill 2 around a stop of 1, and the wait a half.
	if r := resultOf(t, path); r.Total() != 6.5 || r.Input.Version != 3 || len(r.Input.Warnings) > 0 {
		t.Errorf("it costs %v as version %d, with warnings %v", r.Total(), r.Input.Version, r.Input.Warnings)
	}
}

func TestAVersion4TemplateCanStillBeFilledIn(t *testing.T) {
	path := released(t, "format4", "template.xlsx")
	setRows(t, path, "Jobs", "A2", tb.Row{"A", 2}, tb.Row{"B", 3})
	setRows(t, path, "Progress", "A1", tb.Row{"Job", "Finished"}, tb.Row{"A", "Yes"})
	if r := resultOf(t, path); r.Total() != 3 || r.Input.Version != 4 || len(r.Input.Warnings) > 0 {
		t.Errorf("it costs %v as version %d, with warnings %v", r.Total(), r.Input.Version, r.Input.Warnings)
	}
}
