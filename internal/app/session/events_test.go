package session

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/templates"
)

var firstDay = time.Date(2127, 1, 6, 0, 0, 0, 0, time.UTC)

func down(machine string, from, to time.Duration) whatif.Events {
	return whatif.Events{Outages: []whatif.Outage{{Machine: machine, From: firstDay.Add(from * time.Hour), To: firstDay.Add(to * time.Hour)}}}
}

func overtime(machine string, from, to time.Duration) whatif.Events {
	return whatif.Events{Overtime: []whatif.Overtime{{Machine: machine, Day: firstDay, Shift: calendar.Shift{From: from * time.Hour, To: to * time.Hour}}}}
}

func finished(order, label string) whatif.Events {
	return whatif.Events{Marks: []whatif.Mark{{Operation: facts.KeyOf(order, label), Finished: true}}}
}

func started(order, label, machine string, left float64) whatif.Events {
	return whatif.Events{Marks: []whatif.Mark{{Operation: facts.KeyOf(order, label), Machine: machine, TimeLeft: &left}}}
}

func timetable(r *plan.Result) (text string) {
	for id, op := range r.Operations {
		text += fmt.Sprintln(r.NameOf(plan.OperationID(id)), r.MachineName(op.Machine), op.Started, op.At.Start, op.At.End)
	}
	return text
}

// keepEvents tries events, keeps them, and expects the workbook to give that plan by itself.
func (h *harness) keepEvents(path string, all ...whatif.Events) {
	h.t.Helper()
	for _, events := range all {
		before := len(h.screen.Result.Changes)
		h.Suppose(events)
		if h.settle(); len(h.screen.Result.Changes) != before+1 {
			h.t.Fatalf("%+v changed nothing: %+v", events, h.screen.Notice)
		}
	}
	tried := timetable(h.screen.Result)
	h.KeepPromises()
	h.settle()
	h.expectNotice("The workbook now has")
	if !h.screen.Wanted.IsZero() || h.screen.Unsaved || timetable(h.screen.Result) != tried {
		h.t.Fatalf("after keeping, the what-if is %+v and the plan\n%swant\n%s", h.screen.Wanted, timetable(h.screen.Result), tried)
	}
	book, err := workbook.Read(h.t.Context(), path, nil)
	tb.Must(h.t, err)
	afresh, err := planning.Solve(h.t.Context(), book.Input, whatif.WhatIf{}, planning.Options{})
	tb.Must(h.t, err)
	if timetable(afresh) != tried {
		h.t.Fatalf("the workbook gives\n%swant\n%s", timetable(afresh), tried)
	}
}

func TestKeepingStoresEvents(t *testing.T) {
	h, path := opened(t, tb.TwoOrders())
	h.keepEvents(path, down("Saw", 9, 24), overtime("Mill", 15, 18), started("A", "20", "Mill", 3))
	h.keepEvents(path, down("Mill", 33, 35), overtime("Mill", 22, 2), finished("A", "20"))
	tb.Contains(t, fmt.Sprint(tb.Read(t, path, "Jobs")), "Customer Started Time left Finished")
	if rows := tb.Read(t, path, "Calendar"); len(rows) != 5 {
		t.Errorf("want a header, the week, the usual shift and two of overtime: %v", rows)
	}
}

func TestEventsInASimplePlan(t *testing.T) {
	h, path := opened(t, tb.PromiseGivenUp())
	h.keepEvents(path, overtime("", 16, 24), finished("N3", ""), started("N4", "", "", 0.25))
	if h.screen.Result.IsRouted() {
		t.Error("overtime on the only machine has made the plan routed")
	}
	h.keepEvents(path, down("", 10, 12))
}

func TestEventsInTheFactory(t *testing.T) {
	tb.SkipIfShort(t)
	example, _ := templates.FindExample("factory")
	h, path := newHarness(t), tb.SaveAs(t, "factory.xlsx", example.Workbook)
	h.Open(path)
	h.until("a first plan", func() bool { return h.screen.Result != nil })
	r := h.screen.Result
	start, running := r.Input.Calendar.Start, r.OperationsWhere(func(id plan.OperationID) bool { return r.Operations[id].Started })
	h.keepEvents(path,
		whatif.Events{Outages: []whatif.Outage{{Machine: r.MachineName(1), From: start, To: start.Add(5 * time.Hour)}}},
		whatif.Events{Overtime: []whatif.Overtime{{Machine: r.MachineName(0), Day: start.Truncate(calendar.Day), Shift: calendar.Shift{From: 13 * time.Hour, To: 23 * time.Hour}}}},
		whatif.Events{Marks: []whatif.Mark{{Operation: r.Operations[running[0]].Key, Finished: true}}})
}

func TestEventsOutliveAReload(t *testing.T) {
	b := tb.TwoOrders()
	h, path := opened(t, b)
	h.Suppose(finished("A", "10"))
	h.Suppose(down("Mill", 8, 10))
	h.settle()
	b.Sheet("Jobs").Insert(2, tb.Row{"C", 10, "Saw", 1})
	saveOver(t, path, b)
	h.Reload()
	h.settle()
	r := h.screen.Result
	if a := r.OrderNamed("A"); len(a.Operations) != 1 || a.IsNew() || r.Operations[a.Last()].At.Start.Hour() != 10 || !r.OrderNamed("C").IsNew() {
		t.Errorf("the plan is\n%s", timetable(r))
	}
}

func TestEventsThatCannotBeKept(t *testing.T) {
	for want, c := range map[string]struct {
		edit   func(*tb.Book)
		events whatif.Events
	}{
		"A version 2 workbook cannot store": {func(b *tb.Book) {
			*b = *tb.BeforeARush()
			b.Sheet("Settings").Set("B2", 2)
		}, down("", 8, 10)},
		"This cell's formula says": {func(b *tb.Book) {
			b.Sheet("Jobs").Set("F1", "Finished")
			b.Sheet("Jobs").Set("F2", tb.Formula{Text: "0+0", Stored: new(0.0)})
		}, finished("A", "10")},
		"share one row": {func(b *tb.Book) {
			b.Sheet("Jobs").Rows = []tb.Row{{"Job", "Product", "Quantity"}, {"A", "P", 1}}
			b.Sheet("Routings").Add(tb.Row{"Product", "Operation", "Machine", "Processing time"}, tb.Row{"P", 10, "Saw", 1}, tb.Row{"P", 20, "Mill", 1})
		}, finished("A", "10")},
		"would then have a fault": {func(b *tb.Book) {
			b.Sheet("Calendar").Rows = []tb.Row{{"Day", "From", "To", "Machine"}, {"Mon-Fri", "8:00", "16:00"}, {"2127-01-06", nil, nil, "Mill"}}
		}, overtime("Mill", 8, 10)},
	} {
		t.Run(want, func(t *testing.T) {
			b := tb.TwoOrders()
			c.edit(b)
			h, path := opened(t, b)
			before := tb.Content(t, path)
			h.Suppose(c.events)
			h.KeepPromises()
			h.settle()
			h.expectNotice(want)
			if !bytes.Equal(before, tb.Content(t, path)) || h.screen.Wanted.IsZero() {
				t.Error("the workbook has changed, or the what-if is lost")
			}
		})
	}
}

func TestDowntimeThatCannotBePlanned(t *testing.T) {
	b := tb.BeforeARush()
	b.Sheet("Settings").Add(tb.Row{"Wait if early", "Yes"})
	h, _ := opened(t, b)
	h.Suppose(down("", 8, 10))
	h.settle()
	h.expectNotice("cannot be planned together with the setting Wait if early.")
}

func TestAMarkJoinsThePlannersTable(t *testing.T) {
	path := tb.TwoOrders().Save(t)
	tb.Edit(t, path, func(f *excelize.File) error { return f.AddTable("Jobs", &excelize.Table{Range: "A1:E5"}) })
	h := newHarness(t)
	h.Open(path)
	h.settle()
	h.keepEvents(path, started("A", "20", "Mill", 3))
	tb.Edit(t, path, func(f *excelize.File) error {
		tables, err := f.GetTables("Jobs")
		if len(tables) != 1 || tables[0].Range != "A1:H5" {
			t.Errorf("the tables are %+v", tables)
		}
		return err
	})
}

const export = "Job,Processing time\nA,3\nB,4\n"

// openedWithExport opens a workbook of some version whose list is in a file of its own.
func openedWithExport(t *testing.T, version int) (h *harness, path, list string) {
	b := tb.BeforeARush()
	b.Sheet("Settings").Set("B2", version)
	b.Sheets = b.Sheets[1:]
	b.Sheet("Settings").Add(tb.Row{"Jobs file", "orders.csv"})
	h, path = newHarness(t), b.Save(t)
	list = filepath.Join(filepath.Dir(path), "orders.csv")
	tb.Must(t, os.WriteFile(list, []byte(export), 0o600))
	h.Open(path)
	h.settle()
	return h, path, list
}

func TestAMarkOnAnExportIsStoredAsProgress(t *testing.T) {
	h, path, list := openedWithExport(t, 4)
	h.keepEvents(path, finished("A", ""))
	if string(tb.Content(t, list)) != export || strings.Contains(h.notices[0].Text, "ERP") {
		t.Errorf("the export has changed, or the mark was said not to be stored: %+v", h.notices[0])
	}
}

func TestAMarkOnAnExportIsNotStoredBeforeVersion4(t *testing.T) {
	h, _, list := openedWithExport(t, 3)
	h.Suppose(finished("A", ""))
	h.settle()
	h.expectNotice("it must come from the ERP")
	h.Suppose(down("", 8, 10))
	h.KeepPromises()
	h.settle()
	h.expectNotice("The workbook now has the downtime.")
	h.expectNotice("is not stored")
	if left := h.screen.Wanted.Events; len(left.Marks) != 1 || len(left.Outages) != 0 || string(tb.Content(t, list)) != export {
		t.Errorf("what is left is %+v", left)
	}
}
