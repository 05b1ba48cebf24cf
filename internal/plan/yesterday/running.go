package yesterday

import (
	"cmp"
	"math"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// timeLeft returns what a started operation still takes on a machine, at a pace of 100%. was is nil if the kept plan does not have it.
// The machine's hours since its time was last known count, but never all of that time: work that is still running is not over.
func timeLeft(in *facts.Input, op *facts.Operation, was *facts.KeptOperation, machine int, hours worktime.Hours, clock worktime.Clock) float64 {
	const shareWhenOverdue = 0.25
	left, since, rate := in.TimeOn(op, machine), op.StartedAt, 1.0
	wasRunning := was != nil && was.Work > 0 && (was.Started || was.Start.Before(in.Calendar.Start))
	if wasRunning {
		planned := hours.Between(clock.Elapsed(was.Start), clock.Elapsed(was.Finish))
		rate = was.Work / in.Unit.Length.Hours() / cmp.Or(planned, math.Inf(1))
	}
	switch {
	case op.IsMeasured():
		since = op.AsOf
	case wasRunning && (was.Started || since.IsZero() || calendar.IsMidnight(since) && since.Equal(was.Start.Truncate(calendar.Day))):
		left, since = min(left, was.Work/in.Unit.Length.Hours()), was.Start
	case !wasRunning && !in.IsUnlimited(machine):
		return left // it may have been set aside for other work since it started
	}
	if since.IsZero() {
		return left
	}
	if rest := left - rate*hours.Between(clock.Elapsed(since), 0); rest > 0 {
		return rest
	}
	return left * shareWhenOverdue
}
