package workbook

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/keep"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

// ordersFrom has a start, the shift of every weekday unless it is nil, and rows of job, time, ready time and late cost.
func ordersFrom(start string, shift tb.Row, jobs ...tb.Row) *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Ready at", "Late cost"})
	b.Sheet("Jobs").Add(jobs...)
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 2}, tb.Row{"Window start cost", 1},
		tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 40}, tb.Row{"Start", start}, tb.Row{"Search effort", "Quick"})
	if shift != nil {
		b.Sheet("Calendar").Add(tb.Row{"Day", "From", "To"}, append(tb.Row{"Mon-Fri"}, shift...))
	}
	return b
}

// keepAndReadBack returns the plan whose promises were kept, and the same order under those promises.
func keepAndReadBack(t *testing.T, path string, whatIf whatif.WhatIf) (before, after *plan.Result, written Written) {
	t.Helper()
	w, before := solveFile(t, path, whatIf)
	written, err := w.WriteWith(t.Context(), before, path, WriteOptions{KeepPromises: true})
	tb.Must(t, err)
	w, err = Read(t.Context(), path, nil)
	tb.Must(t, err)
	after, err = planning.Solve(t.Context(), w.Input, whatif.WhatIf{}, planning.Options{From: before, KeepOrder: true})
	tb.Must(t, err)
	return before, after, written
}

func expectPromisesMet(t *testing.T, b *tb.Book) {
	t.Helper()
	before, after, _ := keepAndReadBack(t, b.Save(t), whatif.WhatIf{})
	if kept := after.Input.Kept; kept != nil && kept.Fingerprint != keep.Plan(after).Fingerprint {
		t.Fatalf("the workbook reads back as changed: %+v", kept)
	}
	for _, order := range after.Orders {
		if order.IsNew() {
			t.Fatalf("%s has no promise", order.Name)
		}
		promise, shown, clock := order.Given, before.OrderNamed(order.Name).At, order.At
		met := order.OnTime() && !clock.Completion.After(promise.By)
		readsInOrder := promise.From.Before(promise.By) || promise.By.Format(time.TimeOnly) != "00:00:00"
		if !met || !readsInOrder || promise.By.Sub(shown.WindowEnd).Abs() > time.Second {
			for _, sheet := range b.Sheets {
				t.Log(sheet.Rows)
			}
			t.Fatalf("%s was shown as %+v, is promised %v to %v, and is done at %v: %+v", order.Name, shown, promise.From, promise.By, clock.Completion, order)
		}
	}
}

func TestAJobThatOverrunsItsShiftByAMomentIsNotLate(t *testing.T) {
	for _, unit := range []string{"Exact", "Hours", "Days"} {
		b := ordersFrom("2027-01-04", tb.Row{"8:00", "16:00"}, tb.Row{"A", 2.6667}, tb.Row{"B", 2.6667}, tb.Row{"C", 2.6667})
		b.Sheet("Settings").Add(tb.Row{"Promise in", unit})
		expectPromisesMet(t, b)
	}
}

func TestANewPromiseIsMetByItsOwnPlan(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	pick := func(from ...string) string { return from[rng.IntN(len(from))] }
	shifts := []tb.Row{nil, {"8:00", "16:00"}, {"16:00", "24:00"}, {"0:00", "8:00"}, {"22:00", "6:00"}, {"7:45", "15:45"}}
	for range tb.Rounds(60) {
		b := ordersFrom(pick("2027-01-04", "2027-01-04 08:00", "2027-01-08 12:00"), shifts[rng.IntN(len(shifts))])
		for job := range 1 + rng.IntN(5) {
			times := []float64{0, 0, 2.6667, 2.6666, 8.0 / 3, 4, 8, 8.0001, 7.9999, 24, 0.0001, 9 * rng.Float64()}
			b.Sheet("Jobs").Add(tb.Row{fmt.Sprint("J", job), times[rng.IntN(len(times))], pick("", "", "", "2027-01-05", "2027-01-11 08:00")})
		}
		b.Sheet("Settings").Set("B4", []float64{0.5, 2}[rng.IntN(2)])
		b.Sheet("Settings").Add(tb.Row{"Promise in", pick("Exact", "Hours", "Days")}, tb.Row{"Wait if early", pick("Yes", "No")},
			tb.Row{"Time variation", pick("0%", "0%", "0%", "20%")})
		if rng.IntN(2) == 0 {
			b.Sheet("Machines").Add(tb.Row{"Machine", "Speed", "Available from"}, tb.Row{"Saw", 1}, tb.Row{"Mill", 1 + rng.IntN(3), pick("", "2027-01-05")})
		}
		expectPromisesMet(t, b)
	}
}

func TestAJobThatEndsAtMidnightIsPromisedForThatDay(t *testing.T) {
	for unit, from := range map[string]string{"Exact": "8 23:59:59", "Hours": "8 23:59:59", "Days": "8 00:00:00"} {
		b := ordersFrom("2027-03-08", tb.Row{"16:00", "24:00"}, tb.Row{"A", 8})
		b.Sheet("Settings").Add(tb.Row{"Promise in", unit})
		before, after, _ := keepAndReadBack(t, b.Save(t), whatif.WhatIf{})
		if p := after.Orders[0].Given; p.From.Format("2 15:04:05") != from || p.By.Format("2 15:04:05") != "9 00:00:00" {
			t.Errorf("in %s, it is promised from %v by %v", unit, p.From, p.By)
		}
		if window := explain.Window(before, &before.Orders[0]); unit == "Days" && window != "for Mon 8 Mar" || unit != "Days" && window != "for Tue 9 Mar 00:00" {
			t.Errorf("in %s, it is quoted %s", unit, window)
		}
	}
}

func TestAJobOfNoTimeIsNotDoneBeforeItIsReady(t *testing.T) {
	b := ordersFrom("2027-01-04", tb.Row{"8:00", "16:00"}, tb.Row{"A", 0, "2027-01-05"}, tb.Row{"B", 0})
	_, r := solveFile(t, b.Save(t), whatif.WhatIf{}.Pin(facts.KeyOf("A", ""), 1))
	ready := time.Date(2027, 1, 5, 8, 0, 0, 0, time.UTC)
	for row := range plan.OperationID(2) {
		if c := r.Clock(row); c != (plan.Clock{Start: ready, Completion: ready, WindowStart: ready, WindowEnd: ready}) {
			t.Errorf("%s has %+v", r.Job(row).Name, c)
		}
	}
}

func TestAReleasedPromiseDoesNotComeBack(t *testing.T) {
	b := ordersFrom("2027-01-04", nil, tb.Row{"At once", 1, nil, 0.5}, tb.Row{"007", 1, nil, 0.5}, tb.Row{"008", 1})
	b.Sheet("Promises").Add(tb.Row{"Job", "Promised by"}, tb.Row{"At once", "2027-02-01"}, tb.Row{7, "2027-02-01"}, tb.Row{8, "2027-02-01"})
	path := b.Save(t)
	_, after, written := keepAndReadBack(t, path, whatif.WhatIf{}.Release("AT  ONCE").Release("007").Release("008"))
	if promise := after.OrderNamed("008").Given; len(written.Withdrawn) != 2 || len(testshop.Promises(after.Input)) != 1 || promise.Place.Row != 4 || promise.By.Month() != time.January {
		t.Errorf("withdrew %q, and left %q", written.Withdrawn, tb.Read(t, path, "Promises"))
	}
}

func TestPromisesInThePastAreWarnedOf(t *testing.T) {
	for start, past := range map[string]bool{"2020-01-06": true, "2999-01-06": false} {
		w, r := solveFile(t, ordersFrom(start, nil, tb.Row{"A", 1}, tb.Row{"B", 24 * 365 * 200}).Save(t), whatif.WhatIf{})
		written, err := w.WriteWith(t.Context(), r, w.Path, WriteOptions{KeepPromises: true})
		tb.Must(t, err)
		if said := strings.Contains(strings.Join(written.Remarks, " "), "promised for A lies in the past"); said != past || written.KeptPast != past {
			t.Errorf("from %s, the remarks are %q", start, written.Remarks)
		}
	}
}

func TestPromisesThatNoPlanCouldReadBackAreNotKept(t *testing.T) {
	b := ordersFrom("2027-01-04", nil)
	for job := range solver.MaxSearchJobs + 1 {
		b.Sheet("Jobs").Add(tb.Row{fmt.Sprint("J", job), 1})
	}
	path := b.Save(t)
	before := tb.Content(t, path)
	w, r := solveFile(t, path, whatif.WhatIf{})
	_, err := w.WriteWith(t.Context(), r, path, WriteOptions{KeepPromises: true})
	if err == nil || !strings.Contains(err.Error(), "the most is 20,000 jobs") || !bytes.Equal(before, tb.Content(t, path)) {
		t.Errorf("got %v", err)
	}
}

func TestAVersion1WorkbookKeepsNoPromises(t *testing.T) {
	path := edited(t, ordersFrom("2127-01-06", nil, tb.Row{"A", 1}), set("Settings", "B2", 1))
	before := tb.Content(t, path)
	w, r := solveFile(t, path, whatif.WhatIf{})
	_, err := w.WriteWith(t.Context(), r, path, WriteOptions{KeepPromises: true})
	if err == nil || !strings.Contains(err.Error(), "Set Workbook version to 2") || !bytes.Equal(before, tb.Content(t, path)) {
		t.Errorf("got %v", err)
	}
}

func TestChangingAnInputSheetAsksExcelToRecalculate(t *testing.T) {
	const request = `fullCalcOnLoad="1"`
	path := tb.Fixed().Save(t)
	if strings.Contains(tb.Unpack(t, path)[workbookPart], request) {
		t.Fatal("the workbook asks for that already")
	}
	_, err := SaveSettings(t.Context(), path, input.Choices{}.With(schema.WindowStartCost, "7"), false)
	tb.Must(t, err)
	tb.Contains(t, tb.Unpack(t, path)[workbookPart], request)
}

func TestAPromiseForADayRunsToItsEnd(t *testing.T) {
	for by, want := range map[string]string{"2027-01-05": "6 00:00", "2027-01-05 24:00": "6 00:00", "2027-01-05 16:00": "5 16:00"} {
		b := ordersFrom("2027-01-04", nil, tb.Row{"A", 1})
		b.Sheet("Promises").Add(tb.Row{"Job", "Promised from", "Promised by"}, tb.Row{"A", "2027-01-05", by})
		order := resultOf(t, b.Save(t)).Orders[0]
		if hours := order.At.WindowEnd.Sub(order.At.WindowStart).Hours(); order.At.WindowEnd.Format("2 15:04") != want || order.Window != (solver.Window{Start: 24, End: 24 + hours}) {
			t.Errorf("by %s is %v, at %+v", by, order.Window, order.At)
		}
	}
}
