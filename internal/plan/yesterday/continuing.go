package yesterday

import (
	"math"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/solver"
)

// If the floor does exactly what was planned, tomorrow's plan is the rest of today's.
// So what finished and running work has set in motion goes on from where it is.

// goneSince is an operation that was done since the kept plan, or is known to be done without one.
type goneSince struct {
	facts.Finish
	was *facts.KeptOperation // nil if the kept plan does not have it
}

// carryOn changes a copy of the input, whose operations know their kept places.
func carryOn(in *facts.Input) {
	clock, gone := in.Clock(), goneIn(in)
	hours := in.PastHours(clock)
	for _, op := range in.Operations() {
		machine, known := onlyMachine(in, op)
		if op.Started == 0 || !known || in.Model.Times == solver.Matrix && op.TimeLeft == nil {
			continue
		}
		var was *facts.KeptOperation
		if op.Kept != nil {
			was = &op.Kept.KeptOperation
		}
		if left := timeLeft(in, op, was, machine, hours[machine], clock); left != in.TimeOn(op, machine) {
			op.TimeLeft = &left
		}
	}
	carryWaits(in, gone)
	carryPartsWaits(in, gone)
	carrySetUps(in, gone)
}

// goneIn returns the finished operations, each with the best guess at when it finished. That is zero if there is none.
func goneIn(in *facts.Input) (gone []goneSince) {
	now, listed, done := in.Calendar.Start, in.ByKey(), map[facts.Key]facts.Finish{}
	for _, finish := range in.Done {
		done[finish.Key] = finish
	}
	follows := in.FollowsKept()
	for i := 0; follows && i < len(in.Kept.Operations); i++ {
		if was := &in.Kept.Operations[i]; listed[was.Key] == nil {
			finish, isListed := done[was.Key]
			if delete(done, was.Key); !isListed || finish.Next == (facts.Key{}) {
				finish.Key, finish.WaitAfter = was.Key, was.WaitAfter/in.Unit.Length.Hours()
			}
			if finish.Family = was.Family; finish.At.IsZero() || finish.At.Equal(was.Finish.Truncate(calendar.Day)) {
				finish.At = was.Finish
			} else {
				finish.At = calendar.EndOf(finish.At)
			}
			gone = append(gone, goneSince{finish, was})
		}
	}
	for _, finish := range in.Done {
		if _, isUnkept := done[finish.Key]; isUnkept {
			finish.At = calendar.EndOf(finish.At)
			gone = append(gone, goneSince{Finish: finish})
		}
	}
	for i := range gone {
		gone[i].At = calendar.Earlier(gone[i].At, now)
	}
	return gone
}

// carryWaits lets the wait after a finished operation run on.
func carryWaits(in *facts.Input, gone []goneSince) {
	lastKept, before := map[string]goneSince{}, map[facts.Key]goneSince{}
	listed := map[string]*facts.Operation{}
	for _, order := range in.Orders {
		listed[order.NameKey()] = order.Operations[0]
	}
	for _, g := range gone {
		next, last := listed[g.Key.Order()], lastKept[g.Key.Order()]
		switch {
		case next == nil:
		case g.was == nil:
			before[g.Next] = g
		case next.Kept != nil && g.was.Start.After(next.Kept.Start): // a later step, done out of turn or dropped
		case last.was == nil || !g.was.Finish.Before(last.was.Finish):
			lastKept[g.Key.Order()] = g
		}
	}
	for name, op := range listed {
		g, isKnown := lastKept[name]
		if !isKnown && op.Kept == nil {
			g = before[op.Key]
		}
		waitUntil(in, op, g.waitsUntil(in))
	}
}

// carryPartsWaits does the same for the last wait of a finished order that an operation is linked to, and for any wait that the kept plan knew of.
func carryPartsWaits(in *facts.Input, gone []goneSince) {
	lastKept, lastListed := map[string]goneSince{}, map[string]goneSince{}
	for _, g := range gone {
		switch last := lastKept[g.Key.Order()]; {
		case g.was == nil && g.Next == facts.Key{}:
			lastListed[g.Key.Order()] = g
		case g.was != nil && (last.was == nil || !g.was.Finish.Before(last.was.Finish)):
			lastKept[g.Key.Order()] = g
		}
	}
	for _, order := range in.Orders {
		delete(lastKept, order.NameKey())
	}
	for _, op := range in.Operations() {
		for _, link := range op.Links {
			if waitUntil(in, op, lastKept[link.Key].waitsUntil(in)); op.Kept == nil {
				waitUntil(in, op, lastListed[link.Key].waitsUntil(in))
			}
		}
		if op.Kept == nil {
			continue
		}
		waitUntil(in, op, op.Kept.WaitsUntil)
		for _, name := range op.Kept.WaitsFor {
			waitUntil(in, op, lastKept[spelling.Key(name)].waitsUntil(in))
		}
	}
}

// waitsUntil is zero if the operation has no wait after it, or finished at an unknown time.
func (g goneSince) waitsUntil(in *facts.Input) time.Time {
	if g.WaitAfter == 0 || g.At.IsZero() {
		return time.Time{}
	}
	return g.At.Add(time.Duration(min(g.WaitAfter*float64(in.Unit.Length), math.MaxInt64/2))).Round(time.Second)
}

func waitUntil(in *facts.Input, op *facts.Operation, until time.Time) {
	if op.Started != 0 || !until.After(calendar.Later(in.Calendar.Start, op.WaitsUntil)) {
		return
	}
	if op.WaitsUntil = until; until.After(op.ReadyAt.At) {
		op.ReadyAt = worktime.Moment{At: until}
	}
}
