// Package progress takes what has been done out of an input, whoever reports it: the Progress sheet, the Work list or a what-if.
package progress

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// Ledger gathers reports. It changes the input that it is given, which is whole again once the ledger is closed.
type Ledger struct {
	in       *facts.Input
	finished map[*facts.Operation]facts.Finish
	rows     map[facts.Key]int       // indices into the input's Progress
	before   map[facts.Key]facts.Key // the finished operation that precedes one
	rank     int                     // of the last operation to start
	hours    func() []worktime.Hours
}

// Open begins a ledger.
func Open(in *facts.Input) *Ledger {
	l := &Ledger{in: in, finished: map[*facts.Operation]facts.Finish{}, rows: map[facts.Key]int{}, before: map[facts.Key]facts.Key{}}
	in.Progress, l.hours = slices.Clone(in.Progress), sync.OnceValue(func() []worktime.Hours { return in.PastHours(in.Clock()) })
	for i, report := range in.Progress {
		if !report.Superseded {
			l.rows[report.Key] = i
		}
	}
	for _, done := range in.Done {
		l.before[done.Next] = done.Key
	}
	for _, op := range in.Operations() {
		l.rank = max(l.rank, op.Started)
	}
	return l
}

// IsFinished reports whether an operation has been reported so.
func (l *Ledger) IsFinished(op *facts.Operation) bool {
	_, is := l.finished[op]
	return is
}

// Read takes a row of the Progress sheet. The operations before its own are finished, unless they have rows too.
func (l *Ledger) Read(op *facts.Operation, report facts.Report) {
	for _, before := range op.Order.Operations[:op.Step] {
		if _, hasRow := l.rows[before.Key]; !hasRow && report.Stage != facts.NotStarted {
			l.finish(before, facts.Report{})
		}
	}
	switch report.Stage {
	case facts.Finished:
		l.finish(op, report)
	case facts.Started:
		l.start(op, report)
	case facts.NotStarted:
	}
}

// Mark takes news that is not on the sheet. It supersedes the rows of its operation and of those before it, and takes over one of them.
func (l *Ledger) Mark(op *facts.Operation, report facts.Report) {
	report.Order, report.Label, report.Key, report.IsNew = op.Order.Name, op.Label, op.Key, true
	route := l.routeUpTo(op)
	isNamesake := func(key facts.Key) bool { return key != op.Key && key.WithRepeats(0) == op.Key.WithRepeats(0) }
	report.IsAmbiguous = op.Namesakes() > 1 || slices.ContainsFunc(route, isNamesake) || op.Label == "" && (len(route) > 1 || op != op.Order.Last())
	for _, passed := range route {
		if at, hasRow := l.rows[passed]; hasRow {
			old := &l.in.Progress[at]
			if old.Superseded = true; report.Row == 0 {
				report.Row, old.Row = old.Row, 0
			}
			delete(l.rows, passed)
		}
	}
	l.rows[op.Key], l.in.Progress = len(l.in.Progress), append(l.in.Progress, report)
	l.Read(op, report)
}

// routeUpTo returns the keys of an operation and of all before it in its order, finished or not.
func (l *Ledger) routeUpTo(last *facts.Operation) (route []facts.Key) {
	for _, op := range last.Order.Operations[:last.Step+1] {
		for key, isKnown := op.Key, true; isKnown && !slices.Contains(route, key); key, isKnown = l.before[key] {
			route = append(route, key)
		}
	}
	return route
}

func (l *Ledger) finish(op *facts.Operation, report facts.Report) {
	if l.IsFinished(op) && report.At.IsZero() {
		return
	}
	done := facts.Finish{Key: op.Key, At: report.At, RanOn: l.machineOf(report), Family: op.Family, WaitAfter: op.WaitAfter}
	if op != op.Order.Last() {
		done.Next = op.Order.Operations[op.Step+1].Key
	}
	l.finished[op] = done
}

func (l *Ledger) machineOf(report facts.Report) *int {
	if machine := l.in.MachineNamed(report.Machine); machine >= 0 && l.in.HasMachines() {
		return &machine
	}
	return nil
}

// start ranks an operation behind all that have started before it. Of two measures, the one that shows more progress counts.
func (l *Ledger) start(op *facts.Operation, report facts.Report) {
	if op.Started == 0 {
		l.rank++
		op.Started = l.rank
	}
	op.StartedAt, op.RunsOn = cmp.Or(report.At, op.StartedAt), cmp.Or(l.machineOf(report), op.RunsOn)
	measured := *op
	switch measured.AsOf = report.AsOf; {
	case report.TimeLeft != nil:
		measured.TimeLeft = report.TimeLeft
	case report.QuantityDone != nil && *report.QuantityDone > op.Pieces.Done:
		measured.Task, measured.Pieces.Done = restOf(op, *report.QuantityDone), *report.QuantityDone
	default:
		return
	}
	if !op.IsMeasured() || !schema.ProgressSheet.In(l.in.Version) || !op.AsOf.IsZero() || l.leftNow(&measured) <= l.leftNow(op) {
		*op = measured
	}
}

// restOf returns the work for the pieces that are left. As some are made, the set-up is over.
func restOf(op *facts.Operation, done float64) hours.Task {
	share := max(0, op.Pieces.Ordered-done) / cmp.Or(op.Pieces.Timed, 1)
	rest := hours.Task{Time: op.Time * share, TimeOn: maps.Clone(op.TimeOn)}
	for machine := range rest.TimeOn {
		rest.TimeOn[machine] *= share
	}
	return rest
}

// leftNow is a rough time left, for comparing two that were true at different moments.
func (l *Ledger) leftNow(op *facts.Operation) float64 {
	machine := append(slices.Clip(op.Choices()), 0)[0]
	left := l.in.TimeOn(op, machine)
	if !op.AsOf.IsZero() {
		left -= l.hours()[machine].Between(l.in.Clock().Elapsed(op.AsOf), 0)
	}
	return left
}

// Close takes the finished operations out of the input. The error is a [*fault.Error].
func (l *Ledger) Close() error {
	in := l.in
	if len(l.finished) == 0 {
		return nil
	}
	in.Done, in.FinishedAt = slices.Clip(in.Done), maps.Collect(maps.All(in.FinishedAt))
	for _, order := range in.Orders {
		if at := l.finished[order.Last()].At; !at.IsZero() {
			in.FinishedAt[order.NameKey()] = at
		}
		var parts []facts.Link // of finished operations
		for _, op := range order.Operations {
			if done, is := l.finished[op]; is {
				in.Done = append(in.Done, done)
				parts = append(parts, slices.DeleteFunc(slices.Clone(op.Links), func(link facts.Link) bool { return !link.IsPart })...)
			} else {
				op.Links, parts = append(parts, op.Links...), nil
			}
		}
		order.Operations = slices.DeleteFunc(slices.Clone(order.Operations), l.IsFinished)
		for step, op := range order.Operations {
			op.Step = step
		}
	}
	in.DropFinishedOrders()
	return dropPositions(in)
}

// dropPositions leaves as many positions as there are operations.
func dropPositions(in *facts.Input) error {
	operations := in.Operations()
	left := len(operations)
	if left == 0 {
		return fault.InFile("That would leave nothing to plan.")
	}
	in.Model.Weights = in.Model.Weights[:min(left, len(in.Model.Weights))]
	for _, op := range operations {
		op.Latest, op.Theta = min(op.Latest, left), op.Theta[:min(left, len(op.Theta))]
		if op.Forbidden != nil {
			op.Forbidden = slices.DeleteFunc(slices.Clone(op.Forbidden), func(position int) bool { return position > left })
		}
		if position := max(op.Pin, op.Earliest); position > left {
			return fault.InFile("Too few jobs would be left for %s to have position %d. Clear that limit first.", op.Name(), position)
		}
	}
	return nil
}
