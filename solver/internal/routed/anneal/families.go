package anneal

import (
	"math"
)

// Where machines change over, few places suit an operation, and one alone seldom pays for leaving its family.

func (w *Worker) seeksBatch(machine int) bool {
	return w.batches && w.Stations[machine].Changeovers != nil && w.Random.Chance(batchChance)
}

// moveBatch takes a run of operations, such as a family's batch, to the place nearby that needs the least changeover.
func (w *Worker) moveBatch(op int) move {
	first, last := w.batchAround(op)
	machine, places := w.nodes[op].Machine, batchReach*w.Random.HeavyTailed()
	before, after := w.nodes[first].before, w.nodes[last].after
	if w.Random.Chance(0.5) {
		farthest := w.stepBack(first, places)
		if farthest == first {
			return nil
		}
		ahead := w.cheapestToPrecede(farthest, first, first, last)
		sp := w.newSplice(0, machine, w.nodes[ahead].before, after)
		w.addRun(sp, first, last)
		w.addRun(sp, ahead, before)
		return w.splices[:1]
	}
	farthest := w.stepOn(last, places)
	if farthest == last {
		return nil
	}
	ahead := w.cheapestToPrecede(w.nodes[after].after, w.nodes[farthest].after, first, last)
	passed := farthest
	if ahead != none {
		passed = w.nodes[ahead].before
	}
	sp := w.newSplice(0, machine, before, ahead)
	w.addRun(sp, after, passed)
	w.addRun(sp, first, last)
	return w.splices[:1]
}

// batchAround returns the ends of the run of an operation's family, or of a run of some random length.
func (w *Worker) batchAround(op int) (first, last int) {
	if w.Random.Chance(anyRunChance) {
		return op, w.stepOn(op, w.Random.HeavyTailed()-1)
	}
	isKin := func(other int) bool {
		return other != none && !w.Steps[other].Fixed && w.Steps[other].Family == w.Steps[op].Family
	}
	for first = op; isKin(w.nodes[first].before); w.Work += workToSave {
		first = w.nodes[first].before
	}
	for last = op; isKin(w.nodes[last].after); w.Work += workToSave {
		last = w.nodes[last].after
	}
	return first, last
}

// cheapestToPrecede returns the operation ahead of which the run from first to last adds the least changeover.
// It looks along a machine from one operation up to, but not at, another. If those are the same, it returns that.
func (w *Worker) cheapestToPrecede(from, upTo, first, last int) (cheapest int) {
	cheapest, least := from, math.Inf(1)
	for op := from; op != upTo; op = w.nodes[op].after {
		m := &w.Stations[w.nodes[op].Machine]
		state := w.stateAfter(w.nodes[op].before, m)
		added := m.Changeover(state, &w.Steps[first]) + m.Changeover(w.stateAfter(last, m), &w.Steps[op]) - m.Changeover(state, &w.Steps[op])
		if added < least {
			cheapest, least = op, added
		}
		w.Work += workToCompare
	}
	return cheapest
}
