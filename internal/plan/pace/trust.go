package pace

import (
	"math"
	"slices"
	"time"
)

// period is the time between two plans, and totals is what the whole shop did in one.
type (
	period struct{ from, to time.Time }
	totals struct {
		hours, done float64 // of the rows that have hours
		worked      bool    // any machine did anything
	}
)

func (row Row) period() period { return period{row.From, row.To} }

// trusted returns those of the sorted rows that speak of pace, and not of a holiday, an old list or a slip of the hand.
func trusted(rows []Row) []Row {
	shop := totalsOf(rows)
	usual := usualShare(shop)
	return slices.DeleteFunc(joinLateReports(rows, usual), func(row Row) bool {
		const longWeekend, shift, beyondBelief = 4 * day, 8, 3
		all := shop[row.period()]
		wasShut := row.To.Sub(row.From) > longWeekend && all.done < all.hours*usual/2
		return row.Hours <= 0 || !all.worked || wasShut || row.Done > beyondBelief*max(row.Hours, shift)
	})
}

func totalsOf(rows []Row) map[period]totals {
	shop := map[period]totals{}
	for _, row := range rows {
		all := shop[row.period()]
		all.worked = all.worked || row.Done > 0
		if row.Hours > 0 {
			all.hours, all.done = all.hours+row.Hours, all.done+row.Done
		}
		shop[row.period()] = all
	}
	return shop
}

// usualShare returns the median over the periods, with one more at 100% to judge the first by.
func usualShare(shop map[period]totals) float64 {
	shares := []float64{1}
	for _, all := range shop {
		if all.done > 0 {
			shares = append(shares, all.done/all.hours)
		}
	}
	slices.Sort(shares)
	return min(shares[len(shares)/2], max(1, shares[(len(shares)-1)/2]))
}

// joinLateReports moves the hours of a machine's rows with nothing done to its next row, if that is nearer the usual
// share with them than without. Its work was then only reported late: the list was old, or a long job had no time left.
func joinLateReports(rows []Row, usual float64) []Row {
	rows = slices.Clone(rows)
	silent := map[string][]int{} // by machine
	for i := range rows {
		row, before := &rows[i], silent[rows[i].Machine]
		if len(before) > 0 && !rows[before[len(before)-1]].To.Equal(row.From) {
			before = nil
		}
		if row.Done == 0 {
			silent[row.Machine] = append(before, i)
			continue
		}
		delete(silent, row.Machine)
		distance := func(hours float64) float64 { return math.Abs(math.Log(row.Done / hours / usual)) }
		for _, j := range slices.Backward(before) {
			if row.Hours <= 0 || distance(row.Hours+rows[j].Hours) > distance(row.Hours) {
				break
			}
			row.Hours, rows[j].Hours = row.Hours+rows[j].Hours, 0
		}
	}
	return rows
}

// Unreported returns a machine's hours in the unbroken run of rows, up to a moment, in which it has nothing done.
func Unreported(rows []Row, machine string, until time.Time) (hours float64) {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row Row) bool { return row.Machine != machine || row.IsInstant() })
	for _, row := range slices.Backward(recent(rows, until, longestMemory)) {
		if row.Done > 0 || !row.To.Equal(until) {
			break
		}
		hours, until = hours+row.Hours, row.From
	}
	return hours
}
