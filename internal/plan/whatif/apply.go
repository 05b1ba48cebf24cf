package whatif

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Tried is an input with a what-if in it.
type Tried struct {
	// Listed is what the workbook would say with the events in it, and Input has the rest of the what-if too.
	Listed, Input *facts.Input
	Changes       []string // a sentence for each real difference
	Entries       Entries  // what Keep promises has to store of the events
}

// Apply passes over changes to orders, machines or positions that have gone from the workbook, and pins on work that has started.
// The error is a [*fault.Error].
func (w WhatIf) Apply(in *facts.Input) (Tried, error) {
	t := Tried{Listed: in, Input: in}
	if w.IsZero() {
		return t, nil
	}
	w = w.spelledAs(in)
	if err := t.addEvents(w.Events); err != nil {
		return t, err
	}
	t.Input = t.Listed.Clone()
	t.changeCosts(w)
	for _, enquiry := range w.Added {
		if err := t.add(enquiry); err != nil {
			return t, err
		}
	}
	t.changePace(w.Pace)
	positions := len(t.Input.Model.Weights)
	for _, op := range t.Input.Operations() {
		if op == op.Order.Last() && slices.Contains(w.Released, op.Order.Name) {
			t.release(op.Order)
		}
		if pin := w.Pins[op.Key]; pin.Position != 0 && pin.Position <= positions && op.Started == 0 {
			if err := t.pin(op, pin); err != nil {
				return t, err
			}
		}
	}
	if w.LetGo && t.Input.HoldFor > 0 && t.Input.FollowsKept() {
		t.Input.HoldFor = 0
		t.note("The hold on the kept plan is let go.")
	}
	t.insist(w.Insisted)
	return t, nil
}

func (t *Tried) note(format string, args ...any) {
	t.Changes = append(t.Changes, fmt.Sprintf(format, args...))
}

func (t *Tried) changeCosts(w WhatIf) {
	p := &t.Input.Model
	if w.WindowType != "" && w.WindowType != p.WindowType {
		t.note("%s is %s instead of %s.", schema.WindowType, w.WindowType, p.WindowType)
		p.WindowType = w.WindowType
	}
	change := func(name schema.Name, cost, to *float64) {
		if to != nil && *to != *cost {
			t.note("%s is %s instead of %s.", name, words.Exact(*to), words.Exact(*cost))
			*cost = *to
		}
	}
	change(schema.WindowStartCost, &p.WindowStartCost, w.WindowStartCost)
	change(schema.WindowSizeCost, &p.WindowSizeCost, w.WindowSizeCost)
}

func (t *Tried) changePace(to pace.Setting) {
	from := t.Input.Pace
	if t.Input.Pace = cmp.Or(to, from); t.Input.Pace.String() != from.String() {
		t.note("%s is %s instead of %s.", schema.Pace, to, from)
	}
}

func (t *Tried) release(order *facts.Order) {
	if order.Promise == nil {
		return
	}
	noun := "job"
	if len(order.Operations) > 1 {
		noun = "order"
	}
	order.Promise, order.Released = nil, order.Promise
	t.note("The promise for %s %s is released.", noun, words.Line(order.Name))
}

func (t *Tried) insist(names []string) {
	already := t.Input.Kept.ComingFirst()
	for _, order := range t.Input.Orders {
		if order.Promise != nil && !already[order.NameKey()] && slices.Contains(names, order.Name) {
			order.ComesFirst = true
			t.note("Meeting the promise for %s comes first.", words.Line(order.Name))
		}
	}
}

func (t *Tried) pin(op *facts.Operation, pin Pin) error {
	in, where := t.Input, ""
	if pin.Machine != "" {
		machine := in.MachineNamed(pin.Machine)
		if machine < 0 || in.IsUnlimited(machine) {
			return nil
		}
		if !in.MayRun(op, machine) {
			return fault.InFile("%s may not run on %s.", op.Subject(), words.Line(pin.Machine))
		}
		op.PinnedOn, where = &machine, " on "+words.Line(pin.Machine)
	} else if pin.Position == op.Pin {
		return nil
	}
	t.note("%s is pinned to position %d%s%s.", op.Subject(), pin.Position, where, overruled(op, pin.Position))
	op.Pin, op.Earliest, op.Latest = pin.Position, 0, 0
	return nil
}

func overruled(op *facts.Operation, pin int) string {
	switch {
	case op.Pin != 0 && op.Pin != pin:
		return fmt.Sprintf(" instead of %d", op.Pin)
	case pin < op.Earliest:
		return fmt.Sprintf(", before its earliest position, %d", op.Earliest)
	case op.Latest != 0 && pin > op.Latest:
		return fmt.Sprintf(", after its latest position, %d", op.Latest)
	default:
		return ""
	}
}

// spelledAs returns w with its jobs and families as the input spells them, so that a result has one spelling of each.
func (w WhatIf) spelledAs(in *facts.Input) WhatIf {
	if len(w.Added)+len(w.Released)+len(w.Insisted) == 0 {
		return w
	}
	jobs, families := spelling.First{}, in.Families()
	for _, order := range in.Orders {
		jobs.Of(order.Name)
	}
	w.Added, w.Released, w.Insisted = slices.Clone(w.Added), slices.Clone(w.Released), slices.Clone(w.Insisted)
	for i, enquiry := range w.Added {
		w.Added[i].Name, w.Added[i].Family = jobs.Of(enquiry.Name), families.Of(enquiry.Family)
	}
	for i, job := range w.Released {
		w.Released[i] = jobs.Of(job)
	}
	for i, job := range w.Insisted {
		w.Insisted[i] = jobs.Of(job)
	}
	return w
}
