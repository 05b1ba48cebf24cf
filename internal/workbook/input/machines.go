package input

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

var machinesLayout = layout{
	required: []schema.Name{append(slices.Clip(schema.Machine), "Name", "Machine name", "Machine ID", "Machine no")},
	optional: []schema.Name{schema.Speed, schema.AvailableFrom, schema.SetUpFor},
}

// machines are those on the Machines sheet or, without it, those that the jobs name.
type machines struct {
	r      *reading
	sheet  string // empty if there is no list of them
	all    []machine
	speeds []typedSpeed
	byName map[string]int // by NameKey
	byKey  map[string]int // by parse.Key, which also drops spaces and punctuation
}

type machine struct {
	solver.Machine
	place, setUpPlace fault.Place
}

func (r *reading) readMachines() *machines {
	m := &machines{r: r, byName: map[string]int{}, byKey: map[string]int{}}
	t := r.openVersion2Sheet(schema.Machines, machinesLayout)
	if t == nil {
		return m
	}
	defer t.close()
	if t.isPlannersOwn(schema.Machines) || !t.usable() {
		return m
	}
	t.takeUnitsRow()
	moments := t.moments()
	for row := range t.rows() {
		m.readRow(t, row, moments)
	}
	m.settleSpeeds(t.column(schema.Speed))
	moments.report()
	if len(m.all) > 0 {
		m.sheet = t.sheet
		t.warnOfOtherColumns()
	}
	return m
}

// openVersion2Sheet returns an optional sheet that counts, or nil if there is none or it is empty.
func (r *reading) openVersion2Sheet(name schema.Name, l layout) *table {
	if r.input.Version == 1 {
		return nil
	}
	sheet, ok := r.optionalSheet(name)
	if !ok {
		return nil
	}
	t := r.openTable(sheet, l)
	if t.empty {
		t.close()
		return nil
	}
	return t
}

func (m *machines) readRow(t *table, row grid.Row, moments *moments) {
	nameCol, speedCol, setUpCol := t.column(schema.Machine), t.column(schema.Speed), t.column(schema.SetUpFor)
	place := t.place(nameCol.index, row.Number)
	name := m.r.nameIn(row.At(nameCol.index), place)
	if !isFilled(row, nameCol) && slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return t.known(c.Col) }) {
		m.r.faults.Add(place, "This row has no machine name. Type one, or clear the row.")
	}
	if name == "" {
		return
	}
	if first, listed := m.byName[NameKey(name)]; listed {
		m.r.faults.Add(place, "Machine %s is listed twice, here and in %s. Give each machine its own name.", words.Quote(name), m.all[first].place)
		return
	}
	if row.At(nameCol.index).Struck {
		m.r.warnings.Add(place, "This machine is struck through, and is planned like the rest. Delete its row if it should not be.")
	}
	index := m.add(name, place)
	m.readSpeed(index, row, speedCol, moments.numbers)
	added := &m.all[index]
	available, _ := moments.at(row, t.column(schema.AvailableFrom), false)
	added.AvailableFrom = max(0, available.work)
	added.setUpPlace = t.place(setUpCol.index, row.Number)
	if cell := row.At(setUpCol.index); !isPlaceholder(cell) {
		added.SetUpFor = m.r.nameIn(cell, added.setUpPlace)
	}
	m.r.noteShopInput(added.AvailableFrom > 0, t.place(t.column(schema.AvailableFrom).index, row.Number), schema.AvailableFrom)
}

// warnOfOtherColumns names the Machines sheet's columns that look as if they should change the plan.
func (t *table) warnOfOtherColumns() {
	for _, cell := range t.row.Cells {
		label := parse.NewLabel(cell.Text)
		likely, misspelt := label.Resembles(schema.Speed[:1], schema.AvailableFrom[:1], schema.SetUpFor[:1])
		switch place := t.place(cell.Col, t.row.Number); {
		case t.known(cell.Col):
		case misspelt:
			t.r.warnings.Add(place, "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), likely)
		case label.Mentions(schema.MachineTraits):
			t.r.warnings.Add(place, "Not used: %s. A machine has only a %s, %s and %s, and all share one calendar.",
				words.Quote(cell.Text), schema.Speed, schema.AvailableFrom, schema.SetUpFor)
		}
	}
}

func (m *machines) add(name string, place fault.Place) int {
	index := len(m.all)
	m.all = append(m.all, machine{Machine: solver.Machine{Name: name, Speed: 1}, place: place})
	m.byName[NameKey(name)], m.byKey[parse.Key(name)] = index, index
	m.r.noteShopInput(index == 1, place, schema.Name{"A second machine"})
	return index
}

// find returns the machine that a job names, adding it if there is no Machines sheet, or else -1.
func (m *machines) find(name string, place fault.Place) int {
	if index, known := m.byName[NameKey(name)]; known {
		return index
	}
	if m.sheet != "" {
		var names []string
		for _, machine := range m.all[:min(len(m.all), solver.MaxMachines)] {
			names = append(names, machine.Name)
		}
		m.r.faults.Add(place, "There is no machine %s on the %s sheet, which lists %s. Use one of those, or add it there.",
			words.Quote(name), m.sheet, words.List(names, "and"))
		return -1
	}
	if similar, ok := m.byKey[parse.Key(name)]; ok {
		m.r.warnings.Add(place, "%s and %s are read as two machines. If they are one, spell it one way.", words.Quote(name), words.Quote(m.all[similar].Name))
	}
	return m.add(name, place)
}

var anyMachine = []string{"", "any", "all", "alle", "beliebig", "tous", "toutes", "cualquiera", "tutte"}

// undecided is what planners and exports put where no machine is chosen yet, as [parse.Key] leaves it.
var undecided = strings.Fields(`tbd tba tbc tbs todo tobedecided tobedetermined tobeconfirmed tobeassigned tobeadvised tobedefined
	na none null nil blank empty unknown undecided undefined unassigned unallocated unplanned unscheduled notassigned notset notyet
	nomachine pending open offen keine unbekannt nochoffen nichtzugeordnet aucun aucune àdéfinir adefinir ninguna pendiente
	pordefinir sinasignar nessuna dadefinire ntb nvt onbekend brak`)

// isUndecided reports whether a name only stands in for a machine. A machine that is listed may have any name.
func (m *machines) isUndecided(name string) bool {
	_, known := m.byName[NameKey(name)]
	return !known && slices.Contains(undecided, parse.Key(name))
}

// named returns the machines in a job's Machine cell, or none for any.
func (m *machines) named(text string, place fault.Place) (indices []int) {
	if index, known := m.byName[NameKey(text)]; known { // its name may have a comma
		return []int{index}
	}
	if slices.Contains(anyMachine, parse.Key(text)) {
		return nil
	}
	for _, name := range splitList(text) {
		if m.isUndecided(name) {
			m.r.warnings.Add(place, "%s is read as no machine's name, so it does not limit where the job runs. If it is a machine, list it on a %s sheet.", words.Quote(name), schema.Machines)
		} else if index := m.find(name, place); index >= 0 {
			indices = append(indices, index)
		}
	}
	slices.Sort(indices)
	return slices.Compact(indices)
}

// store puts the machines in the problem. With only one, a job's time on it is simply its time.
func (m *machines) store(p *solver.Problem) {
	for _, machine := range m.all {
		p.Machines = append(p.Machines, machine.Machine)
	}
	if len(m.all) != 1 || m.all[0].Speed != 1 {
		return
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		if time, own := job.TimeOn[0]; own {
			job.Time, job.TimeOn = time, nil
		}
	}
}

var looseSeparator = regexp.MustCompile(`(?i) *[/+&|.] *| (?:or|and|oder|ou|o) `)

// warnOfLooseLists names a machine such as "Saw / Mill", which is likelier to be two of the others.
func (m *machines) warnOfLooseLists() {
	isMachine := func(name string) bool {
		_, known := m.byName[NameKey(name)]
		return known
	}
	for _, machine := range m.all {
		parts := looseSeparator.Split(machine.Name, -1)
		if m.sheet == "" && len(parts) > 1 && slices.ContainsFunc(parts, isMachine) {
			m.r.warnings.Add(machine.place, "%s is read as one more machine. If it means several, part them with commas.", words.Quote(machine.Name))
		}
	}
}
