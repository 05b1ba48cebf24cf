package plan

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// WhatIf is a set of changes tried on top of an [Input]. The zero value changes nothing.
// Jobs and machines go by name, so that a what-if outlives a reload. Its methods return copies.
type WhatIf struct {
	// Pins are positions. A pin takes the place of the job's own pin and range.
	Pins map[string]int
	// Machines holds the machine of each pinned job, if there are several.
	Machines        map[string]string
	WindowType      solver.WindowType
	WindowStartCost *float64
	WindowSizeCost  *float64
	// Released are jobs whose promise is set aside, to be quoted again.
	Released []string
	Added    []Enquiry
}

// Enquiry is an order that is not on the list.
type Enquiry struct {
	Name    string
	Time    float64
	Family  string
	Machine string   // empty for any
	Promise *Promise // set once its promise has been kept
}

// IsZero reports whether w sets nothing.
func (w WhatIf) IsZero() bool {
	return !w.namesJobs() && w.WindowType == "" && w.WindowStartCost == nil && w.WindowSizeCost == nil
}

func (w WhatIf) namesJobs() bool { return len(w.Pins)+len(w.Released)+len(w.Added) > 0 }

// Pin is [WhatIf.Place] for a plan with one machine.
func (w WhatIf) Pin(job string, position int) WhatIf { return w.Place(job, "", position) }

// Place pins the job to a position on a machine, and unpins any job that w had pinned there.
func (w WhatIf) Place(job, machine string, position int) WhatIf {
	for other, pinned := range w.Pins {
		if pinned == position && NameKey(w.Machines[other]) == NameKey(machine) {
			w = w.Unpin(other)
		}
	}
	w = w.Unpin(job)
	w.Pins[job] = position
	if machine != "" {
		w.Machines[job] = machine
	}
	return w
}

// Unpin frees a job that w has pinned.
func (w WhatIf) Unpin(job string) WhatIf {
	w.Pins, w.Machines = without(w.Pins, job), without(w.Machines, job)
	return w
}

func without[V int | string](byJob map[string]V, job string) map[string]V {
	rest := map[string]V{}
	maps.Copy(rest, byJob)
	key := NameKey(job)
	maps.DeleteFunc(rest, func(other string, _ V) bool { return NameKey(other) == key })
	return rest
}

// Release sets a job's promise aside.
func (w WhatIf) Release(job string) WhatIf {
	w.Released = append(slices.Clip(w.Released), job)
	return w
}

// Add adds an order.
func (w WhatIf) Add(enquiry Enquiry) WhatIf {
	w.Added = append(slices.Clip(w.Added), enquiry)
	return w
}
