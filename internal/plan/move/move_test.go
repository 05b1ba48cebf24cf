package move_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/move"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

const saw, oven, plater = testshop.Saw, testshop.Oven, testshop.Plater

var step = testshop.Step

func TestAPinThatCannotHoldIsExplained(t *testing.T) {
	in := testshop.Works(step("S", "10", saw, 1), step("A", "10", saw, 1), step("A", "20", plater, 1), step("A", "30", saw, 1), step("B", "10", saw, 1))
	in.Operations()[0].Started = 1
	r := testshop.Solve(t, in, whatif.WhatIf{})
	for _, c := range []struct {
		order, label      string
		machine, position int
		want              string
	}{
		{"S", "10", saw, 2, "Job S has started, so it stays where it is."},
		{"B", "10", saw, 1, "Job B cannot go ahead of S, which has started."},
		{"A", "10", oven, 1, "Operation 10 of A may not run on Oven."},
		{"A", "20", plater, 1, "Plater has no queue, so nothing can be pinned there."},
		{"A", "30", saw, 2, "Operation 30 of A cannot run before its own operation 10, which is on Saw too."},
		{"A", "10", saw, 4, "Operation 10 of A cannot run after its own operation 30, which is on Saw too."},
		{"A", "30", saw, 3, ""},
		{"A", "10", saw, 3, ""},
	} {
		key := facts.KeyOf(c.order, c.label)
		if got := move.Obstacle(r, r.Find(key), c.machine, c.position); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
		if want := c.order != "S" && c.machine == saw; move.IsAllowed(r, r.Find(key), c.machine) != want {
			t.Errorf("%+v: the machine should be allowed: %v", c, want)
		}
		if c.want == "" {
			if pinned := testshop.Solve(t, in, whatif.WhatIf{}.Place(key, "Saw", c.position)); pinned.Operations[pinned.Find(key)].Position != c.position {
				t.Errorf("%+v does not hold", c)
			}
		}
	}
}

func TestAnOrdersOwnOperationIsInTheWayOnlyIfItIsBound(t *testing.T) {
	type ops = []*facts.Operation
	for name, c := range map[string]struct {
		change   func(ops)
		label    string
		position int
		blocked  bool
	}{
		"ahead of a pin":        {func(op ops) { op[1].Pin = 3 }, "20", 2, true},
		"room before a pin":     {func(op ops) { op[2].Pin = 4 }, "10", 3, false},
		"behind a pin":          {func(op ops) { op[2].Pin, op[5].Machines = 4, nil }, "10", 5, true},
		"it may run elsewhere":  {func(op ops) { op[1].Machines = []int{saw, oven} }, "20", 1, false},
		"behind started work":   {func(op ops) { op[0].Started, op[3].Started, op[1].Started = 1, 2, 3 }, "20", 4, false},
		"others may come there": {func(op ops) { op[5].Machines = nil }, "10", 5, false},
		"no others may":         {func(ops) {}, "10", 5, true},
	} {
		in := testshop.Works(step("B", "10", saw, 1), step("A", "10", saw, 1), step("A", "20", saw, 1), step("C", "10", saw, 1), step("D", "10", saw, 1), step("E", "10", oven, 1))
		c.change(in.Operations())
		r := testshop.Price(t, in, []int{0, 3, 1, 2, 4}, []int{5}, nil)
		if got := move.Obstacle(r, r.Find(facts.KeyOf("A", c.label)), saw, c.position); (got != "") != c.blocked {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestWhereADropLands(t *testing.T) {
	in := testshop.Works(step("S", "10", saw, 2), step("A", "10", saw, 4), step("B", "10", saw, 0), step("C", "10", oven, 1), step("P", "10", plater, 1))
	in.Operations()[0].Started, in.Operations()[4].Started = 1, 2
	r := testshop.Price(t, in)
	a, c := r.OrderNamed("A").Last(), r.OrderNamed("C").Last()
	for at, want := range map[float64]int{0.5: 1, 1.5: 2, 3.9: 2, 4.1: 3, 7: 4} {
		if got := move.PositionAt(r, saw, c, at); got != want {
			t.Errorf("at %v it takes position %d", at, got)
		}
	}
	if own, beside := move.PositionAt(r, saw, a, 7), move.PositionBeside(r, saw, c); own != 3 || beside != 2 {
		t.Errorf("got %d and %d", own, beside)
	}
	if move.UnderWayOn(r, saw) != 0 || move.UnderWayOn(r, oven) != plan.NoOperation || move.UnderWayOn(r, plater) != plan.NoOperation {
		t.Error("the wrong work is under way")
	}
}

func randomWorks(rng *rand.Rand) *facts.Input {
	var jobs []solver.Job
	for order := range 2 + rng.IntN(3) {
		for operation := range 1 + rng.IntN(3) {
			job := step(fmt.Sprint("J", order), fmt.Sprint(10*(operation+1)), saw, float64(1+rng.IntN(5)))
			job.Machines = [][]int{{saw}, {oven}, {plater}, {saw, oven}, {oven, plater}}[rng.IntN(5)]
			if operation == 0 && rng.IntN(4) == 0 {
				job.Started = 1 + order
			}
			jobs = append(jobs, job)
		}
	}
	return testshop.WithNightOven(testshop.Works(jobs...))
}

func TestEveryDragHoldsOrIsExplained(t *testing.T) {
	rng, held := rand.New(rand.NewPCG(7, 8)), 0
	for range testbook.Rounds(150) {
		in := randomWorks(rng)
		shown := testshop.Solve(t, in, whatif.WhatIf{})
		for range 6 {
			id, machine := plan.OperationID(rng.IntN(len(shown.Operations))), rng.IntN(3)
			last := load.On(shown, machine).Operations
			if shown.Operations[id].Machine != machine {
				last++
			}
			key, position := shown.Operations[id].Key, 1+rng.IntN(last)
			if move.Obstacle(shown, id, machine, position) != "" {
				continue
			}
			r, err := planning.Solve(t.Context(), in, shown.WhatIf.Place(key, shown.MachineName(machine), position), planning.Options{From: shown})
			if _, explained := errors.AsType[*fault.Error](err); explained {
				continue
			} else if err != nil {
				t.Fatalf("%v, with %+v in %+v", err, shown.WhatIf, in.Problem().Jobs)
			}
			if op := r.Operations[r.Find(key)]; op.Machine != machine || op.Position != position {
				t.Fatalf("pinned to position %d of machine %d, it is %+v", position, machine, op)
			}
			for _, was := range shown.Operations {
				if now := r.Operations[r.Find(was.Key)]; was.Started && now.Machine != was.Machine {
					t.Fatalf("%+v has become %+v", was, now)
				}
			}
			shown, held = r, held+1
		}
	}
	if held < testbook.Rounds(20) {
		t.Errorf("only %d drags held, which tests too little", held)
	}
}
