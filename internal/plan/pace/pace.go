// Package pace estimates, from the rows of the History sheet, how much of its planned work a shop really does.
package pace

import (
	"math"
	"time"
)

// The limits of a pace, with 1 for 100%.
const (
	Slowest = 0.25
	Fastest = 2.0
)

const day = 24 * time.Hour

// Row is what one machine did between two plans.
type Row struct {
	From, To time.Time
	Machine  string
	// Hours is the time that it had for its kept work, and zero if the row says nothing about pace.
	Hours float64
	Done  float64 // planned hours
	// Met and Missed count the promises of the orders that ended on it.
	Met, Missed int
}

// IsInstant reports whether a row has work that was reported with no time going by, as when the plan is kept again.
func (row Row) IsInstant() bool { return row.From.Equal(row.To) }

// Estimate is what the recent rows say.
type Estimate struct {
	Share float64 // of the planned work that was done
	Error float64 // the standard error of Share
	Days  int     // the working days that the rows cover

	scatter float64 // the variance of the work done, for each hour
}

// Learn returns the estimate as it stood at a moment, from rows in any order. ok is false if they say nothing.
func Learn(rows []Row, at time.Time) (e Estimate, ok bool) {
	rows = latest(trusted(withInstantsShared(recent(rows, at, longestMemory))))
	var hours, done, squares float64
	for _, row := range rows {
		hours, done = hours+row.Hours, done+row.Done
	}
	if done == 0 {
		return Estimate{}, false
	}
	e = Estimate{Share: done / hours, Days: daysOf(rows)}
	for _, row := range rows {
		miss := row.Done - e.Share*row.Hours
		squares += miss * miss
	}
	// A few rows can agree by luck, so two of a usual shop are counted with them: its three-hour jobs vary by 20%.
	const usualScatter, usualRows = 0.2 * 0.2 * 3, 2
	n := float64(len(rows))
	e.scatter = squares / hours
	e.Error = math.Sqrt((n*e.scatter + usualRows*usualScatter) / (n - 1 + usualRows) / hours)
	return e, true
}

// Pace returns the pace to plan at: the share, drawn towards 100% as far as chance explains the gap (James-Stein shrinkage).
// It holds no margin. A floor follows its plan, so a margin here would come back as slowness in the next rows.
func (e Estimate) Pace() float64 {
	gap := e.Share - 1
	if math.Abs(gap) <= e.Error {
		return 1
	}
	return min(max(wholePercent(e.Share-e.Error*e.Error/gap), Slowest), Fastest)
}

// Variation returns how much the times of operations of this many hours must be taken to vary, for the chances to come true.
// That is more than would scatter the work as the rows do: a shop loses its time in lumps, which a few rows seldom hold,
// and where orders have several steps a delay spreads. The constants were fitted in the daily simulation.
func (e Estimate) Variation(operationHours float64, hasSteps bool) float64 {
	const (
		forLostTime = 6 // for each share of its time that the shop may be losing
		forSteps    = 1.6
		widest      = 0.6 // more only lengthens promises
	)
	if operationHours <= 0 {
		return 0
	}
	shown := math.Sqrt(e.scatter / (e.Share * operationHours))
	mayBeLost := max(0, 1-e.Share+e.Error)
	widened := shown * (1 + forLostTime*mayBeLost)
	if hasSteps {
		widened *= forSteps
	}
	return wholePercent(min(max(shown, min(widened, widest)), 1))
}

// Disagrees reports whether a pace is further from the estimate than chance explains, and far enough to matter.
func (e Estimate) Disagrees(pace float64) bool {
	const twoSided95, slight = 1.96, 0.03
	return math.Abs(min(max(e.Share, Slowest), Fastest)-pace) > max(twoSided95*e.Error, slight)
}

// wholePercent keeps a small change in the rows from changing the plan.
func wholePercent(share float64) float64 { return math.Round(100*share) / 100 }

// Promises counts those that were met or missed in the 30 days up to a moment.
func Promises(rows []Row, at time.Time) (met, missed int) {
	for _, row := range recent(rows, at, 30*day) {
		met, missed = met+row.Met, missed+row.Missed
	}
	return met, missed
}
