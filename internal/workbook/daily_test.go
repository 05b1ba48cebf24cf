package workbook

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

const monday, tuesday = "2027-01-04 08:00", "2027-01-05 08:00"

// morning solves a workbook as version 3, at Quick effort. An empty start is the workbook's own.
func morning(t *testing.T, path, start string, whatIf whatif.WhatIf) (*Workbook, *plan.Result) {
	t.Helper()
	choices := input.Choices{}.With(schema.WorkbookVersion, "3").With(schema.SearchEffort, "Quick")
	if start != "" {
		choices = choices.With(schema.Start, start)
	}
	w, err := Open(t.Context(), path, input.Options{Choices: choices})
	tb.Must(t, err)
	r, err := planning.Solve(t.Context(), w.Input, whatIf, planning.Options{})
	tb.Must(t, err)
	return w, r
}

func planOn(t *testing.T, path, start string) *plan.Result {
	t.Helper()
	_, r := morning(t, path, start, whatif.WhatIf{})
	return r
}

func keepOn(t *testing.T, path, start string, whatIf whatif.WhatIf) *plan.Result {
	t.Helper()
	w, r := morning(t, path, start, whatIf)
	saved, err := w.Save(t.Context(), r, SaveOptions{WriteOptions: WriteOptions{KeepPromises: true}})
	tb.Must(t, err)
	if broken := brokenRules(t, tb.Unpack(t, saved.Path), saved.Sheet); len(broken) > 0 || !saved.KeptPlan {
		t.Fatalf("kept %+v: %s", saved, strings.Join(broken, "\n"))
	}
	return r
}

// queues writes a plan as "M1: A* B; M2: C", with a star for what is held if stars is set.
func queues(r *plan.Result, stars bool) string {
	var text strings.Builder
	for _, op := range r.Operations {
		if op.Position == 1 {
			fmt.Fprintf(&text, "; %s:", r.MachineName(op.Machine))
		}
		text.WriteString(" " + r.Orders[op.Order].Name + op.Label)
		if op.Held && stars {
			text.WriteString("*")
		}
	}
	return strings.TrimPrefix(text.String(), "; ")
}

func expectQueues(t *testing.T, r *plan.Result, want string) {
	t.Helper()
	if got := queues(r, true); got != want {
		t.Errorf("the plan is %q, want %q", got, want)
	}
}

func changeovers(r *plan.Result) int {
	return len(r.OperationsWhere(func(id plan.OperationID) bool { return r.Operations[id].Changeover > 0 }))
}

func dailyShop(header tb.Row, jobs ...tb.Row) *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(header)
	b.Sheet("Jobs").Add(jobs...)
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 3}, tb.Row{"Window start cost", 1},
		tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 40}, tb.Row{"Start", monday})
	b.Sheet("Calendar").Add(tb.Row{"Day", "From", "To"}, tb.Row{"Mon-Fri", "8:00", "16:00"})
	return b
}

// fourJobs is kept as A B C D, of which D starts after the first day.
func fourJobs(t *testing.T) string {
	t.Helper()
	path := dailyShop(tb.Row{"Job", "Processing time", "Promised by", "Importance", "Ready at", "Pin to position", "Latest position"},
		tb.Row{"A", 2}, tb.Row{"B", 3}, tb.Row{"C", 4}, tb.Row{"D", 5}).Save(t)
	expectQueues(t, keepOn(t, path, monday, whatif.WhatIf{}), ": A B C D")
	return path
}

func setRows(t *testing.T, path, sheet, cell string, rows ...tb.Row) {
	t.Helper()
	tb.Edit(t, path, func(f *excelize.File) error {
		col, top, err := excelize.CellNameToCoordinates(cell)
		tb.Must(t, err)
		_, err = f.NewSheet(sheet)
		for i, row := range rows {
			at, _ := excelize.CoordinatesToCellName(col, top+i)
			tb.Must(t, f.SetSheetRow(sheet, at, &row))
		}
		return err
	})
}

var rush = tb.Row{"RUSH", 1, "2027-01-04 09:00", 100}

func TestSolvingAfterKeepingGivesTheSamePlan(t *testing.T) {
	path := released(t, "daily", "reshuffled.xlsx")
	first := keepOn(t, path, "", whatif.WhatIf{})
	second := keepOn(t, path, "", whatif.WhatIf{})
	stored := tb.Read(t, path, "Kept plan")
	third := keepOn(t, path, "", whatif.WhatIf{})
	soon := planOn(t, path, first.StartAt().Add(7*time.Minute).Format(time.DateTime))
	for _, r := range []*plan.Result{second, third, soon} {
		if queues(r, false) != queues(first, false) || len(r.Since.Moved) > 0 {
			t.Errorf("the plan was\n%s\nand is now\n%s", queues(first, false), queues(r, false))
		}
	}
	if diff := cmp.Diff(stored, tb.Read(t, path, "Kept plan")); diff != "" || !second.Since.IsZero() {
		t.Errorf("keeping again changed %+v\n%s", second.Since, diff)
	}
}

func TestAKeptWindowDoesNotSlowTheShopDown(t *testing.T) {
	if r := planOn(t, released(t, "daily", "filler-changeovers.xlsx"), ""); changeovers(r) != 1 || len(r.OrdersWhere((*plan.Order).Early)) == 0 || r.Schedule.Costs.Earliness != 0 {
		t.Errorf("%s has %d changeovers, and costs %+v", queues(r, false), changeovers(r), r.Schedule.Costs)
	}
	if r := resultOf(t, released(t, "daily", "filler-changeovers.xlsx")); changeovers(r) != 4 {
		t.Errorf("as version 2 it has %d changeovers", changeovers(r))
	}
	r := planOn(t, released(t, "daily", "slow-machine.xlsx"), "")
	fast := slices.IndexFunc(r.Problem.Machines, func(m solver.Machine) bool {
		return m.Speed >= r.Problem.Machines[0].Speed && m.Speed >= r.Problem.Machines[1].Speed
	})
	if load.On(r, fast).Operations == 0 {
		t.Errorf("the fast machine is idle in %s", queues(r, false))
	}
}

func TestOnlyAKeptWindowIsFreeToBeEarlyFor(t *testing.T) {
	window := tb.Row{"2027-01-04 12:00", "2027-01-04 13:00"}
	listed := dailyShop(tb.Row{"Job", "Processing time", "Promised from", "Promised by"}, append(tb.Row{"A", 1}, window...))
	kept := dailyShop(tb.Row{"Job", "Processing time"}, tb.Row{"A", 1})
	kept.Sheet("Promises").Add(tb.Row{"Job", "Promised from", "Promised by"}, append(tb.Row{"A"}, window...))
	if a, b := planOn(t, listed.Save(t), ""), planOn(t, kept.Save(t), ""); a.Total() != 120 || b.Total() != 0 || b.Orders[0].Earliness != 3 {
		t.Errorf("the list's window costs %v, and the kept one %v", a.Total(), b.Total())
	}
	path := kept.Save(t)
	if writeBack(t, path); checkFormulas(t, path) == 0 {
		t.Error("the Schedule has no formulas")
	}
	kept.Sheet("Settings").Add(tb.Row{"Wait if early", "Yes"})
	if r := planOn(t, kept.Save(t), ""); r.Orders[0].Earliness != 0 {
		t.Errorf("it does not wait: %+v", r.Orders[0])
	}
}

func TestTheHoldSaysWhatItCosts(t *testing.T) {
	path := fourJobs(t)
	setRows(t, path, "Jobs", "A6", rush)
	held := planOn(t, path, monday)
	expectQueues(t, held, ": A* B* C* RUSH D")
	_, free := morning(t, path, monday, whatif.WhatIf{LetGo: true})
	want := &plan.Hold{Operations: 3, Cost: held.Total() - free.Total(), Saves: []string{"RUSH"}}
	if diff := cmp.Diff(want, held.Hold); diff != "" || free.Hold != nil || want.Cost <= 0 {
		t.Errorf("the free plan is %s\n%s", queues(free, true), diff)
	}
	names := func(ids []plan.OrderID) (names []string) {
		for _, id := range ids {
			names = append(names, held.Orders[id].Name)
		}
		return names
	}
	if got := fmt.Sprint(names(held.Since.New), names(held.Since.NewlyLate), held.Since.Moved); got != "[RUSH] [RUSH D] []" {
		t.Errorf("new, newly late and moved are %s", got)
	}
	if _, r := morning(t, path, monday, whatif.WhatIf{}.Insist("RUSH")); r.OrderNamed("RUSH").Late() {
		t.Errorf("the hold beats a promise that comes first: %s", queues(r, true))
	}
}

func TestWhatIsHeld(t *testing.T) {
	for name, c := range map[string]struct {
		sheet, cell string
		rows        []tb.Row
		start, want string
	}{
		"no hold":           {"Settings", "A7", []tb.Row{{"Hold plan for", 0}}, monday, "[]"},
		"a short hold":      {"Settings", "A7", []tb.Row{{"Hold plan for", "150 min"}}, monday, "[A B]"},
		"up to its end":     {"Settings", "A7", []tb.Row{{"Hold plan for", 2}}, monday, "[A]"},
		"two working days":  {"Settings", "A7", []tb.Row{{"Hold plan for", "2 days"}}, monday, "[A B C D]"},
		"overdue":           {"Jobs", "D2", []tb.Row{{1}}, tuesday, "[A B C D]"},
		"not ready":         {"Jobs", "E3", []tb.Row{{tuesday}}, monday, "[A C]"},
		"ready in time":     {"Jobs", "E3", []tb.Row{{"2027-01-04 11:00"}}, monday, "[A B C]"},
		"moved":             {"Jobs", "F2", []tb.Row{{4}}, monday, "[B C]"},
		"down all day":      {"Downtime", "A1", []tb.Row{{"Machine", "From", "To"}, {nil, monday, "2027-01-04"}}, monday, "[]"},
		"down half the day": {"Downtime", "A1", []tb.Row{{"Machine", "From", "To"}, {nil, monday, "2027-01-04 12:00"}}, monday, "[A B]"},
		"a limit clashes":   {"Jobs", "G5", []tb.Row{{2}}, monday, "[]"},
	} {
		t.Run(name, func(t *testing.T) {
			path := fourJobs(t)
			setRows(t, path, c.sheet, c.cell, c.rows...)
			r, held := planOn(t, path, c.start), []string{}
			for id, op := range r.Operations {
				if op.Held {
					held = append(held, r.NameOf(plan.OperationID(id)))
				}
			}
			if fmt.Sprint(held) != c.want {
				t.Errorf("the plan is %s, want %s held", queues(r, true), c.want)
			}
		})
	}
}

// The planner's own order is kept though a search would gain on it, until something really changes.
func TestAKeptPlanIsSearchedOnlyAfterAChange(t *testing.T) {
	for name, c := range map[string]struct {
		sheet, cell string
		rows        []tb.Row
		start       string
		same        bool
	}{
		"nothing":       {"Jobs", "A2", []tb.Row{{"A"}}, monday, true},
		"a few minutes": {"Jobs", "A2", []tb.Row{{"A"}}, "2027-01-04 08:09", true},
		"the list is sorted": {
			"Jobs", "A2", []tb.Row{{"B", 3, "2027-01-08", 1, "2027-01-01"}, {"A", 2, "2027-01-04 11:00", 1, "2027-01-01"}}, monday, true,
		},
		"a day":         {"Jobs", "A2", []tb.Row{{"A"}}, tuesday, false},
		"a time":        {"Jobs", "B3", []tb.Row{{3.01}}, monday, false},
		"a due date":    {"Jobs", "C3", []tb.Row{{"2027-01-07"}}, monday, false},
		"an importance": {"Jobs", "D2", []tb.Row{{2}}, monday, false},
		"a ready time":  {"Jobs", "E3", []tb.Row{{"2027-01-04 08:30"}}, monday, false},
		"a shift":       {"Calendar", "C2", []tb.Row{{"17:00"}}, monday, false},
		"a stop":        {"Downtime", "A1", []tb.Row{{"Machine", "From", "To"}, {nil, tuesday, "2027-01-05"}}, monday, false},
		"a cost":        {"Settings", "B5", []tb.Row{{41}}, monday, false},
		"the pace":      {"Settings", "A8", []tb.Row{{"Pace", "90%"}}, monday, false},
		"a promise":     {"Promises", "C2", []tb.Row{{"2027-01-08"}}, monday, false},
	} {
		t.Run(name, func(t *testing.T) {
			b := dailyShop(tb.Row{"Job", "Processing time", "Promised by", "Importance", "Ready at"},
				tb.Row{"A", 2, "2027-01-04 11:00", 1, "2027-01-01"}, tb.Row{"B", 3, "2027-01-08", 1, "2027-01-01"}, tb.Row{"NEW", 9})
			b.Sheet("Settings").Add(tb.Row{"Hold plan for", 0})
			path := b.Save(t)
			kept := keepOn(t, path, monday, whatif.WhatIf{}.Pin(facts.KeyOf("B", ""), 1))
			setRows(t, path, c.sheet, c.cell, c.rows...)
			if r := planOn(t, path, c.start); c.same != (queues(r, false) == queues(kept, false)) || c.same != (len(r.Since.Moved) == 0) {
				t.Errorf("%s has become %s", queues(kept, false), queues(r, false))
			}
		})
	}
}

func TestStartedWorkStaysOnItsKeptMachine(t *testing.T) {
	b := dailyShop(tb.Row{"Job", "Processing time", "Machine", "Started"}, tb.Row{"A", 2, "Mill"})
	b.Sheet("Machines").Add(tb.Row{"Machine", "Work centre", "Speed"}, tb.Row{"Fast", "Mill", 2}, tb.Row{"Slow", "Mill", 1})
	path := b.Save(t)
	keepOn(t, path, monday, whatif.WhatIf{}.Place(facts.KeyOf("A", ""), "Slow", 1))
	setRows(t, path, "Jobs", "D2", tb.Row{"Yes"})
	expectQueues(t, planOn(t, path, monday), "Slow: A")

	setRows(t, path, "Jobs", "C2", tb.Row{"Fast", ""})
	r := planOn(t, path, monday)
	if expectQueues(t, r, "Fast: A"); len(r.Since.Moved) != 1 || !r.Since.Moved[0].OtherMachine {
		t.Errorf("moved: %+v", r.Since.Moved)
	}
}

func TestAKeptPlanThatThePlannerChangedNeverStopsASolve(t *testing.T) {
	const sheet = "Kept plan"
	for name, c := range map[string]struct {
		edit     func(*excelize.File) error
		want     string
		warnings int
	}{
		"deleted":   {func(f *excelize.File) error { return f.DeleteSheet(sheet) }, ": RUSH", 0},
		"truncated": {func(f *excelize.File) error { return f.RemoveRow(sheet, 4) }, ": A* B* RUSH", 0},
		"sorted": {func(f *excelize.File) error {
			return errors.Join(f.DuplicateRowTo(sheet, 2, 6), f.RemoveRow(sheet, 2))
		}, ": A* B* C* RUSH", 0},
		"a row copied": {func(f *excelize.File) error { return f.DuplicateRow(sheet, 2) }, ": A* B* C* RUSH", 1},
		"typed over": {func(f *excelize.File) error {
			return errors.Join(f.SetCellStr(sheet, "D3", "soon"), f.SetCellStr(sheet, "A4", ""), f.SetCellInt(sheet, "F2", -1))
		}, ": A* RUSH", 1},
		"no header":    {func(f *excelize.File) error { return f.RemoveRow(sheet, 1) }, ": RUSH", 1},
		"no signature": {func(f *excelize.File) error { return f.SetCellStr(sheet, "N1", "") }, ": A* B* C* RUSH", 0},
		"a title":      {func(f *excelize.File) error { return f.InsertRows(sheet, 1, 3) }, ": A* B* C* RUSH", 0},
	} {
		t.Run(name, func(t *testing.T) {
			path := fourJobs(t)
			setRows(t, path, "Jobs", "A6", rush)
			tb.Edit(t, path, c.edit)
			if r := keepOn(t, path, monday, whatif.WhatIf{}); !strings.HasPrefix(queues(r, true), c.want) || len(r.Input.Warnings) != c.warnings {
				t.Errorf("the plan is %s, with the warnings %v", queues(r, true), r.Input.Warnings)
			}
			if r := planOn(t, path, monday); !r.Since.IsZero() || len(r.Input.Warnings) > 0 {
				t.Errorf("after keeping again: %+v, with the warnings %v", r.Since, r.Input.Warnings)
			}
		})
	}
}

func TestAPlannersOwnKeptPlanSheetIsNotOverwritten(t *testing.T) {
	b := dailyShop(tb.Row{"Job", "Processing time"}, tb.Row{"A", 2})
	b.Sheet("Kept plan").Add(tb.Row{"Mine"})
	path := b.Save(t)
	keepOn(t, path, monday, whatif.WhatIf{})
	r := keepOn(t, path, monday, whatif.WhatIf{})
	if own := tb.Read(t, path, "Kept plan"); fmt.Sprint(own) != "[[Mine]]" || len(tb.Read(t, path, "DueWindow Kept plan")) != 2 || r.Hold == nil {
		t.Errorf("the planner's sheet holds %v, and the plan is %s", own, queues(r, true))
	}
}

func TestAnEnquiryThatWasKeptIsNotFinishedWork(t *testing.T) {
	path := fourJobs(t)
	keepOn(t, path, monday, whatif.WhatIf{}.Add(whatif.Enquiry{Name: "E", Time: 1}))
	if r := planOn(t, path, tuesday); len(r.Since.Finished) > 0 || r.NewHistory[0].Done != 0 {
		t.Errorf("finished: %+v; History: %+v", r.Since.Finished, r.NewHistory)
	}
}

func TestOperationsWithOneLabelAreMatchedFromTheEnd(t *testing.T) {
	path := dailyShop(tb.Row{"Job", "Operation", "Machine", "Processing time", "Finished"},
		tb.Row{"A", "Cut", "Saw", 1}, tb.Row{"A", "Turn", "Lathe", 1}, tb.Row{"A", "Cut", "Laser", 1}).Save(t)
	keepOn(t, path, monday, whatif.WhatIf{})
	setRows(t, path, "Jobs", "E2", tb.Row{"Yes"})
	if r := planOn(t, path, monday); !r.Since.IsZero() || r.Hold.Operations != 2 {
		t.Errorf("the plan is %s, with %+v", queues(r, true), r.Since)
	}
}

// Each day goes to plan, and new orders come. What was to start that day keeps its machine and its turn.
func TestSeveralMornings(t *testing.T) {
	for name, route := range map[string][]string{"simple": {"Mill"}, "routed": {"Saw", "Mill", "Paint"}} {
		t.Run(name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 2))
			b := dailyShop(tb.Row{"Job", "Operation", "Machine", "Processing time", "Started", "Time left", "Finished"})
			b.Sheet("Machines").Add(tb.Row{"Machine", "Count"}, tb.Row{"Saw", 1}, tb.Row{"Mill", 2}, tb.Row{"Paint", 1})
			b.Sheet("Settings").Add(tb.Row{"Time variation", "20%"}, tb.Row{"Promise in", "Days"})
			path, rows := b.Save(t), []tb.Row{}
			var yesterday *plan.Result
			for day := range 4 {
				start := time.Date(2027, 1, 4+day, 8, 0, 0, 0, time.UTC)
				finished := workUntil(start, yesterday, rows)
				for order := range 7 {
					for step, centre := range route {
						rows = append(rows, tb.Row{fmt.Sprint("D", day, "-", order), fmt.Sprint(step + 1), centre, 0.5 + float64(6/len(route))*rng.Float64() + 1, "", "", ""})
					}
				}
				setRows(t, path, "Jobs", "A2", rows...)
				today := keepOn(t, path, start.Format(time.DateTime), whatif.WhatIf{})
				if again := planOn(t, path, start.Format(time.DateTime)); queues(again, false) != queues(today, false) || !again.Since.IsZero() {
					t.Fatalf("day %d: %s has become %s, with %+v", day, queues(today, false), queues(again, false), again.Since)
				}
				if yesterday != nil {
					expectCalm(t, today, start.Add(8*time.Hour), 7, finished)
				}
				yesterday = today
			}
		})
	}
}

// workUntil marks the rows as a plan leaves them by a morning, and returns how many orders that finishes.
func workUntil(now time.Time, r *plan.Result, rows []tb.Row) (finished int) {
	for _, row := range rows {
		id := r.Find(facts.KeyOf(fmt.Sprint(row[0]), fmt.Sprint(row[1])))
		switch {
		case id == plan.NoOperation || !r.Operations[id].At.Start.Before(now):
		case r.Operations[id].At.End.After(now):
			row[4], row[5] = "Yes", r.Operations[id].End-r.Input.Clock().WorkUntil(now)
		default:
			if row[6] = "Yes"; r.EndsOrder(id) {
				finished++
			}
		}
	}
	return finished
}

func expectCalm(t *testing.T, r *plan.Result, tonight time.Time, added, finished int) {
	t.Helper()
	if since := r.Since; len(since.New) != added || len(since.Finished) != finished || r.Hold == nil {
		t.Errorf("%d new and %d finished, want %d and %d; hold %+v", len(since.New), len(since.Finished), added, finished, r.Hold)
	}
	next := map[string]int{}
	for _, was := range r.Input.Kept.Operations {
		if id := r.Find(was.Key); id != plan.NoOperation && was.Start.Before(tonight) {
			next[was.Machine]++
			if op := r.Operations[id]; r.MachineName(op.Machine) != was.Machine || op.Position != next[was.Machine] || op.Held == op.Started {
				t.Errorf("%+v is now %+v", was, op)
			}
		}
	}
}

func TestAnExportsPlanIsKeptInItsWorkbook(t *testing.T) {
	path := tb.SaveAs(t, "orders.csv", func() ([]byte, error) { return []byte("Job,Hours\n007,2\nB,3\n"), nil })
	keepOn(t, path, monday, whatif.WhatIf{})
	r := planOn(t, path, monday)
	if expectQueues(t, r, ": 007* B*"); !r.Since.IsZero() || len(r.Input.Warnings) > 0 {
		t.Errorf("%+v, with the warnings %v", r.Since, r.Input.Warnings)
	}
}

func TestAVersion2WorkbookKeepsNoPlan(t *testing.T) {
	path := ordersFrom("2027-01-04", nil, tb.Row{"A", 1}).Save(t)
	if _, after, written := keepAndReadBack(t, path, whatif.WhatIf{}); written.KeptPlan || after.Input.Kept != nil {
		t.Errorf("it kept %+v", written)
	}
	keepOn(t, path, "", whatif.WhatIf{})
	r := resultOf(t, path)
	if expect(t, r.Input.Warnings, "Kept plan"); r.Since != nil {
		t.Error("version 2 follows the kept plan")
	}
}

func TestAHoldThatIsDroppedIsSaid(t *testing.T) {
	path := fourJobs(t)
	setRows(t, path, "Jobs", "G5", tb.Row{2})
	if warnings := explain.Warnings(planOn(t, path, monday)); len(warnings) != 1 || !strings.Contains(warnings[0].Message, "Nothing is held") {
		t.Errorf("got %v", warnings)
	}
}
