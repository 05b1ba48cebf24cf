package solver

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/paper"
)

func mustSolve(t *testing.T, p *Problem) *Schedule {
	t.Helper()
	s, err := Solve(t.Context(), p, nil)
	if err != nil {
		t.Fatalf("%v\n%+v", err, p)
	}
	return s
}

func fixedProblem(times ...float64) *Problem {
	p := &Problem{WindowType: DIF, Times: Fixed, WindowStartCost: 2, WindowSizeCost: 3}
	for _, time := range times {
		p.Jobs = append(p.Jobs, Job{Time: time, Theta: slices.Repeat([]float64{time}, min(len(times), 10))})
		p.Weights = append(p.Weights, 4)
	}
	return p
}

func TestDIFTiesLeaveTheJobOnTime(t *testing.T) {
	for _, c := range []struct {
		start, size, weight float64
		want                Reason
		tied                bool
	}{
		{1, 2, 3, ExactPromise, false},
		{2, 1, 3, OpenPromise, false},
		{2, 3, 1, LateIsCheaper, false},
		{1, 2, 1, ExactPromise, true},
		{1, 1, 2, ExactPromise, true},
		{2, 1, 1, OpenPromise, true},
	} {
		p := fixedProblem(5)
		p.WindowStartCost, p.WindowSizeCost, p.Weights[0] = c.start, c.size, c.weight
		if slot := mustSolve(t, p).Slots[0]; slot.Reason != c.want || slot.Tied != c.tied {
			t.Errorf("%+v: got %+v", c, slot)
		}
	}
}

func TestEqualJobsKeepTheirListedOrder(t *testing.T) {
	for _, windowType := range []WindowType{DIF, CON, SLK} {
		for _, times := range []TimeSource{Fixed, Matrix} {
			p := fixedProblem(5, 2, 5, 2, 5, 2, 5, 5)
			p.WindowType, p.Times, p.WindowSizeCost = windowType, times, 100
			last := map[float64]int{}
			for _, slot := range mustSolve(t, p).Slots {
				if slot.Job < last[slot.Time] {
					t.Errorf("%s, %s: job %d runs after its twin %d", windowType, times, slot.Job, last[slot.Time])
				}
				last[slot.Time] = slot.Job
			}
		}
	}
}

func TestBadValuesAreNamed(t *testing.T) {
	for field, spoil := range map[string]func(*Problem){
		"Jobs":            func(p *Problem) { p.Jobs = nil },
		"Weights":         func(p *Problem) { p.Weights[1] = math.NaN() },
		"WindowStartCost": func(p *Problem) { p.WindowStartCost = -1 },
		"WindowSizeCost":  func(p *Problem) { p.WindowSizeCost = math.Inf(1) },
		"WindowType":      func(p *Problem) { p.WindowType = "" },
		"LearningFloor":   func(p *Problem) { p.LearningFloor = 2 },
		"Time":            func(p *Problem) { p.Jobs[1].Time = 1e300 },
		"LearningIndex":   func(p *Problem) { p.Times, p.Jobs[1].LearningIndex = Learning, 400 },
		"Theta":           func(p *Problem) { p.Times, p.Jobs[1].Theta = Matrix, nil },
		"Pin":             func(p *Problem) { p.Jobs[1].Pin = 3 },
		"Forbidden":       func(p *Problem) { p.Jobs[1].Forbidden = []int{0} },
	} {
		p := fixedProblem(1, 2)
		spoil(p)
		_, err := Solve(t.Context(), p, nil)
		if input, ok := errors.AsType[*InputError](err); !ok || input.Field != field {
			t.Errorf("bad %s: got %v", field, err)
		}
	}
}

func TestOnlyAssignmentsHaveASizeLimit(t *testing.T) {
	p := fixedProblem(make([]float64, MaxAssignmentJobs+1)...)
	p.Times, p.Jobs[7].Pin = Learning, 1
	if first := mustSolve(t, p).Slots[0].Job; first != 7 {
		t.Errorf("job %d runs first, want the pinned job", first)
	}
	p.Jobs[0].Earliest = 2
	if _, err := Solve(t.Context(), p, nil); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v, want ErrTooLarge", err)
	}
}

func TestPriceRefusesAnOrderThatBreaksALimit(t *testing.T) {
	p := fixedProblem(1, 2)
	p.Jobs[0].Earliest = 2
	_, err := Price(p, []int{0, 1})
	if limit, ok := errors.AsType[*LimitError](err); !ok || *limit != (LimitError{Job: 0, Position: 1}) {
		t.Errorf("got %v", err)
	}
}

func TestCancellingFromProgressStopsTheSolve(t *testing.T) {
	p := randomProblem(rand.New(rand.NewPCG(1, 1)), 300)
	p.Times, p.WindowType, p.WindowStartCost, p.WindowSizeCost = Learning, DIF, 3, 3
	for i := range p.Jobs {
		p.Jobs[i].LearningIndex = -float64(i%17) / 50
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var last float64
	_, err := Solve(ctx, p, func(done float64) {
		last = done
		cancel()
	})
	if !errors.Is(err, context.Canceled) || last > 0.5 {
		t.Errorf("got %v at %v of the work", err, last)
	}
}

func TestCostCheckCatchesAWrongWindow(t *testing.T) {
	p := fixedProblem(1, 2, 3)
	p.WindowType = CON
	e := newSequencer(p)
	rule := paper.Windows(e.Problem)
	rule.ClosesAfter = 1
	if _, err := e.paperSchedule([]int{0, 1, 2}, rule); !errors.Is(err, ErrCheckFailed) {
		t.Errorf("got %v, want ErrCheckFailed", err)
	}
}
