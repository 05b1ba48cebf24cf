package shifts

import (
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
)

// MachineRows are the calendar's rows that name a machine or a work centre.
type MachineRows struct {
	sheet *calendarSheet
	out   *draft.Plan
	rows  []machineRow
}

type machineRow struct {
	grid.Row
	owner shop.Owner
	says  *calendar.Calendar // by itself
}

// isOver reports whether the row is only for days before the start. A shift may run into the next day.
func (row machineRow) isOver() bool {
	for day := range row.says.Dates {
		if day.Add(2 * calendar.Day).After(row.says.Start) {
			return false
		}
	}
	return len(row.says.Weekdays) == 0
}

// layer is all that the rows say of one machine or work centre.
type layer struct {
	*calendar.Calendar
	first shop.Owner
}

func (m *MachineRows) read(owner shop.Owner, row grid.Row) {
	says := emptyCalendar(m.out.Calendar.Start)
	m.sheet.readRow(says, row)
	if len(says.Weekdays)+len(says.Dates) > 0 {
		m.rows = append(m.rows, machineRow{row, owner, says})
	}
	if says.UsualDay() != calendar.Day {
		m.sheet.r.HasMachineShifts = true
	}
}

// Store gives each machine that has rows its whole calendar. It comes after the jobs, which may be what names the machines.
// m may be nil.
func (m *MachineRows) Store(machines *shop.Machines) {
	if m == nil {
		return
	}
	// Beside machines that have the shifts, the shop's rows may be only its holidays.
	if c := m.out.Calendar; len(c.Weekdays) == 0 && len(c.Dates) > 0 && !hasDatedShift(c) {
		c.Weekdays = allWeek()
	}
	layers, shared := m.layers(machines), map[string]*calendar.Calendar{}
	for i := range machines.Count() {
		names := slices.DeleteFunc(slices.Clone(machines.NamesOf(i)), func(name string) bool { return layers[name] == nil })
		if len(names) == 0 {
			continue
		}
		key := strings.Join(names, "\n")
		if shared[key] == nil {
			shared[key] = m.combine(layers, names, machines.Name(i))
		}
		m.out.Machines[i].Shifts = shared[key]
	}
}

// layers sorts the rows by the names that they are for.
func (m *MachineRows) layers(machines *shop.Machines) map[string]*layer {
	layers := map[string]*layer{}
	for _, row := range m.rows {
		consistent := true
		for _, name := range machines.NamesIn(row.owner, row.isOver()) {
			if layers[name] == nil {
				layers[name] = &layer{emptyCalendar(row.says.Start), row.owner}
			}
			consistent = addAll(layers[name].Weekdays, row.says.Weekdays) && addAll(layers[name].Dates, row.says.Dates) && consistent
		}
		m.sheet.checkConsistent(row.Row, consistent)
	}
	return layers
}

func addAll[Day comparable](shiftsOn, more map[Day][]calendar.Shift) (consistent bool) {
	consistent = true
	for day, shifts := range more {
		consistent = addShifts(shiftsOn, []Day{day}, shifts) && consistent
	}
	return consistent
}

// combine lays a machine's rows over its work centre's, and those over the shop's: a week replaces a week, and a date a date.
func (m *MachineRows) combine(layers map[string]*layer, names []string, machine string) *calendar.Calendar {
	general := m.out.Calendar
	c := &calendar.Calendar{Start: general.Start, Weekdays: general.Weekdays, Dates: maps.Clone(general.Dates)}
	if len(c.Weekdays)+len(c.Dates) == 0 {
		c.Weekdays = allWeek()
	}
	var own *layer
	for _, name := range names {
		own = layers[name]
		if len(own.Weekdays) > 0 {
			c.Weekdays = own.Weekdays
		}
		maps.Copy(c.Dates, own.Dates)
	}
	m.sheet.warnOfShortenedDays(&calendar.Calendar{Start: c.Start, Weekdays: c.Weekdays, Dates: own.Dates})
	m.sheet.reportOverlaps(c, "the shop's working time, which counts for this machine too")
	if _, err := c.Timeline(1); err != nil {
		m.sheet.r.Faults.Add(own.first.Place, "%s never works: it has no shift after the %s. Its weekday rows replace the shop's, so list every shift that it works.",
			words.Quote(machine), schema.Start)
	}
	return c
}

func hasDatedShift(c *calendar.Calendar) bool {
	return slices.ContainsFunc(slices.Collect(maps.Values(c.Dates)), func(shifts []calendar.Shift) bool { return len(shifts) > 0 })
}

// allWeek spells out working round the clock, for a calendar that has dates too.
func allWeek() map[time.Weekday][]calendar.Shift {
	week := map[time.Weekday][]calendar.Shift{}
	for day := time.Sunday; day <= time.Saturday; day++ {
		week[day] = []calendar.Shift{{To: calendar.Day}}
	}
	return week
}
