package shop

import (
	"maps"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/solver"
)

// readCounts reads the Machine counts setting, which lets a machine be several, or an outside firm, with no sheet to say so.
func (m *Machines) readCounts(setting settings.Value[string]) {
	m.counts, m.countsPlace = map[string]count{}, setting.Place
	entries, ok := parse.Counts(setting.Value)
	for _, entry := range entries {
		machines, err := strconv.Atoi(entry.Count)
		n := count{machines: machines, unlimited: parse.NewLabel(entry.Count).Is(schema.Unlimited)}
		ok = ok && (n.unlimited || err == nil && machines >= 1 && machines <= solver.MaxMachines)
		m.counts[spelling.Key(entry.Name)] = n
	}
	if !ok {
		clear(m.counts)
		m.r.Faults.Suggest(remedy.Set(schema.MachineCounts, ""), setting.Place, "%s is not a list of counts. Type such as Mill: 3, Plater: %s, with at most %d of a machine.",
			words.Quote(setting.Value), schema.Unlimited, solver.MaxMachines)
	}
}

// countOf returns the setting's count for a machine, or else the one on its row.
func (m *Machines) countOf(name string, listed count, place fault.Place) count {
	chosen, isChosen := m.counts[spelling.Key(name)]
	if !isChosen {
		return listed
	}
	if delete(m.counts, spelling.Key(name)); listed != (count{}) && listed != chosen {
		m.r.Warnings.Add(place, "Not used: this row's %s, as the setting %s has another. Clear one of the two.", schema.Count, schema.MachineCounts)
	}
	return chosen
}

// warnOfUnlistedCounts is for a shop that lists its machines. In any other, one that is counted may only have no work today.
func (m *Machines) warnOfUnlistedCounts() {
	for _, name := range slices.Sorted(maps.Keys(m.counts)) {
		m.r.Warnings.Add(m.countsPlace, "Not used: %s has a count for %s, and %s has no such machine. Check its spelling.", schema.MachineCounts, words.Quote(name), m.sheet)
	}
	clear(m.counts)
}
