package routed

import "github.com/duewindow/duewindow/internal/hours"

// timer holds the rules of timing and pricing, for one goroutine.
type timer struct {
	*survey
	steps    []step
	stations []station
	shop     hours.Cursor
	// creep is what closed time counts for after a promise, so that of two plans at one cost the search
	// prefers the one that does not finish on Saturday what was promised for Friday.
	creep float64
	work  int64 // done so far; see work.go
}

// step is what the inner loops need of an operation, close together.
type step struct {
	ready, waitAfter float64
	due, rate, creep float64 // its order's, if it is the last
	family           int32
	needs            int32 // the family that it is changed over to
	first, last      bool
	fixed            bool
}

// station is a machine, ready for timing.
type station struct {
	hours       hours.Cursor
	changeovers *Changeovers
	idle        state // before its first operation
	unlimited   bool
	// toShop turns its working time into the shop's, on average.
	toShop float64
}

// state is how a machine stands after an operation.
type state struct {
	free   float64 // in its working time
	family int32
}

func newTimer(s *survey) *timer {
	t := &timer{survey: s, steps: make([]step, len(s.Operations)), stations: make([]station, len(s.Machines)), shop: s.Hours.Cursor()}
	for op := range s.Operations {
		o := &s.Operations[op]
		order := &s.Orders[o.Order]
		t.steps[op] = step{
			ready: max(0, o.Ready), waitAfter: o.WaitAfter, family: int32(o.Family), needs: int32(o.Family),
			first: op == order.First, last: op == order.Last, fixed: o.fixed(),
		}
		if o.Started {
			t.steps[op].needs = NoFamily
		}
	}
	if s.Hours != nil {
		t.creep = 1e-3
	}
	t.setMargins(nil)
	for m, machine := range s.Machines {
		t.stations[m] = station{
			machine.Hours.Cursor(), machine.Changeovers, state{machine.Hours.Work(machine.FreeAt), int32(machine.Family)},
			machine.Unlimited, s.Hours.Share() / machine.Hours.Share(),
		}
		if machine.Unlimited {
			t.stations[m].changeovers = nil
		}
	}
	return t
}

// setMargins counts each order as late from so much working time before it is due. With nil there are none.
func (t *timer) setMargins(margins []float64) {
	for index, order := range t.Orders {
		last := &t.steps[order.Last]
		if !order.New {
			last.creep = t.creep
		}
		last.due, last.rate = t.priced(last, order.Due), order.Rate
		if margins != nil {
			last.due -= margins[index]
		}
	}
}

// priced returns the time that an order, known by its last step, pays for up to a moment on the clock.
func (t *timer) priced(last *step, moment float64) float64 {
	return t.shop.Work(moment) + last.creep*moment
}

// changeover returns the working time that a machine needs before a step.
func (m *station) changeover(after state, s *step) float64 {
	if m.changeovers == nil {
		return 0
	}
	return m.changeovers.between(int(after.family), int(s.needs))
}

// begin returns the working time at which a step starts, if it is ready at a time on the clock.
func (m *station) begin(after state, s *step, ready float64) float64 {
	return later(after.free+m.changeover(after, s), m.hours.Work(ready))
}

// readyAfter returns when an operation is ready, if the one before it in its order ends at a time.
func (t *timer) readyAfter(op int, end float64) float64 {
	return later(t.steps[op].ready, end+t.steps[op-1].waitAfter)
}

// costAt returns what an order costs if its last step ends at a time.
func (t *timer) costAt(last *step, end float64) float64 {
	return last.rate * later(0, t.priced(last, end+last.waitAfter)-last.due)
}

// later is max without its care for NaN, which costs a third of the search's time.
func later(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}
