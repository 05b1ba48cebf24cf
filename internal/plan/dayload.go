package plan

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
)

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
func (r *Result) FirstDay() time.Time { return r.StartAt().Truncate(calendar.Day) }

// UseByDay returns the use of some machines together, for each day from [Result.FirstDay] until
// the last order completes. Downtime is not open time. The result must have a timeline.
func (r *Result) UseByDay(machines []int) []Use {
	first, dayLength := r.FirstDay(), int64(calendar.Day/time.Second)
	dayOf := func(t time.Time) int { return int((t.Unix() - first.Unix()) / dayLength) }
	days := make([]Use, max(0, dayOf(r.FinishAt().Add(-time.Second)))+1)
	for _, machine := range machines {
		openOn := func(day int, from, to time.Time) float64 {
			from, to = later(from, first.AddDate(0, 0, day)), earlier(to, first.AddDate(0, 0, day+1))
			return r.openBetween(machine, r.Input.elapsedAt(from), r.Input.elapsedAt(to))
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
