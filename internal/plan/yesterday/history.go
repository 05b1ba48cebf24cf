package yesterday

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// review compares today's list with the kept plan.
type review struct {
	in       *facts.Input
	clock    worktime.Clock
	hours    []worktime.Hours // by machine, with the downtime that is over
	from, to time.Time        // the two Starts
	listed   map[facts.Key]*facts.Operation
	kept     map[facts.Key]bool
	// isOld is whether work was due to end, and the list shows nothing new.
	// It is then yesterday's, or the shop was shut, and the hours gone by say nothing of its running work.
	isOld bool
}

// historySinceKept returns the rows that Keep promises adds to the pace history.
func historySinceKept(in *facts.Input) (rows []pace.Row) {
	if in.Kept == nil || in.Kept.Start.IsZero() {
		return nil
	}
	v := review{in: in, clock: in.Clock(), from: in.Kept.Start, to: in.Calendar.Start, listed: in.ByKey(), kept: map[facts.Key]bool{}}
	for _, m := range in.Machines {
		v.hours = append(v.hours, v.clock.Hours(m.Shifts, slices.Concat(m.PastDowntime, m.Downtime)))
	}
	isRecorded := func(row pace.Row) bool { return row.From.Equal(v.from) && row.To.Equal(v.to) && !row.IsInstant() }
	if v.from.After(v.to) || slices.ContainsFunc(in.History, isRecorded) {
		return nil
	}
	wasDue := func(was facts.KeptOperation) bool { return was.Work > 0 && !was.Finish.After(v.to) }
	v.isOld = slices.ContainsFunc(in.Kept.Operations, wasDue) && len(in.ReportedOrders()) == 0
	queues := map[string][]facts.KeptOperation{}
	for _, op := range in.Kept.Operations {
		if queues[op.Machine] == nil {
			rows = append(rows, pace.Row{From: v.from, To: v.to, Machine: op.Machine})
		}
		queues[op.Machine], v.kept[op.Key] = append(queues[op.Machine], op), true
	}
	for i := range rows {
		if extra := v.measure(&rows[i], queues[rows[i].Machine]); v.from.Equal(v.to) {
			rows[i].Done = extra
		} else if extra > 0 {
			rows = append(rows, pace.Row{From: v.to, To: v.to, Machine: rows[i].Machine, Done: extra})
		}
	}
	v.countPromises(rows)
	return slices.DeleteFunc(rows, func(row pace.Row) bool { return row.Hours+row.Done == 0 && row.Met+row.Missed == 0 })
}

// measure fills in a machine's hours and work. The hours are those for which the kept plan had it busy,
// so that its changeovers and its waits for other machines do not read as slowness.
// It returns the work that has gone too, but was too much for the period.
func (v *review) measure(row *pace.Row, queue []facts.KeptOperation) (extra float64) {
	machine := v.in.MachineNamed(row.Machine)
	if machine < 0 || v.in.IsUnlimited(machine) {
		return 0
	}
	busy := 0.0
	for _, op := range queue {
		if op.Work > 0 { // an enquiry has none
			busy += v.hoursBetween(machine, op.Start, op.Finish)
		}
	}
	most := pace.Fastest * (v.hoursBetween(machine, v.from, v.to) + pace.Unreported(v.in.History, row.Machine, v.from))
	inTurn, other, extra := v.progress(machine, queue, most)
	// Work out of turn explains a shortfall. It cannot show speed, as it may have been cancelled, or have filled a wait.
	row.Done = hundredths(max(inTurn, min(inTurn+other+v.unkeptProgress(machine), busy)))
	if !slices.ContainsFunc(queue, v.isAtHand) {
		return hundredths(extra)
	}
	// A machine with time to spare is at least as fast as its plan, so a plan below 100% must not make it look slow.
	hours := min(row.Done/max(1, v.keptPace(machine, queue)), v.hoursBetween(machine, v.from, v.to))
	if slices.ContainsFunc(queue, v.keepsBusy) {
		hours = max(hours, busy)
	}
	row.Hours = hundredths(hours)
	return hundredths(extra)
}

// keptPace returns the pace at which a machine's queue was planned.
func (v *review) keptPace(machine int, queue []facts.KeptOperation) float64 {
	var work, hours float64
	for _, op := range queue {
		if op.Work > 0 {
			work += op.Work
			hours += v.hours[machine].Between(v.clock.Elapsed(op.Start), v.clock.Elapsed(op.Finish)) * v.in.Unit.Length.Hours()
		}
	}
	return cmp.Or(work, 1) / cmp.Or(hours, work, 1)
}

// hundredths rounds as the sheet holds it, so that a row counts the same before and after it is written.
func hundredths(hours float64) float64 { return math.Round(100*hours) / 100 }

// progress returns the planned hours that a machine's queue has lost. Work is in turn up to the first operation
// that was not due to begin, and has not. What has gone though it would have taken more than the most hours is extra.
func (v *review) progress(machine int, queue []facts.KeptOperation, most float64) (inTurn, other, extra float64) {
	const rounding = 0.01
	sum := &inTurn
	for _, op := range queue {
		done := op.Work
		if listed := v.listed[op.Key]; listed != nil {
			done -= v.hoursLeftOf(listed, machine, op)
		}
		switch {
		case done < rounding && !op.Start.Before(v.to):
			sum = &other
		case done >= rounding && done <= most && v.isOverstated(op):
			other, most = other+done, most-done
		case done >= rounding && done <= most:
			*sum, most = *sum+done, most-done
		case done >= rounding:
			extra += done
		}
	}
	return inTurn, other, extra
}

// isOverstated reports whether the kept plan may have had a running operation in full, with the part that was counted the day before.
// Older workbooks plan it so, if their list gives no time left.
func (v *review) isOverstated(was facts.KeptOperation) bool {
	return was.Started && !schema.ProgressSheet.In(v.in.Version) && !v.in.Any((*facts.Operation).IsMeasured)
}

// hoursBetween returns a machine's working hours between two moments, as far as they lie between the Starts.
func (v *review) hoursBetween(machine int, from, to time.Time) float64 {
	return v.hours[machine].Between(v.clock.Elapsed(calendar.Later(from, v.from)), min(v.clock.Elapsed(to), 0)) * v.in.Unit.Length.Hours()
}

func (v *review) hoursLeftOf(op *facts.Operation, machine int, was facts.KeptOperation) float64 {
	if v.in.Model.Times != solver.Fixed && op.TimeLeft == nil {
		return was.Work // its time changes with its position, which is no progress
	}
	if op.Started != 0 && !v.isOld {
		return timeLeft(v.in, op, &was, machine, v.hours[machine], v.clock) * v.in.Unit.Length.Hours()
	}
	return v.in.TimeOn(op, machine) * v.in.Unit.Length.Hours()
}

// unkeptProgress returns the hours that a machine has put into operations that the kept plan did not have.
func (v *review) unkeptProgress(machine int) (hours float64) {
	for _, op := range v.in.Operations() {
		if isHere := !v.in.HasMachines() || slices.Equal(op.Machines, []int{machine}); isHere && op.Started != 0 && !v.kept[op.Key] {
			whole := *op
			whole.TimeLeft = nil
			hours += max(0, v.in.TimeOn(&whole, machine)-v.in.TimeOn(op, machine)) * v.in.Unit.Length.Hours()
		}
	}
	return hours
}

// isAtHand reports whether an operation is still listed, and waits for nothing but its machine.
// A machine with none such has run out of kept work.
func (v *review) isAtHand(was facts.KeptOperation) bool {
	op := v.listed[was.Key]
	return op != nil && (op.Started != 0 || op.Awaited() == nil && !op.ReadyAt.At.After(v.to))
}

// keepsBusy reports whether an operation is running, or overdue to start. A machine with none such has done all that it was asked.
func (v *review) keepsBusy(was facts.KeptOperation) bool {
	op := v.listed[was.Key]
	return op != nil && (op.Started != 0 || was.Start.Before(v.to))
}
