package shop

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// Changeovers are the Changeovers sheet and the Changeover time setting.
type Changeovers struct {
	r        *values.Reader
	out      *draft.Plan
	sheet    string // empty if it has no rows
	fallback settings.Value[float64]
	times    map[solver.Changeover]float64
	// spellings holds each family as it was first met, by NameKey. The others hold where it heads a row or a column.
	spellings     map[string]string
	rows, columns map[string]fault.Place
	firstTime     fault.Place // above zero
	checked       map[string]bool
	// These are the first times that have no unit.
	bareOnSheet, bareFallback fault.Place
}

// ReadChangeovers reads the Changeovers sheet, if there is one.
func ReadChangeovers(r *values.Reader, out *draft.Plan, s *settings.Settings) *Changeovers {
	c := &Changeovers{
		r: r, out: out, fallback: s.ChangeoverTime, times: map[solver.Changeover]float64{}, spellings: map[string]string{},
		rows: map[string]fault.Place{}, columns: map[string]fault.Place{}, checked: map[string]bool{}, bareFallback: s.FirstBareTime(),
	}
	t := r.OpenOptional(schema.Changeovers, table.Layout{Required: []schema.Name{schema.Corner}, Crossed: true}, out.Version)
	if t == nil {
		return c
	}
	defer t.Close()
	from, numbers := t.Column(schema.From), r.Numbers(t.Sheet)
	columns := c.readHeader(t, from)
	for row := range t.Rows() {
		c.readRow(row, from, columns, numbers)
	}
	numbers.Report()
	c.bareOnSheet = numbers.FirstBare
	if len(c.rows) > 0 {
		c.sheet = t.Sheet
	}
	return c
}

// readHeader returns the families' columns, each with its family for a title.
func (c *Changeovers) readHeader(t *table.Table, from table.Column) (columns []table.Column) {
	unit := cmp.Or(from.Unit, parse.Unit(t.UnitInTitle().Name))
	for _, cell := range t.Row.Cells {
		place := t.Place(cell.Col, t.Row.Number)
		if cell.Col <= from.Index || parse.NewLabel(cell.Text).Is(schema.Remarks) {
			continue
		}
		if family, ok := c.head(c.columns, cell, place); ok {
			columns = append(columns, table.Column{Index: cell.Col, Title: family, Unit: unit})
		}
	}
	return columns
}

// head returns the family at the head of a row or a column, unless it has one already.
func (c *Changeovers) head(heads map[string]fault.Place, cell grid.Cell, place fault.Place) (family string, ok bool) {
	family = c.spelling(c.r.NameIn(cell, place))
	if first, listed := heads[family]; listed {
		c.r.Faults.Add(place, "Family %s is listed twice, here and in %s. Keep one.", words.Quote(family), first)
		return "", false
	}
	if family != "" {
		heads[family] = place
	}
	return family, family != ""
}

func (c *Changeovers) readRow(row grid.Row, from table.Column, columns []table.Column, numbers *values.Numbers) {
	place := numbers.Place(row, from)
	if !table.IsFilled(row, from) && slices.ContainsFunc(columns, func(to table.Column) bool { return table.IsFilled(row, to) }) {
		c.r.Faults.Add(place, "This row has no family. Type the one that these times change from, or clear the row.")
	}
	family, ok := c.head(c.rows, row.At(from.Index), place)
	if !ok {
		return
	}
	for _, to := range columns {
		place.Col = to.Index
		cell := row.At(to.Index)
		switch onDiagonal := to.Title == family; {
		case onDiagonal && (content.IsPlaceholder(cell) || content.IsForbidden(cell)):
		case cell.Kind != grid.Blank:
			time, _ := numbers.Read(row, to, values.ChangeoverTime)
			c.times[solver.Changeover{From: family, To: to.Title}] = time
			if time > 0 && c.firstTime.Row == 0 {
				c.firstTime = place
			}
		case !c.fallback.Given:
			c.r.Faults.Suggest(remedy.Set(schema.ChangeoverTime, "0"), place, "The changeover from %s to %s has no time. Type one, or set a %s for all such blanks.",
				words.Quote(family), words.Quote(to.Title), schema.ChangeoverTime)
		}
	}
}

func (c *Changeovers) spelling(family string) string {
	key := plan.NameKey(family)
	c.spellings[key] = cmp.Or(c.spellings[key], family)
	return c.spellings[key]
}

// Family returns a family in its one spelling, and checks that the sheet has the times that it needs.
// Only a job's family needs a column, as nothing changes over to the family that a machine begins with.
func (c *Changeovers) Family(name string, place fault.Place, needsColumn bool) string {
	family := c.spelling(name)
	if c.sheet == "" || c.checked[family] {
		return family
	}
	c.checked[family] = true
	_, hasRow := c.rows[family]
	_, hasColumn := c.columns[family]
	switch {
	case hasRow && (hasColumn || !needsColumn):
	case c.fallback.Given && (hasRow || hasColumn):
	case c.fallback.Given:
		c.r.Warnings.Add(place, "Family %s is not on the %s sheet, so its changeovers take the %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	case hasRow:
		c.r.Faults.Add(place, "Family %s has a row on the %s sheet, and no column. Add one, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	case hasColumn:
		c.r.Faults.Add(place, "Family %s has a column on the %s sheet, and no row. Add one, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	default:
		c.r.Faults.Add(place, "There is no family %s on the %s sheet. Check its spelling, add it there, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	}
	return family
}

// Store puts the changeovers in the problem. firstFamily is the first job's cell that names a family, if any does.
// Families with no times, or times with no families, change nothing and are left out.
func (c *Changeovers) Store(p *solver.Problem, m *Machines, firstFamily fault.Place) (used bool) {
	firstTime := c.firstTime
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
	for i := 0; !used && i < len(p.Jobs); i++ {
		p.Jobs[i].Family = ""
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
