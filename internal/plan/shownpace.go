package plan

import (
	"math"

	"github.com/duewindow/duewindow/internal/plan/pace"
)

// Setting returns the pace as the Pace setting can hold it: in whole per cent, and within its range.
func (s *ShownPace) Setting() float64 {
	return min(max(math.Round(100*s.Share)/100, pace.Slowest), pace.Fastest)
}
