package anneal

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// BreakTies undoes what the search changed for no gain: it moves the plan towards a reference plan, as long as
// that costs nothing. If keepLoad is set, it also refuses moves that add changeover or running time.
func (w *Worker) BreakTies(p, reference jobshop.Plan, keepLoad bool, work int64) timing.Solution {
	w.Load(reference)
	w.SortByTime()
	references := slices.Clone(w.nodes)
	w.Load(p)
	w.SortByTime()
	w.busyRate = 0
	ceiling := w.Cost + w.Tolerance/2
	for until, moved := w.Work+work, true; moved; {
		moved = false
		for _, op := range slices.Clone(w.sequence) {
			w.Work += workToPick
			for w.Work < until && !w.stopped() && w.restore(op, references, keepLoad, ceiling) {
				moved = true
			}
		}
	}
	var tidy jobshop.Plan
	w.SaveTo(&tidy)
	return w.Builder.Evaluate(tidy)
}

// restore takes an operation back to its machine in the reference plan, or one place nearer to its position there.
func (w *Worker) restore(op int, references []node, keepLoad bool, ceiling float64) (moved bool) {
	n, reference := &w.nodes[op], &references[op]
	var mv move
	switch before := n.before; {
	case w.Steps[op].Fixed:
	case n.Machine != reference.Machine:
		before, after := w.placeAt(reference.Machine, reference.end-reference.Duration/2)
		mv = w.relocate(op, reference.Choice, before, after)
	case before != none && !w.Steps[before].Fixed && references[before].rank > reference.rank:
		sp := w.newSplice(0, n.Machine, w.nodes[before].before, n.after)
		sp.ops = append(sp.ops, placed{op, n.Duration}, placed{before, w.nodes[before].Duration})
		mv = w.splices[:1]
	}
	var busier float64
	for i := range mv {
		_, busy := w.estimate(&mv[i])
		busier += busy
	}
	return mv != nil && (!keepLoad || busier <= w.Tolerance/w.MeanRate) && w.try(mv, ceiling-w.Cost)
}
