package plan

import "math"

// Setting returns the pace as the Pace setting can hold it: in whole per cent, from 25% to 200%.
func (s *ShownPace) Setting() float64 { return min(max(math.Round(100*s.Share)/100, 0.25), 2) }
