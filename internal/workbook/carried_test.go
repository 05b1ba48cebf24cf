package workbook

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// These tests are about what must carry over from the kept plan, whatever is done to the list.

func routedShop(jobs ...tb.Row) *tb.Book {
	return dailyShop(tb.Row{"Job", "Operation", "Machine", "Processing time", "Started", "Finished"}, jobs...)
}

func TestAStepIsLetGoIfTheOneBeforeCannotEndWithinTheHold(t *testing.T) {
	for name, started := range map[string]string{"running": "Yes", "held": ""} {
		t.Run(name, func(t *testing.T) {
			path := routedShop(tb.Row{"A", 10, "Saw", 2, started}, tb.Row{"A", 20, "Mill", 1}, tb.Row{"B", 10, "Mill", 5}).Save(t)
			keepOn(t, path, monday, whatif.WhatIf{}.Place(facts.KeyOf("A", "20"), "Mill", 1))
			setRows(t, path, "Downtime", "A1", tb.Row{"Machine", "From", "To"}, tb.Row{"Saw", "2027-01-04 09:00", "2027-01-14"})
			tb.Contains(t, queues(planOn(t, path, monday), true), "Mill: B10* A20")
		})
	}
}

func TestLeadingZerosMayComeAndGo(t *testing.T) {
	padded := []tb.Row{{"001", "0010", "01", 6}, {"001", "0020", "02", 6}, {"002", "0010", "01", 1}}
	bare := []tb.Row{{1, 10, 1, 6}, {1, 20, 2, 6}, {2, 10, 1, 1}}
	for _, lists := range [][2][]tb.Row{{padded, bare}, {bare, padded}} {
		b := routedShop(lists[0]...)
		b.Sheet("Settings").Add(tb.Row{"Hold plan for", 1})
		path := b.Save(t)
		keepOn(t, path, monday, whatif.WhatIf{}.Place(facts.KeyOf(fmt.Sprint(lists[0][0][0]), "10"), fmt.Sprint(lists[0][0][2]), 1))
		setRows(t, path, "Jobs", "A2", lists[1]...)
		if r := planOn(t, path, monday); !r.Since.IsZero() || r.Hold == nil || r.TrackRecord.Of > 0 {
			t.Errorf("the plan is %s, with %+v and %+v", queues(r, true), r.Since, r.TrackRecord)
		}
	}
}

func TestAnOrderThatHasLeftIsNotTakenForOneWithoutItsZeros(t *testing.T) {
	path := routedShop(tb.Row{"01", nil, nil, 1}, tb.Row{"1", nil, nil, 2}).Save(t)
	keepOn(t, path, monday, whatif.WhatIf{})
	tb.Edit(t, path, func(f *excelize.File) error { return f.RemoveRow("Jobs", 2) })
	if since := planOn(t, path, monday).Since; len(since.Finished) != 1 || since.Finished[0].Name != "01" || len(since.New) > 0 {
		t.Errorf("%+v", since)
	}
}

func TestSortingAListWithNoMachinesSheetIsNoChange(t *testing.T) {
	rows := []tb.Row{{"A", nil, "Saw", 1, nil, nil, "2027-01-04 09:00"}, {"B", nil, "Saw", 2, nil, nil, "2027-01-08"}, {"C", nil, "Mill", 3, nil, nil, "2027-01-08"}}
	b := routedShop(rows...)
	b.Sheet("Jobs").Set("G1", "Promised by")
	b.Sheet("Settings").Add(tb.Row{"Hold plan for", 0})
	b.Sheet("Downtime").Add(tb.Row{"Machine", "From", "To"}, tb.Row{"Mill", tuesday, "2027-01-06"})
	path := b.Save(t)
	keepOn(t, path, monday, whatif.WhatIf{}.Place(facts.KeyOf("B", ""), "Saw", 1))
	slices.Reverse(rows)
	setRows(t, path, "Jobs", "A2", rows...)
	expectQueues(t, planOn(t, path, monday), "Mill: C; Saw: B A")
}

func TestKeepingAgainLosesNoFinishedWork(t *testing.T) {
	for _, again := range []string{monday, "2027-01-04 08:05"} {
		b := routedShop()
		for i := range 12 {
			b.Sheet("Jobs").Add(tb.Row{fmt.Sprint("J", i), nil, nil, 2})
		}
		b.Sheet("Settings").Add(tb.Row{"Pace", "Learn"})
		path := b.Save(t)
		keepOn(t, path, monday, whatif.WhatIf{})
		for row := 2; row <= 4; row++ {
			setRows(t, path, "Jobs", fmt.Sprint("F", row), tb.Row{"Yes"})
			keepOn(t, path, again, whatif.WhatIf{})
		}
		setRows(t, path, "Jobs", "F5", tb.Row{"Yes"})
		if r := planOn(t, path, tuesday); r.Pace.InUse != 1 || r.Pace.Shown.Share != 1 || r.TrackRecord.Met < 3 {
			t.Errorf("kept again at %s: %+v, %+v, %+v", again, r.Pace, r.Pace.Shown, r.TrackRecord)
		}
	}
}

func TestAnOverduePromiseReadsAsItsOwnDay(t *testing.T) {
	r := planOn(t, dailyShop(tb.Row{"Job", "Processing time", "Promised by"}, tb.Row{"A", 1, "2026-12-11"}, tb.Row{"B", 1, "2027-01-03"}).Save(t), "2027-01-04 00:00")
	for name, want := range map[string]string{"A": "Fri 11 Dec", "B": "Sun 3 Jan"} {
		o := r.OrderNamed(name)
		if got := explain.Window(r, o); !strings.HasSuffix(got, want) || !r.Clock(o.Last()).LastMoment().Equal(o.At.LastMoment) {
			t.Errorf("%s is promised %s, want %s", name, got, want)
		}
	}
}

func TestTwoRunningStepsOfOneOrderAreWarnedOf(t *testing.T) {
	r := planOn(t, routedShop(tb.Row{"A", 10, "Saw", 5, "Yes"}, tb.Row{"A", 20, "Mill", 1, "Yes"}).Save(t), monday)
	expect(t, r.Input.Warnings, "Jobs!E3: This operation and the one before it")
}
