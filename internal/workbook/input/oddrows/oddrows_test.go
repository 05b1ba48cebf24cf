package oddrows

import (
	"testing"

	"github.com/duewindow/duewindow/internal/plan/fault"
)

func TestOnlyAFewRowsOfKnownOrdersAreLeftOut(t *testing.T) {
	for name, c := range map[string]struct {
		rows, odd, col int
		sheet          string
		want           bool
	}{
		"one of five":      {5, 1, 2, "Jobs", true},
		"one of four":      {4, 1, 2, "Jobs", false},
		"three of 59":      {59, 3, 2, "Jobs", false},
		"5%":               {200, 10, 2, "Jobs", true},
		"over 5%":          {200, 11, 2, "Jobs", false},
		"on another sheet": {200, 1, 2, "Machines", false},
		"in the name":      {200, 1, 1, "Jobs", false},
	} {
		var s Sieve
		s.Sift("Jobs", make([]Row, c.rows), []int{1})
		var faults []fault.Fault
		for row := range c.odd {
			faults = append(faults, fault.Fault{Place: fault.Place{Sheet: c.sheet, Col: c.col, Row: row + 2}})
		}
		if got := s.Add(faults); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
