package anneal

import (
	"cmp"
	"slices"
)

// PullForward takes whole orders, with their parts, to an earlier place where that lowers the cost. Annealing would
// need thousands of moves to bring one from the end of a large plan. It tries many at once, and then each half of them.
func (w *Worker) PullForward(orders []int, work int64) {
	const mostAtOnce = 32
	groups, until := slices.Collect(slices.Chunk(orders, mostAtOnce)), w.Work+work
	for ; len(groups) > 0 && w.Work < until && !w.stopped(); groups = groups[1:] {
		group := groups[0]
		if isPulled := w.pull(group, 0.8) || w.pull(group, 0.4) || w.pull(group, 0); !isPulled && len(group) > 1 {
			groups = append(groups, group[:len(group)/2], group[len(group)/2:])
		}
	}
}

// pull lets each order begin at a share of the time by which it should, and go ahead of all that is waiting from then on.
func (w *Worker) pull(orders []int, share float64) (made bool) {
	const mostParts = 16
	r := &w.reinsertion
	r.removed, r.front = r.removed[:0], 0
	for _, index := range orders {
		order := &w.Orders[index]
		firsts, takes := []int{order.First}, w.Shortest[order.Last]
		for _, op := range w.Upstream(order.Last) {
			takes += w.Shortest[op] + w.Steps[op].WaitAfter*w.Hours.Share()
			if w.Steps[op].Last && len(firsts) <= mostParts {
				firsts = append(firsts, w.Orders[w.Operations[op].Order].First)
			}
		}
		by := w.Hours.Work(w.nodes[order.Last].end)
		if !order.New {
			by = w.Steps[order.Last].Due
		}
		for _, op := range firsts {
			for w.Steps[op].Fixed && !w.Steps[op].Last {
				op++
			}
			w.takeOut(op, w.Hours.Resume(share*max(0, by-2*takes)))
		}
	}
	for i := range r.removed {
		r.removed[i].patience = 0
	}
	w.Work += int64(len(w.nodes) * (1 + len(r.removed)))
	return len(r.removed) > 0 && w.reinsert(-w.Tolerance)
}

// LateOrders returns the promised orders that are late, the costliest first.
func (w *Worker) LateOrders() (orders []int) {
	cost := func(index int) float64 { return w.nodes[w.Orders[index].Last].cost }
	for index, order := range w.Orders {
		if !order.New && cost(index) > 0 {
			orders = append(orders, index)
		}
	}
	slices.SortStableFunc(orders, func(a, b int) int { return cmp.Compare(cost(b), cost(a)) })
	return orders
}
