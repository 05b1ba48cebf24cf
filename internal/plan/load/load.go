// Package load says how busy a plan keeps its machines.
package load

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
)

// Load is how a machine spends its time.
type Load struct {
	Operations        int
	Work, Changeovers float64
	Open              float64 // the machine's working time until the last order completes
}

// On returns a machine's load.
func On(r *plan.Result, machine int) Load {
	first, end := r.OperationsOn(machine)
	load := Load{Operations: int(end - first), Open: r.Hours[machine].Between(0, r.Elapsed.End)}
	for id := first; id < end; id++ {
		load.Work += r.Operations[id].Duration
		load.Changeovers += r.Operations[id].Changeover
	}
	return load
}

// Use is how much of some open time is taken by work and changeovers, in the plan's unit.
type Use struct{ Busy, Open float64 }

// Plus returns both together.
func (u Use) Plus(other Use) Use { return Use{u.Busy + other.Busy, u.Open + other.Open} }

// Share is zero if there is no open time.
func (u Use) Share() float64 {
	if u.Open <= 0 {
		return 0
	}
	return u.Busy / u.Open
}

// FirstDay returns the midnight with which the plan's first day begins. The result must have a timeline.
func FirstDay(r *plan.Result) time.Time { return r.StartAt().Truncate(calendar.Day) }

// ByDay returns the use of some machines together, for each day from [FirstDay] until
// the last order completes. Downtime is not open time. The result must have a timeline.
func ByDay(r *plan.Result, machines []int) []Use {
	first, dayLength := FirstDay(r), int64(calendar.Day/time.Second)
	dayOf := func(t time.Time) int { return int((t.Unix() - first.Unix()) / dayLength) }
	days := make([]Use, max(0, dayOf(calendar.LastMoment(r.FinishAt())))+1)
	for _, machine := range machines {
		openOn := func(day int, from, to time.Time) float64 {
			from, to = calendar.Later(from, first.AddDate(0, 0, day)), calendar.Earlier(to, first.AddDate(0, 0, day+1))
			return r.Hours[machine].Between(r.Time.Elapsed(from), r.Time.Elapsed(to))
		}
		for day := range days {
			days[day].Open += openOn(day, r.StartAt(), first.AddDate(0, 0, len(days)))
		}
		for id, end := r.OperationsOn(machine); id < end; id++ {
			at := &r.Operations[id].At
			for day := max(0, dayOf(at.Changeover)); day <= min(dayOf(at.End), len(days)-1); day++ {
				days[day].Busy += openOn(day, at.Changeover, at.End)
			}
		}
	}
	return days
}
