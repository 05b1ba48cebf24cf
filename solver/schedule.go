package solver

// Schedule is an order of the jobs with the best windows for that order.
type Schedule struct {
	Slots  []Slot        // machine by machine, in running order
	Shared *SharedWindow // nil under DIF
	Costs  Costs
	// Proven is whether there is a proof that no schedule costs less.
	Proven bool
}

// Slot is one job's place in a schedule.
type Slot struct {
	Job         int
	Time        float64 // the actual processing time
	Start       float64
	Completion  float64
	WindowStart float64
	WindowEnd   float64
	// Cost is what missing the window costs, plus under DIF the window itself.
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
}

// Earliness returns how long before its window the job completes.
func (s Slot) Earliness() float64 { return max(0, s.WindowStart-s.Completion) }

// Tardiness returns how long after its window the job completes.
func (s Slot) Tardiness() float64 { return max(0, s.Completion-s.WindowEnd) }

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

// schedule runs the jobs in the given order and prices them from the definition.
func (p *Problem) schedule(order []int, rule windowRule) *Schedule {
	s := &Schedule{Slots: make([]Slot, len(order))}
	doneAt := make([]float64, len(order)+1)
	for r, job := range order {
		time := p.timeAt(&p.Jobs[job], r+1)
		doneAt[r+1] = doneAt[r] + time
		s.Slots[r] = Slot{Job: job, Time: time, Start: doneAt[r], Completion: doneAt[r+1]}
	}
	opens, closes := doneAt[rule.opensAfter], doneAt[rule.closesAfter]
	if p.WindowType != DIF {
		charges := p.windowCharges()
		s.Shared = &SharedWindow{opens, closes, int(charges), s.chargeWindow(p, opens, closes, charges)}
	}
	for r := range s.Slots {
		slot, weight := &s.Slots[r], p.Weights[r]
		switch p.WindowType {
		case DIF:
			slot.Reason, slot.Tied = p.ownWindow(weight)
			slot.WindowStart, slot.WindowEnd = slot.Reason.window(slot.Completion)
			slot.Cost = s.chargeWindow(p, slot.WindowStart, slot.WindowEnd, 1)
		case CON:
			slot.Reason, slot.WindowStart, slot.WindowEnd = rule.sharedReason(r+1), opens, closes
		case SLK:
			slot.Reason, slot.WindowStart, slot.WindowEnd = rule.sharedReason(r), slot.Time+opens, slot.Time+closes
		}
		early, late := weight*slot.Earliness(), weight*slot.Tardiness()
		s.Costs.Earliness += early
		s.Costs.Tardiness += late
		slot.Cost += early + late
	}
	return s
}

func (s *Schedule) chargeWindow(p *Problem, start, end, charges float64) float64 {
	forStart, forSize := charges*p.WindowStartCost*start, charges*p.WindowSizeCost*(end-start)
	s.Costs.WindowStart += forStart
	s.Costs.WindowSize += forSize
	return forStart + forSize
}

// window returns the DIF window that goes with the reason.
func (r Reason) window(completion float64) (start, end float64) {
	switch r {
	case ExactPromise:
		return completion, completion
	case OpenPromise:
		return 0, completion
	default:
		return 0, 0
	}
}
