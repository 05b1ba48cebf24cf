package workbook

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/yesterday"
)

var historyHeader = tb.Row{"From", "To", "Machine", "Hours", "Work done"}

// pacedShop starts on a Monday, and works from 8 to 16 on weekdays.
func pacedShop(pace any, jobs ...tb.Row) *tb.Book {
	b := ordersFrom("2027-01-04 08:00", tb.Row{"8:00", "16:00"})
	b.Sheet("Jobs").Rows = nil
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Machine", "Operation", "Family", "Started", "Time left", "Finished"})
	b.Sheet("Jobs").Add(jobs...)
	b.Sheet("Settings").Set("B2", 3)
	b.Sheet("Settings").Add(tb.Row{"Pace", pace})
	return b
}

// queue runs A to E in that order. At 100% they end on Monday at 11 and 15, and on Tuesday, Wednesday and Thursday.
func queue(pace any) *tb.Book {
	return pacedShop(pace, tb.Row{"A", 3}, tb.Row{"B", 4}, tb.Row{"C", 5}, tb.Row{"D", 7}, tb.Row{"E", 9})
}

type cellValues map[string]string

// nextMorning keeps the plan, and then changes the Start and cells of Jobs.
func nextMorning(t *testing.T, path, start string, jobs cellValues) {
	t.Helper()
	keepAndReadBack(t, path, whatif.WhatIf{})
	tb.Edit(t, path, func(f *excelize.File) error {
		for cell, value := range jobs {
			tb.Must(t, f.SetCellStr("Jobs", cell, value))
		}
		return f.SetCellStr("Settings", "B6", start)
	})
}

func newHistory(r *plan.Result) (rows []string) {
	for _, row := range r.NewHistory {
		rows = append(rows, fmt.Sprintf("%s: %v of %v", row.Machine, row.Done, row.Hours))
	}
	slices.Sort(rows)
	return rows
}

func TestWhatADayAddsToHistory(t *testing.T) {
	const tuesday = "2027-01-05 08:00"
	routed := pacedShop(nil, tb.Row{"A", 6, "Saw", 1}, tb.Row{"A", 9, "Mill", 2}, tb.Row{"A", 2, "Paint", 3})
	routed.Sheet("Machines").Add(tb.Row{"Machine"}, tb.Row{"Saw"}, tb.Row{"Mill"}, tb.Row{"Paint"})
	changing := pacedShop(nil, tb.Row{"A", 3, nil, nil, "Red"}, tb.Row{"B", 9, nil, nil, "Blue"})
	changing.Sheet("Settings").Add(tb.Row{"Changeover time", 2})
	stopped := queue(nil)
	stopped.Sheet("Downtime").Add(tb.Row{"Machine", "From", "To"}, tb.Row{nil, "2027-01-04 12:00", "2027-01-04 14:00"})
	for name, c := range map[string]struct {
		book  *tb.Book
		start string
		jobs  cellValues
		want  []string
	}{
		"slow":               {queue(nil), tuesday, cellValues{"H2": "Yes", "F3": "Yes", "G3": "1"}, []string{": 6 of 8"}},
		"planned at 50%":     {queue("50%"), tuesday, cellValues{"H2": "Yes", "F3": "Yes", "G3": "1"}, []string{": 6 of 8"}},
		"fast":               {queue(nil), tuesday, cellValues{"H2": "Yes", "H3": "Yes", "H4": "Yes"}, []string{": 12 of 8"}},
		"cancelled":          {queue(nil), tuesday, cellValues{"H2": "Yes", "H3": "Yes", "H6": "Yes"}, []string{": 8 of 8"}},
		"an old list":        {queue(nil), tuesday, nil, []string{": 0 of 8"}},
		"no time left":       {queue(nil), tuesday, cellValues{"H2": "Yes", "H3": "Yes", "F4": "Yes"}, []string{": 8 of 8"}},
		"running, as before": {pacedShop(nil, tb.Row{"A", 3, nil, nil, nil, "Yes"}, tb.Row{"B", 9}), tuesday, nil, []string{": 0 of 8"}},
		"a long job":         {pacedShop(nil, tb.Row{"A", 30, nil, nil, nil, "Yes"}), tuesday, nil, []string{": 8 of 8"}},
		"all that was asked": {queue("50%"), tuesday, cellValues{"H2": "Yes", "H3": "Yes"}, []string{": 7 of 7"}},
		"the same Start":     {queue(nil), "2027-01-04 08:00", cellValues{"H2": "Yes"}, []string{": 3 of 0"}},
		"an earlier Start":   {queue(nil), "2027-01-01 08:00", cellValues{"H2": "Yes"}, nil},
		"downtime":           {stopped, tuesday, cellValues{"H2": "Yes", "F3": "Yes", "G3": "1"}, []string{": 6 of 6"}},
		"a changeover":       {changing, tuesday, cellValues{"H2": "Yes", "F3": "Yes", "G3": "6"}, []string{": 6 of 6"}},
		"waiting, run out":   {routed, tuesday, cellValues{"H2": "Yes", "F3": "Yes", "G3": "7"}, []string{"Mill: 2 of 2", "Saw: 6 of 0"}},
		"starved by the saw": {routed, tuesday, cellValues{"F2": "Yes", "G2": "2"}, []string{"Saw: 4 of 6"}},
		"a rush job":         {queue(nil), tuesday, cellValues{"H2": "Yes", "A7": "Rush", "B7": "6", "F7": "Yes", "G7": "1"}, []string{": 8 of 8"}},
	} {
		t.Run(name, func(t *testing.T) {
			path := c.book.Save(t)
			nextMorning(t, path, c.start, c.jobs)
			if got := newHistory(resultOf(t, path)); !slices.Equal(got, c.want) {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestKeepingChangesNeitherThePaceNorThePlannersHistory(t *testing.T) {
	b := queue("Learn")
	b.Sheet("History").Add(append(tb.Row{"Note"}, historyHeader...), tb.Row{"Mine", "soon", "2027-01-01", nil, 8, 1})
	path := b.Save(t)
	if got := resultOf(t, path).Pace; got != (yesterday.Pace{InUse: 1, Learn: true}) {
		t.Errorf("with no History: %+v", got)
	}
	nextMorning(t, path, "2027-01-05 08:00", cellValues{"H2": "Yes", "F3": "Yes", "G3": "1"})
	for range 2 {
		before, after, _ := keepAndReadBack(t, path, whatif.WhatIf{})
		if before.Pace.InUse != 0.81 || after.Pace.InUse != 0.81 || *after.Pace.Shown != (yesterday.ShownPace{Share: 0.75, Days: 1}) {
			t.Errorf("before %+v, after %+v, showing %+v", before.Pace, after.Pace, after.Pace.Shown)
		}
		expect(t, after.Input.Warnings, "History!B2: Not used (1 row in all)")
	}
	if rows := tb.Read(t, path, "History"); len(rows) != 3 || rows[1][0] != "Mine" || !slices.Equal(rows[2][4:], []string{"8", "6"}) {
		t.Errorf("History holds %q", rows)
	}
	if _, r := solveFile(t, path, whatif.WhatIf{}.AtPace(1.2)); !r.Pace.Shown.Disagrees || !slices.Contains(r.Changes, "Pace is 120% instead of Learn.") {
		t.Errorf("%+v, with the changes %q", r.Pace.Shown, r.Changes)
	}
}

func TestAHistoryOfThePlannersOwnIsLeftAlone(t *testing.T) {
	for own, isRecorded := range map[string]bool{"History": true, "Pace history": false} {
		path := edited(t, queue(nil), add(own, tb.Row{"Version", "Change"}, tb.Row{1, "First"}))
		nextMorning(t, path, "2027-01-05 08:00", cellValues{"H2": "Yes"})
		_, after, written := keepAndReadBack(t, path, whatif.WhatIf{})
		if !isRecorded {
			tb.Contains(t, fmt.Sprint(written.Remarks), "The work done was not recorded, as the Pace history sheet lacks")
		}
		if rows := tb.Read(t, path, own); len(rows) != 2 || len(after.Input.History) == 1 != isRecorded {
			t.Errorf("%s holds %q, and the history is %+v", own, rows, after.Input.History)
		}
	}
}

func TestANewHistoryAvoidsTheNameThatExcelReserves(t *testing.T) {
	path := queue(nil).Save(t)
	nextMorning(t, path, "2027-01-05 08:00", cellValues{"H2": "Yes"})
	keepAndReadBack(t, path, whatif.WhatIf{})
	if rows := tb.Read(t, path, "Pace history"); len(rows) != 2 || !slices.Equal(rows[1][3:5], []string{"8", "3"}) {
		t.Errorf("Pace history holds %q", rows)
	}
}

func TestPromisesMetAsFarAsTheListsTell(t *testing.T) {
	path := queue(nil).Save(t)
	// A is in time by its date, B is late by its date, C is unknown, D is still listed after its promise, and E has left before.
	nextMorning(t, path, "2027-01-06 15:00", cellValues{"H2": "2027-01-04 10:00", "H3": "2027-01-05", "H4": "Yes", "H6": "Yes"})
	before, after, _ := keepAndReadBack(t, path, whatif.WhatIf{})
	nextMorning(t, path, "2027-01-07 08:00", nil)
	for _, r := range []*plan.Result{before, after, resultOf(t, path)} {
		if r.TrackRecord != (yesterday.TrackRecord{Met: 2, Of: 4}) {
			t.Errorf("%+v", r.TrackRecord)
		}
	}
}

func TestPaceDividesWorkAndNotWaiting(t *testing.T) {
	b := pacedShop("50%", tb.Row{"A", 6, "Saw", 1, "Red", "Yes", 1}, tb.Row{"A", 3, "Plating", 2}, tb.Row{"B", 2, "Saw", 1, "Blue"})
	b.Sheet("Machines").Add(tb.Row{"Machine", "Count"}, tb.Row{"Saw"}, tb.Row{"Plating", "Unlimited"})
	b.Sheet("Settings").Add(tb.Row{"Changeover time", 0.5})
	w, r := solveFile(t, b.Save(t), whatif.WhatIf{}.Add(whatif.Enquiry{Name: "New", Time: 5, Family: "Blue", Machine: "Saw"}))
	if saw, plating := load.On(r, 0), load.On(r, 1); saw.Work != 16 || saw.Changeovers != 1 || plating.Work != 3 || *w.Input.Problem().Jobs[0].TimeLeft != 1 {
		t.Errorf("the saw has %+v, and plating %+v", saw, plating)
	}
	expect(t, faultsOf(t, queue("10%").Save(t)), `Settings!B8: `)
	expect(t, faultsOf(t, queue("Lern").Save(t)), `Settings!B8: `)
}

// BenchmarkMorningAfterAYear reads, solves and keeps, with a year's History of 30 machines.
func BenchmarkMorningAfterAYear(b *testing.B) {
	book, monday := queue("Learn"), time.Date(2027, 1, 4, 8, 0, 0, 0, time.UTC)
	book.Sheet("History").Add(historyHeader)
	for row := range 250 * 30 {
		to := monday.AddDate(0, 0, row/30-250)
		book.Sheet("History").Add(tb.Row{to.AddDate(0, 0, -1), to, fmt.Sprint("Mill ", row%30), 8, 6 + row%3})
	}
	path := book.Save(b)
	morning := func(start time.Time) {
		w, err := Read(b.Context(), path, nil)
		tb.Must(b, err)
		w.Input.Calendar.Start = start
		r, err := planning.Solve(b.Context(), w.Input, whatif.WhatIf{}, planning.Options{})
		tb.Must(b, err)
		_, err = w.WriteWith(b.Context(), r, path, WriteOptions{KeepPromises: true})
		tb.Must(b, err)
	}
	morning(monday)
	for b.Loop() {
		monday = monday.AddDate(0, 0, 7)
		morning(monday)
	}
}
