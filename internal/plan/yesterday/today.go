// Package yesterday carries a plan over from one day to the next: the kept order, its hold, and the pace that the shop has shown.
package yesterday

import (
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// Today is an input with all that the days before have left to it.
type Today struct {
	// Input has the first part of the kept plan held, and Unheld has not. They are the same if nothing is held.
	Input, Unheld *facts.Input
	Record
}

// Record is what the lists so far say of the shop.
type Record struct {
	Pace        Pace
	TrackRecord TrackRecord
	// NewHistory is what each machine has done since the kept plan. It counts already, so that Keep promises does not change the pace.
	NewHistory []pace.Row
}

// CarryOver takes the input that is to be planned, and the one that the workbook lists.
func CarryOver(in, listed *facts.Input) Today {
	record, variation := recordOf(in, listed)
	continues := schema.Continuing.In(in.Version) && in.Calendar != nil && in.Model.WindowType == solver.DIF &&
		(in.Kept != nil || len(in.Done) > 0 || in.Any(func(op *facts.Operation) bool { return op.Started != 0 }))
	if record.Pace.InUse == 1 && variation == in.Model.Variation && in.Kept == nil && !continues {
		return Today{in, in, record}
	}
	in = in.Clone()
	in.Model.Variation = variation
	first := in.Kept.ComingFirst()
	for _, order := range in.Orders {
		order.ComesFirst = order.ComesFirst || order.Promise != nil && first[order.NameKey()]
	}
	if in.FollowsKept() {
		follow(in)
	}
	if continues {
		carryOn(in)
	}
	divideTimes(in, record.Pace.InUse)
	return Today{held(in), in, record}
}

// follow tells each operation where the kept plan had it. Started work stays on that machine.
func follow(in *facts.Input) {
	operations, machines := in.ByKey(), map[string]int{}
	for turn, was := range in.Kept.Operations {
		op := operations[was.Key]
		if op == nil {
			continue
		}
		if _, known := machines[was.Machine]; !known {
			machines[was.Machine] = in.MachineFor(was.Machine)
		}
		op.Kept = &facts.KeptPlace{KeptOperation: was, MachineToday: machines[was.Machine], Turn: turn}
		if op.Started != 0 && in.MayStay(op) && in.HasMachines() {
			op.RunsOn = &op.Kept.MachineToday
		}
	}
}
