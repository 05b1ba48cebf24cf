package input

import (
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// warnOfMissingFamilies names the jobs that a plan could put between two families, to save their changeover.
func (j *jobsSheet) warnOfMissingFamilies() {
	p, families := &j.r.input.Problem, map[string]bool{}
	for _, machine := range p.Machines {
		families[machine.SetUpFor] = true
	}
	for i := range p.Jobs {
		families[p.Jobs[i].Family] = true
	}
	delete(families, "")
	changesOver := len(families) > 1
	for step, time := range p.Changeovers {
		changesOver = changesOver || time > 0 && families[step.From] && families[step.To]
	}
	for i, row := range j.rowOf {
		if !changesOver || p.Jobs[i].Family != "" {
			continue
		}
		c := row.block.columns.family
		if c.index == 0 {
			c = row.block.columns.name
		}
		j.r.warnings.Add(j.at(row, c), "Job %s has no %s, so no changeover is planned before or after it, even between two other families. Type its family.",
			words.Quote(p.Jobs[i].Name), schema.Family)
	}
}

// warnOfBareChangeovers names the changeovers with no unit, if the jobs' times are not in the plan's.
func (j *jobsSheet) warnOfBareChangeovers() {
	other := j.times.otherUnit
	if other == 0 {
		return
	}
	warn := func(place fault.Place, remedy string) {
		if place.Row != 0 {
			j.r.warnings.Add(place, "This changeover has no unit, so it is read in %s, though the jobs have times in %s. %s", j.r.input.Unit.Plural(), parse.UnitName(other), remedy)
		}
	}
	warn(j.changeovers.bareOnSheet, "Give the sheet's unit in its corner, as From (min) or From (h).")
	warn(j.changeovers.bareFallback, "Type it with its unit, such as 30 min or 0.5 h.")
}
