package whatif

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Entries are what the workbook lacks for it to give a plan's events by itself.
type Entries struct {
	Outages []Outage
	Days    []WorkingDay
	// Marks go on the Progress sheet, as Reports, or in a workbook that is too old for that into the Rows of the list.
	Reports []facts.Report
	Rows    []RowProgress
}

// IsZero reports whether it lacks nothing.
func (e Entries) IsZero() bool { return len(e.Outages)+len(e.Days)+len(e.Reports)+len(e.Rows) == 0 }

// WorkingDay is all the shifts of a day with overtime. Those with a Row are listed for that date already.
type WorkingDay struct {
	Machine string // empty for the shop
	Day     time.Time
	Shifts  []calendar.Shift
}

// RowProgress is what a row of the list has to say for the marks to hold.
type RowProgress struct {
	facts.ListRow
	Finished, Started bool
	TimeLeft          *float64
	// partOf names the order, if the row stands for several operations and the marks tell them apart.
	partOf string
}

// addToList notes what the list's rows have to say for a mark to hold.
func (e *Entries) addToList(marked *facts.Operation, mark Mark) {
	route := marked.Order.Operations
	for _, op := range route[:marked.Step+1] {
		at := slices.IndexFunc(e.Rows, func(row RowProgress) bool { return row.Number == op.Row.Number })
		if at < 0 {
			at, e.Rows = len(e.Rows), append(e.Rows, RowProgress{ListRow: op.Row})
		}
		row, sharesRow := &e.Rows[at], op != marked.Order.Last() && route[op.Step+1].Row.Number == op.Row.Number
		if op != marked || mark.Finished {
			*row = RowProgress{ListRow: op.Row, Finished: !sharesRow}
		} else {
			row.Started, row.TimeLeft = true, cmp.Or(mark.TimeLeft, row.TimeLeft)
		}
		if sharesRow && (!row.Started || mark.TimeLeft != nil) {
			row.partOf = op.Order.Name
		}
	}
}

// Obstacle says why the list cannot hold the progress, and is empty if it can.
func (e Entries) Obstacle() string {
	for _, row := range e.Rows {
		if row.partOf != "" {
			return fmt.Sprintf("The operations of %s share one row of the list, which can say only that the whole order has started or finished. To keep this, set Workbook version to 4.",
				words.Shorten(row.partOf, facts.LongestName))
		}
	}
	return ""
}

// AreStored reports whether a new reading of the workbook has the same hours as the input with the events, and if withWork is set, the same work left.
func AreStored(listed, read *facts.Input, withWork bool) bool {
	if read.Calendar == nil {
		return false
	}
	for m := range read.Machines {
		if same := listed.MachineNamed(read.MachineName(m)); same < 0 || hoursOf(listed, same) != hoursOf(read, m) {
			return false
		}
	}
	return !withWork || maps.Equal(workLeft(listed), workLeft(read))
}

func hoursOf(in *facts.Input, machine int) string {
	var stops []string
	for _, down := range in.Machines[machine].Downtime {
		stops = append(stops, fmt.Sprint(down))
	}
	slices.Sort(stops)
	return fmt.Sprint(stops, calendar.Describe(in.ShiftsOf(machine)))
}

func workLeft(in *facts.Input) map[facts.Key]string {
	work := map[facts.Key]string{}
	for _, op := range in.Operations() {
		work[op.Key] = fmt.Sprintf("%t %.9g %d", op.Started != 0, op.On(-1, 1), cmp.Or(op.Order.Promise, &facts.Promise{}).By.Unix())
	}
	return work
}
