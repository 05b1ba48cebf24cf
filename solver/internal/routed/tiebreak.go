package routed

import "slices"

// breakTies undoes what the search changed for no gain: it moves the plan towards home, as long as that costs nothing.
// If sparing is set, it adds no changeover or longer time for the sake of that.
func (w *worker) breakTies(p, home Plan, sparing bool, work int64) solution {
	w.load(home)
	w.sortByTime()
	homes := slices.Clone(w.nodes)
	w.load(p)
	w.sortByTime()
	w.busyRate = 0
	ceiling := w.cost + w.dust/2
	for until, moved := w.work+work, true; moved; {
		moved = false
		for _, op := range slices.Clone(w.sequence) {
			w.work += workToPick
			for w.work < until && !w.stopped() && w.stepHome(op, homes, sparing, ceiling) {
				moved = true
			}
		}
	}
	var tidy Plan
	w.saveTo(&tidy)
	return solution{tidy, w.builder.price(tidy)}
}

// stepHome takes an operation back to its machine, or one place nearer to where it was on that.
func (w *worker) stepHome(op int, homes []node, sparing bool, ceiling float64) (moved bool) {
	n, home := &w.nodes[op], &homes[op]
	var mv move
	switch before := n.before; {
	case w.steps[op].fixed:
	case n.Machine != home.Machine:
		before, after := w.placeAt(home.Machine, home.end-home.Duration/2)
		mv = w.relocate(op, home.Choice, before, after)
	case before != none && !w.steps[before].fixed && homes[before].rank > home.rank:
		sp := w.newSplice(0, n.Machine, w.nodes[before].before, n.after)
		sp.ops = append(sp.ops, placed{op, n.Duration}, placed{before, w.nodes[before].Duration})
		mv = w.splices[:1]
	}
	var busier float64
	for i := range mv {
		_, busy := w.estimate(&mv[i])
		busier += busy
	}
	return mv != nil && (!sparing || busier <= w.dust/w.meanRate) && w.try(mv, ceiling-w.cost)
}
