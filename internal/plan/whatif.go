package plan

import (
	"fmt"
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// WhatIf is a set of changes tried on top of an [Input]. The zero value changes nothing.
type WhatIf struct {
	// Pins are positions by job name, so that they outlive a reload.
	// A pin takes the place of the job's own pin and range.
	Pins            map[string]int
	WindowType      solver.WindowType
	WindowStartCost *float64
	WindowSizeCost  *float64
}

// Pin returns w with the job pinned, releasing any job that w had pinned there.
func (w WhatIf) Pin(job string, position int) WhatIf {
	w = w.Unpin(job)
	maps.DeleteFunc(w.Pins, func(_ string, pinned int) bool { return pinned == position })
	w.Pins[job] = position
	return w
}

// Unpin returns w without a pin for the job.
func (w WhatIf) Unpin(job string) WhatIf {
	pins := map[string]int{}
	maps.Copy(pins, w.Pins)
	delete(pins, job)
	w.Pins = pins
	return w
}

// apply returns the changed problem, and a sentence for each real difference.
// Pins of jobs or positions that have gone are passed over.
func (w WhatIf) apply(p solver.Problem) (*solver.Problem, []string) {
	var changes []string
	if w.WindowType != "" && w.WindowType != p.WindowType {
		changes = append(changes, fmt.Sprintf("%s is %s instead of %s.", schema.WindowType, w.WindowType, p.WindowType))
		p.WindowType = w.WindowType
	}
	changeCost := func(name schema.Name, cost, to *float64) {
		if to != nil && *to != *cost {
			changes = append(changes, fmt.Sprintf("%s is %s instead of %s.", name, words.Exact(*to), words.Exact(*cost)))
			*cost = *to
		}
	}
	changeCost(schema.WindowStartCost, &p.WindowStartCost, w.WindowStartCost)
	changeCost(schema.WindowSizeCost, &p.WindowSizeCost, w.WindowSizeCost)

	if len(w.Pins) > 0 {
		p.Jobs = slices.Clone(p.Jobs)
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		pin := w.Pins[job.Name]
		if pin == 0 || pin == job.Pin || pin > len(p.Jobs) {
			continue
		}
		changes = append(changes, fmt.Sprintf("Job %s is pinned to position %d%s.", words.Line(job.Name), pin, overruled(job, pin)))
		job.Pin, job.Earliest, job.Latest = pin, 0, 0
	}
	return &p, changes
}

func overruled(job *solver.Job, pin int) string {
	switch {
	case job.Pin != 0:
		return fmt.Sprintf(" instead of %d", job.Pin)
	case pin < job.Earliest:
		return fmt.Sprintf(", before its earliest position, %d", job.Earliest)
	case job.Latest != 0 && pin > job.Latest:
		return fmt.Sprintf(", after its latest position, %d", job.Latest)
	default:
		return ""
	}
}

// IsZero reports whether w sets nothing.
func (w WhatIf) IsZero() bool {
	return len(w.Pins) == 0 && w.WindowType == "" && w.WindowStartCost == nil && w.WindowSizeCost == nil
}
