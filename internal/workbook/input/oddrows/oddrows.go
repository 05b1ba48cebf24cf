// Package oddrows picks the orders to leave out when a few rows of the order list are all that is at fault.
// The list is read once to find the faults, and again without those orders.
package oddrows

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Sieve holds the faults of earlier readings, and what they take out of this one. The zero value takes out nothing.
type Sieve struct {
	faults map[int][]fault.Fault // by row
	sheet  string
	rows   int          // on the list
	unsure map[int]bool // the rows that are [Row.Unsure]

	LeftOut []facts.LeftOut
}

// Row is a row of the order list.
type Row struct {
	Number int
	Order  string // empty if it has no name
	// Unsure marks an operation whose order's name is at fault. It could be any order's, whose route would be cut short without it.
	Unsure bool
}

// Link is a cell that makes one order wait for another.
type Link struct {
	Waiting, Awaited string
	Place            fault.Place
}

// heldUp returns why each order that waits for an odd one, however indirectly, cannot be planned either. It goes by [spelling.LooseKey].
func heldUp(odd map[string]bool, links []Link) map[string]fault.Fault {
	waiting, reasons := map[string][]Link{}, map[string]fault.Fault{}
	for _, link := range links {
		waiting[spelling.LooseKey(link.Awaited)] = append(waiting[spelling.LooseKey(link.Awaited)], link)
	}
	for pending := slices.Sorted(maps.Keys(odd)); len(pending) > 0; pending = pending[1:] {
		for _, link := range waiting[spelling.WithoutZeros(pending[0])] {
			if key := spelling.LooseKey(link.Waiting); reasons[key].Message == "" {
				reasons[key] = fault.Fault{Place: link.Place, Message: words.Quote(link.Waiting) + " waits for " + words.Quote(link.Awaited) + ", which is left out."}
				pending = append(pending, key)
			}
		}
	}
	return reasons
}

// Sift notes the list's rows, and returns for each whether its order is left out.
func (s *Sieve) Sift(sheet string, rows []Row, links func() []Link) (leftOut []bool) {
	s.sheet, s.rows, s.unsure, s.LeftOut = sheet, len(rows), map[int]bool{}, nil
	odd := map[string]bool{}
	for _, row := range rows {
		if row.Unsure {
			s.unsure[row.Number] = true
		}
		if s.faults[row.Number] != nil && row.Order != "" {
			odd[spelling.Key(row.Order)] = true
		}
	}
	leftOut = make([]bool, len(rows))
	if len(s.faults) == 0 {
		return leftOut
	}
	at, reasons := map[string]int{}, heldUp(odd, links())
	for i, row := range rows {
		key := spelling.Key(row.Order)
		reason, isHeldUp := reasons[spelling.WithoutZeros(key)]
		if leftOut[i] = odd[key] || isHeldUp || s.faults[row.Number] != nil; !leftOut[i] {
			continue
		}
		if _, seen := at[key]; !seen || key == "" {
			at[key], s.LeftOut = len(s.LeftOut), append(s.LeftOut, facts.LeftOut{Name: row.Order})
		}
		order := &s.LeftOut[at[key]]
		order.Rows, order.Faults = append(order.Rows, row.Number), append(order.Faults, s.faults[row.Number]...)
		if !odd[key] && order.Faults == nil {
			order.Faults = []fault.Fault{reason}
		}
	}
	return leftOut
}

// Add takes in a reading's faults. It reports whether it is worth reading again without their rows.
func (s *Sieve) Add(faults []fault.Fault) bool {
	if slices.ContainsFunc(faults, s.staysWithoutItsRow) {
		return false
	}
	if s.faults == nil {
		s.faults = map[int][]fault.Fault{}
	}
	for _, f := range faults {
		s.faults[f.Place.Row] = append(s.faults[f.Place.Row], f)
	}
	return len(faults) > 0 && s.AreFew(s.rows)
}

// staysWithoutItsRow reports whether leaving out a row is no cure for a fault.
func (s *Sieve) staysWithoutItsRow(f fault.Fault) bool {
	return f.Place.Sheet != s.sheet || f.Place.Row == 0 || s.faults[f.Place.Row] != nil || s.unsure[f.Place.Row]
}

// AreFew reports whether the odd rows are few among so many: 5% at most, or in a short list one or two that are at most a fifth of it.
func (s *Sieve) AreFew(among int) bool {
	among = min(among, s.rows)
	return len(s.faults) <= max(among/20, min(2, among/5))
}
