package solver

import (
	"context"
	"iter"
	"math/bits"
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
	s := seating{allowed: make([]placeSet, n), jobAt: make([]int, n), placeOf: make([]int, n), taken: newPlaceSet(n)}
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

// placeSet has a bit for each place.
type placeSet []uint64

func newPlaceSet(n int) placeSet { return make(placeSet, (n+63)/64) }

func allowedPlaces(job *Job, n int) placeSet {
	set := newPlaceSet(n)
	first, last := job.span(n)
	for position := first; position <= last; position++ {
		set.add(position - 1)
	}
	for _, position := range job.Forbidden {
		set.remove(position - 1)
	}
	return set
}

func (s placeSet) add(place int)    { s[place>>6] |= 1 << (place & 63) }
func (s placeSet) remove(place int) { s[place>>6] &^= 1 << (place & 63) }

func (s placeSet) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// without yields, in order, the places that are in s and not in other.
func (s placeSet) without(other placeSet) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range s {
			for word := s[i] &^ other[i]; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
