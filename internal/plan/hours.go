package plan

import (
	"cmp"
	"iter"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Stop is a stretch of a machine's downtime.
type Stop struct {
	From, To     float64   // in the shop's working time
	FromAt, ToAt time.Time // zero if there are no clock times

	elapsed solver.Window
}

// DowntimeOn returns a machine's stops in order, with those that overlap joined.
func (r *Result) DowntimeOn(machine int) []Stop { return r.stops[machine] }

// HasOwnShifts reports whether a machine has Calendar rows of its own.
func (r *Result) HasOwnShifts(machine int) bool { return r.Input.MachineCalendars[machine] != nil }

// ClosedOn yields the stretches between two moments that lie outside a machine's shifts. Downtime is not among them.
// The result must have a timeline.
func (r *Result) ClosedOn(machine int, from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return r.Input.calendarOf(machine).Closed(from, to)
}

func (in *Input) calendarOf(machine int) *calendar.Calendar {
	return cmp.Or(in.MachineCalendars[machine], in.Calendar)
}

func (r *Result) setStops() {
	in := r.Input
	windows := map[int][]solver.Window{}
	for _, down := range in.Downtime {
		end := in.elapsedUntil(down.To)
		windows[down.Machine] = append(windows[down.Machine], solver.Window{Start: min(in.elapsedFrom(down.From), end), End: end})
	}
	r.stops = map[int][]Stop{}
	for machine, all := range windows {
		for _, w := range joined(all) {
			stop := Stop{From: in.workBy(w.Start), To: in.workBy(w.End), elapsed: w}
			if in.Calendar != nil {
				stop.FromAt, stop.ToAt = in.clockAfter(in.seconds(w.Start)), in.clockAfter(in.seconds(w.End))
			}
			r.stops[machine] = append(r.stops[machine], stop)
		}
	}
}

// joined sorts windows, and makes one of those that meet.
func joined(windows []solver.Window) (apart []solver.Window) {
	slices.SortFunc(windows, func(a, b solver.Window) int { return cmp.Compare(a.Start, b.Start) })
	for _, w := range windows {
		if last := len(apart) - 1; last >= 0 && w.Start <= apart[last].End {
			apart[last].End = max(apart[last].End, w.End)
		} else {
			apart = append(apart, w)
		}
	}
	return apart
}

// openBetween returns a machine's working time between two elapsed times.
func (r *Result) openBetween(machine int, from, to float64) float64 {
	in, shifts := r.Input, r.Input.calendarOf(machine)
	inShifts := func(from, to float64) float64 {
		if shifts == nil || from >= to {
			return max(0, to-from)
		}
		seconds := shifts.WorkUntil(in.clockAfter(in.seconds(to))) - shifts.WorkUntil(in.clockAfter(in.seconds(from)))
		return seconds / in.Unit.Length.Seconds()
	}
	open := inShifts(from, to)
	for _, stop := range r.stops[machine] {
		open -= inShifts(max(from, stop.elapsed.Start), min(to, stop.elapsed.End))
	}
	return open
}
