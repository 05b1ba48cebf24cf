package shop

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// machinesLayout returns the header of the Machines sheet in a version of the workbook.
func machinesLayout(version int) table.Layout {
	l := table.Layout{
		Required:  []schema.Name{append(slices.Clip(schema.Machine), "Name", "Machine name", "Machine ID", "Machine no")},
		Optional:  []schema.Name{schema.Speed, schema.AvailableFrom, schema.SetUpFor},
		CouldHold: holdsMachine,
	}
	if schema.WorkCentres.In(version) {
		l.Optional = append(l.Optional, schema.WorkCentre, schema.Count)
		// A work centre names the row only if nothing else does.
		isCentre := func(spelling string) bool { return slices.Contains(schema.WorkCentre, spelling) }
		l.Required[0] = slices.DeleteFunc(l.Required[0], isCentre)
		l.StandIn = schema.WorkCentre
	}
	return l
}

// holdsMachine needs no figures, as a name is all that a machine needs.
func holdsMachine(t *table.Table, row grid.Row, adjoinsHeader bool) bool {
	const longestName = 3 // words
	name := row.At(t.Key()).Label()
	return t.HoldsFigures(row, adjoinsHeader) ||
		adjoinsHeader && len(strings.Fields(name)) <= longestName && !strings.Contains(parse.Key(name), parse.Key(t.Sheet))
}

// openMachines returns the table of machines with its header found, and the reader of its file, or nil if there is none. It must be closed.
func openMachines(s *sources.Sources) (*table.Table, *values.Reader, *sources.Formulas) {
	r, sheet := s.SheetOf(schema.MachinesTable)
	if r == nil {
		return nil, nil, nil
	}
	layout, formulas := machinesLayout(s.Version), s.FormulasOf(schema.MachinesTable, r, sheet)
	layout.Point = headings.ChoicesFor(schema.MachinesTable, s.Settings).Repoint
	t := r.OpenTable(sheet, layout)
	t.Derive = formulas.Derive
	return t, r, formulas
}

// ReadMachines reads the table of machines, if there is one.
func ReadMachines(r *values.Reader, out *draft.Plan, s *sources.Sources) *Machines {
	m := &Machines{r: r, out: out, byName: map[string]int{}, byKey: map[string]int{}, centres: map[string][]int{}}
	m.readCounts(s.Text(schema.MachineCounts))
	t, r, formulas := openMachines(s)
	if t == nil {
		return m
	}
	defer t.Close()
	if t.Empty || !headings.ChoicesFor(schema.MachinesTable, s.Settings).AreMet(t) || !s.IsPointedAt(schema.MachinesTable) && t.IsPlannersOwn(schema.Machines) || !t.Usable() {
		return m
	}
	m.r = r
	t.TakeUnitsRow()
	moments := r.Numbers(t.Sheet).Moments()
	for row := range t.Rows() {
		m.readRow(t, row, moments)
	}
	m.settleSpeeds(t.Column(schema.Speed))
	m.checkCentres()
	moments.Report()
	formulas.Report()
	if len(m.all) > 0 {
		m.sheet = t.Sheet
		m.warnOfUnlistedCounts()
		warnOfOtherColumns(t, s.Settings)
	}
	return m
}

func (m *Machines) readRow(t *table.Table, row grid.Row, moments *values.Moments) {
	nameCol, centreCol := t.Column(schema.Machine), t.Column(schema.WorkCentre)
	centre := m.optionalName(t, row, centreCol)
	if !table.IsFilled(row, nameCol) && centre != "" {
		nameCol = centreCol
		t.AccountFor(row)
	}
	place := t.Place(nameCol.Index, row.Number)
	name := m.r.NameIn(row.At(nameCol.Index), place)
	if !table.IsFilled(row, nameCol) && slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return t.Known(c.Col) }) {
		m.r.Faults.Add(place, "This row has no machine name. Type one, or clear the row.")
	}
	if name == "" {
		return
	}
	if row.At(nameCol.Index).Struck {
		m.r.Warnings.Add(place, "This machine is struck through, and is planned like the rest. Delete its row if it should not be.")
	}
	added := m.addCounted(name, centre, m.countOf(name, m.readCount(row, t.Column(schema.Count), moments.Numbers), place), place)
	m.readSpeed(added, row, t.Column(schema.Speed), moments.Numbers)
	availableCol, setUpCol := t.Column(schema.AvailableFrom), t.Column(schema.SetUpFor)
	available, given := moments.At(row, availableCol, false)
	family := m.optionalName(t, row, setUpCol)
	for _, index := range added {
		machine := &m.all[index]
		if given {
			machine.AvailableFrom = available.Moment
		}
		machine.SetUpFor, machine.setUpPlace = family, t.Place(setUpCol.Index, row.Number)
	}
	m.out.NoteShopInput(available.AfterStart, t.Place(availableCol.Index, row.Number), schema.AvailableFrom)
}

func (m *Machines) optionalName(t *table.Table, row grid.Row, c table.Column) string {
	if cell := row.At(c.Index); !content.IsPlaceholder(cell) {
		return m.r.NameIn(cell, t.Place(c.Index, row.Number))
	}
	return ""
}

// count is what a Count cell says. The zero value is a blank cell.
type count struct {
	machines  int
	unlimited bool
}

func (m *Machines) readCount(row grid.Row, c table.Column, n *values.Numbers) count {
	cell := row.At(c.Index)
	if cell.Text == "∞" || parse.NewLabel(cell.Text).Is(schema.Unlimited) {
		return count{unlimited: true}
	}
	if content.IsPlaceholder(cell) {
		return count{}
	}
	if cell.Kind == grid.Text && !content.IsAmount(cell) {
		n.Faults.Add(n.Place(row, c), values.MachineCount.Refusal(0), words.Quote(cell.Text))
		return count{}
	}
	machines, _ := n.Read(row, c, values.MachineCount)
	if total := len(m.all) + int(machines); machines > 1 && total > solver.MaxMachines {
		n.Faults.Add(n.Place(row, c), "This makes %d machines, and the most is %d. Lower the %s, or type %s if there is never a queue.",
			total, solver.MaxMachines, schema.Count, schema.Unlimited)
		return count{}
	}
	return count{machines: int(machines)}
}

// addListed adds a machine of the sheet, unless its name is taken.
func (m *Machines) addListed(name string, place fault.Place) (index int, ok bool) {
	if first, listed := m.byName[spelling.Key(name)]; listed {
		m.r.Faults.Add(place, "Machine %s is listed twice, here and in %s. Give each machine its own name.", words.Quote(name), m.all[first].place)
		return 0, false
	}
	return m.add(name, place), true
}

// warnOfOtherColumns names the Machines sheet's columns that look as if they should change the plan.
func warnOfOtherColumns(t *table.Table, s *settings.Settings) {
	version := s.Version
	columns := machinesLayout(version).Optional
	var usual []schema.Name
	for _, name := range columns {
		usual = append(usual, name[:1])
	}
	for _, cell := range t.Row.Cells {
		label := parse.NewLabel(cell.Text)
		likely, misspelt := label.Resembles(usual...)
		switch place := t.Place(cell.Col, t.Row.Number); {
		case t.Uses(cell.Col), s.IsOwn(t.TitleOf(cell.Col)):
		case !schema.WorkCentres.In(version) && (label.Is(schema.WorkCentre) || label.Is(schema.Count)):
			t.File.WarnOfVersion(place, words.Quote(cell.Text), version, int(schema.WorkCentres))
		case misspelt:
			t.File.Warnings.Add(place, "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), likely)
		case label.Mentions(schema.MachineTraits):
			t.File.Warnings.Add(place, "Not used: %s. A machine has only a %s here, and its shifts are on the %s sheet.",
				words.Quote(cell.Text), table.ListNames(columns, "and"), schema.Calendar)
		}
	}
}

// GlanceAtMachines shows the table of machines to the set-up screen.
func GlanceAtMachines(s *sources.Sources) table.Glance {
	t, _, formulas := openMachines(s)
	if t == nil {
		return table.Glance{}
	}
	defer t.Close()
	headings.ChoicesFor(schema.MachinesTable, s.Settings).AreMet(t)
	return formulas.Glance(t)
}
