package solver_test

import (
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// The tests' own reading of the shop model, from outside the package.

func machinesOf(p *solver.Problem) []solver.Machine {
	if len(p.Machines) == 0 {
		return []solver.Machine{{}}
	}
	return p.Machines
}

func valueOr(value *float64, otherwise float64) float64 {
	if value == nil {
		return otherwise
	}
	return *value
}

func allowed(job solver.Job, m, position int) bool {
	return (job.Machines == nil || slices.Contains(job.Machines, m)) && (job.Started != 0 ||
		(job.Pin == 0 || job.Pin == position) && position >= job.Earliest &&
			(job.Latest == 0 || position <= job.Latest) && !slices.Contains(job.Forbidden, position))
}

// mayComeAfter reports whether job i may follow all these, as far as started jobs go.
func mayComeAfter(p *solver.Problem, before []int, i int) bool {
	rank := p.Jobs[i].Started
	if job := p.Jobs[i]; rank == 0 && job.Held != 0 && job.Pin == 0 {
		return !slices.ContainsFunc(before, func(b int) bool {
			other := p.Jobs[b]
			return other.Started == 0 && other.Pin == 0 && (other.Held == 0 || other.Held > job.Held || other.Held == job.Held && b > i)
		})
	}
	return rank == 0 || !slices.ContainsFunc(before, func(b int) bool {
		other := p.Jobs[b].Started
		return other == 0 || other > rank || other == rank && b > i
	})
}

// step is a job in its place.
type step struct {
	solver.Job
	changeover, duration, early, late, importance float64
}

func stepsOf(p *solver.Problem, m int, order []int) (steps []step) {
	machine := machinesOf(p)[m]
	if machine.Speed == 0 {
		machine.Speed = 1
	}
	family := machine.SetUpFor
	for r, i := range order {
		job := p.Jobs[i]
		base, own := job.TimeOn[m]
		if !own {
			base = job.Time / machine.Speed
		}
		switch p.Times {
		case solver.Learning:
			base *= math.Max(math.Pow(float64(r+1), job.LearningIndex), p.LearningFloor)
		case solver.Matrix:
			base = job.Theta[r] / machine.Speed
		default:
		}
		changeover, listed := p.Changeovers[solver.Changeover{From: family, To: job.Family}]
		if !listed && family != job.Family && family != "" && job.Family != "" {
			changeover = p.ChangeoverTime
		}
		if job.Started != 0 {
			changeover, job.ReadyAt = 0, 0
		}
		family = job.Family
		steps = append(steps, step{
			job, changeover, valueOr(job.TimeLeft, job.SetupTime+base),
			valueOr(job.EarlyCost, p.Weights[r]), valueOr(job.LateCost, p.Weights[r]), valueOr(job.Importance, 1),
		})
	}
	return steps
}

func (s step) costWith(p *solver.Problem, completion float64, w solver.Window) float64 {
	cost := s.early*max(0, w.Start-completion) + s.late*max(0, completion-w.End)
	if s.Promise == nil {
		cost += p.WindowStartCost*w.Start + p.WindowSizeCost*(w.End-w.Start)
	}
	return s.importance * cost
}

// leastCost tries each window that could be the best.
func (s step) leastCost(p *solver.Problem, completion float64) float64 {
	if s.Promise != nil {
		return s.costWith(p, completion, *s.Promise)
	}
	least := min(s.costWith(p, completion, solver.Window{End: completion}), s.costWith(p, completion, solver.Window{Start: completion, End: completion}))
	if p.OnTimeTarget == 0 {
		least = min(least, s.costWith(p, completion, solver.Window{}))
	}
	return least
}

// leastCostOfOrder tries, with waiting, every total of idle time that puts some job on an edge.
func leastCostOfOrder(p *solver.Problem, m int, order []int) float64 {
	steps, clock := stepsOf(p, m, order), machinesOf(p)[m].AvailableFrom
	if !p.WaitIfEarly {
		total := 0.0
		for _, s := range steps {
			clock = max(clock+s.changeover, s.ReadyAt) + s.duration
			total += s.leastCost(p, clock)
		}
		return total
	}
	idles, ends := []float64{0}, []float64{}
	for _, s := range steps {
		clock += s.changeover + s.duration
		ends, idles = append(ends, clock), append(idles, max(0, s.ReadyAt+s.duration-clock))
		if s.Promise != nil {
			idles = append(idles, max(0, s.Promise.Start-clock), max(0, s.Promise.End-clock))
		}
	}
	slices.Sort(idles)
	costs := make([]float64, len(idles))
	for r, s := range steps {
		before := math.Inf(1)
		for k, idle := range idles {
			before = min(before, costs[k])
			costs[k] = before + s.leastCost(p, ends[r]+idle)
			if ends[r]+idle-s.duration < s.ReadyAt-1e-11 || s.Started != 0 && idle > 0 {
				costs[k] = math.Inf(1)
			}
		}
	}
	return slices.Min(costs)
}

// leastCostOfAll tries every plan within the limits, and returns +Inf if there is none.
func leastCostOfAll(p *solver.Problem) float64 {
	used := make([]bool, len(p.Jobs))
	var from func(m int, order []int) float64
	from = func(m int, order []int) float64 {
		least := math.Inf(1)
		switch {
		case !slices.Contains(used, false):
			return leastCostOfOrder(p, m, order)
		case m+1 < len(p.Machines):
			least = leastCostOfOrder(p, m, order) + from(m+1, nil)
		}
		for i, job := range p.Jobs {
			if !used[i] && allowed(job, m, len(order)+1) && mayComeAfter(p, order, i) {
				used[i] = true
				least = min(least, from(m, append(order, i)))
				used[i] = false
			}
		}
		return least
	}
	return from(0, nil)
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(1, math.Abs(a), math.Abs(b)) }

// reprice checks every slot against the definition, and returns the total.
func reprice(t *testing.T, p *solver.Problem, s *solver.Schedule) (total float64) {
	t.Helper()
	orders, slots := s.Orders(), s.Slots
	jobs := slices.Compact(slices.Sorted(slices.Values(slices.Concat(orders...))))
	if len(orders) != len(machinesOf(p)) || len(jobs) != len(p.Jobs) || len(slots) != len(p.Jobs) {
		t.Fatalf("%v is not a plan of %d jobs", orders, len(p.Jobs))
	}
	for m, order := range orders {
		clock := machinesOf(p)[m].AvailableFrom
		for r, st := range stepsOf(p, m, order) {
			slot := slots[0]
			soonest, window := max(clock+st.changeover, st.ReadyAt), solver.Window{Start: slot.WindowStart, End: slot.WindowEnd}
			clock, slots = slot.Start+st.duration, slots[1:]
			cost := st.costWith(p, clock, window)
			for what, holds := range map[string]bool{
				"place":  slot.Job == order[r] && slot.Machine == m && slot.Position == r+1 && allowed(st.Job, m, r+1) && mayComeAfter(p, order[:r], order[r]),
				"start":  near(slot.Start, soonest) || p.WaitIfEarly && st.Started == 0 && slot.Start > soonest,
				"times":  near(slot.Completion, clock) && near(slot.Time, st.duration) && slot.Changeover == st.changeover,
				"rates":  slot.EarlyRate == st.early && slot.LateRate == st.late && slot.Importance == st.importance,
				"window": st.Promise == nil && 0 <= window.Start && window.Start <= window.End || st.Promise != nil && window == *st.Promise,
				"reason": (st.Promise != nil) == (slot.Reason == solver.GivenPromise),
				"chance": p.Variation > 0 || (slot.OnTimeChance == 1) == (clock <= window.End+1e-9),
				"cost":   near(slot.Cost, cost),
			} {
				if !holds {
					t.Fatalf("wrong %s: %+v\nfor %+v", what, slot, st)
				}
			}
			total += cost
		}
	}
	if !near(total, s.Costs.Total()) {
		t.Fatalf("the total is %v, and re-priced %v", s.Costs.Total(), total)
	}
	return total
}
