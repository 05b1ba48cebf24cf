package main

// tally holds sums, so that several runs can be added up.
type tally struct {
	orders, kept int
	chance       float64 // as shown when the promise was made
	lead         float64 // from the morning of the promise to its end
	due, moved   int     // operations that yesterday's plan put before tonight
}

// place is where a plan puts an operation.
type place struct {
	machine, position int
	start             float64
}

func (t *tally) addOrder(p promise, completion float64) {
	t.orders++
	t.chance += p.chance
	t.lead += p.by - p.made
	if completion <= p.by {
		t.kept++
	}
}

// addMoves compares two plans. Ranks count only what is still waiting today, so a new operation that goes ahead moves all behind it.
func (t *tally) addMoves(yesterday, today map[key]place, tonight float64) {
	rank := func(in map[key]place, of place) (ahead int) {
		for op := range today {
			if other, ok := in[op]; ok && other.machine == of.machine && other.position < of.position {
				ahead++
			}
		}
		return ahead
	}
	for op, is := range today {
		if was, ok := yesterday[op]; ok && was.start < tonight {
			t.due++
			if is.machine != was.machine || rank(today, is) != rank(yesterday, was) {
				t.moved++
			}
		}
	}
}

func (t tally) plus(u tally) tally {
	return tally{t.orders + u.orders, t.kept + u.kept, t.chance + u.chance, t.lead + u.lead, t.due + u.due, t.moved + u.moved}
}

func (t tally) keptShare() float64  { return float64(t.kept) / float64(t.orders) }
func (t tally) meanChance() float64 { return t.chance / float64(t.orders) }
func (t tally) meanLead() float64   { return t.lead / float64(t.orders) }
func (t tally) movedShare() float64 { return float64(t.moved) / float64(t.due) }
