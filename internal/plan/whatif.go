package plan

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// WhatIf is a set of changes tried on top of an [Input]. The zero value changes nothing.
// Operations go by key, and orders and machines by name, so that a what-if outlives a reload.
// Its methods return copies.
type WhatIf struct {
	// Pins take the place of an operation's own pin and range.
	Pins            map[OperationKey]Pin
	WindowType      solver.WindowType
	WindowStartCost *float64
	WindowSizeCost  *float64
	Pace            PaceSetting // in place of the workbook's, unless it is zero
	// Released are orders whose promise is set aside, to be quoted again.
	Released []string
	// Insisted are orders whose promise is to be met, whatever that costs.
	Insisted []string
	Added    []Enquiry
	// LetGo lifts the hold on the kept plan.
	LetGo  bool
	Events Events
}

// Pin is a position on a machine.
type Pin struct {
	Machine  string // empty if there is only one
	Position int
}

// IsZero reports whether w sets nothing.
func (w WhatIf) IsZero() bool {
	return !w.namesJobs() && w.Events.IsZero() && !w.LetGo && w.WindowType == "" && w.WindowStartCost == nil && w.WindowSizeCost == nil && w.Pace == PaceSetting{}
}

func (w WhatIf) namesJobs() bool {
	return len(w.Pins)+len(w.Released)+len(w.Insisted)+len(w.Added)+len(w.Events.Marks) > 0
}

// Pin is [WhatIf.Place] for a plan with one machine.
func (w WhatIf) Pin(key OperationKey, position int) WhatIf { return w.Place(key, "", position) }

// Place pins an operation to a position on a machine, and unpins any that w had pinned there.
func (w WhatIf) Place(key OperationKey, machine string, position int) WhatIf {
	w = w.Unpin(key)
	maps.DeleteFunc(w.Pins, func(_ OperationKey, pin Pin) bool {
		return pin.Position == position && spelling.Key(pin.Machine) == spelling.Key(machine)
	})
	w.Pins[key] = Pin{machine, position}
	return w
}

// Unpin frees an operation that w has pinned.
func (w WhatIf) Unpin(key OperationKey) WhatIf {
	rest := map[OperationKey]Pin{}
	maps.Copy(rest, w.Pins)
	delete(rest, key)
	w.Pins = rest
	return w
}

// IsPinned reports whether w pins an operation.
func (w WhatIf) IsPinned(key OperationKey) bool { return w.Pins[key].Position != 0 }

// Release sets an order's promise aside.
func (w WhatIf) Release(order string) WhatIf {
	w.Released = append(slices.Clip(w.Released), order)
	return w
}

// Add adds an order.
func (w WhatIf) Add(enquiry Enquiry) WhatIf {
	w.Added = append(slices.Clip(w.Added), enquiry)
	return w
}
