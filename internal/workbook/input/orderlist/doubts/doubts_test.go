package doubts_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testlist"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
)

func read(t *testing.T, rows, choices string) *orderlist.List {
	t.Helper()
	r, s := testlist.Export(t, rows, strings.FieldsFunc(choices, func(r rune) bool { return r == ';' })...)
	return orderlist.Read(r, sources.New(r, "", s), fault.Place{})
}

// operations returns ten rows of a job, an operation, a time and a growing quantity.
func operations(timeOf func(quantity int) int) string {
	var rows []string
	for i := 1; i <= 10; i++ {
		rows = append(rows, fmt.Sprintf("W%d,10,%d,%d", i, timeOf(i*i), i*i))
	}
	return strings.Join(rows, " / ")
}

func TestDoubtsAreRaised(t *testing.T) {
	for _, c := range []struct{ rows, choices, want, remedy string }{
		{"Job,Hours,Customer / A,3,Acme", "", "", ""},
		{"Job,Xyz / A,3", "", "no Processing time column", "Processing time column=HEADER"},
		{"Job,Xyz (h) / A,3", "", "no Processing time column", "Processing time column=Xyz (h)"},
		{"Job,Xyz (h),Abc (h) / A,3,4", "", "no Processing time column", "Processing time column=HEADER"},
		{"Xyz,Hours / A,3", "", "no Job column", "Job column=Xyz"},
		{"Job,Hours / A,3", "Machine column=Cell", "no column \"Cell\"", "Machine column=HEADER"},
		{"Job,Hours,Machine,Machine / A,3,Saw,Mill", "", "second Machine column", "Machine column=Machine"},
		{"Job,Hours,Qty,Qty / A,3,1,2", "", "", ""},
		{"Job,Time / A,3", "", "is taken for the Processing time", "Processing time column=Time"},
		{"Job,Hours,Wrk ctr / A,3,Saw", "", "Read by a guess", "Machine column=Wrk ctr"},
		{"Job,Duration / A,8:00 am", "", "times of day", "Processing time column=HEADER"},
		{"Job,Run time,Qty / A,3,5", "", "time of the whole job", "Time per piece column=Run time"},
		{"Job,Duration,Base quantity / A,3,100", "", "may not be the time of the whole job", "Time per piece column=Duration"},
		{"Job,Total time,Setup (h) / A,3,1", "", "counts twice", "Set-up time column=none"},
		{"Job,Xyz,Abc,Duration,Unit / A,1,MIN,3,MIN", "", "holds times, by the unit beside it", "Set-up time column=Xyz"},
		{"Job,Duration (ticks) / A,3", "", "not a unit that DueWindow knows", ""},
		{"Job,Duration,Setup (min) / A,3,5", "", "has no unit", ""},
		{"Job,Time per piece,Qty / A,3,5", "Time unit=Hours", "", ""},
		{"Job,Pieces per hour,Qty / A,3,5", "", "", ""},
		{"Job,Duration / A,3", "", "has no unit", ""},
		{"Job,Hours,Xyz deadline / A,3,2027-01-04", "Workbook version=1", "looks like", "Workbook version=2"},
		{"Job,Hours,Finished / A,3,Yes", "Workbook version=2", "your own column in a version 2", "Workbook version=3"},
		{"Job,Operation,Run time (h),Qty / " + operations(func(int) int { return 2 }), "", "may not be the time of the whole job", "Time per piece column=Run time (h)"},
		{"Job,Operation,Run time (h),Qty / " + operations(func(qty int) int { return qty }), "", "is read as the time of the whole job", "Time per piece column=Run time (h)"},
		{"Job,Operation,Duration / A,10,90", "", "most operations would take days", "Time unit=Minutes"},
		{"Job,Operation,Duration / A,10,90", "Time unit=Hours", "", ""},
		{"Job,Operation,Hours / A,Cut,1 / B,Cut,2 / A,Weld,4", "", "may not be their sequence", ""},
		{"Job,Step,Hours / A,10,1 / A,20,2", "Job column=Job + Step", "steps may run in any order", "Job column=Job"},
		{"Job,Cut,Weld,Paint / A,1,2,3", "Stage columns=Cut, Paint", "not among the Stage columns", ""},
		{"Job,Cut / A,1", "Stage columns=Cut, Cut", "twice", ""},
		{"Job,Hours,Priority / A,3,1", "", "add an Importance column", "Importance column=none"},
		{"Job,Hours,Priority / A,3,1", "Importance column=none", "", ""},
		{"Job,Hours,Material ready / A,3,Yes", "", "does not hold such values", "Ready at column=none"},
	} {
		l := read(t, c.rows, c.choices)
		l.CheckColumns()
		doubts.WarnOfUnusedColumns(l.Table, true)
		l.Times.Report()
		got := slices.DeleteFunc(append(l.Reader.Faults.Faults(), l.Reader.Warnings.Faults()...), func(f fault.Fault) bool {
			return strings.Contains(f.Message, "no Settings sheet")
		})
		isWanted := func(f fault.Fault) bool { return strings.Contains(f.Message, c.want) && f.Set == c.remedy }
		isRaised := slices.ContainsFunc(got, isWanted)
		hasOtherFault := slices.ContainsFunc(l.Reader.Faults.Faults(), func(f fault.Fault) bool { return !isWanted(f) })
		if c.want == "" && len(got) > 0 || c.want != "" && !isRaised || hasOtherFault {
			t.Errorf("%s with %q: got %#v, want %q with the remedy %q", c.rows, c.choices, got, c.want, c.remedy)
		}
	}
}

func TestRepeatedNamesGetARemedy(t *testing.T) {
	for rows, want := range map[string]string{
		"Job,Hours,Xyz,Machine / A,1,10,Saw / A,2,20,Mill / B,4,10,Saw / B,3,20,Mill": "Operation column=Xyz",
		"Job,Hours,Machine / A,1,Saw / A,2,Mill":                                      "Operation column=Machine",
		"Job,Hours,Line,Machine / A,1,1,Saw / A,2,2,Saw":                              "Job column=Job + Line",
		"Job,Hours / A,1 / A,1 / B,2":                                                 "Repeated rows=Each",
		"Job,Hours / A,1 / A,1 / B,2 / B,2":                                           "Repeated rows=Once",
		"Job,Hours / A,1 / B,4 / A,2":                                                 "",
	} {
		l := read(t, rows, "")
		if got, _ := doubts.AdviseOnRepeats(l.Table, l.Blocks[0]); got != want {
			t.Errorf("%s: the remedy is %q, want %q", rows, got, want)
		}
	}
}

func TestColumnsAreGuessedForTheSetUpScreen(t *testing.T) {
	for _, c := range []struct{ rows, meaning, want, stages string }{
		{"Kind,Xyz,Hours / Nut,W1,3 / Nut,W2,4", "Job", "Xyz", ""},
		{"Job,Xyz / A,3", "Processing time", "", ""},
		{"Job,Xyz,Abc / A,3,4", "Processing time", "", "Xyz Abc"},
		{"Job,Hours,Xyz,Abc / A,1,3,4", "Processing time", "Hours", ""},
		{"Job,Xyz,U1,Abc,U2 / A,3,MIN,4,MIN", "Processing time", "Abc", "Xyz Abc"},
		{"Job,Hours,Quantity done,Xyz / A,3,5,5 / B,3,0,8", "Quantity", "Xyz", ""},
		{"Job,Hours,Quantity done,Xyz / A,3,5,6 / B,3,0,8", "Quantity", "", ""},
		{"Job,Line,Xyz,Abc / A,1,3,4", "Job", "Job", "Xyz Abc"},
		{"Job,Duration,Qty,Base quantity / A,3,5,100", "Time per piece", "Duration", ""},
		{"Job,Hours,Xyz / A,1,10 / A,2,20 / B,4,10 / B,3,20", "Operation", "Xyz", ""},
		{"Job,Hours,Line,Machine / A,1,1,Saw / A,2,2,Saw", "Job", "Job + Line", ""},
	} {
		r, s := testlist.Export(t, c.rows)
		got := orderlist.Survey(r, sources.New(r, "", s), fault.Place{}).Guesses
		if got.Columns[c.meaning] != c.want || strings.Join(got.Stages, " ") != c.stages {
			t.Errorf("%s: guessed %v and the stages %v, want %q as %s and the stages %q", c.rows, got.Columns, got.Stages, c.want, c.meaning, c.stages)
		}
	}
}
