package solver

import "slices"

// Calendar says when work is done. Its times are on the clock, in the problem's unit, from time 0.
type Calendar struct {
	// Shifts repeat with the Period, before time 0 too. They lie between 0 and Period, and do not overlap.
	// With no Period, the calendar is open but for its exceptions.
	Period float64
	Shifts []Window
	// Exceptions overrule the shifts, and each overrules those before it.
	Exceptions []Exception
}

// Exception closes a stretch of time, or opens it.
type Exception struct {
	Window
	Open bool
}

// ChangeoverTable is a machine's own [Problem.Changeovers] and [Problem.ChangeoverTime].
type ChangeoverTable struct {
	Times map[Changeover]float64
	Other float64
}

// IsRouted reports whether an order has several operations, a wait or a link, there is
// a calendar, or a machine has its own changeovers or is unlimited.
//
// In a routed problem every moment that is given is time on the clock: ReadyAt,
// AvailableFrom, Promise, and the windows that Round widens. Costs count the working
// time of [Problem.Calendar]. Earliness is not charged, so nothing starts later than it can.
//
// Times must be Fixed, the window type DIF and all weights equal, with no WaitIfEarly.
// Of the position limits only Pin holds, for a job that has one machine with a queue.
func (p *Problem) IsRouted() bool {
	return p.Calendar != nil ||
		slices.ContainsFunc(p.Machines, func(m Machine) bool { return m.Calendar != nil || m.Changeovers != nil || m.Unlimited }) ||
		p.someJob((*Job).hasRoute)
}

func (j *Job) hasRoute() bool {
	return j.Continues || j.WaitAfter != 0 || len(j.WaitsFor) > 0 || j.IsPart
}

// isUnpriced reports whether the order that the job ends is a part with no promise.
func (j *Job) isUnpriced() bool { return j.IsPart && j.Promise == nil }

// endsOrder reports whether job i is its order's last operation.
func (p *Problem) endsOrder(i int) bool { return i+1 == len(p.Jobs) || !p.Jobs[i+1].Continues }

// mayRun reports whether machine m may run job i.
func (p *Problem) mayRun(i, m int) bool {
	if named := p.Jobs[i].Machines; len(named) > 0 {
		return slices.Contains(named, m)
	}
	return !p.machineAt(m).Unlimited
}
