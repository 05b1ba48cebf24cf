package facts

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// Machine is one of the shop's.
type Machine struct {
	Name, Centre  string  // either may be empty
	OneOf         string  // the name that has a count, if this is one of several
	Speed         float64 // zero is 1
	Unlimited     bool    // it has no queue, so its operations overlap
	SetUpFor      string
	Changeovers   *solver.ChangeoverTable // nil for the shop's
	AvailableFrom worktime.Moment
	// Shifts are nil for the shop's. Its own are complete, with the shop's rows that count for it.
	Shifts   *calendar.Calendar
	Downtime []worktime.Downtime
	// ChangingUntil is the end of a changeover that is under way, which AvailableFrom allows for.
	ChangingUntil time.Time
	// PastDowntime has ended by the start, and counts only for the pace.
	PastDowntime []worktime.Downtime
}

// Machines are at least one. A shop that names none has one with no name.
type Machines []Machine

// HasMachines reports whether there are several.
func (ms Machines) HasMachines() bool { return len(ms) > 1 }

// MachineName is empty for the one machine of a shop that names none.
func (ms Machines) MachineName(machine int) string { return ms[machine].Name }

// MachineInWords names a machine within a sentence.
func (ms Machines) MachineInWords(machine int) string {
	return cmp.Or(words.Shorten(ms[machine].Name, LongestName), "the machine")
}

// MachineNamed returns the index of the machine with this name, or -1. The only machine needs no name.
func (ms Machines) MachineNamed(name string) int {
	if name == "" && len(ms) == 1 {
		return 0
	}
	return spelling.Index(name, len(ms), ms.MachineName)
}

// MachineFor is [Machines.MachineNamed] for a name from an earlier plan. The only machine takes over from any other.
func (ms Machines) MachineFor(name string) int {
	if len(ms) == 1 {
		return 0
	}
	return ms.MachineNamed(name)
}

// MachinesCalled returns the machine with this name, or else those of the work centre.
func (ms Machines) MachinesCalled(name string) (machines []int) {
	if machine := spelling.Index(name, len(ms), ms.MachineName); machine >= 0 {
		return []int{machine}
	}
	for m := range ms {
		if centre := ms[m].Centre; centre != "" && spelling.Key(centre) == spelling.Key(name) {
			machines = append(machines, m)
		}
	}
	return machines
}

// Centres returns the work centres that are not also a machine's name, as they are first listed.
func (ms Machines) Centres() (centres []string) {
	for m := range ms {
		if centre := ms[m].Centre; centre != "" && ms.MachineNamed(centre) < 0 && !slices.Contains(centres, centre) {
			centres = append(centres, centre)
		}
	}
	return centres
}

// IsUnlimited reports whether a machine has no queue.
func (ms Machines) IsUnlimited(machine int) bool { return ms[machine].Unlimited }

// HasDowntime reports whether any machine has a stop to come.
func (ms Machines) HasDowntime() bool {
	return slices.ContainsFunc(ms, func(m Machine) bool { return len(m.Downtime) > 0 })
}

// MayRun reports whether the workbook allows an operation on a machine, wherever it is pinned or held now.
func (ms Machines) MayRun(op *Operation, machine int) bool {
	if op.Movable {
		return ms.allow(nil, machine)
	}
	return ms.allow(op.Machines, machine)
}

func (ms Machines) allow(named []int, machine int) bool {
	return len(named) == 0 && !ms[machine].Unlimited || slices.Contains(named, machine)
}

// IsSentOut reports whether only unlimited machines run an operation. Their times are lead times, which no pace changes.
func (ms Machines) IsSentOut(op *Operation) bool {
	return len(op.Machines) > 0 && !slices.ContainsFunc(op.Machines, func(m int) bool { return m >= len(ms) || !ms[m].Unlimited })
}

// TimeOn returns what an operation still takes on a machine, before any learning.
func (ms Machines) TimeOn(op *Operation, machine int) float64 {
	return op.On(machine, ms[machine].Speed)
}

// Hours returns when each machine works.
func (ms Machines) Hours(clock worktime.Clock) []worktime.Hours {
	all := make([]worktime.Hours, len(ms))
	for m := range ms {
		all[m] = clock.Hours(ms[m].Shifts, ms[m].Downtime)
	}
	return all
}

// PastHours is [Machines.Hours] for looking back, and so with the downtime that is over.
func (ms Machines) PastHours(clock worktime.Clock) []worktime.Hours {
	all := make([]worktime.Hours, len(ms))
	for m := range ms {
		all[m] = clock.Hours(ms[m].Shifts, slices.Concat(ms[m].PastDowntime, ms[m].Downtime))
	}
	return all
}
