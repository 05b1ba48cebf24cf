package shop

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

var downtimeLayout = table.Layout{Required: []schema.Name{schema.From, schema.To}, Optional: []schema.Name{schema.Machine}}

// ReadDowntime reads the Downtime sheet, if there is one. It comes after the jobs, which may be what names the machines.
func (m *Machines) ReadDowntime(r *values.Reader) {
	if sheet, found := r.BestSheet(schema.Downtime); found && !m.out.Reading.SetUp { // the workbook was not made for DueWindow
		if t := r.PeekHeader(sheet, downtimeLayout); !t.Empty && !t.Complete() {
			r.Warnings.Add(t.WholeSheet(), "Not used: it does not have the columns %s.", table.ListNames(downtimeLayout.Required, "and"))
			return
		}
	}
	t := r.OpenOptional(schema.Downtime, downtimeLayout, m.out.Version)
	if t == nil {
		return
	}
	defer t.Close()
	moments := r.Numbers(t.Sheet).Moments()
	for row := range t.Rows() {
		owner := OwnerOf(t, row)
		from, to, ok := readStop(t, row, owner, moments)
		if !ok {
			continue
		}
		if m.isOver(to) {
			m.notePastStop(owner, from, to)
			continue
		}
		if slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Struck && t.Known(c.Col) }) {
			r.Warnings.Add(t.Place(t.Key(), row.Number), "This row is struck through, and still counts. Delete it if it should not.")
		}
		for _, machine := range m.stoppedBy(owner) {
			m.out.Machines[machine].Downtime = append(m.out.Machines[machine].Downtime, worktime.Downtime{From: from, To: to})
		}
	}
	moments.Report()
	if m.out.HasDowntime() && t.Column(schema.Machine).Index == 0 && len(m.all) > 1 && len(t.Row.Cells) > len(downtimeLayout.Required) {
		r.Warnings.Add(t.Place(t.Key(), t.Row.Number), "There is no %s column, so these stops are for all machines. Add one, and leave it blank where that is meant.", schema.Machine)
	}
}

// DowntimeSheet says where the downtime is, so that more can be added.
type DowntimeSheet struct {
	Sheet             book.Sheet
	HeaderRow         int // zero if the sheet is empty
	Machine, From, To int // columns; there may be none for the machine
}

// LocateDowntime returns nil if there is no Downtime sheet, and a fault if one that lacks its columns has that name.
func LocateDowntime(r *values.Reader) (*DowntimeSheet, error) {
	sheet, ok := r.BestSheet(schema.Downtime)
	if !ok {
		return nil, nil
	}
	t := r.OpenTable(sheet, downtimeLayout)
	defer t.Close()
	switch {
	case r.Fatal != nil:
		return nil, r.Fatal
	case t.Empty:
		return &DowntimeSheet{Sheet: sheet}, nil
	case t.IsPlannersOwn(schema.Downtime):
		return nil, nil
	case !t.Complete():
		return nil, fault.At(t.WholeSheet(), "The downtime cannot be stored here. Head the columns %s, or rename the sheet if it is for something else.",
			table.ListNames(downtimeLayout.Required, "and"))
	}
	return &DowntimeSheet{sheet, t.Row.Number, t.Column(schema.Machine).Index, t.Column(schema.From).Index, t.Column(schema.To).Index}, nil
}

// readStop reports false for a row that is at fault, or that stops nothing.
func readStop(t *table.Table, row grid.Row, owner Owner, moments *values.Moments) (from, to worktime.Moment, ok bool) {
	fromCol, toCol := t.Column(schema.From), t.Column(schema.To)
	fromCell, toCell := row.At(fromCol.Index), row.At(toCol.Index)
	if owner == (Owner{}) && content.IsNoDate(fromCell) && content.IsNoDate(toCell) {
		return from, to, false
	}
	moment := func(c table.Column, endOfDay bool) (worktime.Moment, bool) {
		at, ok := moments.Required(row, c, endOfDay, "A stop needs both a From and a To. Type when it begins and ends, or clear the row.")
		return at.Moment, ok
	}
	hasTime := toCell.Kind == grid.Text && strings.Contains(toCell.Text, ":")
	from, hasFrom := moment(fromCol, false)
	to, hasTo := moment(toCol, !hasTime)
	switch place := moments.Place(row, toCol); {
	case !hasFrom || !hasTo:
		return from, to, false
	case to.Work < from.Work || to.At.Before(from.At), isDayBefore(to, from, hasTime):
		moments.Faults.Add(place, "This stop ends before it begins, in %s. Change one of the two.", moments.Place(row, fromCol))
		return from, to, false
	case toCell.Numeric() && calendar.IsMidnight(to.At) && !calendar.IsMidnight(from.At) && to.At.Equal(from.At.Truncate(calendar.Day).Add(2*calendar.Day)):
		// Excel holds "until midnight" and "until tomorrow" alike.
		moments.Warnings.Add(place, "This stop is read as lasting to the end of %s. If it ends as that day begins, type the day before.",
			calendar.AsTyped(to.At).Format("Mon 2 Jan 2006"))
	}
	return from, to, from != to
}

// isDayBefore catches 5 January to 4 January, whose end is the very moment at which it begins.
func isDayBefore(to, from worktime.Moment, hasTime bool) bool {
	return !hasTime && to == from && calendar.IsMidnight(to.At)
}

// isOver reports whether a stop has ended by the start of the plan.
func (m *Machines) isOver(to worktime.Moment) bool {
	if to.At.IsZero() {
		return to.Work <= 0
	}
	return !to.At.After(m.out.Calendar.Start)
}

// notePastStop passes over a machine that is not known, as an old row must not stop today's plan.
func (m *Machines) notePastStop(owner Owner, from, to worktime.Moment) {
	isUnknown := func(name string) bool { return m.Known(name) == nil }
	if to.At.IsZero() || owner != (Owner{}) && isUnknown(owner.Text) && slices.ContainsFunc(content.SplitList(owner.Text), isUnknown) {
		return
	}
	for _, machine := range m.stoppedBy(owner) {
		m.out.Machines[machine].PastDowntime = append(m.out.Machines[machine].PastDowntime, worktime.Downtime{From: from, To: to})
	}
}

func (m *Machines) stoppedBy(owner Owner) (indices []int) {
	if owner == (Owner{}) {
		for i := range max(1, len(m.all)) {
			indices = append(indices, i)
		}
	}
	for _, name := range m.NamesIn(owner, false) {
		indices = append(indices, m.Known(name)...)
	}
	slices.Sort(indices)
	return slices.Compact(indices)
}
