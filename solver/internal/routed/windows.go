package routed

import (
	"math"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// annealTogether is the search of a large shop: one long annealing run. In each round the workers
// improve different windows of the sequence, which can always be joined, as each keeps its own operations.
func (t *team) annealTogether(until int64, heat float64) {
	n, current, lead := len(t.Operations), t.best.Clone(), t.lead()
	size := int(windowSize) * max(16, len(t.Machines))
	from, to := max(lastTemperature, heat*firstTemperature)*t.Unit(), lastTemperature*t.Unit()
	const leastSweeps = 8
	workForEach := min(int64(workInWindow), workers*(until-t.done())/int64(leastSweeps*n))
	for began := t.done(); t.goesOn(until); {
		temperature := from * math.Pow(to/from, float64(t.done()-began)/float64(until-began))
		lead.Load(current)
		lead.SortByTime()
		lead.SaveTo(&current)
		t.offer(timing.Solution{Plan: current, Cost: lead.Cost})
		// Everything is cut afresh for each sweep, so that no operation stays at an edge.
		cut := n/2 + lead.Random.Below(n/4) - n/8
		edges, results := [workers + 1]int{0, cut, n}, [workers]jobshop.Plan{}
		t.together(func(index int, w *anneal.Worker) {
			w.Load(current)
			w.Sweep(edges[index], edges[index+1], size, temperature, workForEach)
			w.SaveTo(&results[index])
		})
		current = results[0]
		copy(current.Sequence[cut:], results[1].Sequence[cut:])
		for _, op := range current.Sequence[cut:] {
			current.Choices[op] = results[1].Choices[op]
		}
	}
	t.offer(lead.Builder.Evaluate(current))
}
