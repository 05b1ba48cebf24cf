package anneal

import (
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
)

// propose returns a random move of a critical operation, or nil.
func (w *Worker) propose() move {
	op, found := w.pickCritical()
	if !found {
		return nil
	}
	choices := w.Operations[op].Choices
	if len(choices) > 1 && w.Random.Chance(otherMachineChance) {
		to := choices[w.Random.Below(len(choices))]
		if to.Machine != w.nodes[op].Machine {
			return w.toOtherMachine(op, to)
		}
	}
	if w.seeksBatch(w.nodes[op].Machine) {
		return w.moveBatch(op)
	}
	return w.alongMachine(op)
}

func (w *Worker) pickCritical() (op int, found bool) {
	const tries = 4
	for range tries {
		op = w.sequence[w.window.first+w.Random.Below(w.window.end-w.window.first)]
		w.Work += workToPick
		if w.nodes[op].weight > 0 && !w.Steps[op].Fixed {
			return op, true
		}
	}
	return op, !w.Steps[op].Fixed
}

func (w *Worker) newSplice(index, machine, before, after int) *splice {
	sp := &w.splices[index]
	*sp = splice{machine, before, after, sp.ops[:0]}
	return sp
}

// addRun appends the operations from first to last, as they run on one machine.
func (w *Worker) addRun(sp *splice, first, last int) {
	for op := first; ; op = w.nodes[op].after {
		sp.ops = append(sp.ops, placed{op, w.nodes[op].Duration})
		if op == last {
			return
		}
	}
}

// stepBack returns the operation up to so many places before op, with no fixed one on the way.
// If the machine has no changeovers it stops at idle time, as nothing is gained beyond it.
func (w *Worker) stepBack(op, places int) int {
	changesOver := w.Stations[w.nodes[op].Machine].Changeovers != nil
	for range places {
		n := &w.nodes[op]
		if n.before == none || w.Steps[n.before].Fixed || n.cause != n.before && !changesOver {
			break
		}
		op = n.before
	}
	return op
}

// stepOn is stepBack in the other direction.
func (w *Worker) stepOn(op, places int) int {
	changesOver := w.Stations[w.nodes[op].Machine].Changeovers != nil
	for range places {
		next := w.nodes[op].after
		if next == none || w.Steps[next].Fixed || w.nodes[next].cause != op && !changesOver {
			break
		}
		op = next
	}
	return op
}

// alongMachine relocates an operation, or swaps it with another. With changeovers, it may take its neighbours along.
func (w *Worker) alongMachine(op int) move {
	machine, places, size := w.nodes[op].Machine, w.Random.HeavyTailed(), 1
	if w.Stations[machine].Changeovers != nil && w.Random.Chance(0.5) {
		size = w.Random.HeavyTailed() + 1
	}
	// The run from first to last is cut before middle, and the two parts change places.
	var first, middle, last int
	if w.Random.Chance(0.5) {
		first, middle, last = w.stepBack(op, places), op, w.stepOn(op, size-1)
		if first == op {
			return nil
		}
	} else {
		first, middle, last = w.stepBack(op, size-1), w.nodes[op].after, w.stepOn(op, places)
		if last == op {
			return nil
		}
	}
	sp := w.newSplice(0, machine, w.nodes[first].before, w.nodes[last].after)
	if w.nodes[first].after != last && w.Random.Chance(swapChance) {
		w.addRun(sp, first, last)
		sp.ops[0], sp.ops[len(sp.ops)-1] = sp.ops[len(sp.ops)-1], sp.ops[0]
	} else {
		w.addRun(sp, middle, last)
		w.addRun(sp, first, w.nodes[middle].before)
	}
	return w.splices[:1]
}

// toOtherMachine relocates an operation to about the same time on another machine, or exchanges it with one there.
func (w *Worker) toOtherMachine(op int, to jobshop.Choice) move {
	n := &w.nodes[op]
	ready, _ := w.ready(op)
	time := n.end + (w.Random.Float()-1)*n.Duration
	if w.Random.Chance(soonerChance) {
		time = ready + w.Random.Float()*(time-ready)
	}
	before, after := w.placeAt(to.Machine, time)
	if after != none && w.seeksBatch(to.Machine) {
		after = w.cheapestToPrecede(w.stepBack(after, 2), w.nodes[w.stepOn(after, 1)].after, op, op)
		before = w.nodes[after].before
	}
	if after != none && !w.Steps[after].Fixed && w.Random.Chance(exchangeChance) {
		if back, allowed := w.Operations[after].ChoiceOn(n.Machine); allowed {
			from, into := w.newSplice(0, n.Machine, n.before, n.after), w.newSplice(1, to.Machine, before, w.nodes[after].after)
			from.ops, into.ops = append(from.ops, placed{after, back.Duration}), append(into.ops, placed{op, to.Duration})
			return w.splices[:2]
		}
	}
	return w.relocate(op, to, before, after)
}

// relocate puts an operation between two on another machine, unless that would shift a fixed one's position.
func (w *Worker) relocate(op int, to jobshop.Choice, before, after int) move {
	n := &w.nodes[op]
	if w.reachesFixed(op) || after != none && w.reachesFixed(after) {
		return nil
	}
	w.newSplice(0, n.Machine, n.before, n.after)
	into := w.newSplice(1, to.Machine, before, after)
	into.ops = append(into.ops, placed{op, to.Duration})
	return w.splices[:2]
}

// reachesFixed reports whether an operation, or one after it on its machine, is fixed.
func (w *Worker) reachesFixed(op int) bool {
	last := w.lastFixed[w.nodes[op].Machine]
	return last != none && w.nodes[op].rank <= w.nodes[last].rank
}
