package calendar

import (
	"cmp"
	"time"
)

// UsualDay returns the working time of the usual working day: the commonest among
// the open weekdays, or among the open dates if there are none. Of two that are as
// common it is the longer, and with no shifts at all it is [Day]. c may be nil.
func (c *Calendar) UsualDay() time.Duration {
	if c == nil {
		return Day
	}
	return cmp.Or(commonestLength(c.Weekdays), commonestLength(c.Dates), Day)
}

func commonestLength[D comparable](days map[D][]Shift) (usual time.Duration) {
	counts := map[time.Duration]int{}
	for _, shifts := range days {
		if len(shifts) == 0 {
			continue
		}
		length := Length(shifts)
		counts[length]++
		if counts[length] > counts[usual] || counts[length] == counts[usual] && length > usual {
			usual = length
		}
	}
	return usual
}
