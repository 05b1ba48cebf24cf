package yesterday

import (
	"cmp"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// carrySetUps leaves each machine set up for the last operation that it ran, unless the planner has edited its Set up for since.
func carrySetUps(in *facts.Input, gone []goneSince) {
	if !in.FollowsKept() {
		return
	}
	families, heads, last := in.Families(), headsOf(in), map[int]goneSince{}
	for _, g := range gone {
		if g.was == nil {
			continue
		}
		machine := *cmp.Or(g.RanOn, new(in.MachineFor(g.was.Machine)))
		// What has gone from far back in the queue, before its time, was more likely cancelled.
		head := heads[machine]
		hasRun := g.Next != (facts.Key{}) || g.RanOn != nil || g.was.Start.Before(in.Calendar.Start) || head == nil || g.was.Position < head.Kept.Position
		if hasRun && !g.At.Before(last[machine].At) {
			last[machine] = g
		}
	}
	for _, was := range in.Kept.Machines {
		m := in.MachineFor(was.Name)
		if m < 0 || spelling.Key(in.Machines[m].SetUpFor) != spelling.Key(was.Listed) {
			continue
		}
		machine, head, now := &in.Machines[m], heads[m], in.Calendar.Start
		holds, until := was.Holds, was.ChangingUntil
		if g, hasRun := last[m]; hasRun {
			holds, until = g.Family, time.Time{}
		}
		if head != nil && head.Started == 0 && !head.Kept.ChangeoverFrom.IsZero() && head.Kept.ChangeoverFrom.Before(now) && !head.Kept.Start.Before(now) {
			holds, until = familyAfterChangeover(in, m, head.Family), head.Kept.Start
		}
		if machine.SetUpFor = families.Of(holds); until.After(now) && (head == nil || head.Started == 0) {
			machine.ChangingUntil, machine.AvailableFrom = until, worktime.Moment{At: calendar.Later(until, machine.AvailableFrom.At)}
		}
	}
}

// familyAfterChangeover returns what a machine must hold for a family's next operation to need no changeover. Some are cleaned even within a family.
func familyAfterChangeover(in *facts.Input, machine int, family string) string {
	table := cmp.Or(in.Machines[machine].Changeovers, &solver.ChangeoverTable{Times: in.Model.Changeovers})
	if table.Times[solver.Changeover{From: family, To: family}] > 0 {
		return ""
	}
	return family
}

// headsOf returns the first operation that is left of each machine's kept queue.
func headsOf(in *facts.Input) map[int]*facts.Operation {
	heads, operations := map[int]*facts.Operation{}, in.Operations()
	for machine, queue := range in.KeptQueues() {
		if len(queue) > 0 {
			heads[machine] = operations[queue[0]]
		}
	}
	return heads
}
