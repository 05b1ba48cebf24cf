package shop

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// typedSpeed is a filled Speed cell.
type typedSpeed struct {
	machines []int
	place    fault.Place
	value    float64
	bare     bool // no per cent sign has divided it by 100
}

// No machine is likely to be this many times as fast as usual, or as slow.
const unlikelyFactor = 10

var perCent = regexp.MustCompile(`(?i)%|per ?cent|pct|prozent`)

func (m *Machines) readSpeed(machines []int, row grid.Row, c table.Column, n *values.Numbers) {
	if value, ok := n.Optional(row, c, values.MachineSpeed); ok {
		cell := row.At(c.Index)
		bare := !strings.ContainsAny(cell.Text, "%％") && !m.r.Grid.ShowsPercentage(cell)
		m.speeds = append(m.speeds, typedSpeed{machines, n.Place(row, c), value, bare})
	}
}

// settleSpeeds gives the machines their speeds, once the whole column shows whether 100 means 100%.
func (m *Machines) settleSpeeds(c table.Column) {
	inPerCent := m.areInPerCent(c)
	for _, speed := range m.speeds {
		if speed.bare && inPerCent {
			speed.value /= 100
		}
		if speed.value > unlikelyFactor || speed.value < 1.0/unlikelyFactor {
			m.r.Warnings.Add(speed.place, "This machine is read as working at %s times the usual speed. If that is wrong, type its speed as a percentage, such as 80%%.", words.Exact(speed.value))
		}
		for _, machine := range speed.machines {
			m.all[machine].Speed = speed.value
		}
		m.out.NoteShopInput(speed.value != 1, speed.place, schema.Speed)
	}
}

// areInPerCent judges the bare speeds together, and warns if their header does not bear that out.
func (m *Machines) areInPerCent(c table.Column) bool {
	bare := slices.DeleteFunc(slices.Clone(m.speeds), func(s typedSpeed) bool { return !s.bare })
	if len(bare) == 0 {
		return false
	}
	const leastLikely, mostLikely = 20, 300
	headedSo := perCent.MatchString(c.Title + c.Label.Note)
	hasOtherUnit := c.Label.Note != "" && c.Label.Ratio != parse.NoRatio
	switch {
	case headedSo && slices.ContainsFunc(bare, func(s typedSpeed) bool { return s.value >= unlikelyFactor }):
		return true
	case headedSo:
		m.r.Warnings.Add(bare[0].place, "These speeds are too small for percentages, so 1 is read as 100%%. If that is wrong, type each with its per cent sign.")
		return false
	case hasOtherUnit, slices.ContainsFunc(bare, func(s typedSpeed) bool { return s.value < leastLikely || s.value > mostLikely }):
		return false
	default:
		m.r.Warnings.Add(bare[0].place, "These speeds are read as percentages, so 100 is the usual speed. If that is right, head the column %s (%%).", schema.Speed)
		return true
	}
}

// Speed returns a machine's speed.
func (m *Machines) Speed(machine int) float64 { return m.all[machine].Speed }
