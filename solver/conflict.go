package solver

import (
	"context"
	"slices"
)

// findConflict returns a [*ConflictError] if the position limits cannot all hold.
//
// It seats the limited jobs one by one, moving earlier ones aside along
// alternating paths. When a job cannot be seated, the jobs that its search
// reached fill every position open to any of them: a minimal violation of
// Hall's condition. Jobs with no limits fit wherever room is left.
func (p *Problem) findConflict(ctx context.Context) error {
	n := len(p.Jobs)
	s := newSeating(n)
	var limited []int
	choices := make([]int, n)
	for i := range p.Jobs {
		if p.Jobs[i].Limited() {
			limited = append(limited, i)
			s.allowed[i] = allowedPlaces(&p.Jobs[i], n)
			choices[i] = s.allowed[i].count()
		}
	}
	// Seating the tightest jobs first keeps the reported conflict small.
	slices.SortStableFunc(limited, func(a, b int) int { return choices[a] - choices[b] })
	for _, job := range limited {
		if err := ctx.Err(); err != nil {
			return err
		}
		if conflict := s.seat(job); conflict != nil {
			return conflict
		}
	}
	return nil
}

type seating struct {
	allowed        []placeSet
	jobAt, placeOf []int
	taken          placeSet
}

func newSeating(n int) *seating {
	return &seating{allowed: make([]placeSet, n), jobAt: make([]int, n), placeOf: make([]int, n), taken: newPlaceSet(n)}
}

func (s *seating) put(job, place int) {
	s.taken.add(place)
	s.jobAt[place], s.placeOf[job] = job, place
}

func (s *seating) seat(job int) *ConflictError {
	type visit struct{ job, from int } // from indexes the visit that wants this job's place
	visits, seen := []visit{{job, -1}}, newPlaceSet(len(s.jobAt))
	for k := 0; k < len(visits); k++ {
		allowed := s.allowed[visits[k].job]
		for place := range allowed.without(s.taken) {
			s.taken.add(place)
			for ; k >= 0; k = visits[k].from {
				mover := visits[k].job
				s.jobAt[place] = mover
				place, s.placeOf[mover] = s.placeOf[mover], place
			}
			return nil
		}
		for place := range allowed.without(seen) {
			seen.add(place)
			visits = append(visits, visit{s.jobAt[place], k})
		}
	}
	conflict := &ConflictError{Jobs: []int{job}}
	for _, v := range visits[1:] {
		conflict.Jobs = append(conflict.Jobs, v.job)
		conflict.Positions = append(conflict.Positions, s.placeOf[v.job]+1)
	}
	slices.Sort(conflict.Jobs)
	slices.Sort(conflict.Positions)
	return conflict
}
