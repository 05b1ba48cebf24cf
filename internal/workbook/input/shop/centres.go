package shop

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// addCounted adds the machines of one row of the sheet, and returns them.
func (m *Machines) addCounted(name, centre string, n count, place fault.Place) (added []int) {
	numbered := func(i int) string { return fmt.Sprint(name, " ", i+1) }
	if n.machines <= 1 {
		index, ok := m.addListed(name, place)
		if !ok {
			return nil
		}
		m.all[index].Unlimited = n.unlimited
		m.join(index, centre)
		if n.machines == 1 { // what named the first of several goes on naming the one that is left
			m.alias(index, numbered(0))
		}
		return []int{index}
	}
	for i := range n.machines {
		index, ok := m.addListed(numbered(i), place)
		if !ok {
			break
		}
		m.all[index].OneOf = name
		m.join(index, centre)
		m.join(index, name)
		added = append(added, index)
	}
	return added
}

// join puts a machine in a work centre. The first that it joins is the one shown.
func (m *Machines) join(index int, centre string) {
	if machine := &m.all[index]; machine.Centre == "" && centre != "" {
		machine.Centre = centre
		if others := m.centres[spelling.Key(centre)]; len(others) > 0 && spelling.Key(m.all[others[0]].Centre) == spelling.Key(centre) {
			machine.Centre = m.all[others[0]].Centre // in one spelling
		}
	}
	m.alias(index, centre)
}

func (m *Machines) alias(index int, name string) {
	if key, machine := spelling.Key(name), &m.all[index]; name != "" && !slices.Contains(machine.groups, key) {
		machine.groups = append(machine.groups, key)
		m.centres[key] = append(m.centres[key], index)
	}
}

// checkCentres sees to it that no name means both one machine and several.
func (m *Machines) checkCentres() {
	for i := range m.all {
		machine := &m.all[i]
		key := spelling.Key(machine.Name)
		if at := slices.IndexFunc(m.centres[key], func(other int) bool { return other != i }); at >= 0 {
			m.r.Faults.Add(machine.place, "%s names this machine, and also stands for the one in %s. Give this one its own name, such as %s.",
				words.Quote(machine.Name), m.all[m.centres[key][at]].place, words.Quote(machine.Name+" A"))
		}
		if spelling.Key(machine.Centre) == key && !machine.Unlimited {
			machine.Centre = ""
		}
	}
}

// Owner is the Machine cell of a row of shifts, changeovers or downtime. The zero value stands for all machines.
// It can be looked up only once the jobs are read, as they may be what names the machines.
type Owner struct {
	Text  string
	Place fault.Place
}

// OwnerOf returns whom a row is for. A table may have a column of work centres beside that of machines.
func OwnerOf(t *table.Table, row grid.Row) Owner {
	for _, c := range t.Candidates[schema.Machine.String()] {
		cell, place := row.At(c.Index), t.Place(c.Index, row.Number)
		if content.IsPlaceholder(cell) {
			continue
		}
		if text := t.File.NameIn(cell, place); !slices.Contains(anyMachine, parse.Key(text)) {
			return Owner{text, place}
		}
	}
	return Owner{}
}

// NamesIn returns the machines and work centres in a cell, by spelling.Key. One that the Machines sheet lacks is a fault.
// Without that sheet it may only have no work today, so it gets a warning, unless the row is over.
func (m *Machines) NamesIn(o Owner, isOver bool) (keys []string) {
	if m.Known(o.Text) != nil { // its name may have a comma
		return []string{spelling.Key(o.Text)}
	}
	for _, name := range content.SplitList(o.Text) {
		switch key := spelling.Key(name); {
		case slices.Contains(keys, key):
		case m.Known(name) != nil:
			keys = append(keys, key)
		case m.sheet != "":
			m.reportUnknown(name, o.Place)
		case !isOver:
			m.r.Warnings.Add(o.Place, "Not used: no job names the machine %s. If it has work today, check its spelling. Listing all machines on a %s sheet ends this warning.",
				words.Quote(name), schema.Machines)
		}
	}
	return keys
}

// NamesOf returns the names that stand for a machine, by spelling.Key, from its work centre's to its own.
func (m *Machines) NamesOf(index int) []string {
	machine := &m.all[index]
	if own := spelling.Key(machine.Name); !slices.Contains(machine.groups, own) {
		return append(slices.Clip(machine.groups), own)
	}
	return machine.groups
}
