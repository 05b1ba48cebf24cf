// Package timing works out when a routed plan's operations run, and what that costs.
package timing

import (
	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/model"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
)

// Timer holds the rules of timing and pricing, for one goroutine.
type Timer struct {
	*jobshop.Shop
	Steps    []Step    // by operation
	Stations []Station // by machine
	// Work is what has been spent so far, in units of roughly a nanosecond. A search counts
	// work instead of reading a clock, so that it gives the same plan on any computer.
	Work int64
	shop hours.Cursor
}

// closedTimeWeight is what closed time counts for after a promise, so that of two plans at one cost
// the search prefers the one that does not finish on Saturday what was promised for Friday.
const closedTimeWeight = 1e-3

// Step is what the inner loops need of an operation, close together.
type Step struct {
	Before                  []int // as in the shop
	Ready, WaitAfter        float64
	Due, Rate, closedWeight float64 // its order's, if it is the last
	Family                  int32
	needs                   int32 // the family that it is changed over to
	Last                    bool  // in its order
	Fixed                   bool
}

// Station is a machine, ready for timing.
type Station struct {
	Hours       hours.Cursor
	Changeovers *jobshop.Changeovers
	Idle        State // before its first operation
	Unlimited   bool
	// ToShop turns its working time into the shop's, on average.
	ToShop float64
}

// State is how a machine stands after an operation.
type State struct {
	Free   float64 // in its working time
	Family int32
}

// NewTimer returns a timer with no margins.
func NewTimer(s *jobshop.Shop) *Timer {
	t := &Timer{Shop: s, Steps: make([]Step, len(s.Operations)), Stations: make([]Station, len(s.Machines)), shop: s.Hours.Cursor()}
	for op := range s.Operations {
		o := &s.Operations[op]
		order := &s.Orders[o.Order]
		t.Steps[op] = Step{
			Ready: max(0, o.Ready), WaitAfter: o.WaitAfter, Family: int32(o.Family), needs: int32(o.Family),
			Before: s.Before[op], Last: op == order.Last, Fixed: o.Fixed(),
		}
		if o.Started {
			t.Steps[op].needs = model.NoFamily
		}
		if op == order.Last && !order.New && s.Hours != nil {
			t.Steps[op].closedWeight = closedTimeWeight
		}
	}
	t.SetMargins(nil)
	for m, machine := range s.Machines {
		t.Stations[m] = Station{
			machine.Hours.Cursor(), machine.Changeovers, State{machine.Hours.Work(machine.FreeAt), int32(machine.Family)},
			machine.Unlimited, s.Hours.Share() / machine.Hours.Share(),
		}
		if machine.Unlimited {
			t.Stations[m].Changeovers = nil
		}
	}
	return t
}

// SetMargins counts each order as late from so much working time before it is due. With nil there are none.
func (t *Timer) SetMargins(margins []float64) {
	for index, order := range t.Orders {
		last := &t.Steps[order.Last]
		last.Due, last.Rate = t.Priced(last, order.Due), order.Rate
		if margins != nil {
			last.Due -= margins[index]
		}
	}
}

// IgnoreClosedTime prices orders at their true costs from now on, with no margins.
func (t *Timer) IgnoreClosedTime() {
	for op := range t.Steps {
		t.Steps[op].closedWeight = 0
	}
	t.SetMargins(nil)
}

// Priced converts a moment on the clock to the time in which an order is priced. It takes the order's last step.
func (t *Timer) Priced(last *Step, moment float64) float64 {
	return t.shop.Work(moment) + last.closedWeight*moment
}

// Changeover returns the working time that a machine needs before a step.
func (m *Station) Changeover(after State, s *Step) float64 {
	if m.Changeovers == nil {
		return 0
	}
	return m.Changeovers.Between(int(after.Family), int(s.needs))
}

// Begin returns the working time at which a step starts, if it is ready at a time on the clock.
func (m *Station) Begin(after State, s *Step, ready float64) float64 {
	return Later(after.Free+m.Changeover(after, s), m.Hours.Work(ready))
}

// CostAt returns what an order costs if its last step ends at a time.
func (t *Timer) CostAt(last *Step, end float64) float64 {
	return last.Rate * Later(0, t.Priced(last, end+last.WaitAfter)-last.Due)
}

// Later is max without its care for NaN, which would cost a third of the search's time.
func Later(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}
