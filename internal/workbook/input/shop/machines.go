// Package shop reads the Machines and Changeovers sheets, and looks up the machines and families that jobs name.
package shop

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

var machinesLayout = table.Layout{
	Required:  []schema.Name{append(slices.Clip(schema.Machine), "Name", "Machine name", "Machine ID", "Machine no")},
	Optional:  []schema.Name{schema.Speed, schema.AvailableFrom, schema.SetUpFor},
	CouldHold: holdsMachine,
}

// holdsMachine needs no figures, as a name is all that a machine needs.
func holdsMachine(t *table.Table, row grid.Row, adjoinsHeader bool) bool {
	const longestName = 3 // words
	name := row.At(t.Key()).Label()
	return t.HoldsFigures(row, adjoinsHeader) ||
		adjoinsHeader && len(strings.Fields(name)) <= longestName && !strings.Contains(parse.Key(name), parse.Key(t.Sheet))
}

// Machines are those on the Machines sheet or, without it, those that the jobs name.
type Machines struct {
	r       *values.Reader
	out     *draft.Plan
	sheet   string // empty if there is no list of them
	all     []machine
	speeds  []typedSpeed
	byName  map[string]int   // by NameKey
	centres map[string][]int // the machines of each work centre, by NameKey
	byKey   map[string]int   // by parse.Key, which also drops spaces and punctuation
}

type machine struct {
	solver.Machine
	place, setUpPlace fault.Place
}

// ReadMachines reads the Machines sheet, if there is one.
func ReadMachines(r *values.Reader, out *draft.Plan) *Machines {
	m := &Machines{r: r, out: out, byName: map[string]int{}, byKey: map[string]int{}, centres: map[string][]int{}}
	t := r.OpenOptional(schema.Machines, machinesLayout, out.Version)
	if t == nil {
		return m
	}
	defer t.Close()
	t.TakeUnitsRow()
	moments := r.Numbers(t.Sheet).Moments()
	for row := range t.Rows() {
		m.readRow(t, row, moments)
	}
	m.settleSpeeds(t.Column(schema.Speed))
	moments.Report()
	if len(m.all) > 0 {
		m.sheet = t.Sheet
		warnOfOtherColumns(t)
	}
	return m
}

func (m *Machines) readRow(t *table.Table, row grid.Row, moments *values.Moments) {
	nameCol, speedCol, setUpCol := t.Column(schema.Machine), t.Column(schema.Speed), t.Column(schema.SetUpFor)
	place := t.Place(nameCol.Index, row.Number)
	name := m.r.NameIn(row.At(nameCol.Index), place)
	if !table.IsFilled(row, nameCol) && slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return t.Known(c.Col) }) {
		m.r.Faults.Add(place, "This row has no machine name. Type one, or clear the row.")
	}
	if name == "" {
		return
	}
	if first, listed := m.byName[plan.NameKey(name)]; listed {
		m.r.Faults.Add(place, "Machine %s is listed twice, here and in %s. Give each machine its own name.", words.Quote(name), m.all[first].place)
		return
	}
	if row.At(nameCol.Index).Struck {
		m.r.Warnings.Add(place, "This machine is struck through, and is planned like the rest. Delete its row if it should not be.")
	}
	index := m.add(name, place)
	m.readSpeed(index, row, speedCol, moments.Numbers)
	added := &m.all[index]
	available, given := moments.At(row, t.Column(schema.AvailableFrom), false)
	if given {
		added.AvailableFrom = m.out.SetAvailableFrom(index, available)
	}
	added.setUpPlace = t.Place(setUpCol.Index, row.Number)
	if cell := row.At(setUpCol.Index); !content.IsPlaceholder(cell) {
		added.SetUpFor = m.r.NameIn(cell, added.setUpPlace)
	}
	m.out.NoteShopInput(available.AfterStart, t.Place(t.Column(schema.AvailableFrom).Index, row.Number), schema.AvailableFrom)
}

// warnOfOtherColumns names the Machines sheet's columns that look as if they should change the plan.
func warnOfOtherColumns(t *table.Table) {
	for _, cell := range t.Row.Cells {
		label := parse.NewLabel(cell.Text)
		likely, misspelt := label.Resembles(schema.Speed[:1], schema.AvailableFrom[:1], schema.SetUpFor[:1])
		switch place := t.Place(cell.Col, t.Row.Number); {
		case t.Known(cell.Col):
		case misspelt:
			t.File.Warnings.Add(place, "%s is taken for a column of your own. If it means %s, head it so.", words.Quote(cell.Text), likely)
		case label.Mentions(schema.MachineTraits):
			t.File.Warnings.Add(place, "Not used: %s. A machine has only a %s, %s and %s, and all share one calendar.",
				words.Quote(cell.Text), schema.Speed, schema.AvailableFrom, schema.SetUpFor)
		}
	}
}

func (m *Machines) add(name string, place fault.Place) int {
	index := len(m.all)
	m.all = append(m.all, machine{Machine: solver.Machine{Name: name, Speed: 1}, place: place})
	m.byName[plan.NameKey(name)], m.byKey[parse.Key(name)] = index, index
	m.out.NoteShopInput(index == 1, place, schema.Name{"A second machine"})
	return index
}

// Known returns the machine with this name, or those of the work centre, and none if there is neither so far.
func (m *Machines) Known(name string) []int {
	if index, known := m.byName[plan.NameKey(name)]; known {
		return []int{index}
	}
	return slices.Clone(m.centres[plan.NameKey(name)])
}

// FindAll is [Machines.Find] for a name that may be a work centre's. It returns none if the name is at fault.
func (m *Machines) FindAll(name string, place fault.Place) []int {
	if known := m.Known(name); known != nil {
		return known
	}
	if index := m.Find(name, place); index >= 0 {
		return []int{index}
	}
	return nil
}

// WithQueue returns the machines that may run a job which names none: all but the unlimited ones.
func (m *Machines) WithQueue() (indices []int) {
	for i := range m.all {
		if !m.all[i].Unlimited {
			indices = append(indices, i)
		}
	}
	return indices
}

// Find returns the machine that a job names, adding it if there is no Machines sheet, or else -1.
func (m *Machines) Find(name string, place fault.Place) int {
	if index, known := m.byName[plan.NameKey(name)]; known {
		return index
	}
	if m.sheet != "" {
		var names []string
		for _, machine := range m.all[:min(len(m.all), solver.MaxMachines)] {
			names = append(names, machine.Name)
		}
		m.r.Faults.Add(place, "There is no machine %s on the %s sheet, which lists %s. Use one of those, or add it there.",
			words.Quote(name), m.sheet, words.List(names, "and"))
		return -1
	}
	if similar, ok := m.byKey[parse.Key(name)]; ok {
		m.r.Warnings.Add(place, "%s and %s are read as two machines. If they are one, spell it one way.", words.Quote(name), words.Quote(m.all[similar].Name))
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
func (m *Machines) isUndecided(name string) bool {
	return m.Known(name) == nil && slices.Contains(undecided, parse.Key(name))
}

// Named returns the machines in a job's Machine cell, with all those of a work centre, or none for any.
func (m *Machines) Named(text string, place fault.Place) (indices []int) {
	if known := m.Known(text); known != nil { // its name may have a comma
		return known
	}
	if slices.Contains(anyMachine, parse.Key(text)) {
		return nil
	}
	for _, name := range content.SplitList(text) {
		if m.isUndecided(name) {
			m.r.Warnings.Add(place, "%s is read as no machine's name, so it does not limit where the job runs. If it is a machine, list it on a %s sheet.", words.Quote(name), schema.Machines)
		} else {
			indices = append(indices, m.FindAll(name, place)...)
		}
	}
	slices.Sort(indices)
	return slices.Compact(indices)
}

// Store puts the machines in the problem. With only one, a job's time on it is simply its time.
func (m *Machines) Store(p *solver.Problem) {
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

// WarnOfLooseLists names a machine such as "Saw / Mill", which is likelier to be two of the others.
func (m *Machines) WarnOfLooseLists() {
	isMachine := func(name string) bool {
		_, known := m.byName[plan.NameKey(name)]
		return known
	}
	for _, machine := range m.all {
		parts := looseSeparator.Split(machine.Name, -1)
		if m.sheet == "" && len(parts) > 1 && slices.ContainsFunc(parts, isMachine) {
			m.r.Warnings.Add(machine.place, "%s is read as one more machine. If it means several, part them with commas.", words.Quote(machine.Name))
		}
	}
}

// Count returns how many machines are known so far.
func (m *Machines) Count() int { return len(m.all) }

// Name returns a machine's name.
func (m *Machines) Name(machine int) string { return m.all[machine].Name }
