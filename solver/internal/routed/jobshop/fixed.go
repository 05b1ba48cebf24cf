package jobshop

import "cmp"

// byAhead compares two operations by which must come first on one machine. It is zero if neither must.
func (s *Shop) byAhead(a, b int) int {
	first, second := s.Operations[a].Ahead, s.Operations[b].Ahead
	if first == 0 || second == 0 {
		return cmp.Compare(second, first)
	}
	return cmp.Or(cmp.Compare(first, second), a-b)
}

// Obeys reports whether a plan has each pinned operation at its position, and the others in the order of their Ahead.
func (s *Shop) Obeys(p Plan) bool {
	if len(s.Leading)+len(s.pinned) == 0 {
		return true
	}
	for machine, lane := range p.ByMachine(len(s.Machines)) {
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
				return false
			case o.Pin == 0:
				before = op
			}
		}
	}
	return true
}
