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
	Rows    []RowProgress
}

// IsZero reports whether it lacks nothing.
func (e Entries) IsZero() bool { return len(e.Outages)+len(e.Days)+len(e.Rows) == 0 }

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

// Obstacle says why the list cannot hold the progress, and is empty if it can.
func (e Entries) Obstacle() string {
	for _, row := range e.Rows {
		if row.partOf != "" {
			return fmt.Sprintf("The operations of %s share one row of the list, which can say only that the whole order has started or finished. To keep this, give each operation a row.",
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
