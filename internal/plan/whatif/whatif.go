// Package whatif holds the changes that a planner tries on top of a workbook, each as a function from input to input.
package whatif

import (
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// WhatIf is a set of changes tried on top of an input. The zero value changes nothing.
// Operations go by key, and orders and machines by name, so that a what-if outlives a reload.
// Its methods return copies.
type WhatIf struct {
	// Pins take the place of an operation's own pin and range.
	Pins            map[facts.Key]Pin
	WindowType      solver.WindowType
	WindowStartCost *float64
	WindowSizeCost  *float64
	Pace            pace.Setting // in place of the workbook's, unless it is zero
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
	return len(w.Pins)+len(w.Released)+len(w.Insisted)+len(w.Added) == 0 && w.Events.IsZero() && !w.LetGo && w.WindowType == "" && w.WindowStartCost == nil && w.WindowSizeCost == nil && w.Pace == pace.Setting{}
}

// Pin is [WhatIf.Place] for a plan with one machine.
func (w WhatIf) Pin(key facts.Key, position int) WhatIf { return w.Place(key, "", position) }

// Place pins an operation to a position on a machine, and unpins any that w had pinned there.
func (w WhatIf) Place(key facts.Key, machine string, position int) WhatIf {
	w = w.Unpin(key)
	maps.DeleteFunc(w.Pins, func(_ facts.Key, pin Pin) bool {
		return pin.Position == position && spelling.Key(pin.Machine) == spelling.Key(machine)
	})
	w.Pins[key] = Pin{machine, position}
	return w
}

// Unpin frees an operation that w has pinned.
func (w WhatIf) Unpin(key facts.Key) WhatIf {
	rest := map[facts.Key]Pin{}
	maps.Copy(rest, w.Pins)
	delete(rest, key)
	w.Pins = rest
	return w
}

// IsPinned reports whether w pins an operation.
func (w WhatIf) IsPinned(key facts.Key) bool { return w.Pins[key].Position != 0 }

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

// Insist makes meeting an order's promise come first, whatever that costs.
func (w WhatIf) Insist(order string) WhatIf {
	w.Insisted = append(slices.Clip(w.Insisted), order)
	return w
}

// AtPace plans at a pace, with 1 for 100%, whatever the workbook says.
func (w WhatIf) AtPace(share float64) WhatIf {
	w.Pace = pace.Setting{Share: share}
	return w
}

// AtLearnedPace plans as if the workbook's Pace were Learn.
func (w WhatIf) AtLearnedPace() WhatIf {
	w.Pace = pace.Setting{Learn: true}
	return w
}

// Adds reports whether w has an enquiry of this name.
func (w WhatIf) Adds(name string) bool {
	return spelling.Index(name, len(w.Added), func(i int) string { return w.Added[i].Name }) >= 0
}

// AfterKeeping returns what is left of w once its plan's promises are in the workbook.
func (w WhatIf) AfterKeeping(kept []facts.NewPromise) WhatIf {
	w.Added = slices.Clone(w.Added)
	for i, enquiry := range w.Added {
		switch at := spelling.Index(enquiry.Name, len(kept), func(i int) string { return kept[i].Job }); {
		case at >= 0:
			w.Added[i].Promise = &facts.Promise{From: kept[at].From, By: kept[at].By, Kept: true}
		case slices.Contains(w.Released, enquiry.Name):
			w.Added[i].Promise, w.Added[i].WantedBy = nil, time.Time{}
		}
	}
	w.Events = Events{}
	w.Released, w.Insisted, w.LetGo, w.Pace = nil, nil, false, pace.Setting{}
	return w
}
