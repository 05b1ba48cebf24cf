package solver

import (
	"iter"
	"math"
	"slices"
)

// ranksIn returns each job's rank in the orders, read machine by machine.
// Jobs that they lack come last, as listed.
func (p *Problem) ranksIn(orders Orders) []int {
	ranks, known := make([]int, len(p.Jobs)), slices.Concat(orders...)
	for i := range ranks {
		ranks[i] = len(known) + i
	}
	for rank, job := range known {
		ranks[job] = rank
	}
	return ranks
}

// machinesIn returns each job's machine in the orders, or −1.
func (p *Problem) machinesIn(orders Orders) []int {
	machines := slices.Repeat([]int{-1}, len(p.Jobs))
	for m, order := range orders {
		for _, job := range order {
			machines[job] = m
		}
	}
	return machines
}

// keptIfAsCheap returns from, completed, if it costs no more than best. It is for shops with no limits or promises.
func (p *Problem) keptIfAsCheap(from, best Orders) Orders {
	if from == nil {
		return best
	}
	slots := make([]Slot, len(p.Jobs))
	cost := func(orders Orders) (total float64) {
		for m, order := range orders {
			p.runInOrder(slots, m, order)
			for r := range order {
				total += p.plainCost(&slots[r])
			}
		}
		return total
	}
	if kept := p.completed(from); !exceeds(cost(kept), cost(best)) {
		return kept
	}
	return best
}

func sortByRank(jobs, ranks []int) {
	slices.SortFunc(jobs, func(a, b int) int { return ranks[a] - ranks[b] })
}

// runsOfEqual splits items, which are sorted by their values, into runs whose values are equal but for rounding.
func runsOfEqual(items []int, values []float64) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for rest := items; len(rest) > 0; {
			size := 1
			for size < len(rest) && sameButForRounding(values[rest[0]], values[rest[size]]) {
				size++
			}
			if !yield(rest[:size]) {
				return
			}
			rest = rest[size:]
		}
	}
}

func sameButForRounding(a, b float64) bool {
	return a == b || math.Abs(a-b) <= roundingError*min(math.Abs(a), math.Abs(b))
}

// indices returns 0 to n−1.
func indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
