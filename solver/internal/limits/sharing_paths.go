package limits

import (
	"math"
	"slices"
)

// reachFrom stops early at a job that can take the next place on the first job's own machine, as nothing disturbs less.
func (s *sharing) reachFrom(job int) []link {
	home := s.homes[job]
	next := seat{home, len(s.seated[home])}
	return s.reach(job, home, func(mover int) bool { return next.place < s.longest[home] && s.allows(mover, next) })
}

// newSeatFor returns the first new seat that one of the reached jobs can take, and that job's
// index. It tries the first job's own machine first. The seat is unseated if there is none.
func (s *sharing) newSeatFor(reached []link) (index int, to seat) {
	for turn := range s.seated {
		m := (s.homes[reached[0].job] + turn) % len(s.seated)
		to = seat{m, s.longest[m]}
		for k, l := range reached {
			if place := s.nextPlace(l.job, m); place < to.place {
				index, to.place = k, place
			}
		}
		if to.place < s.longest[m] {
			return index, to
		}
	}
	return 0, unseated
}

// nextPlace returns the job's first place beyond the end of machine m, or a place that no machine has.
func (s *sharing) nextPlace(job, m int) int {
	*s.work -= 4
	if !s.machines[job].has(m) {
		return math.MaxInt
	}
	return s.places[job].firstFrom(len(s.seated[m]))
}

// shortage returns a [*Conflict] if the reached jobs would have no other seat however long the machines were.
func (s *sharing) shortage(reached []link) error {
	for _, l := range reached {
		for m := range s.seated {
			if s.nextPlace(l.job, m) != math.MaxInt {
				return nil
			}
		}
	}
	return s.conflictAmong(reached)
}

func (s *sharing) shorten(m, length int) {
	for _, job := range s.seated[m][length:] {
		s.seatOf[job] = unseated
	}
	s.seated[m] = s.seated[m][:length]
}

// fillUpTo fills the new places before a seat, and reports whether there are jobs for them all.
func (s *sharing) fillUpTo(to seat) bool {
	seats := to.place + 1 - len(s.seated[to.machine])
	for _, order := range s.seated {
		seats += len(order)
	}
	if seats > len(s.seatOf) {
		return false
	}
	for place := len(s.seated[to.machine]); place < to.place; place++ {
		filled := s.fill(seat{to.machine, place})
		if !filled {
			return false
		}
	}
	return true
}

// fill finds a job for a new seat: one with no seat yet, or one whose own seat can be filled in turn.
func (s *sharing) fill(empty seat) bool {
	type vacancy struct {
		seat   seat
		leaver int // the job that sits there now
		before int // the index of the vacancy that it would move to
	}
	vacancies, asked := []vacancy{{empty, -1, -1}}, newPlaceSet(len(s.seatOf))
	for k := 0; k < len(vacancies) && *s.work > 0; k++ {
		at := vacancies[k].seat
		if job, found := s.unseatedFor(at); found {
			for ; k >= 0; k = vacancies[k].before {
				s.put(job, vacancies[k].seat)
				job = vacancies[k].leaver
			}
			return true
		}
		*s.work -= len(s.seatOf)
		for job, own := range s.seatOf {
			if !asked.has(job) && s.allows(job, at) {
				asked.add(job)
				vacancies = append(vacancies, vacancy{own, job, k})
			}
		}
	}
	return false
}

// unseatedFor returns a job with no seat that may take this one: the machine's
// own first job, or else the one that is wanted last on another machine.
func (s *sharing) unseatedFor(at seat) (job int, found bool) {
	fits := func(job int) bool {
		*s.work--
		return s.seatOf[job] == unseated && s.allows(job, at)
	}
	if own := slices.IndexFunc(s.wanted[at.machine], fits); own >= 0 {
		return s.wanted[at.machine][own], true
	}
	for _, order := range s.wanted {
		for _, job := range slices.Backward(order) {
			if fits(job) {
				return job, true
			}
		}
	}
	return 0, false
}
