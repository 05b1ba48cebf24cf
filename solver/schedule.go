package solver

import "github.com/duewindow/duewindow/solver/internal/model"

// Schedule is an order of the jobs with the best windows for that order.
type Schedule struct {
	Slots  []Slot        // machine by machine, in running order
	Shared *SharedWindow // nil under DIF
	Costs  Costs
	// Proven is whether there is a proof that no schedule costs less.
	Proven bool

	machines int
}

// Orders returns each machine's jobs in running order.
func (s *Schedule) Orders() Orders {
	orders := make(Orders, s.machines)
	for i := range s.Slots {
		slot := &s.Slots[i]
		for len(orders) <= slot.Machine { // a schedule made by hand does not know its machines
			orders = append(orders, nil)
		}
		orders[slot.Machine] = append(orders[slot.Machine], slot.Job)
	}
	return orders
}

// Slot is one job's place in a schedule.
type Slot struct {
	Job         int
	Time        float64 // the actual processing time, with the set-up time
	Start       float64
	Completion  float64
	WindowStart float64
	WindowEnd   float64
	// Cost is what missing the window costs, plus under DIF the window itself
	// unless it was given, all times the job's importance.
	Cost   float64
	Reason Reason
	// Tied is whether other DIF windows for this job would cost the same.
	Tied bool

	Machine    int
	Position   int     // on its machine
	Changeover float64 // the time just before Start
	// EarlyRate and LateRate are the job's own or the position's, before Importance.
	EarlyRate, LateRate, Importance float64
	// OnTimeChance is the estimated chance of completing by WindowEnd. With no variation it is 0 or 1.
	OnTimeChance float64

	// Clock is nil unless the problem is routed. Time and Changeover are then the machine's working time, and the
	// other times the shop's. An order's window and cost stand on its last operation, whose Completion includes its wait.
	Clock *Clock
}

// Clock holds a routed slot's moments on the clock.
type Clock struct {
	Ready      float64 // when the operation could start, but for its machine
	Free       float64 // when the machine is done with what precedes it; Ready on an unlimited one
	Changeover float64 // when that begins; Start if there is none
	Start, End float64
	// Completion is End, and for an order's last operation the end of the wait after it.
	Completion float64
	Window     Window
}

// Reason says why a job has the window it has.
type Reason int

// The reasons. Those about a shared window belong to CON and SLK, and the others to DIF.
const (
	ExactPromise  Reason = iota + 1 // [C, C]: the window start cost is the cheapest of the three
	OpenPromise                     // [0, C]: the window size cost is
	LateIsCheaper                   // [0, 0]: the position's weight is
	BeforeShared                    // the job's position lies before the shared window
	InsideShared                    // or inside it, edges included
	AfterShared                     // or after it
	GivenPromise                    // the window was agreed already
	SpreadPromise                   // the window comes from the spread of the completion and the three costs
	TargetPromise                   // the window's end was moved out to meet the on-time target
	OrderGoesOn                     // there is no window: the job is not its order's last operation
	PartOfAnother                   // there is no window: the order is a part, with no promise of its own
)

// hasWindow reports whether a slot with this reason is promised and priced.
func (r Reason) hasWindow() bool { return r != OrderGoesOn && r != PartOfAnother }

// Earliness returns how long before its window the job completes.
func (s Slot) Earliness() float64 { return s.Reason.miss(s.Completion, s.WindowStart) }

// Tardiness returns how long after its window the job completes.
func (s Slot) Tardiness() float64 { return s.Reason.miss(s.WindowEnd, s.Completion) }

// miss returns how far later lies after sooner. A shared window's ends are
// completions themselves, so no rounding can come between them and a job.
func (r Reason) miss(sooner, later float64) float64 {
	if r == BeforeShared || r == AfterShared || r.hasWindow() && model.Exceeds(later, sooner) {
		return max(0, later-sooner)
	}
	return 0
}

// SharedWindow is CON's window, or the allowances that SLK adds to each job's time.
type SharedWindow struct {
	Start, End float64
	Charges    int // how many times it is paid for
	Cost       float64
}

// Costs are the terms of equation (1), each summed over the schedule.
type Costs struct {
	Earliness, Tardiness, WindowStart, WindowSize float64
}

// Total returns the objective, Z.
func (c Costs) Total() float64 { return c.Earliness + c.Tardiness + c.WindowStart + c.WindowSize }
