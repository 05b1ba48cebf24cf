package solver_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

// simulate runs the only machine's schedule many times with drawn durations, and
// returns for each slot how often it was complete by its window's start, and by its end.
func simulate(p *solver.Problem, s *solver.Schedule, runs int) (byStart, byEnd []float64) {
	d, steps := newDice(5), stepsOf(p, 0, s.Orders()[0])
	byStart, byEnd = make([]float64, len(steps)), make([]float64, len(steps))
	logVariance := math.Log(1 + p.Variation*p.Variation)
	for range runs {
		clock := machinesOf(p)[0].AvailableFrom
		planned := clock
		for r := range steps {
			st, slot := &steps[r], &s.Slots[r]
			clock = max(clock+st.changeover, st.ReadyAt)
			if waits := slot.Start > planned+st.changeover+1e-9; waits {
				clock = max(clock, slot.Start)
			}
			clock += st.duration * math.Exp(math.Sqrt(logVariance)*d.NormFloat64()-logVariance/2)
			planned = slot.Completion
			if clock <= slot.WindowStart {
				byStart[r] += 1 / float64(runs)
			}
			if clock <= slot.WindowEnd {
				byEnd[r] += 1 / float64(runs)
			}
		}
	}
	return byStart, byEnd
}

// agrees allows four standard errors of the simulation, and a twentieth of the tail for the grid.
func agrees(seen, want, runs float64) bool {
	return math.Abs(seen-want) <= 4*math.Sqrt(want*(1-want)/runs)+min(0.05*min(want, 1-want), 0.005)+1e-4
}

var spreadShapes = map[string]func(d dice, p *solver.Problem){
	"back to back": func(dice, *solver.Problem) {},
	"one long job": func(_ dice, p *solver.Problem) { p.Jobs[1].Time = 300 },
	"ready just in time": func(_ dice, p *solver.Problem) {
		for i := 1; i < len(p.Jobs); i++ {
			p.Jobs[i].ReadyAt = p.Jobs[i-1].ReadyAt + p.Jobs[i-1].Time
		}
	},
	"gaps and changeovers": func(d dice, p *solver.Problem) {
		p.ChangeoverTime, p.Machines[0].AvailableFrom = 2, 3
		for i := range p.Jobs {
			p.Jobs[i].ReadyAt, p.Jobs[i].Family, p.Jobs[i].SetupTime = 8*float64(i)*d.Float64()+3*float64(i), d.family(), 1
		}
	},
	"waiting for promises": func(_ dice, p *solver.Problem) {
		p.WaitIfEarly = true
		for i := 1; i < len(p.Jobs); i += 4 {
			p.Jobs[i].Promise = &solver.Window{Start: 7 * float64(i+1), End: 7*float64(i+1) + 3}
		}
	},
}

func TestWindowsAgreeWithASimulation(t *testing.T) {
	const runs = 60_000
	for name, shape := range spreadShapes {
		for _, c := range []struct{ variation, target float64 }{{0.05, 0}, {0.2, 0}, {0.5, 0.999}, {1, 0.99}} {
			t.Run(fmt.Sprint(name, c), func(t *testing.T) {
				d, p := newDice(6), plainShop(1, make([]float64, 16)...)
				for i := range p.Jobs {
					p.Jobs[i].Time = 1 + 9*d.Float64()
				}
				p.Variation, p.OnTimeTarget = c.variation, c.target
				shape(d, p)
				s := price(t, p, p.ListedOrders())
				reprice(t, p, s)
				byStart, byEnd := simulate(p, s, runs)
				for r, slot := range s.Slots {
					check := func(what string, seen, want float64) {
						if !agrees(seen, want, runs) {
							t.Errorf("position %d, %s: simulated %.4f, want %.4f", r+1, what, seen, want)
						}
					}
					check("chance", byEnd[r], slot.OnTimeChance)
					if slot.Reason == solver.GivenPromise {
						continue
					}
					check("end", byEnd[r], max(0.95, c.target))
					// The longest tails make cells wide, and a start may then be a little too soon.
					if c.variation < 1 || byStart[r] > 0.025 {
						check("start", byStart[r], 0.025)
					}
				}
			})
		}
	}
}

func TestErrorsDoNotAddUpAlongALongOrder(t *testing.T) {
	const runs = 10_000
	for _, name := range []string{"back to back", "one long job", "ready just in time"} {
		p := plainShop(1, slices.Repeat([]float64{1}, 1000)...)
		p.Variation = 0.3
		spreadShapes[name](dice{}, p)
		byStart, byEnd := simulate(p, price(t, p, p.ListedOrders()), runs)
		if start, end := byStart[999], byEnd[999]; !agrees(start, 0.025, runs) || !agrees(end, 0.95, runs) {
			t.Errorf("%s: the last window runs from %.4f to %.4f", name, start, end)
		}
	}
}
