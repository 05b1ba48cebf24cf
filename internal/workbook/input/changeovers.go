package input

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

// changeovers are the Changeovers sheet and the Changeover time setting.
type changeovers struct {
	r        *reading
	sheet    string // empty if it has no rows
	fallback setting[float64]
	times    map[solver.Changeover]float64
	// spellings holds each family as it was first met, by NameKey. The others hold where it heads a row or a column.
	spellings     map[string]string
	rows, columns map[string]fault.Place
	firstTime     fault.Place // above zero
	checked       map[string]bool
	// These are the first times that have no unit.
	bareOnSheet, bareFallback fault.Place
}

func (r *reading) readChangeovers(s *settings) *changeovers {
	c := &changeovers{
		r: r, fallback: s.changeoverTime, times: map[solver.Changeover]float64{}, spellings: map[string]string{},
		rows: map[string]fault.Place{}, columns: map[string]fault.Place{}, checked: map[string]bool{}, bareFallback: s.numbers.firstBare,
	}
	t := r.openVersion2Sheet(schema.Changeovers, layout{required: []schema.Name{schema.Corner}, crossed: true})
	if t == nil {
		return c
	}
	defer t.close()
	if t.isPlannersOwn(schema.Changeovers) || !t.usable() {
		return c
	}
	from, numbers := t.column(schema.From), t.numbers()
	columns := c.readHeader(t, from)
	for row := range t.rows() {
		c.readRow(row, from, columns, numbers)
	}
	numbers.report()
	c.bareOnSheet = numbers.firstBare
	if len(c.rows) > 0 {
		c.sheet = t.sheet
	}
	return c
}

// readHeader returns the families' columns, each with its family for a title.
func (c *changeovers) readHeader(t *table, from column) (columns []column) {
	unit := cmp.Or(from.unit, parse.Unit(t.unitInTitle().name))
	for _, cell := range t.row.Cells {
		place := t.place(cell.Col, t.row.Number)
		if cell.Col <= from.index || parse.NewLabel(cell.Text).Is(schema.Remarks) {
			continue
		}
		if family, ok := c.head(c.columns, cell, place); ok {
			columns = append(columns, column{index: cell.Col, title: family, unit: unit})
		}
	}
	return columns
}

// head returns the family at the head of a row or a column, unless it has one already.
func (c *changeovers) head(heads map[string]fault.Place, cell grid.Cell, place fault.Place) (family string, ok bool) {
	family = c.spelling(c.r.nameIn(cell, place))
	if first, listed := heads[family]; listed {
		c.r.faults.Add(place, "Family %s is listed twice, here and in %s. Keep one.", words.Quote(family), first)
		return "", false
	}
	if family != "" {
		heads[family] = place
	}
	return family, family != ""
}

func (c *changeovers) readRow(row grid.Row, from column, columns []column, numbers *numbers) {
	place := fault.Place{Sheet: numbers.sheet, Col: from.index, Row: row.Number}
	if !isFilled(row, from) && slices.ContainsFunc(columns, func(to column) bool { return isFilled(row, to) }) {
		c.r.faults.Add(place, "This row has no family. Type the one that these times change from, or clear the row.")
	}
	family, ok := c.head(c.rows, row.At(from.index), place)
	if !ok {
		return
	}
	for _, to := range columns {
		place.Col = to.index
		cell := row.At(to.index)
		switch onDiagonal := to.title == family; {
		case onDiagonal && (isPlaceholder(cell) || isForbidden(cell)):
		case cell.Kind != grid.Blank:
			time, _ := numbers.read(row, to, changeoverTime)
			c.times[solver.Changeover{From: family, To: to.title}] = time
			if time > 0 && c.firstTime.Row == 0 {
				c.firstTime = place
			}
		case !c.fallback.given:
			c.r.faults.Suggest(assignment(schema.ChangeoverTime, "0"), place, "The changeover from %s to %s has no time. Type one, or set a %s for all such blanks.",
				words.Quote(family), words.Quote(to.title), schema.ChangeoverTime)
		}
	}
}

func (c *changeovers) spelling(family string) string {
	key := NameKey(family)
	c.spellings[key] = cmp.Or(c.spellings[key], family)
	return c.spellings[key]
}

// family returns a family in its one spelling, and checks that the sheet has the times that it needs.
// Only a job's family needs a column, as nothing changes over to the family that a machine begins with.
func (c *changeovers) family(name string, place fault.Place, needsColumn bool) string {
	family := c.spelling(name)
	if c.sheet == "" || c.checked[family] {
		return family
	}
	c.checked[family] = true
	_, hasRow := c.rows[family]
	_, hasColumn := c.columns[family]
	switch {
	case hasRow && (hasColumn || !needsColumn):
	case c.fallback.given && (hasRow || hasColumn):
	case c.fallback.given:
		c.r.warnings.Add(place, "Family %s is not on the %s sheet, so its changeovers take the %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	case hasRow:
		c.r.faults.Add(place, "Family %s has a row on the %s sheet, and no column. Add one, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	case hasColumn:
		c.r.faults.Add(place, "Family %s has a column on the %s sheet, and no row. Add one, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	default:
		c.r.faults.Add(place, "There is no family %s on the %s sheet. Check its spelling, add it there, or set a %s.", words.Quote(family), c.sheet, schema.ChangeoverTime)
	}
	return family
}

// store puts the changeovers in the problem. firstFamily is the first job's cell that names a family, if any does.
// Families with no times, or times with no families, change nothing and are left out.
func (c *changeovers) store(p *solver.Problem, m *machines, firstFamily fault.Place) (used bool) {
	firstTime := c.firstTime
	if firstTime.Row == 0 && c.fallback.value > 0 {
		firstTime = c.fallback.place
	}
	used = firstTime.Row != 0 && firstFamily.Row != 0
	switch {
	case used:
		p.ChangeoverTime = c.fallback.value
		if len(c.times) > 0 {
			p.Changeovers = c.times
		}
		c.r.noteShopInput(true, firstTime, schema.ChangeoverTime)
	case firstTime.Row != 0:
		c.r.warnings.Add(firstTime, "Not used: changeovers are between families, and no job has a %s.", schema.Family)
	case firstFamily.Row != 0 && c.sheet == "" && !c.fallback.given:
		c.r.warnings.Suggest(assignment(schema.ChangeoverTime, "0.5"), firstFamily, "Not used: families need a %s, or a %s sheet, to change the plan.",
			schema.ChangeoverTime, schema.Changeovers)
	}
	for i := range m.all {
		if machine := &m.all[i]; used && machine.SetUpFor != "" {
			machine.SetUpFor = c.family(machine.SetUpFor, machine.setUpPlace, false)
		} else {
			machine.SetUpFor = ""
		}
	}
	for i := 0; !used && i < len(p.Jobs); i++ {
		p.Jobs[i].Family = ""
	}
	return used
}
