package yesterday

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// holder chooses the operations to hold. Its moments are elapsed time.
type holder struct {
	in    *facts.Input
	clock worktime.Clock
	hours []worktime.Hours
	end   float64 // of the hold
	// By machine: the work that is started, and that is held so far.
	started, held []float64
	// goesOn is the soonest that an order can go on after an operation that is started or held.
	goesOn map[*facts.Operation]float64
	rank   int
}

// held returns an input in which the operations that the kept plan starts first keep their places, or in itself if there are none.
func held(in *facts.Input) *facts.Input {
	if in.HoldFor <= 0 || !in.FollowsKept() {
		return in
	}
	h := newHolder(in.Clone())
	queues, undecided := h.dueQueues(), map[*facts.Operation]bool{}
	for _, op := range slices.Concat(queues...) {
		undecided[op] = true
	}
	// An operation's rank comes after those before it on its machine, and those that it waits for.
	hasWork := func(queue []*facts.Operation) bool { return len(queue) > 0 }
	isNext := func(queue []*facts.Operation) bool {
		return hasWork(queue) && !slices.ContainsFunc(queue[0].Awaited(), func(op *facts.Operation) bool { return undecided[op] })
	}
	for slices.ContainsFunc(queues, hasWork) {
		m := slices.IndexFunc(queues, isNext)
		if m < 0 { // they wait in a circle, as a route or the sheet was changed
			m = slices.IndexFunc(queues, hasWork)
		}
		op := queues[m][0]
		queues[m], undecided[op] = queues[m][1:], false
		h.holdIfItCanStart(op, m)
	}
	if h.rank == 0 {
		return in
	}
	return h.in
}

func newHolder(in *facts.Input) *holder {
	clock, machines := in.Clock(), len(in.Machines)
	h := &holder{
		in: in, clock: clock, hours: in.Hours(clock), end: clock.Begins(worktime.Moment{Work: in.HoldFor}),
		started: make([]float64, machines), held: make([]float64, machines), goesOn: map[*facts.Operation]float64{},
	}
	for _, op := range in.Operations() {
		if op.Started == 0 {
			continue
		}
		h.goesOn[op] = 0
		if m, known := onlyMachine(in, op); known {
			h.started[m] += in.TimeOn(op, m)
			h.goesOn[op] = h.hours[m].After(h.freeFrom(m), in.TimeOn(op, m)) + op.WaitAfter
		}
	}
	return h
}

func onlyMachine(in *facts.Input, op *facts.Operation) (machine int, known bool) {
	if choices := op.Choices(); len(choices) == 1 {
		return choices[0], true
	}
	return 0, !in.HasMachines()
}

func (h *holder) freeFrom(m int) float64 {
	return max(0, h.clock.Begins(h.in.Machines[m].AvailableFrom))
}

// dueQueues returns each machine's kept operations that were to start within the hold, and have neither started nor been moved.
func (h *holder) dueQueues() [][]*facts.Operation {
	operations, due := h.in.Operations(), make([][]*facts.Operation, len(h.in.Machines))
	for m, queue := range h.in.KeptQueues() {
		for _, job := range queue {
			op := operations[job]
			isMoved := op.Pin != 0 && op.Pin != op.Kept.Position
			if op.Started != 0 || isMoved || h.clock.WorkUntil(op.Kept.Start) >= h.in.HoldFor {
				continue
			}
			if op.Pin == 0 && op.IsLimited() {
				break // holding those after it would push it out of its range
			}
			due[m] = append(due[m], op)
		}
	}
	return due
}

// holdIfItCanStart lets nothing go merely because the shop is behind, or a slow shop would never be calm.
// But a machine that stops loses the work that it no longer reaches.
func (h *holder) holdIfItCanStart(op *facts.Operation, m int) {
	hours, free := h.hours[m], h.freeFrom(m)
	ready := max(h.clock.Begins(op.ReadyAt), free)
	for _, before := range op.Awaited() {
		goesOn, isUnderWayOrHeld := h.goesOn[before]
		if !isUnderWayOrHeld {
			return
		}
		ready = max(ready, goesOn)
	}
	ahead := h.started[m]
	stopsInHold := func(s worktime.Stop) bool { return s.Elapsed.End > 0 && s.Elapsed.Start < h.end }
	if hours.Between(0, free) > 0 || slices.ContainsFunc(hours.Stops, stopsInHold) {
		ahead += h.held[m]
	}
	if isFull := hours.Between(free, h.end) <= ahead && !h.in.IsUnlimited(m); isFull || hours.Between(ready, h.end) <= 0 {
		return
	}
	h.rank++
	op.Held, op.RunsOn = h.rank, &m
	h.held[m] += h.in.TimeOn(op, m)
	h.goesOn[op] = hours.After(ready, h.in.TimeOn(op, m)) + op.WaitAfter
}
