package pace

import (
	"cmp"
	"slices"
	"time"
)

// longestMemory is the age at which a row is of another shop than today's.
const longestMemory = 180 * day

// recent returns the rows that end within so long before a moment, oldest first and each once.
func recent(rows []Row, at time.Time, within time.Duration) []Row {
	rows = slices.DeleteFunc(slices.Clone(rows), func(row Row) bool {
		return row.To.After(at) || at.Sub(row.To) >= within || row.From.After(row.To)
	})
	slices.SortFunc(rows, func(a, b Row) int {
		return cmp.Or(a.To.Compare(b.To), a.From.Compare(b.From), cmp.Compare(a.Machine, b.Machine), cmp.Compare(a.Hours, b.Hours), cmp.Compare(a.Done, b.Done))
	})
	return slices.CompactFunc(rows, func(a, b Row) bool { return a == b && !a.IsInstant() }) // a plan may be kept many times at one moment
}

// withInstantsShared lets the work of each instant make up for what its machine lacks in the rows next to it.
// It never shows speed, as it may have been cancelled.
func withInstantsShared(rows []Row) []Row {
	periods := slices.DeleteFunc(slices.Clone(rows), Row.IsInstant)
	for _, instant := range rows {
		const near = 4 * day // a long weekend
		for i := 0; instant.IsInstant() && i < len(periods); i++ {
			if row := &periods[i]; row.Machine == instant.Machine && !row.To.Before(instant.To) && row.From.Sub(instant.To) < near {
				share := min(instant.Done, max(0, row.Hours-row.Done))
				row.Done, instant.Done = row.Done+share, instant.Done-share
			}
		}
	}
	return periods
}

// latest returns the last of the sorted rows: 90 shifts' worth, and in a large shop at least ten days.
func latest(rows []Row) []Row {
	const enoughHours, enoughDays = 90 * 8, 10
	hours, days := 0.0, 0
	for i, row := range slices.Backward(rows) {
		if i+1 == len(rows) || !endsOnSameDay(row, rows[i+1]) {
			if hours >= enoughHours && days >= enoughDays {
				return rows[i+1:]
			}
			days++
		}
		hours += row.Hours
	}
	return rows
}

func endsOnSameDay(a, b Row) bool { return a.To.Truncate(day).Equal(b.To.Truncate(day)) }

// daysOf returns the working days that sorted rows cover. A row of several days is taken to have five in a week.
func daysOf(rows []Row) int {
	days := map[time.Time]bool{}
	for _, row := range rows {
		first := row.From.Truncate(day)
		days[first] = true
		for d := first.Add(day); d.Before(row.To.Truncate(day)) && d.Sub(first) < longestMemory; d = d.Add(day) {
			if d.Weekday() != time.Saturday && d.Weekday() != time.Sunday {
				days[d] = true
			}
		}
	}
	return len(days)
}
