package shop

import (
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/solver"
)

// ownChangeover is a time that holds for some machines only.
type ownChangeover struct {
	owner Owner
	step  solver.Changeover
	time  float64
	place fault.Place
}

func (c *Changeovers) reportStepTwice(step solver.Changeover, place, first fault.Place) {
	c.r.Faults.Add(place, "The changeover from %s to %s is listed twice, here and in %s. Keep one.", words.Quote(step.From), words.Quote(step.To), first)
}

// ownByName sorts the times by the machine or work centre that they name.
func (c *Changeovers) ownByName(m *Machines) map[string]map[solver.Changeover]ownChangeover {
	byName, names := map[string]map[solver.Changeover]ownChangeover{}, map[Owner][]string{}
	for _, own := range c.own {
		if _, found := names[own.owner]; !found {
			names[own.owner] = m.NamesIn(own.owner, false)
		}
		for _, name := range names[own.owner] {
			if byName[name] == nil {
				byName[name] = map[solver.Changeover]ownChangeover{}
			}
			if first, twice := byName[name][own.step]; twice {
				c.reportStepTwice(own.step, own.place, first.place)
			}
			byName[name][own.step] = own
		}
	}
	return byName
}

// giveOwnTables lays each machine's times over its work centre's, and those over the general ones.
func (c *Changeovers) giveOwnTables(m *Machines) {
	byName, shared := c.ownByName(m), map[string]*solver.ChangeoverTable{}
	for i := range m.all {
		names := slices.DeleteFunc(slices.Clone(m.NamesOf(i)), func(name string) bool { return byName[name] == nil })
		if len(names) == 0 {
			continue
		}
		if m.all[i].Unlimited {
			c.r.Warnings.Add(m.all[i].place, "Not used: the changeovers of %s, as an unlimited machine has none.", words.Quote(m.all[i].Name))
			continue
		}
		key := strings.Join(names, "\n")
		if shared[key] == nil {
			shared[key] = &solver.ChangeoverTable{Times: maps.Clone(c.times), Other: c.fallback.Value}
			for _, name := range names {
				for step, own := range byName[name] {
					shared[key].Times[step] = own.time
				}
			}
		}
		m.all[i].Changeovers = shared[key]
	}
}

// checkSparse names the families that meet on a machine whose changeovers say nothing of them.
func (c *Changeovers) checkSparse(m *Machines) {
	unlisted, missing := map[string]bool{}, map[solver.Changeover]bool{}
	isListed := func(family string) bool { return c.rows[family].Row != 0 || c.columns[family].Row != 0 }
	for i := range max(1, len(m.all)) {
		var on facts.Machine
		if i < len(m.all) {
			on = m.all[i].Machine
		}
		times := c.times
		if on.Changeovers != nil {
			times = on.Changeovers.Times
		}
		if on.Unlimited || len(times) == 0 {
			continue
		}
		targets := c.familiesOn(i)
		sources := targets
		if on.SetUpFor != "" && !slices.Contains(targets, on.SetUpFor) {
			sources = append(slices.Clip(targets), on.SetUpFor)
		}
		for _, family := range sources {
			if len(sources) > 1 && !isListed(family) && !unlisted[family] {
				unlisted[family] = true
				c.reportUnlisted(family)
			}
		}
		if step, found := firstMissing(times, sources, targets); found && !c.fallback.Given && !missing[step] {
			missing[step] = true
			c.warnOfMissing(step, on.Name)
		}
	}
}

func (c *Changeovers) warnOfMissing(step solver.Changeover, machine string) {
	if machine != "" {
		machine = " on " + words.Quote(machine)
	}
	c.r.Warnings.Suggest(remedy.Set(schema.ChangeoverTime, "0"), c.families[step.To],
		"The changeover from %s to %s%s is not on the %s sheet, so it takes no time. Add it, or set a %s for all that are missing.",
		words.Quote(step.From), words.Quote(step.To), machine, c.sheet, schema.ChangeoverTime)
}

// familiesOn returns the families of the jobs that a machine with a queue may run.
func (c *Changeovers) familiesOn(machine int) []string {
	found := map[string]bool{}
	for _, job := range c.out.Jobs {
		if job.Family != "" && (len(job.Machines) == 0 || slices.Contains(job.Machines, machine)) {
			found[job.Family] = true
		}
	}
	return slices.Sorted(maps.Keys(found))
}

func firstMissing(times timesByStep, sources, targets []string) (step solver.Changeover, found bool) {
	for _, from := range sources {
		for _, to := range targets {
			step = solver.Changeover{From: from, To: to}
			if _, listed := times[step]; !listed && from != to {
				return step, true
			}
		}
	}
	return step, false
}
