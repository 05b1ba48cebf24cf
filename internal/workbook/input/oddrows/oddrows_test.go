package oddrows

import (
	"testing"

	"github.com/duewindow/duewindow/internal/plan/fault"
)

func TestOnlyAFewRowsOfKnownOrdersAreLeftOut(t *testing.T) {
	for name, c := range map[string]struct {
		rows, odd    int
		sheet        string
		unsure, want bool
	}{
		"one of five":      {5, 1, "Jobs", false, true},
		"one of four":      {4, 1, "Jobs", false, false},
		"three of 59":      {59, 3, "Jobs", false, false},
		"5%":               {200, 10, "Jobs", false, true},
		"over 5%":          {200, 11, "Jobs", false, false},
		"on another sheet": {200, 1, "Machines", false, false},
		"in the name":      {200, 1, "Jobs", true, false},
	} {
		var s Sieve
		s.Sift("Jobs", append(make([]Row, c.rows-1), Row{Number: 2, Unsure: c.unsure}), nil)
		var faults []fault.Fault
		for row := range c.odd {
			faults = append(faults, fault.Fault{Place: fault.Place{Sheet: c.sheet, Col: 1, Row: row + 2}})
		}
		if got := s.Add(faults); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
