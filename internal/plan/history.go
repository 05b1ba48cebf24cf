package plan

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// NewHistory returns the rows that Keep promises adds to History: what each machine has done since the kept plan.
func (r *Result) NewHistory() []pace.Row { return r.newHistory }

// review compares today's list with the kept plan.
type review struct {
	*Result            // unsolved, for its machines and their hours
	from, to time.Time // the two Starts
	listed   map[OperationKey]int
	kept     map[OperationKey]bool
}

func (in *Input) historySinceKept() (rows []pace.Row) {
	if in.Kept == nil || in.Kept.Start.IsZero() {
		return nil
	}
	past := *in
	past.Downtime = slices.Concat(in.PastDowntime, in.Downtime)
	v := review{&Result{Input: &past, Problem: &in.Problem}, in.Kept.Start, in.Calendar.Start, map[OperationKey]int{}, map[OperationKey]bool{}}
	isRecorded := func(row pace.Row) bool { return row.From.Equal(v.from) && row.To.Equal(v.to) && !row.IsInstant() }
	if v.from.After(v.to) || slices.ContainsFunc(in.History, isRecorded) {
		return nil
	}
	v.setStops()
	for job, key := range keysOf(in.Problem.Jobs) {
		v.listed[key] = job
	}
	queues := map[string][]KeptOperation{}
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
func (v *review) measure(row *pace.Row, queue []KeptOperation) (extra float64) {
	machine := v.MachineNamed(row.Machine)
	if row.Machine == "" && !v.HasMachines() {
		machine = 0
	}
	if machine < 0 || v.IsUnlimited(machine) {
		return 0
	}
	busy := 0.0
	for _, op := range queue {
		if op.Work > 0 { // an enquiry has none
			busy += v.hoursBetween(machine, op.Start, op.Finish)
		}
	}
	most := pace.Fastest * (v.hoursBetween(machine, v.from, v.to) + pace.Unreported(v.Input.History, row.Machine, v.from))
	inTurn, other, extra := v.progress(machine, queue, most)
	// Work out of turn explains a shortfall. It cannot show speed, as it may have been cancelled, or have filled a wait.
	row.Done = hundredths(max(inTurn, min(inTurn+other+v.unkeptProgress(machine), busy)))
	if slices.ContainsFunc(queue, v.isAtHand) {
		// Nor is it speed if a machine gets ahead in time for which it was to wait.
		row.Hours = hundredths(max(busy, min(row.Done/v.keptPace(machine, queue), v.hoursBetween(machine, v.from, v.to))))
	}
	return hundredths(extra)
}

// keptPace returns the pace at which a machine's queue was planned.
func (v *review) keptPace(machine int, queue []KeptOperation) float64 {
	var work, hours float64
	for _, op := range queue {
		if op.Work > 0 {
			work += op.Work
			hours += v.openBetween(machine, v.Input.elapsedAt(op.Start), v.Input.elapsedAt(op.Finish)) * v.Input.Unit.Length.Hours()
		}
	}
	return cmp.Or(work, 1) / cmp.Or(hours, work, 1)
}

// hundredths rounds as the sheet holds it, so that a row counts the same before and after it is written.
func hundredths(hours float64) float64 { return math.Round(100*hours) / 100 }

// hoursBetween returns a machine's working hours between two moments, as far as they lie between the Starts.
func (v *review) hoursBetween(machine int, from, to time.Time) float64 {
	in := v.Input
	return v.openBetween(machine, max(in.elapsedAt(from), in.elapsedAt(v.from)), min(in.elapsedAt(to), 0)) * in.Unit.Length.Hours()
}

// progress returns the planned hours that a machine's queue has lost. Work is in turn up to the first operation
// that was not due to begin, and has not. What has gone though it would have taken more than the most hours is extra.
func (v *review) progress(machine int, queue []KeptOperation, most float64) (inTurn, other, extra float64) {
	const rounding = 0.01
	sum := &inTurn
	for _, op := range queue {
		done := op.Work
		if job, listed := v.listed[op.Key]; listed {
			done -= v.hoursLeftOf(job, machine, op)
		}
		switch {
		case done < rounding && !op.Start.Before(v.to):
			sum = &other
		case done >= rounding && done <= most:
			*sum, most = *sum+done, most-done
		case done >= rounding:
			extra += done
		}
	}
	return inTurn, other, extra
}

func (v *review) hoursLeftOf(job, machine int, was KeptOperation) float64 {
	listed := &v.Problem.Jobs[job]
	if v.Problem.Times != solver.Fixed && listed.TimeLeft == nil {
		return was.Work // its time changes with its position, which is no progress
	}
	return v.Input.hoursLeft(listed, machine)
}

// unkeptProgress returns the hours that a machine has put into operations that the kept plan did not have.
func (v *review) unkeptProgress(machine int) (hours float64) {
	isHere := func(job *solver.Job) bool { return !v.HasMachines() || slices.Equal(job.Machines, []int{machine}) }
	for i, key := range keysOf(v.Problem.Jobs) {
		if job := v.Problem.Jobs[i]; job.Started != 0 && !v.kept[key] && isHere(&job) {
			left := v.Input.hoursLeft(&job, machine)
			job.TimeLeft = nil
			hours += max(0, v.Input.hoursLeft(&job, machine)-left)
		}
	}
	return hours
}

// isAtHand reports whether an operation is still listed, and waits for nothing but its machine.
// A machine with none such has run out of kept work.
func (v *review) isAtHand(op KeptOperation) bool {
	job, listed := v.listed[op.Key]
	return listed && (v.Problem.Jobs[job].Started != 0 || !v.Problem.Jobs[job].Continues && !v.Input.ReadyAt[job].After(v.to))
}

// hoursLeft returns what a job still takes on a machine, at a pace of 100%.
func (in *Input) hoursLeft(job *solver.Job, machine int) float64 {
	if job.TimeLeft != nil {
		return *job.TimeLeft * in.Unit.Length.Hours()
	}
	time, given := job.TimeOn[machine]
	if !given {
		time = job.Time
		if machine < len(in.Problem.Machines) {
			time /= cmp.Or(in.Problem.Machines[machine].Speed, 1)
		}
	}
	return (job.SetupTime + time) * in.Unit.Length.Hours()
}

// countPromises counts each promise whose outcome has become known, on the row of its order's last machine.
func (v *review) countPromises(rows []pace.Row) {
	last, promisedNow := map[string]KeptOperation{}, map[string]time.Time{}
	for _, op := range v.Input.Kept.Operations {
		if key := spelling.Key(op.Order); !op.Finish.Before(last[key].Finish) {
			last[key] = op
		}
	}
	for job := range v.Problem.Jobs {
		promisedNow[spelling.Key(v.Problem.Jobs[job].Name)] = v.Input.Promises[job].By
	}
	for _, order := range v.Input.Kept.Orders {
		key := spelling.Key(order.Name)
		at := slices.IndexFunc(rows, func(row pace.Row) bool { return row.Machine == last[key].Machine })
		if at < 0 || !order.PromisedBy.After(v.from) {
			continue // it was counted when its promise passed
		}
		by, listed := promisedNow[key]
		earliest, latest := v.whenFinished(key)
		switch {
		case listed && (order.PromisedBy.After(v.to) || by.After(v.to)):
		case listed, !earliest.Before(order.PromisedBy) && latest.After(order.PromisedBy):
			rows[at].Missed++
		case v.hoursBetween(max(0, v.MachineNamed(rows[at].Machine)), order.PromisedBy, latest) <= 0:
			rows[at].Met++
		}
	}
}

// whenFinished returns the moments between which an order left the list. A Finished date with no time is all that day.
func (v *review) whenFinished(order string) (earliest, latest time.Time) {
	switch at, dated := v.Input.FinishedAt[order]; {
	case !dated || at.After(v.to):
		return v.from, v.to
	case at.Equal(at.Truncate(calendar.Day)):
		return at, at.Add(calendar.Day)
	default:
		return at, at
	}
}
