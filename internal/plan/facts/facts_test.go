package facts_test

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step = testshop.Step

func TestAProblemComesBackAsItWent(t *testing.T) {
	last := step("A", "20", oven, 2)
	last.Promise, last.Importance, last.LateCost = &solver.Window{End: 5}, new(2.0), new(3.0)
	for _, p := range []*solver.Problem{
		{Jobs: []solver.Job{{Name: "A", Time: 1, ReadyAt: 2, Pin: 1}}},
		{Jobs: []solver.Job{{Name: "A"}}, Machines: []solver.Machine{{Name: "Saw", Speed: 2}}},
		{Jobs: []solver.Job{step("A", "10", saw, 1), last, step("B", "10", saw, 3)}, Machines: []solver.Machine{{}, {AvailableFrom: 1}}},
	} {
		if got := testshop.Of(p).Problem(); !reflect.DeepEqual(got, p) {
			t.Errorf("%+v has become %+v", p, got)
		}
	}
}

func TestACloneIsChangedAlone(t *testing.T) {
	in := testshop.Works(solver.Job{Name: "A", Time: 1})
	c := in.Clone()
	op := c.Operations()[0]
	op.PinnedOn, op.Order.Name, c.Machines[saw].Name = new(oven), "B", "Mill"
	if was, now := in.Problem().Jobs[0], c.Problem().Jobs[0]; was.Machines != nil || !slices.Equal(now.Machines, []int{oven}) || !in.Lists("a") || c.Lists("a") || in.MachineNamed("Saw") != saw {
		t.Errorf("the jobs are %+v and %+v", was, now)
	}
}

func TestAKeySurvivesTheRowsBeforeIt(t *testing.T) {
	whole := testshop.Works(step("A", "10", saw, 1), step("A", "20", oven, 1), step("A", "20", saw, 2), step("A", "20", oven, 3))
	rest := testshop.Works(step("B", "10", saw, 1), solver.Job{Name: "a", Operation: "020", Time: 2}, step("a", "20", oven, 3))
	for _, op := range rest.Orders[1].Operations {
		if was := whole.ByKey()[op.Key]; was == nil || was.Time != op.Time || was.Namesakes() != 3 || was.Before().Step != was.Step-1 {
			t.Errorf("%+v is taken for %+v", op, was)
		}
	}
	if len(whole.ByKey()) != 4 || whole.Operations()[0].Before() != nil {
		t.Errorf("the keys are %v", whole.ByKey())
	}
}

func TestNamesOfOperations(t *testing.T) {
	var got []string
	for _, op := range testshop.Input(solver.Job{Name: "A"}, solver.Job{Name: "B", Operation: "Cut"}, solver.Job{Name: "B", Continues: true}).Operations() {
		got = append(got, op.ShownLabel()+"|"+op.Name()+"|"+op.Subject())
	}
	if want := []string{"|A|Job A", "Cut|operation Cut of B|Operation Cut of B", "2|operation 2 of B|Operation 2 of B"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestMachinesByName(t *testing.T) {
	shop, only := facts.Machines{{Name: "Saw", Centre: "Saw"}, {Name: "M1", Centre: "Mill"}, {Name: "M2", Centre: "Mill"}, {Name: "Oven"}}, facts.Machines{{Name: "Saw"}}
	if got := fmt.Sprint(shop.MachinesCalled("m2"), shop.MachinesCalled("MILL"), shop.MachinesCalled(""), shop.Centres()); got != "[2] [1 2] [] [Mill]" {
		t.Errorf("got %s", got)
	}
	if got := fmt.Sprint(shop.MachineNamed(""), only.MachineNamed(""), only.MachineNamed("M1"), only.MachineFor("M1"), shop.MachineFor("M1")); got != "-1 0 -1 0 1" {
		t.Errorf("got %s", got)
	}
}

func TestWhereAnOperationMayRun(t *testing.T) {
	for _, c := range []struct {
		op      facts.Operation
		want    string
		sentOut bool
	}{
		{facts.Operation{}, "true true false", false},
		{facts.Operation{Machines: []int{oven, plater}, PinnedOn: new(oven)}, "false true true", false},
		{facts.Operation{Machines: []int{plater}}, "false false true", true},
		{facts.Operation{Machines: []int{oven}, Movable: true}, "true true false", false},
	} {
		in := testshop.Works()
		if got := fmt.Sprint(in.MayRun(&c.op, saw), in.MayRun(&c.op, oven), in.MayRun(&c.op, plater)); got != c.want || in.IsSentOut(&c.op) != c.sentOut {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestWhatMakesAPlanRoutedAndWhatRulesThatOut(t *testing.T) {
	for i, c := range []struct {
		change        func(*facts.Input, *facts.Operation)
		why, obstacle string
	}{
		{func(*facts.Input, *facts.Operation) {}, "", ""},
		{func(_ *facts.Input, op *facts.Operation) { op.WaitAfter, op.Pin = 1, 1 }, "a wait after a job", "position limits"},
		{func(_ *facts.Input, op *facts.Operation) { op.Pin, op.Machines = 1, []int{saw} }, "", ""},
		{func(in *facts.Input, op *facts.Operation) { op.Pin, in.Machines = 1, in.Machines[:1] }, "", ""},
		{func(_ *facts.Input, op *facts.Operation) { op.Earliest = 2 }, "", "position limits"},
		{func(_ *facts.Input, op *facts.Operation) { op.Forbidden = []int{2} }, "", "position limits"},
		{func(in *facts.Input, _ *facts.Operation) { testshop.WithNightOven(in).Model.Weights[1] = 1 }, "a machine's own shifts", "weights that differ by position"},
	} {
		in := testshop.Pair(solver.Job{Name: "A"}, solver.Job{Name: "B"})
		if c.change(in, in.Operations()[0]); in.WhyRouted() != c.why || in.ObstacleToRouting() != c.obstacle {
			t.Errorf("case %d: got %q and %q", i, in.WhyRouted(), in.ObstacleToRouting())
		}
	}
}

func TestTooManyToSearch(t *testing.T) {
	jobs := func(n int) []solver.Job { return make([]solver.Job, n) }
	long := append(jobs(1), slices.Repeat([]solver.Job{{Continues: true}}, solver.MaxOrderOperations)...)
	for _, c := range []struct {
		in   *facts.Input
		want string
	}{
		{testshop.Input(jobs(solver.MaxSearchJobs)...), ""},
		{testshop.Input(append(jobs(solver.MaxAssignmentJobs), solver.Job{Latest: 9})...), "other than pins, the most is 5,000"},
		{testshop.Input(jobs(solver.MaxSearchJobs + 1)...), "the most is 20,000 jobs"},
		{testshop.Works(jobs(solver.MaxOperations + 1)...), "The most is 20,000 operations"},
		{testshop.Works(long...), "has 201 operations"},
	} {
		if got := testshop.WithShifts(c.in).TooManyToSearch(); !strings.Contains(got, c.want) || c.in.KeepsPlan() != (c.want == "") {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestWhatKeepingNeeds(t *testing.T) {
	for i, c := range []struct {
		change func(*facts.Input)
		set    string
		plan   bool
	}{
		{func(*facts.Input) {}, "", true},
		{func(in *facts.Input) { in.Version = 2 }, "", false},
		{func(in *facts.Input) { in.Version = 1 }, "Workbook version=2", false},
		{func(in *facts.Input) { in.Calendar = nil }, "Start=Now", false},
		{func(in *facts.Input) { in.Model.WindowType = solver.CON }, "Window type=DIF", false},
	} {
		in := testshop.WithShifts(testshop.Input())
		in.Kept = &facts.KeptPlan{}
		if c.change(in); in.SettingAgainstKeeping().Set != c.set || in.FollowsKept() != c.plan {
			t.Errorf("case %d: got %+v and %v", i, in.SettingAgainstKeeping(), in.FollowsKept())
		}
	}
}

func TestOnlyAKeptPromiseGoesStale(t *testing.T) {
	in, old := testshop.WithShifts(testshop.Input()), &facts.Promise{By: testshop.January(-40, 0), Kept: true}
	if !in.IsStale(old) || testshop.Input().IsStale(old) || in.IsStale(&facts.Promise{By: old.By}) || in.IsStale(&facts.Promise{By: testshop.January(1, 0), Kept: true}) {
		t.Error("the wrong promises are stale")
	}
}

func TestAKeptPlanIsMatchedToTodaysList(t *testing.T) {
	in := testshop.Works(step("007", "10", saw, 1), step("007", "20", saw, 2), step("007", "20", saw, 3), step("B", "10", saw, 4))
	in.Reading.LeftOut = []facts.LeftOut{{Name: "Odd"}}
	kept := func(order, label string, position, hour int) facts.KeptOperation {
		return facts.KeptOperation{Order: order, Label: label, Machine: "Saw", Position: position, Start: testshop.January(4, hour)}
	}
	for position, want := range map[int][]float64{3: {1, 2, 4}, 0: {4, 1, 2}} { // with a position missing, the times decide
		in.SetKept(&facts.KeptPlan{
			Operations: []facts.KeptOperation{kept("7", "20", 2, 10), kept("odd", "", 4, 12), kept("B", "10", position, 8), kept("7", "10", 1, 9)},
			Orders:     []facts.KeptOrder{{Name: "7", ComesFirst: true}, {Name: "odd", ComesFirst: true}, {Name: "B"}},
		})
		in.AlignKept()
		var got []float64
		for _, op := range in.Kept.Operations {
			got = append(got, in.ByKey()[op.Key].Time)
		}
		if first := in.Kept.ComingFirst(); !slices.Equal(got, want) || !maps.Equal(first, map[string]bool{"007": true}) {
			t.Errorf("the kept operations take %v, want %v; first come %v", got, want, first)
		}
	}
}

func TestKeptQueuesLeaveOutWhatCannotStay(t *testing.T) {
	in := testshop.Works(step("A", "10", saw, 1), step("B", "10", saw, 1), step("Moved", "10", oven, 1), solver.Job{Name: "Homeless"}, step("New", "10", saw, 1))
	if in.KeptQueues() != nil || in.Kept.ComingFirst() != nil {
		t.Error("something is kept")
	}
	for job, machine := range []int{saw, saw, saw, -1} {
		in.Operations()[job].Kept = &facts.KeptPlace{MachineToday: machine, Turn: 9 - job}
	}
	if got := fmt.Sprint(in.KeptQueues()); got != "[[1 0] [] []]" {
		t.Errorf("got %s", got)
	}
}

func TestAProductGrowsWithItsQuantity(t *testing.T) {
	byMachine := facts.Step{PerPieceOn: map[int]float64{oven: 1.0 / 120}}
	byMachine.Operation.TimeOn = map[int]float64{oven: 1}
	product := facts.Product{Steps: []facts.Step{{PerPiece: 0.1}, byMachine}}
	if ops := product.Operations(600); ops[0].Time != 60 || ops[1].TimeOn[oven] != 6 || byMachine.Operation.TimeOn[oven] != 1 {
		t.Errorf("got %+v and %+v", ops[0], ops[1])
	}
	for i, s := range append(product.Steps, facts.Step{}) {
		if got := (facts.Product{Steps: []facts.Step{s}}).NeedsQuantity(); got != (i < 2) {
			t.Errorf("step %d needs a quantity: %v", i, got)
		}
	}
}

func TestHowValuesRead(t *testing.T) {
	for want, v := range map[string]facts.Value{
		"":     {},
		"Acme": {Text: "Acme"},
		"2":    {Kind: facts.Figure, Number: 2},
		"2.00": {Kind: facts.Figure, Number: 2, Decimals: true},
		"50%":  {Kind: facts.Figure, Number: 0.5, Share: true},
		"Mon":  {Kind: facts.Moment, Text: "Mon", Time: testshop.January(4, 0)},
	} {
		if v.String() != want || v.IsBlank() != (want == "") {
			t.Errorf("got %q, want %q", v, want)
		}
	}
}

func TestOwnColumnsAreFilledOutWithBlanks(t *testing.T) {
	in := testshop.Input(solver.Job{Name: "A"}, solver.Job{Name: "B"})
	in.SetOwn([]facts.OwnColumn{{Header: "Customer", Values: []facts.Value{{Text: "Acme"}}}})
	in.Orders = append(in.Orders, testshop.Input(solver.Job{Name: "E"}).Orders...)
	if got := fmt.Sprintf("%q", in.OwnColumns()); got != `[{"Customer" ["Acme" "" ""]}]` {
		t.Errorf("got %s", got)
	}
}
