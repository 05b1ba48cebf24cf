package solver

import (
	"cmp"
	"fmt"
)

// Machine is one of a shop's machines.
type Machine struct {
	Name          string
	Speed         float64 // zero is 1
	AvailableFrom float64
	SetUpFor      string // the family that it holds before its first job, if any

	// Each of the rest makes the problem routed.

	Calendar    *Calendar        // nil is the shop's
	Changeovers *ChangeoverTable // nil is the problem's
	// Unlimited runs any number of jobs at once, with no changeovers, and only those whose Machines name it.
	Unlimited bool
}

// Window is a stretch of time, edges included.
type Window struct{ Start, End float64 }

// Changeover is the step from a job of one family to a job of another, or of the same.
type Changeover struct{ From, To string }

const changeoverText = "%q to %q"

// MarshalText lets a [Problem] be written as JSON, whose keys must be text.
func (c Changeover) MarshalText() ([]byte, error) {
	return fmt.Appendf(nil, changeoverText, c.From, c.To), nil
}

// UnmarshalText is the inverse of [Changeover.MarshalText].
func (c *Changeover) UnmarshalText(text []byte) error {
	_, err := fmt.Sscanf(string(text), changeoverText, &c.From, &c.To)
	return err
}

// Effort says how much work a search does.
type Effort int

// The efforts. Each is about ten times the one before.
const (
	Quick Effort = iota - 1
	Normal
	Thorough
)

// Limits on a problem that has to be searched.
const (
	MaxSearchJobs = 20000
	MaxMachines   = 200
	// MaxOperations takes the place of MaxSearchJobs in a routed problem.
	MaxOperations      = 20000
	MaxOrderOperations = 200
)

// Orders holds, for each machine, its jobs in running order.
type Orders [][]int

// IsShop reports whether the problem uses anything beyond the paper's model,
// which CON and SLK do not allow. Names of machines and families do not count.
func (p *Problem) IsShop() bool {
	first := p.machineAt(0)
	return len(p.Machines) > 1 || first.Speed != 1 || first.AvailableFrom != 0 || p.hasChangeoverTimes() ||
		p.WaitIfEarly || p.Variation != 0 || p.OnTimeTarget != 0 || p.Round != nil || p.IsRouted() ||
		p.someJob(func(j *Job) bool {
			return j.Promise != nil || j.ReadyAt > 0 || j.importanceOrOne() != 1 ||
				j.EarlyCost != nil || j.LateCost != nil || j.SetupTime != 0 || len(j.TimeOn) > 0 ||
				j.TimeLeft != nil || j.Started != 0 || j.Held != 0
		})
}

func (p *Problem) hasChangeoverTimes() bool {
	for _, time := range p.Changeovers {
		if time != 0 {
			return true
		}
	}
	return p.ChangeoverTime != 0
}

func (p *Problem) someJob(is func(*Job) bool) bool {
	for i := range p.Jobs {
		if is(&p.Jobs[i]) {
			return true
		}
	}
	return false
}

func (p *Problem) machineCount() int { return max(1, len(p.Machines)) }

// machineAt returns machine m with its defaults filled in.
func (p *Problem) machineAt(m int) Machine {
	if len(p.Machines) == 0 {
		return Machine{Speed: 1}
	}
	machine := p.Machines[m]
	machine.Speed = cmp.Or(machine.Speed, 1)
	return machine
}

func (j *Job) importanceOrOne() float64 { return givenOr(j.Importance, 1) }

func givenOr(given *float64, otherwise float64) float64 {
	if given != nil {
		return *given
	}
	return otherwise
}
