package whatif

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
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
	Machine  string   // empty if the shop names none
	TimeLeft *float64 // nil for what the list says
}

// MarkFor returns a mark that says an operation has started.
func MarkFor(op *facts.Operation) Mark { return Mark{Operation: op.Key, Namesakes: op.Namesakes()} }

func (t *Tried) addMark(mark Mark) error {
	op := t.Listed.ByKey()[mark.Operation]
	switch {
	case op == nil:
		return nil
	case mark.Namesakes > 0 && op.Namesakes() > mark.Namesakes:
		return fault.InFile("%s has gained an operation like the one that was marked. Mark it again.", words.Shorten(op.Order.Name, facts.LongestName))
	case !mark.Finished:
		return t.start(op, mark)
	case op.Step > 0 && op == op.Order.Last():
		t.note("Order %s is finished.", words.Line(op.Order.Name))
	default:
		t.note("%s is finished.", op.Subject())
	}
	return t.finish(op.Order, op.Step+1)
}

// start ranks an operation behind all that have started before it.
func (t *Tried) start(op *facts.Operation, mark Mark) error {
	in, change := t.Listed, op.Subject()+" has started"
	if in.HasMachines() {
		change += " on " + words.Line(mark.Machine)
	}
	if mark.TimeLeft != nil {
		change += ", with " + in.Unit.Amount(*mark.TimeLeft) + " left"
	}
	t.note("%s.", change)
	if err := t.finish(op.Order, op.Step); err != nil {
		return err
	}
	if op.Started == 0 {
		op.Started = 1 + slices.MaxFunc(in.Operations(), func(a, b *facts.Operation) int { return a.Started - b.Started }).Started
	}
	// Once the mark is stored, it is the kept plan that knows the machine.
	if machine := in.MachineNamed(mark.Machine); machine >= 0 && in.HasMachines() && in.MayRun(op, machine) {
		op.RunsOn = &machine
	}
	row := t.entryFor(op)
	row.Started = true
	if mark.TimeLeft != nil {
		op.TimeLeft, row.TimeLeft = mark.TimeLeft, mark.TimeLeft
		if op != op.Order.Last() && op.Order.Operations[1].Row.Number == row.Number {
			row.partOf = op.Order.Name
		}
	}
	return nil
}

// entryFor returns the entry for an operation's row, which is good until the next call.
func (t *Tried) entryFor(op *facts.Operation) *RowProgress {
	rows := &t.Entries.Rows
	at := slices.IndexFunc(*rows, func(entry RowProgress) bool { return entry.Number == op.Row.Number })
	if at < 0 {
		at, *rows = len(*rows), append(*rows, RowProgress{ListRow: op.Row})
	}
	return &(*rows)[at]
}

// finish takes an order's first so many operations out of the input.
func (t *Tried) finish(order *facts.Order, steps int) error {
	in, rest := t.Listed, order.Operations[steps:]
	left := len(in.Model.Weights) - steps
	switch {
	case steps == 0:
		return nil
	case left == 0:
		return fault.InFile("That would leave nothing to plan.")
	case in.Model.Times == solver.Matrix:
		return fault.InFile("The time matrix has a row and a column for each job. Take the finished job out of the workbook instead.")
	}
	for _, op := range order.Operations[:steps] {
		row := t.entryFor(op)
		*row = RowProgress{ListRow: row.ListRow, Finished: true}
		if len(rest) > 0 && rest[0].Row.Number == row.Number {
			row.Finished, row.partOf = false, order.Name
		}
	}
	order.SetOperations(rest)
	in.Orders = slices.DeleteFunc(in.Orders, func(o *facts.Order) bool { return len(o.Operations) == 0 })
	in.Model.Weights = in.Model.Weights[:left]
	for _, op := range in.Operations() {
		if op.Latest = min(op.Latest, left); max(op.Pin, op.Earliest) > left {
			return fault.InFile("Too few jobs would be left for %s to have position %d. Clear that limit first.", op.Name(), max(op.Pin, op.Earliest))
		}
	}
	return nil
}
