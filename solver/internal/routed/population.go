package routed

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/routed/anneal"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

// member is a plan in a population, with the end of each operation, by which plans are crossed and compared.
type member struct {
	timing.Solution
	ends []float64
}

// evolve is the search of a small shop: a memetic algorithm, in which each child is annealed briefly.
// One long annealing run would settle on which orders are to be late, and never leave that choice.
func (t *team) evolve(until int64, heat float64) {
	began, flexibility, orders := t.done(), min(t.MeanChoices, 3), float64(len(t.Orders))
	work := min(int64(byRoute(t.Shop, oneStepCooling)*workToCool*flexibility*flexibility*float64(len(t.Operations))*orders*math.Sqrt(orders/10)), (until-began)/4+1)
	size := int(max(2, byRoute(t.Shop, oneStepPopulation)*populationFactor*math.Sqrt(max(0, float64(workers*(until-began)/work)))))
	// Larger shops escape a local optimum at a lower temperature, and so do those with a choice of machines.
	smallness := 100 / float64(max(100, len(t.Operations)))
	reinsertions := byRoute(t.Shop, oneStepReinsertions) * reinsertionShare * math.Pow(smallness, fewerWithSize) / flexibility
	heat *= byRoute(t.Shop, oneStepHeat) * math.Pow(smallness, coolerWithSize) / math.Pow(flexibility, coolerWithChoice)
	var members []member
	for t.goesOn(until) {
		spent := float64(t.done()-began) / float64(until-began)
		temperature := heat * t.Unit() * firstChildTemperature * math.Pow(lastChildTemperature/firstChildTemperature, spent)
		var children [workers]member
		t.together(func(index int, w *anneal.Worker) {
			if len(members) < size {
				w.Load(t.best.Plan)
			} else if first := w.Random.Below(size); !w.Random.Chance(crossoverChance) {
				w.Load(members[first].Plan)
			} else {
				cross(w, members[first], members[(first+1+w.Random.Below(size-1))%size])
			}
			children[index] = annealChild(w, anneal.Cooling{From: temperature, To: coolsTo * temperature, Work: work, Reinsertions: reinsertions, Batches: true})
		})
		for _, child := range children {
			t.offer(child.Solution)
			members = append(members, child)
		}
		members = survivors(members, size, (1-spent)*leastDistance*smallness*smallness*t.MeanDuration)
	}
}

// annealChild anneals the worker's plan, and returns the best that it met.
func annealChild(w *anneal.Worker, c anneal.Cooling) member {
	var child member
	w.SortByTime()
	w.SaveTo(&child.Plan)
	child.Cost = w.Cost
	w.Anneal(c, &child.Solution)
	w.Load(child.Plan)
	w.Anneal(anneal.Cooling{Work: c.Work / 20}, nil)
	w.SaveTo(&child.Plan)
	child.Cost = w.Builder.Price(child.Plan)
	child.ends = slices.Clone(w.Builder.Ends)
	return child
}

// cross loads a plan in which each order keeps the machines and the times that it has in one parent or the other.
func cross(w *anneal.Worker, mother, father member) {
	child, ends := mother.Clone(), slices.Clone(mother.ends)
	isFathers := func(jobshop.Order) bool { return w.Random.Chance(0.5) }
	if len(w.Operations) < 2*len(w.Orders) && !w.HasLinks { // what counts then is which follows which, so a stretch stays whole
		from, to := mother.ends[w.Random.Below(len(ends))], mother.ends[w.Random.Below(len(ends))]
		isFathers = func(o jobshop.Order) bool { return (mother.ends[o.Last] < from) == (mother.ends[o.Last] < to) }
	}
	for _, order := range w.Orders {
		if isFathers(order) {
			copy(child.Choices[order.First:], father.Choices[order.First:order.Last+1])
			copy(ends[order.First:], father.ends[order.First:order.Last+1])
		}
	}
	middles := ends // each end is read before its middle is written
	for _, op := range w.InTurn {
		middles[op] = ends[op] - child.Choices[op].Duration/2
		for _, before := range w.Before[op] {
			middles[op] = timing.Later(middles[op], middles[before])
		}
	}
	copy(child.Sequence, w.InTurn)
	slices.SortStableFunc(child.Sequence, func(a, b int) int { return cmp.Compare(middles[a], middles[b]) })
	w.Work += anneal.WorkToSort * int64(len(ends))
	if child = obeying(w.Builder, child).Plan; child.Sequence == nil {
		child = mother.Plan
	}
	w.Load(child)
}

// survivors cuts the population to its size. For diversity, it first drops members within
// tooClose of a cheaper one, the closest first, and only then the most costly.
func survivors(members []member, size int, tooClose float64) []member {
	slices.SortStableFunc(members, func(a, b member) int { return cmp.Compare(a.Cost, b.Cost) })
	for len(members) > size {
		drop, nearest := len(members)-1, tooClose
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
