package routed

import (
	"cmp"
	"slices"
)

// survey is a shop with the figures that the search is scaled by.
type survey struct {
	*Shop
	meanRate, meanDuration, meanChoices float64
	shortest                            []float64 // by operation, in the shop's working time
	dust                                float64   // a change in cost that is only rounding

	ahead  []int // the operations that have an Ahead, by it
	pinned []int // by their pins
}

func newSurvey(shop *Shop) *survey {
	s := &survey{Shop: shop}
	for _, order := range s.Orders {
		s.meanRate += order.Rate / float64(len(s.Orders))
	}
	queued := 0.0
	for op := range s.Operations {
		o := &s.Operations[op]
		quickest := slices.MinFunc(o.Choices, func(a, b Choice) int { return cmp.Compare(a.Duration, b.Duration) })
		machine := &s.Machines[quickest.Machine]
		s.shortest = append(s.shortest, quickest.Duration*s.Hours.Share()/machine.Hours.Share())
		s.meanChoices += float64(len(o.Choices)) / float64(len(s.Operations))
		if !machine.Unlimited { // a week at a subcontractor holds nobody else up
			s.meanDuration, queued = s.meanDuration+s.shortest[op], queued+1
		}
		if o.Ahead != 0 {
			s.ahead = append(s.ahead, op)
		}
		if o.Pin != 0 {
			s.pinned = append(s.pinned, op)
		}
	}
	slices.SortStableFunc(s.ahead, s.byAhead)
	slices.SortStableFunc(s.pinned, func(a, b int) int { return s.Operations[a].Pin - s.Operations[b].Pin })
	s.meanRate, s.meanDuration = cmp.Or(s.meanRate, 1), cmp.Or(s.meanDuration/max(1, queued), 1)
	s.dust = 1e-10 * s.unit()
	return s
}

// unit is the cost in which temperatures are measured: that of holding an order up by one operation.
func (s *survey) unit() float64 { return s.meanRate * s.meanDuration }

// byAhead compares two operations by which must come first on one machine. It is zero if neither must.
func (s *Shop) byAhead(a, b int) int {
	first, second := s.Operations[a].Ahead, s.Operations[b].Ahead
	if first == 0 || second == 0 {
		return cmp.Compare(second, first)
	}
	return cmp.Or(cmp.Compare(first, second), a-b)
}

func (s *survey) hasFixed() bool { return len(s.ahead)+len(s.pinned) > 0 }

// obeys reports whether a plan has every fixed operation in its place.
func (s *survey) obeys(p Plan) bool {
	if !s.hasFixed() {
		return true
	}
	_, _, found := s.Misplaced(p.ByMachine(len(s.Machines)))
	return !found
}

// Misplaced finds an operation that is not at its pin, or is behind one that it should be ahead of.
func (s *Shop) Misplaced(lanes [][]int) (machine, index int, found bool) {
	for machine, lane := range lanes {
		if s.Machines[machine].Unlimited {
			continue
		}
		before := none // the last one that is not pinned
		for index, op := range lane {
			o := &s.Operations[op]
			switch {
			case o.Pin != 0 && o.Pin != index+1,
				o.Started && index > 0 && s.byAhead(lane[index-1], op) > 0,
				o.Pin == 0 && before != none && s.byAhead(before, op) > 0:
				return machine, index, true
			case o.Pin == 0:
				before = op
			}
		}
	}
	return 0, 0, false
}
