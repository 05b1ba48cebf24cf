package solver

import (
	"math"
	"slices"
)

// link is a job on an alternating path, and the index of the link before it, or −1.
type link struct{ job, before int }

// reach returns the unseated job, then the jobs whose seats it could take, those
// whose seats they could take, and so on. It stops early at one who can take the
// next place on the first job's own machine, as nothing disturbs less.
func (s *sharing) reach(job int) []link {
	home := s.homes[job]
	next := seat{home, len(s.seated[home])}
	links, seen := []link{{job, -1}}, make([]placeSet, len(s.seated))
	for k := 0; k < len(links); k++ {
		mover := links[k].job
		if next.place < s.longest[home] && s.allows(mover, next) {
			return links[:k+1]
		}
		for turn := range s.seated {
			m := (home + turn) % len(s.seated)
			if !s.machines[mover].has(m) {
				continue
			}
			order := s.seated[m]
			if seen[m] == nil {
				seen[m] = newPlaceSet(len(order))
			}
			*s.work -= 4 + len(seen[m])
			for place := range s.places[mover][:len(seen[m])].without(seen[m]) {
				seen[m].add(place)
				if place < len(order) {
					links = append(links, link{order[place], k})
					*s.work -= 4
				}
			}
		}
	}
	return links
}

func (s *sharing) allows(job int, at seat) bool {
	return s.machines[job].has(at.machine) && s.places[job].has(at.place)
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

// shortage returns a [*ConflictError] if the reached jobs would have no other seat however long the machines were.
func (s *sharing) shortage(reached []link) error {
	conflict := &ConflictError{}
	for _, l := range reached {
		for m := range s.seated {
			if s.nextPlace(l.job, m) != math.MaxInt {
				return nil
			}
		}
		conflict.Jobs = append(conflict.Jobs, l.job)
		if at := s.seatOf[l.job]; at != unseated {
			conflict.Positions, conflict.Machines = append(conflict.Positions, at.place+1), append(conflict.Machines, at.machine)
		}
	}
	for _, list := range []*[]int{&conflict.Jobs, &conflict.Positions, &conflict.Machines} {
		slices.Sort(*list)
		*list = slices.Compact(*list)
	}
	return conflict
}

// shift gives the new seat to the job at the end of a path, that job's seat to the one before, and so on.
func (s *sharing) shift(links []link, last int, to seat) {
	for k := last; k >= 0; k = links[k].before {
		vacated := s.seatOf[links[k].job]
		s.put(links[k].job, to)
		to = vacated
	}
}

func (s *sharing) put(job int, at seat) {
	if order := &s.seated[at.machine]; at.place == len(*order) {
		*order = append(*order, job)
	}
	s.seated[at.machine][at.place], s.seatOf[job] = job, at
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
