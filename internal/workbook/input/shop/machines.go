// Package shop reads the Machines, Changeovers and Downtime sheets, and looks up the machines and families that jobs name.
package shop

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// Machines are those on the Machines sheet or, without it, those that the jobs name.
type Machines struct {
	r       *values.Reader
	out     *draft.Plan
	sheet   string // empty if there is no list of them
	all     []machine
	speeds  []typedSpeed
	byName  map[string]int   // by spelling.Key
	centres map[string][]int // the machines of each work centre, by spelling.Key
	byKey   map[string]int   // by parse.Key, which also drops spaces and punctuation
	// counts are what the Machine counts setting says of the machines that are yet to be added, by spelling.Key.
	counts      map[string]count
	countsPlace fault.Place
}

type machine struct {
	facts.Machine
	place, setUpPlace fault.Place
	// groups are the other names that stand for it, by spelling.Key, the widest first.
	groups []string
}

func (m *Machines) add(name string, place fault.Place) int {
	index := len(m.all)
	m.all = append(m.all, machine{Machine: facts.Machine{Name: name, Speed: 1}, place: place})
	m.byName[spelling.Key(name)], m.byKey[parse.Key(name)] = index, index
	m.out.NoteShopInput(index == 1, place, schema.Name{"A second machine"})
	return index
}

// Known returns the machine with this name, or those of the work centre, and none if there is neither so far.
func (m *Machines) Known(name string) []int {
	if index, known := m.byName[spelling.Key(name)]; known {
		return []int{index}
	}
	return slices.Clone(m.centres[spelling.Key(name)])
}

// FindAll returns the machine with a name, or those of the work centre. It returns none if the name is at fault.
func (m *Machines) FindAll(name string, place fault.Place) []int {
	if known := m.Known(name); known != nil {
		return known
	}
	if n, isCounted := m.counts[spelling.Key(name)]; isCounted && n.machines != 1 {
		return m.addCounted(name, "", n, place)
	}
	if index := m.find(name, place); index >= 0 {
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

// find returns the machine that a job names, adding it if there is no Machines sheet, or else -1.
func (m *Machines) find(name string, place fault.Place) int {
	if index, known := m.byName[spelling.Key(name)]; known {
		return index
	}
	if m.sheet != "" {
		m.reportUnknown(name, place)
		return -1
	}
	if similar, ok := m.byKey[parse.Key(name)]; ok {
		m.r.Warnings.Add(place, "%s and %s are read as two machines. If they are one, spell it one way.", words.Quote(name), words.Quote(m.all[similar].Name))
	}
	return m.add(name, place)
}

func (m *Machines) reportUnknown(name string, place fault.Place) {
	var names []string
	for _, machine := range m.all[:min(len(m.all), solver.MaxMachines)] {
		names = append(names, machine.Name)
	}
	m.r.Faults.Add(place, "There is no machine %s on the %s sheet, which lists %s. Use one of those, or add it there.",
		words.Quote(name), m.sheet, words.List(names, "and"))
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
	if list := content.WithoutBrackets(text); list != text && schema.ExportValues.In(m.out.Version) {
		return m.Named(list, place)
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

// Store puts the machines in the plan. With only one, a job's time on it is simply its time.
func (m *Machines) Store() {
	m.out.Machines = make(facts.Machines, max(1, len(m.all)))
	for i, machine := range m.all {
		m.out.Machines[i] = machine.Machine
	}
	if i := slices.IndexFunc(m.out.Jobs, func(j *facts.Operation) bool { return len(j.Machines) == 0 }); i >= 0 && len(m.all) > 0 && m.WithQueue() == nil {
		m.r.Faults.Add(m.all[0].place, "An unlimited machine runs only what names it, so none may run job %s. Name its %s, or add one that has a queue.",
			words.Quote(m.out.Jobs[i].Order.Name), schema.Machine)
	}
	if len(m.all) != 1 || m.all[0].Speed != 1 {
		return
	}
	for i := range m.out.Jobs {
		job := m.out.Jobs[i]
		if time, own := job.TimeOn[0]; own {
			job.Time, job.TimeOn = time, nil
		}
	}
}

var looseSeparator = regexp.MustCompile(`(?i) *[/+&|.] *| (?:or|and|oder|ou|o) `)

// WarnOfLooseLists names a machine such as "Saw / Mill", which is likelier to be two of the others.
func (m *Machines) WarnOfLooseLists() {
	isMachine := func(name string) bool {
		_, known := m.byName[spelling.Key(name)]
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
