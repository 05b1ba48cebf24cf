package facts

import (
	"slices"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/solver"
)

// Reading says what was taken from the order list, so that a planner can see a misreading.
type Reading struct {
	File    string // the name of the Jobs file, if the list is not in the workbook
	Sheet   string
	Columns []ColumnRead
	Work    float64 // each job's Time left, or else its time and set-up time as listed, added up
	// Skipped names every filled row under the header that is not a job, with the reason.
	Skipped []fault.Fault
	// SkippedRows, if not zero, is how many rows those are: one entry may stand for a stretch of them.
	SkippedRows int
	// LeftOut are the orders that the Odd rows setting leaves out. Their rows are among the Skipped.
	LeftOut []LeftOut
	// Unused names every filled column and sheet that the plan does not use.
	Unused []Unused
	// SetUp is false if the workbook has no Settings sheet.
	SetUp bool
}

// ColumnRead is a column of the order list, and what it was taken to mean.
type ColumnRead struct {
	Meaning string // the usual spelling of a Jobs column
	Header  string
	Place   fault.Place
	Unit    string // such as "minutes"; empty if the column holds no durations
}

// Unused is a column, by its header's cell, or a whole sheet.
type Unused struct {
	Place fault.Place
	Title string
	// IsPlain marks a plain description, such as Customer, which needs no confirming.
	IsPlain bool
	// HoldsCodes marks a column of the order list that could name the machines, by its values.
	HoldsCodes bool
}

// IsSheet reports whether it is a whole sheet.
func (u Unused) IsSheet() bool { return u.Place.Row == 0 }

// LeftOut is an order that is on the list and not in the plan, as some of its rows are at fault.
type LeftOut struct {
	Name   string // empty if the row has none
	Rows   []int  // all of them, sound or odd
	Faults []fault.Fault
}

// OddRows returns the rows that are at fault.
func (o LeftOut) OddRows() (rows []int) {
	for _, f := range o.Faults {
		rows = append(rows, f.Place.Row)
	}
	return slices.Compact(rows)
}

// CountWork sets the reading's Work. With a matrix, a job's time is that in the position of its row.
func (in *Input) CountWork() {
	in.Reading.Work = 0
	for i, op := range in.Operations() {
		task := hours.Task{Time: op.Time, SetupTime: op.SetupTime, TimeLeft: op.TimeLeft}
		if in.Model.Times == solver.Matrix && i < len(op.Theta) {
			task.Time = op.Theta[i]
		}
		in.Reading.Work += task.On(0, 1)
	}
}
