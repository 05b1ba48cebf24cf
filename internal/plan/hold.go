package plan

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sort"

	"github.com/duewindow/duewindow/solver"
)

// Hold is what it costs to hold the first part of the kept plan.
type Hold struct {
	Operations int      // how many are held
	Cost       float64  // how much less the best plan without the hold costs; zero or more
	Saves      []string // the orders that break their promise, and would keep it without the hold
}

// holder chooses the jobs to hold. Its moments are the problem's own, and so on the clock if that is routed.
type holder struct {
	*Result
	jobs []solver.Job
	end  float64 // of the hold
	// By machine: the work that is started, and that is held so far.
	started, held []float64
	// goesOn is, by job, the soonest that its order can go on after it.
	goesOn []float64
	rank   int
}

// hold gives the result a problem in which the jobs that the kept plan starts first keep their places.
func (r *Result) hold() {
	queues := r.keptSequences()
	if queues == nil {
		return
	}
	h := newHolder(r)
	undecided := make([]bool, len(h.jobs))
	for m := range queues {
		queues[m] = h.due(queues[m])
		for _, job := range queues[m] {
			undecided[job] = true
		}
	}
	// A job's rank comes after those before it on its machine, and in its order.
	hasJobs := func(queue []int) bool { return len(queue) > 0 }
	isNext := func(queue []int) bool {
		return hasJobs(queue) && (!h.jobs[queue[0]].Continues || !undecided[queue[0]-1])
	}
	for slices.ContainsFunc(queues, hasJobs) {
		m := slices.IndexFunc(queues, isNext)
		if m < 0 { // they wait in a circle, as a route or the sheet was changed
			m = slices.IndexFunc(queues, hasJobs)
		}
		job := queues[m][0]
		queues[m], undecided[job] = queues[m][1:], false
		h.holdIfItCanStart(job, m)
	}
	if h.rank > 0 {
		r.Problem = new(*r.Problem)
		r.Problem.Jobs = h.jobs
	}
}

func newHolder(r *Result) *holder {
	jobs, machines := slices.Clone(r.Problem.Jobs), max(1, len(r.Problem.Machines))
	h := &holder{
		Result: r, jobs: jobs, end: r.Input.HoldFor,
		started: make([]float64, machines), held: make([]float64, machines), goesOn: make([]float64, len(jobs)),
	}
	if r.routed {
		h.end = r.Input.elapsedFrom(Instant{Work: h.end})
	}
	for i := range jobs {
		if job := &jobs[i]; job.Started != 0 && (len(job.Machines) == 1 || machines == 1) {
			m := 0
			if machines > 1 {
				m = job.Machines[0]
			}
			h.started[m] += h.timeOn(i, m)
			h.goesOn[i] = h.doneBy(m, h.machine(m).AvailableFrom, h.timeOn(i, m)) + job.WaitAfter
		}
	}
	return h
}

// due returns those of a machine's kept jobs that were to start within the hold, and have neither started nor been moved.
func (h *holder) due(sequence []int) (due []int) {
	for _, i := range sequence {
		switch job, was := &h.jobs[i], h.keptPlaces[i]; {
		case job.Started != 0, job.Pin != 0 && job.Pin != was.Position, h.Input.WorkUntil(was.Start) >= h.Input.HoldFor:
		case job.Pin == 0 && job.Limited():
			return due // holding those after it would push it out of its range
		default:
			due = append(due, i)
		}
	}
	return due
}

// holdIfItCanStart lets nothing go merely because the shop is behind, or a slow shop would never be calm.
// But a machine that stops loses the work that it no longer reaches.
func (h *holder) holdIfItCanStart(i, m int) {
	job, free := &h.jobs[i], h.machine(m).AvailableFrom
	ready := max(job.ReadyAt, free)
	if job.Continues {
		if before := &h.jobs[i-1]; before.Started == 0 && before.Held == 0 {
			return
		}
		ready = max(ready, h.goesOn[i-1])
	}
	ahead := h.started[m]
	if free > 0 || slices.ContainsFunc(h.stops[m], func(s Stop) bool { return s.elapsed.End > 0 && s.elapsed.Start < h.end }) {
		ahead += h.held[m]
	}
	if h.openFrom(m, ready) <= 0 || h.openFrom(m, free) <= ahead && !h.IsUnlimited(m) {
		return
	}
	h.rank++
	job.Held = h.rank
	if len(h.Problem.Machines) > 0 {
		job.Machines = []int{m}
	}
	h.held[m] += h.timeOn(i, m)
	h.goesOn[i] = h.doneBy(m, ready, h.timeOn(i, m)) + job.WaitAfter
}

// doneBy returns when a machine would be done with so much work, or the end of the hold if that is sooner.
func (h *holder) doneBy(m int, from, work float64) float64 {
	const steps = 1 << 20
	at := func(step int) float64 { return from + (h.end-from)*float64(step)/steps }
	spare := h.openFrom(m, from) - work
	return at(sort.Search(steps, func(step int) bool { return h.openFrom(m, at(step)) <= spare }))
}

// openFrom returns a machine's working time from a moment to the end of the hold.
func (h *holder) openFrom(m int, from float64) float64 {
	if h.routed {
		return h.openBetween(m, from, h.end)
	}
	return h.end - from
}

func (h *holder) machine(m int) solver.Machine {
	if len(h.Problem.Machines) == 0 {
		return solver.Machine{}
	}
	return h.Problem.Machines[m]
}

// timeOn returns how long a job takes on a machine, before any learning.
func (h *holder) timeOn(i, m int) float64 {
	job := &h.jobs[i]
	if job.TimeLeft != nil {
		return *job.TimeLeft
	}
	if own, given := job.TimeOn[m]; given {
		return job.SetupTime + own
	}
	return job.SetupTime + job.Time/cmp.Or(h.machine(m).Speed, 1)
}

// heldIfPossible returns the schedule that find gives for the problem. If the hold rules every
// schedule out, it lets go and tries again: a kept plan must never stop a solve.
func (r *Result) heldIfPossible(find func() (*solver.Schedule, error)) (*solver.Schedule, error) {
	schedule, err := find()
	if held := r.Problem; isInfeasible(err) && held != r.unheld {
		r.Problem = r.unheld
		if schedule, err = find(); err != nil {
			r.Problem = held
		}
	}
	return schedule, err
}

// isInfeasible reports whether an error says that pins, limits or calendars allow no such plan. Any other is a fault of the program's.
func isInfeasible(err error) bool {
	return errors.As(err, new(*solver.ConflictError)) || errors.As(err, new(*solver.UnplacedError)) || errors.As(err, new(*solver.LimitError)) ||
		errors.As(err, new(*solver.DeadlockError)) || errors.As(err, new(*solver.ClosedError))
}

// priceHold searches briefly without the hold, to tell what letting go would gain.
func (r *Result) priceHold(ctx context.Context, stop <-chan struct{}) error {
	held := len(r.OperationsWhere(func(id OperationID) bool { return r.Operations[id].Held }))
	if held == 0 {
		return nil
	}
	r.Hold = &Hold{Operations: held}
	schedule, err := r.search(ctx, r.unheld, solver.Options{Effort: solver.Quick, Stop: stop, From: r.Schedule.Orders()})
	if err != nil {
		return ctx.Err() // the plan itself is sound
	}
	gain := Difference(r.Total(), schedule.Costs.Total())
	if gain <= 0 {
		return nil
	}
	if _, err := solver.PriceOrders(r.Problem, schedule.Orders()); err == nil {
		return nil // the hold does not stand in that plan's way
	}
	r.Hold.Cost = gain
	free := *r
	free.Problem = r.unheld
	if free.adopt(schedule) != nil {
		return nil //nolint:nilerr // only that other plan outlasts the calendar
	}
	met := map[string]bool{}
	for _, o := range free.Orders {
		met[o.Name] = !o.Late()
	}
	for _, o := range r.OrdersWhere(func(o *Order) bool { return o.Broken() && met[o.Name] }) {
		r.Hold.Saves = append(r.Hold.Saves, o.Name)
	}
	return nil
}
