package shop

import (
	"cmp"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

type timesByStep = map[solver.Changeover]float64

// Changeovers are the Changeovers sheet and the Changeover time setting.
type Changeovers struct {
	r        *values.Reader
	out      *draft.Plan
	sheet    string // empty if it has no rows
	fallback settings.Value[float64]
	times    timesByStep // for all machines
	own      []ownChangeover
	// isSparse is set for a list, or rows for machines. Only the jobs show which times these need.
	isSparse bool
	families map[string]fault.Place // where each is first used
	// spellings holds each family as it was first met, by spelling.Key. The others hold where it heads a row or a column.
	spellings     map[string]string
	rows, columns map[string]fault.Place
	firstTime     fault.Place // above zero
	// These are the first times that have no unit.
	bareOnSheet, bareFallback fault.Place
}

func (c *Changeovers) spelling(family string) string {
	key := spelling.Key(family)
	c.spellings[key] = cmp.Or(c.spellings[key], family)
	return c.spellings[key]
}

// Family returns a family in its one spelling, and checks that the sheet has the times that it needs.
// Only a job's family needs a column, as nothing changes over to the family that a machine begins with.
func (c *Changeovers) Family(name string, place fault.Place, needsColumn bool) string {
	family := c.spelling(name)
	_, checked := c.families[family]
	if !checked {
		c.families[family] = place
	}
	if c.sheet == "" || checked || c.isSparse {
		return family
	}
	_, hasRow := c.rows[family]
	_, hasColumn := c.columns[family]
	switch {
	case hasRow && (hasColumn || !needsColumn):
	case c.fallback.Given && (hasRow || hasColumn):
	case hasRow:
		c.r.Faults.Add(place, "Family %s has a row on the %s sheet, and no column. Add one, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	case hasColumn:
		c.r.Faults.Add(place, "Family %s has a column on the %s sheet, and no row. Add one, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	default:
		c.reportUnlisted(family)
	}
	return family
}

func (c *Changeovers) reportUnlisted(family string) {
	if place := c.families[family]; c.fallback.Given {
		c.r.Warnings.Add(place, "Family %s is not on the %s sheet, so its changeovers take the %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	} else {
		c.r.Faults.Add(place, "There is no family %s on the %s sheet. Check its spelling, add it there, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	}
}

// Store puts the changeovers in the problem. firstFamily is the first job's cell that names a family, if any does.
// Families with no times, or times with no families, change nothing and are left out.
func (c *Changeovers) Store(m *Machines, firstFamily fault.Place) (used bool) {
	p, firstTime := &c.out.Model, c.firstTime
	if firstTime.Row == 0 && c.fallback.Value > 0 {
		firstTime = c.fallback.Place
	}
	used = firstTime.Row != 0 && firstFamily.Row != 0
	switch {
	case used:
		p.ChangeoverTime = c.fallback.Value
		if len(c.times) > 0 {
			p.Changeovers = c.times
		}
		c.out.NoteShopInput(true, firstTime, schema.ChangeoverTime)
	case firstTime.Row != 0:
		c.r.Warnings.Add(firstTime, "Not used: changeovers are between families, and no job has a %s.", schema.Family)
	case firstFamily.Row != 0 && c.sheet == "" && !c.fallback.Given:
		c.r.Warnings.Suggest(remedy.Set(schema.ChangeoverTime, "0.5"), firstFamily, "Not used: families need a %s, or a %s sheet, to change the plan.",
			schema.ChangeoverTime, schema.Changeovers)
	}
	for i := range m.all {
		if machine := &m.all[i]; used && machine.SetUpFor != "" {
			machine.SetUpFor = c.Family(machine.SetUpFor, machine.setUpPlace, false)
		} else {
			machine.SetUpFor = ""
		}
	}
	if used && c.isSparse {
		c.giveOwnTables(m)
		c.checkSparse(m)
	}
	for i := 0; !used && i < len(c.out.Jobs); i++ {
		c.out.Jobs[i].Family = ""
	}
	return used
}

// WarnOfBareTimes names the changeovers with no unit, if the jobs have times in a unit other than the plan's.
func (c *Changeovers) WarnOfBareTimes(other time.Duration) {
	if other == 0 {
		return
	}
	warn := func(place fault.Place, advice string) {
		if place.Row != 0 {
			c.r.Warnings.Add(place, "This changeover has no unit, so it is read in %s, though the jobs have times in %s. %s", c.r.Unit.Plural(), parse.UnitName(other), advice)
		}
	}
	warn(c.bareOnSheet, "Give the sheet's unit in its corner, as From (min) or From (h).")
	warn(c.bareFallback, "Type it with its unit, such as 30 min or 0.5 h.")
}
