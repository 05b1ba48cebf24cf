package timing

import "github.com/duewindow/duewindow/solver/internal/routed/jobshop"

// Times are an operation's moments on the clock, and its changeover in the machine's working time.
type Times struct {
	Ready, Free, ChangeoverAt, Start, End float64
	Changeover                            float64
}

// Time returns each operation's times in a plan.
func Time(s *jobshop.Shop, p jobshop.Plan) []Times {
	b := NewBuilder(s)
	times, free := make([]Times, len(s.Operations)), make([]float64, len(s.Machines))
	for m := range free {
		free[m] = s.Machines[m].FreeAt
	}
	for _, op := range p.Sequence {
		c := p.Choices[op]
		machine := &s.Machines[c.Machine]
		t := Times{Ready: b.Ready(op), Free: free[c.Machine], Changeover: b.Stations[c.Machine].Changeover(b.States[c.Machine], &b.Steps[op])}
		if machine.Unlimited {
			t.Free = max(t.Free, t.Ready)
		}
		begins := b.Add(op, c)
		// Going to working time and back may lose the last digit.
		t.Start = max(machine.Hours.Resume(begins), t.Ready, t.Free)
		t.End, t.ChangeoverAt = max(b.Ends[op], t.Start), t.Start
		if t.Changeover > 0 {
			t.ChangeoverAt = max(machine.Hours.Resume(begins-t.Changeover), t.Free)
		}
		if times[op], b.Ends[op] = t, t.End; !machine.Unlimited {
			free[c.Machine] = t.End
		}
	}
	return times
}

// Listed returns the plan that gives each operation in turn to the machine that ends it first. It ignores pins.
func Listed(s *jobshop.Shop) jobshop.Plan {
	b := NewBuilder(s)
	for _, op := range b.Leading {
		b.Add(op, b.Soonest(op))
	}
	for _, op := range s.InTurn {
		if s.Operations[op].Ahead == 0 {
			b.Add(op, b.Soonest(op))
		}
	}
	return b.Plan
}
