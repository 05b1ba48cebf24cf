package limits

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// seat is a place on a machine.
type seat struct{ machine, place int }

var unseated = seat{-1, -1}

// seating is a bipartite matching of jobs to seats, which grows along alternating paths.
type seating struct {
	places   []placeSet // for each job, those that it may take
	machines []placeSet // likewise
	seated   model.Orders
	seatOf   []seat
	work     *int // the steps that are left
}

// newSeating returns an empty seating in which each job may take any seat.
func newSeating(jobs, machines int, work *int) seating {
	return seating{
		places:   slices.Repeat([]placeSet{allowedPlaces(&model.Job{}, jobs)}, jobs),
		machines: slices.Repeat([]placeSet{allowedPlaces(&model.Job{}, machines)}, jobs),
		seated:   make(model.Orders, machines), seatOf: slices.Repeat([]seat{unseated}, jobs), work: work,
	}
}

// link is a job on an alternating path, and the index of the link before it, or −1.
type link struct{ job, before int }

// reach returns the unseated job, then the jobs whose seats it could take, those whose seats they could
// take, and so on, from the home machine on. It stops at the first for which there is a vacancy.
func (s *seating) reach(job, home int, hasVacancy func(job int) bool) []link {
	links, seen := []link{{job, -1}}, make([]placeSet, len(s.seated))
	for k := 0; k < len(links); k++ {
		mover := links[k].job
		if hasVacancy(mover) {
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

func (s *seating) allows(job int, at seat) bool {
	return s.machines[job].has(at.machine) && s.places[job].has(at.place)
}

// shift gives the new seat to the job at the end of a path, that job's seat to the one before, and so on.
func (s *seating) shift(links []link, last int, to seat) {
	for k := last; k >= 0; k = links[k].before {
		vacated := s.seatOf[links[k].job]
		s.put(links[k].job, to)
		to = vacated
	}
}

func (s *seating) put(job int, at seat) {
	if order := &s.seated[at.machine]; at.place == len(*order) {
		*order = append(*order, job)
	}
	s.seated[at.machine][at.place], s.seatOf[job] = job, at
}

// conflictAmong names the reached jobs and their seats, which are one too few.
func (s *seating) conflictAmong(reached []link) *Conflict {
	conflict := &Conflict{}
	for _, l := range reached {
		conflict.Jobs = append(conflict.Jobs, l.job)
		if at := s.seatOf[l.job]; at != unseated {
			conflict.Positions, conflict.Machines = append(conflict.Positions, at.place+1), append(conflict.Machines, at.machine)
		}
	}
	if len(s.seated) == 1 {
		conflict.Machines = nil
	}
	for _, list := range []*[]int{&conflict.Jobs, &conflict.Positions, &conflict.Machines} {
		slices.Sort(*list)
		*list = slices.Compact(*list)
	}
	return conflict
}
