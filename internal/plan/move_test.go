package plan

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/solver"
)

func randomWorks(rng *rand.Rand) *Input {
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
	return withNightOven(works(jobs...))
}

func TestEveryDragHoldsOrIsExplained(t *testing.T) {
	rng, held := rand.New(rand.NewPCG(7, 8)), 0
	for range 150 {
		in := randomWorks(rng)
		in.Effort = solver.Quick
		shown := mustSolve(t, in, WhatIf{})
		for range 6 {
			id, machine := OperationID(rng.IntN(len(shown.Operations))), rng.IntN(3)
			last := shown.LoadOn(machine).Operations
			if shown.Operations[id].Machine != machine {
				last++
			}
			key, position := shown.Operations[id].Key, 1+rng.IntN(last)
			if shown.Obstacle(id, machine, position) != "" {
				continue
			}
			r, err := in.SolveWith(t.Context(), shown.WhatIf.Place(key, shown.MachineName(machine), position), Search{From: shown})
			if _, explained := errors.AsType[*fault.Error](err); explained {
				continue
			} else if err != nil {
				t.Fatalf("%v, with %+v in %+v", err, shown.WhatIf, in.Problem.Jobs)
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
	if held < 20 {
		t.Errorf("only %d drags held, which tests too little", held)
	}
}
