package whatif

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/progress"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Mark says that an operation has started or finished. Either way, those before it in its order are finished.
type Mark struct {
	Operation facts.Key
	// Namesakes is how many of the order's operations had its label when it was marked, or zero if that is not known.
	Namesakes int
	Finished  bool
	At        time.Time // when it finished or started; zero if that is not known
	// InCheck is set on the marks of a morning check, which are told of together.
	InCheck bool
	// For one that has started.
	Machine  string    // empty if the shop names none
	TimeLeft *float64  // nil for what the list says
	AsOf     time.Time // when that was true; zero for the plan's start
}

// MarkFor returns a mark that says an operation has started.
func MarkFor(op *facts.Operation) Mark { return Mark{Operation: op.Key, Namesakes: op.Namesakes()} }

func (t *Tried) addMarks(marks []Mark) error {
	if len(marks) == 0 {
		return nil
	}
	in := t.Listed
	ledger, listed, checked := progress.Open(in), in.ByKey(), map[facts.Stage]int{}
	for _, mark := range marks {
		op := listed[mark.Operation]
		if op == nil || ledger.IsFinished(op) {
			continue
		}
		if mark.Namesakes > 0 && op.Namesakes() > mark.Namesakes {
			return fault.InFile("%s has gained an operation like the one that was marked. Mark it again.", words.Shorten(op.Order.Name, facts.LongestName))
		}
		report := facts.Report{Stage: facts.Finished, At: mark.At}
		if machine := in.MachineNamed(mark.Machine); machine >= 0 && in.HasMachines() && in.MayRun(op, machine) {
			report.Machine = mark.Machine
		}
		if !mark.Finished {
			report.Stage, report.TimeLeft, report.AsOf = facts.Started, mark.TimeLeft, mark.AsOf
		}
		if mark.InCheck {
			checked[report.Stage]++
		} else {
			t.note("%s.", describe(in, op, mark))
		}
		ledger.Mark(op, report)
		if schema.ProgressSheet.In(in.Version) {
			t.Entries.Reports = append(t.Entries.Reports, report)
		} else {
			t.Entries.addToList(op, mark)
		}
	}
	if len(checked) > 0 {
		t.note("Since the kept plan: %s finished, and %d under way.", words.Count(checked[facts.Finished], "operation"), checked[facts.Started])
	}
	if in.Model.Times == solver.Matrix && !schema.ProgressSheet.In(in.Version) && in.Any(ledger.IsFinished) {
		return fault.InFile("The time matrix has a row and a column for each job. Take the finished job out of the workbook instead.")
	}
	defer in.CountWork()
	return ledger.Close()
}

func describe(in *facts.Input, op *facts.Operation, mark Mark) string {
	switch {
	case mark.Finished && op.Step > 0 && op == op.Order.Last():
		return "Order " + words.Line(op.Order.Name) + " is finished"
	case mark.Finished:
		return op.Subject() + " is finished"
	}
	change := op.Subject() + " has started"
	if in.HasMachines() {
		change += " on " + words.Line(mark.Machine)
	}
	if mark.TimeLeft != nil {
		change += ", with " + in.Unit.Amount(*mark.TimeLeft) + " left"
	}
	return change
}
