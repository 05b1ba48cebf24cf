package search

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/limits"
)

// plan is a line for each machine, and the means to change them and to go back.
type plan struct {
	timer
	flow   limits.Flow
	lines  []line
	places []place // by job
	cost   float64

	drafts  [2][]int // the orders that a move would give
	saved   [][]int  // by machine, the order at the last checkpoint, for those in changed
	changed []int
}

type place struct{ machine, position int }

func newPlan(s *shop) *plan {
	p := &plan{
		timer: timer{shop: s}, lines: make([]line, len(s.Machines)),
		places: make([]place, len(s.Jobs)), saved: make([][]int, len(s.Machines)),
	}
	for machine := range p.lines {
		p.lines[machine].machine = machine
		p.retime(&p.lines[machine], 0)
	}
	return p
}

// load makes the orders the plan, and its checkpoint.
func (p *plan) load(orders [][]int) {
	for machine, order := range orders {
		p.write(&p.lines[machine], order)
	}
	p.checkpoint()
}

// copyTo returns the plan's orders, in the given space if there is any.
func (p *plan) copyTo(orders [][]int) [][]int {
	if orders == nil {
		orders = make([][]int, len(p.lines))
	}
	for machine := range p.lines {
		orders[machine] = append(orders[machine][:0], p.lines[machine].order...)
	}
	return orders
}

// reorder gives a line a new order, in a way that rollBack can undo.
func (p *plan) reorder(l *line, order []int) {
	if !slices.Contains(p.changed, l.machine) {
		p.changed = append(p.changed, l.machine)
		p.saved[l.machine] = append(p.saved[l.machine][:0], l.order...)
	}
	p.write(l, order)
}

func (p *plan) write(l *line, order []int) {
	same := commonPrefix(l.order, order)
	if same == len(order) && same == len(l.order) {
		return
	}
	p.cost -= l.cost()
	l.order = append(l.order[:same], order[same:]...)
	for position := same; position < len(order); position++ {
		p.places[order[position]] = place{l.machine, position}
	}
	p.retime(l, same)
	p.cost += l.cost()
}

func (p *plan) checkpoint() {
	p.changed = p.changed[:0]
	p.addUp()
}

func (p *plan) rollBack() {
	for _, machine := range p.changed {
		p.write(&p.lines[machine], p.saved[machine])
	}
	p.checkpoint()
}

// addUp sums the cost afresh, so that rounding does not build up.
func (p *plan) addUp() {
	p.cost = 0
	for machine := range p.lines {
		p.cost += p.lines[machine].cost()
	}
}

func commonPrefix(a, b []int) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	return n
}

func commonSuffix(a, b []int) int {
	n := 0
	for n < len(a) && n < len(b) && a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	return n
}
