package workbook

import (
	"cmp"
	"fmt"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

var progressHeader = tb.Row{"Job", "Operation", "Machine", "Started", "Finished", "Time left", "Quantity done", "As of", "Note"}

// productShop has A and B, each ten of a product that takes 1 + 1 hours on the Saw, 5 with a wait of 20 on a Mill, and 30 outside.
func productShop(jobs ...tb.Row) *tb.Book {
	b := dailyShop(tb.Row{"Job", "Product", "Quantity", "Operation", "Started", "Finished", "Quantity done", "Time left"}, jobs...)
	b.Sheet("Jobs").Add(tb.Row{"B", "P", 10})
	b.Sheet("Settings").Set("B2", 4)
	b.Sheet("Machines").Add(tb.Row{"Machine", "Count"}, tb.Row{"Saw"}, tb.Row{"Mill", 2}, tb.Row{"Plater", "Unlimited"})
	b.Sheet("Routings").Add(tb.Row{"Product", "Operation", "Machine", "Time per piece", "Set-up time", "Wait after"},
		tb.Row{"P", 10, "Saw", 0.1, 1}, tb.Row{"P", 20, "Mill", 0.5, nil, 20}, tb.Row{"P", 30, "Plater", 3})
	return b
}

var wholeA = tb.Row{"A", "P", 10}

// workOfA writes what is left of order A, with a star for what has started.
func workOfA(r *plan.Result) (text string) {
	if r.OrderNamed("A") == nil {
		return "none"
	}
	for _, id := range r.OrderNamed("A").Operations {
		op := &r.Operations[id]
		if text += fmt.Sprintf(" %s:%.4g", op.Label, op.Duration); op.Started {
			text += "*" + r.MachineName(op.Machine)
		}
		if !op.Facts.WaitsUntil.IsZero() {
			text += op.At.Ready.Format("@Mon15")
		}
	}
	return text[1:]
}

func TestWhatIsLeftOfAnOrder(t *testing.T) {
	const lastFriday = "2027-01-01 14:00"
	running := tb.Row{"A", "P", 10, 20, "Yes", nil, nil, 3}
	for name, c := range map[string]struct {
		jobs, progress []tb.Row
		want           string
	}{
		"a step has started":      {nil, []tb.Row{{"A", 20, "Mill 2"}}, "20:5*Mill 2 30:30"},
		"with time left":          {nil, []tb.Row{{"a", "020", "Mill 2", "Yes", nil, "90 min"}}, "20:1.5*Mill 2 30:30"},
		"as of an earlier day":    {nil, []tb.Row{{"A", 20, "Mill 2", nil, nil, 3, nil, lastFriday}}, "20:1*Mill 2 30:30"},
		"and overdue":             {nil, []tb.Row{{"A", 20, "Mill 2", nil, nil, 2, nil, lastFriday}}, "20:0.5*Mill 2 30:30"},
		"with pieces done":        {nil, []tb.Row{{"A", 10, nil, nil, nil, nil, 4}}, "10:0.6*Saw 20:5 30:30"},
		"outside since Friday":    {nil, []tb.Row{{"A", 30, nil, lastFriday}}, "30:28*Plater"},
		"finished, and drying":    {nil, []tb.Row{{"A", 20, nil, nil, "2027-01-03 15:00"}}, "30:30@Mon11"},
		"finished some time ago":  {nil, []tb.Row{{"A", 20, nil, nil, "Yes"}}, "30:30"},
		"out of turn":             {nil, []tb.Row{{"A", 10, nil, "No"}, {"A", 20, nil, nil, "Yes"}}, "10:2 30:30"},
		"the whole order":         {nil, []tb.Row{{"A", nil, nil, nil, "x"}}, "none"},
		"the whole order started": {nil, []tb.Row{{"A"}}, "10:2*Saw 20:5 30:30"},
		"Progress shows more":     {[]tb.Row{running}, []tb.Row{{"A", 20, "Mill 1", nil, nil, 1}}, "20:1*Mill 1 30:30"},
		"the list shows more":     {[]tb.Row{running}, []tb.Row{{"A", 20, "Mill 1", nil, nil, 4}}, "20:3*Mill 1 30:30"},
		"a finished row":          {[]tb.Row{{"A", "P", 10, 20, nil, "2027-01-03 15:00"}}, nil, "30:30@Mon11"},
		"one under its order":     {[]tb.Row{wholeA, {"A", nil, nil, 10, nil, "Yes"}}, []tb.Row{{"A", 10}}, "20:5 30:30"},
		"pieces of one step":      {[]tb.Row{{"A", "P", 10, nil, nil, nil, 4}}, nil, "10:1.6 20:5 30:30"},
		"pieces of a named step":  {[]tb.Row{{"A", "P", 10, 20, "Yes", nil, 4}}, []tb.Row{{"A", 20, "Mill 1"}}, "20:3*Mill 1 30:30"},
	} {
		t.Run(name, func(t *testing.T) {
			if c.jobs == nil {
				c.jobs = []tb.Row{wholeA}
			}
			b := productShop(c.jobs...)
			b.Sheet("Progress").Add(append([]tb.Row{progressHeader}, c.progress...)...)
			if r := resultOf(t, b.Save(t)); workOfA(r) != c.want || len(r.Input.Warnings) > 0 {
				t.Errorf("got %s, want %s; the warnings are %v", workOfA(r), c.want, r.Input.Warnings)
			}
		})
	}
}

func TestABadProgressRowIsNamed(t *testing.T) {
	for want, rows := range map[string][]tb.Row{
		`Progress!B2: "A" has no operation "25". Type "10", "20" or "30"`: {{"A", 25}},
		`Progress!B2: "A" has no operation "26"`:                          {{"A", 26, nil, nil, nil, nil, nil, "2027-01-01"}}, // dated, but by no kept plan
		"Progress!C2: There is no machine":                                {{"A", 20, "Lathe"}},
		`Progress!E2: "soon" does not say`:                                {{"A", 20, nil, nil, "soon"}},
		"Progress!F2: ":                                                   {{"A", 20, nil, nil, nil, -1}},
		"Progress!B3: This is a second row":                               {{"A", 20}, {"A", 20}},
		"Progress!B2: What is marked as finished cannot all be so":        {{"A", nil, nil, nil, "Yes"}, {"B", nil, nil, nil, "Yes"}},
	} {
		b := productShop(wholeA)
		b.Sheet("Progress").Add(append([]tb.Row{progressHeader}, rows...)...)
		expect(t, faultsOf(t, b.Save(t)), want)
	}
	for want, rows := range map[string][]tb.Row{
		`Progress!A2: Not used: there is no order "Z"`:   {{"Z", 10}},
		"Progress!G2: This is more than the 10":          {{"A", 10, nil, nil, nil, nil, 11}},
		"Progress!B3: This operation has started, thoug": {{"A", 10, nil, "No"}, {"A", 20}},
		"Progress!B3: This operation and operation 10":   {{"A", 10}, {"A", 20}},
	} {
		b := productShop(wholeA)
		b.Sheet("Progress").Add(append([]tb.Row{progressHeader}, rows...)...)
		expect(t, resultOf(t, b.Save(t)).Input.Warnings, want)
	}
}

func TestKeepingDatesAndTidiesProgress(t *testing.T) {
	b := productShop(wholeA, tb.Row{"C", "P", 1})
	b.Sheet("Progress").Add(tb.Row{"Note", "Job", "Operation"}, tb.Row{"Mine", "A", 10}, tb.Row{nil, "C", 20}, tb.Row{nil, "Typo"})
	path := b.Save(t)
	keepAndReadBack(t, path, whatif.WhatIf{})
	tb.Edit(t, path, func(f *excelize.File) error { return f.RemoveRow("Jobs", 3) })
	_, after, _ := keepAndReadBack(t, path, whatif.WhatIf{}.With(whatif.Events{Marks: []whatif.Mark{{Operation: facts.KeyOf("A", "20"), Finished: true}}}))
	rows := tb.Read(t, path, "Progress")
	if got := fmt.Sprint(rows[0], rows[1][:3], rows[1][4:], len(rows[2]), rows[3]); got != "[Note Job Operation As of Finished] [Mine A 20] [Yes] 0 [ Typo]" {
		t.Errorf("the sheet holds %s", got)
	}
	if got := workOfA(after); got != "30:30@Tue04" {
		t.Errorf("what is left is %s", got)
	}
}

func TestAnOlderWorkbookNamesTheProgressThatItLeavesUnused(t *testing.T) {
	b := productShop(wholeA)
	b.Sheet("Settings").Set("B2", 3)
	b.Sheet("Progress").Add(progressHeader, tb.Row{"A", 20})
	path := b.Save(t)
	writeBack(t, path)
	setRows(t, path, "Work list", "A5", tb.Row{"x"})
	r := resultOf(t, path)
	if expect(t, r.Input.Warnings, "Progress: Not used: this is a version 3", "Work list!A5: Not used: this is a version 3"); workOfA(r) != "10:2 20:5 30:30" {
		t.Errorf("what is left is %s", workOfA(r))
	}
}

func TestAnEditedSetUpBeatsTheKeptOne(t *testing.T) {
	for listed, want := range map[string]int{"Red": 0, "Green": 1} {
		b := dailyShop(tb.Row{"Job", "Processing time", "Family", "Finished"}, tb.Row{"A", 1, "Blue"}, tb.Row{"B", 9, "Blue"})
		b.Sheet("Settings").Set("B2", 4)
		b.Sheet("Settings").Add(tb.Row{"Changeover time", 1})
		b.Sheet("Machines").Add(tb.Row{"Machine", "Set up for"}, tb.Row{"Saw", "Red"})
		path := b.Save(t)
		keepAndReadBack(t, path, whatif.WhatIf{})
		setRows(t, path, "Jobs", "D2", tb.Row{"Yes"})
		setRows(t, path, "Machines", "B2", tb.Row{listed})
		if before, after, _ := keepAndReadBack(t, path, whatif.WhatIf{}); changeovers(before) != want || changeovers(after) != want {
			t.Errorf("set up for %s, it has %d changeovers, and then %d", listed, changeovers(before), changeovers(after))
		}
	}
}

// BenchmarkMorningWithProgress reads, plans and keeps 20,000 operations. With a Progress row for every order it may take half as long again.
func BenchmarkMorningWithProgress(b *testing.B) {
	const orders, steps, machines = 4000, 5, 30
	morning := func(withProgress bool) time.Duration {
		book := dailyShop(tb.Row{"Job", "Operation", "Machine", "Processing time"})
		book.Sheet("Settings").Set("B2", 4)
		book.Sheet("Settings").Add(tb.Row{"Search effort", "Quick"})
		for i := range orders * steps {
			book.Sheet("Jobs").Add(tb.Row{fmt.Sprint("J", i/steps), 10 + i%steps, fmt.Sprint("M", (i/steps+7*i)%machines), 0.1 * float64(1+i%7)})
		}
		path := book.Save(b)
		keep := func(start string) {
			w, err := Open(b.Context(), path, input.Options{Choices: input.Choices{}.With(schema.Start, start)})
			tb.Must(b, err)
			r, err := planning.Solve(b.Context(), w.Input, whatif.WhatIf{}, planning.Options{})
			tb.Must(b, err)
			_, err = w.WriteWith(b.Context(), r, path, WriteOptions{KeepPromises: true})
			tb.Must(b, err)
		}
		keep(monday)
		tb.Edit(b, path, func(f *excelize.File) error {
			_, err := f.NewSheet("Progress")
			err = cmp.Or(err, f.SetSheetRow("Progress", "A1", &progressHeader))
			for i := 0; withProgress && i < orders; i++ {
				err = cmp.Or(err, f.SetSheetRow("Progress", fmt.Sprint("A", i+2), &tb.Row{fmt.Sprint("J", i), 10, nil, nil, "Yes"}))
			}
			return err
		})
		began := time.Now()
		keep(tuesday)
		return time.Since(began)
	}
	for b.Loop() {
		without := morning(false)
		b.ReportMetric(morning(true).Seconds()/without.Seconds(), "with/without")
	}
}
