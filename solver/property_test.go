package solver

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// randomProblem draws from few values, so that ties and zeros are common.
func randomProblem(rng *rand.Rand, n int) *Problem {
	amount := func() float64 { return float64(rng.IntN(8)) * []float64{1, 0.3}[rng.IntN(2)] }
	p := &Problem{
		WindowStartCost: amount(), WindowSizeCost: amount(), ChargePerJob: rng.IntN(3) == 0,
		WindowType:    []WindowType{DIF, CON, SLK}[rng.IntN(3)],
		Times:         []TimeSource{Fixed, Learning, Matrix}[rng.IntN(3)],
		LearningFloor: []float64{0, 0.7}[rng.IntN(2)],
	}
	index, ownIndices := rng.Float64()-0.6, rng.IntN(2) == 0
	for range n {
		if ownIndices {
			index = rng.Float64() - 0.6
		}
		job := Job{Time: amount(), LearningIndex: index}
		for range n {
			job.Theta = append(job.Theta, amount())
		}
		p.Jobs, p.Weights = append(p.Jobs, job), append(p.Weights, amount())
	}
	return p
}

func addLimits(rng *rand.Rand, p *Problem) {
	for i := range p.Jobs {
		job := &p.Jobs[i]
		for _, limit := range []*int{&job.Pin, &job.Earliest, &job.Latest} {
			if rng.IntN(6) == 0 {
				*limit = 1 + rng.IntN(len(p.Jobs))
			}
		}
		for rng.IntN(5) == 0 {
			job.Forbidden = append(job.Forbidden, 1+rng.IntN(len(p.Jobs)))
		}
	}
}

func TestSolveAgreesWithExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range 1500 {
		p := randomProblem(rng, 1+rng.IntN(6))
		checkSchedule(t, p, mustSolve(t, p), exhaustive(p, nil))
	}
}

func TestLimitsAgreeWithExhaustiveSearch(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	var solved, refused int
	for range 4000 {
		p := randomProblem(rng, 1+rng.IntN(6))
		addLimits(rng, p)
		want := exhaustive(p, nil)
		if !math.IsInf(want, 1) {
			checkSchedule(t, p, mustSolve(t, p), want)
			solved++
			continue
		}
		_, err := Solve(t.Context(), p, nil)
		conflict, ok := errors.AsType[*ConflictError](err)
		if !ok || len(conflict.Positions) != len(conflict.Jobs)-1 {
			t.Fatalf("got %v, want a conflict with one position too few\n%+v", err, p)
		}
		for _, job := range conflict.Jobs {
			for position := 1; position <= len(p.Jobs); position++ {
				if mayRun(p.Jobs[job], position) && !slices.Contains(conflict.Positions, position) {
					t.Fatalf("%v, but job %d may run in position %d", conflict, job, position)
				}
			}
		}
		refused++
	}
	if solved < 1000 || refused < 500 {
		t.Errorf("only %d solvable and %d conflicting problems were drawn", solved, refused)
	}
}

func TestPriceFindsTheBestWindowsForAnyOrder(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for range 500 {
		p := randomProblem(rng, 1+rng.IntN(12))
		order := rng.Perm(len(p.Jobs))
		s, err := Price(p, order)
		if err != nil {
			t.Fatal(err)
		}
		checkSchedule(t, p, s, bestCostOfOrder(p, order))
	}
}

func TestSortingAndAssignmentAgreeOnLargerProblems(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	for range 30 {
		p := randomProblem(rng, 100+rng.IntN(100))
		p.Times = Learning
		p.Jobs[3].Pin = 50
		for i := range p.Jobs {
			p.Jobs[i].LearningIndex = p.Jobs[0].LearningIndex
			for r := range p.Jobs {
				p.Jobs[i].Theta[r] = definedTime(p, i, r+1)
			}
		}
		sorted := mustSolve(t, p)
		p.Times = Matrix
		checkSchedule(t, p, mustSolve(t, p), sorted.Costs.Total())
	}
}

func TestChecksPassOverManyOrdersOfMagnitude(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	wide := func() float64 { return math.Pow(10, 16*rng.Float64()-8) }
	for range 600 {
		p := randomProblem(rng, 2+rng.IntN(80))
		p.WindowStartCost *= wide()
		p.WindowSizeCost *= wide()
		for i := range p.Jobs {
			p.Weights[i] *= wide()
			p.Jobs[i].Time *= wide()
			for r := range p.Jobs {
				p.Jobs[i].Theta[r] = wide()
			}
		}
		mustSolve(t, p)
	}
}
