package solver

import (
	"math"
	"slices"
	"testing"
)

// The tests' own reading of the model. Nothing here uses λ or the solver's helpers.

func definedTime(p *Problem, job, position int) float64 {
	j := p.Jobs[job]
	switch p.Times {
	case Matrix:
		return j.Theta[position-1]
	case Learning:
		return j.Time * math.Max(math.Pow(float64(position), j.LearningIndex), p.LearningFloor)
	default:
		return j.Time
	}
}

func mayRun(j Job, position int) bool {
	return (j.Pin == 0 || j.Pin == position) && position >= j.Earliest &&
		(j.Latest == 0 || position <= j.Latest) && !slices.Contains(j.Forbidden, position)
}

func miss(completion, start, end float64) float64 { return max(0, start-completion, completion-end) }

func windowCost(p *Problem, start, end float64) float64 {
	cost := p.WindowStartCost*start + p.WindowSizeCost*(end-start)
	if p.ChargePerJob && p.WindowType != DIF {
		cost *= float64(len(p.Jobs))
	}
	return cost
}

// cheapestWindow tries every window whose ends are among the moments.
func cheapestWindow(p *Problem, moments []float64, missCost func(start, end float64) float64) float64 {
	best := math.Inf(1)
	for i, start := range moments {
		for _, end := range moments[i:] {
			best = min(best, windowCost(p, start, end)+missCost(start, end))
		}
	}
	return best
}

func bestCostOfOrder(p *Problem, order []int) float64 {
	moments := []float64{0}
	for r, job := range order {
		moments = append(moments, moments[r]+definedTime(p, job, r+1))
	}
	total := 0.0
	if p.WindowType == DIF {
		for r, weight := range p.Weights {
			total += cheapestWindow(p, moments, func(start, end float64) float64 { return weight * miss(moments[r+1], start, end) })
		}
		return total
	}
	judged := moments[1:]
	if p.WindowType == SLK {
		judged = moments
	}
	return cheapestWindow(p, moments, func(start, end float64) (cost float64) {
		for r, weight := range p.Weights {
			cost += weight * miss(judged[r], start, end)
		}
		return cost
	})
}

// exhaustive returns the least cost over every allowed order, or +Inf if there is none.
func exhaustive(p *Problem, order []int) float64 {
	if len(order) == len(p.Jobs) {
		return bestCostOfOrder(p, order)
	}
	best := math.Inf(1)
	for i, job := range p.Jobs {
		if !slices.Contains(order, i) && mayRun(job, len(order)+1) {
			best = min(best, exhaustive(p, append(order, i)))
		}
	}
	return best
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(1, math.Abs(a), math.Abs(b)) }

// checkSchedule re-prices s from the definition, and accepts any of several tied optima.
func checkSchedule(t *testing.T, p *Problem, s *Schedule, want float64) {
	t.Helper()
	var clock, repriced, lines float64
	seen := map[int]bool{}
	for r, slot := range s.Slots {
		if seen[slot.Job] || !mayRun(p.Jobs[slot.Job], r+1) {
			t.Fatalf("job %d may not run in position %d", slot.Job, r+1)
		}
		seen[slot.Job] = true
		time := definedTime(p, slot.Job, r+1)
		if !near(slot.Start, clock) || !near(slot.Completion, clock+time) {
			t.Fatalf("position %d runs %v to %v, want %v to %v", r+1, slot.Start, slot.Completion, clock, clock+time)
		}
		clock += time
		repriced += p.Weights[r] * miss(clock, slot.WindowStart, slot.WindowEnd)
		lines += slot.Cost
		if p.WindowType == DIF {
			repriced += windowCost(p, slot.WindowStart, slot.WindowEnd)
			continue
		}
		if p.WindowType == CON {
			time = 0
		}
		if !near(slot.WindowStart, time+s.Shared.Start) || !near(slot.WindowEnd, time+s.Shared.End) {
			t.Fatalf("position %d does not have the shared window", r+1)
		}
	}
	if s.Shared != nil {
		repriced += windowCost(p, s.Shared.Start, s.Shared.End)
		lines += s.Shared.Cost
	}
	if len(seen) != len(p.Jobs) || !near(repriced, want) || !near(lines, want) || !near(s.Costs.Total(), want) {
		t.Fatalf("%d jobs re-priced at %v, lines add to %v, total %v; want %v\n%+v", len(seen), repriced, lines, s.Costs.Total(), want, p)
	}
}
