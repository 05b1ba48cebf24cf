package routed

import (
	"cmp"
	"math"
	"slices"
)

// member is a plan in a population, with the end of each operation, by which plans are crossed and compared.
type member struct {
	solution
	ends []float64
}

// evolve is the search of a small shop: a memetic algorithm, in which each child is annealed briefly.
// One long cooling would settle on which orders are to be late, and never leave that choice.
func (t *team) evolve(until int64, heat float64) {
	began, flexibility, orders := t.done(), min(t.meanChoices, 3), float64(len(t.Orders))
	work := min(int64(workToCool*flexibility*flexibility*float64(len(t.Operations))*orders*math.Sqrt(orders/10)), (until-began)/4+1)
	size := int(max(2, populationFactor*math.Sqrt(max(0, float64(workers*(until-began)/work)))))
	// Larger shops need less warmth to get out of a valley, and so do those with a choice of machines.
	smallness := 100 / float64(max(100, len(t.Operations)))
	reinsertions := reinsertionShare * math.Pow(smallness, fewerWithSize) / flexibility
	heat *= math.Pow(smallness, coolerWithSize) / math.Pow(flexibility, coolerWithChoice)
	var members []member
	for t.goesOn(until) {
		spent := float64(t.done()-began) / float64(until-began)
		warmth := heat * t.unit() * firstWarmth * math.Pow(lastWarmth/firstWarmth, spent)
		var children [workers]member
		t.together(func(index int, w *worker) {
			if len(members) < size {
				w.load(t.best.Plan)
			} else if first := w.random.below(size); !w.random.chance(crossoverChance) {
				w.load(members[first].Plan)
			} else {
				w.cross(members[first], members[(first+1+w.random.below(size-1))%size])
			}
			children[index] = w.raise(cooling{warmth, coolsTo * warmth, work, reinsertions})
		})
		for _, child := range children {
			t.offer(child.solution)
			members = append(members, child)
		}
		members = survivors(members, size, (1-spent)*leastDistance*smallness*smallness*t.meanDuration)
	}
}

// raise anneals the worker's plan, and returns the best that it met.
func (w *worker) raise(c cooling) member {
	var child member
	w.sortByTime()
	w.saveTo(&child.Plan)
	child.cost = w.cost
	w.anneal(c, &child.solution)
	w.load(child.Plan)
	w.anneal(cooling{work: c.work / 20}, nil)
	w.saveTo(&child.Plan)
	child.cost = w.builder.price(child.Plan)
	child.ends = slices.Clone(w.builder.ends)
	return child
}

// cross loads a plan in which each order keeps the machines and the times that it has in one parent or the other.
func (w *worker) cross(mother, father member) {
	child, ends := mother.clone(), slices.Clone(mother.ends)
	for _, order := range w.Orders {
		if w.random.chance(0.5) {
			copy(child.Choices[order.First:], father.Choices[order.First:order.Last+1])
			copy(ends[order.First:], father.ends[order.First:order.Last+1])
		}
	}
	middles := w.keys
	for op, end := range ends {
		if middles[op] = end - child.Choices[op].Duration/2; !w.steps[op].first {
			middles[op] = later(middles[op], middles[op-1])
		}
	}
	slices.SortFunc(child.Sequence, func(a, b int) int { return cmp.Or(cmp.Compare(middles[a], middles[b]), a-b) })
	w.work += workToSort * int64(len(ends))
	if child = w.builder.obeying(child).Plan; child.Sequence == nil {
		child = mother.Plan
	}
	w.load(child)
}

// survivors keeps the cheapest members, but drops first those that are nearer than apart to a cheaper one.
func survivors(members []member, size int, apart float64) []member {
	slices.SortStableFunc(members, func(a, b member) int { return cmp.Compare(a.cost, b.cost) })
	for len(members) > size {
		drop, nearest := len(members)-1, apart
		for i, m := range members {
			for _, cheaper := range members[:i] {
				if d := m.distance(cheaper); d <= nearest {
					drop, nearest = i, d
				}
			}
		}
		members = slices.Delete(members, drop, drop+1)
	}
	return members
}

// distance is the mean difference between the operations' ends.
func (m member) distance(other member) (sum float64) {
	for op, end := range m.ends {
		sum += math.Abs(end - other.ends[op])
	}
	return sum / float64(len(m.ends))
}
