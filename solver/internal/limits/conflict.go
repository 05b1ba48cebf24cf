package limits

import (
	"context"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// FindConflict returns a [*Conflict] if the position limits cannot all hold.
//
// It seats the limited jobs one by one, moving earlier ones aside along
// alternating paths. When a job cannot be seated, the jobs that its search
// reached fill every position open to any of them: a minimal violation of
// Hall's condition. Jobs with no limits fit wherever room is left.
func FindConflict(ctx context.Context, p *model.Problem) error {
	n := len(p.Jobs)
	s := newOneMachine(n)
	var limited []int
	choices := make([]int, n)
	for i := range p.Jobs {
		if p.Jobs[i].Limited() {
			limited = append(limited, i)
			s.places[i] = allowedPlaces(&p.Jobs[i], n)
			choices[i] = s.places[i].count()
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

// oneMachine is a seating on one machine with a place for every job, so gaps do not matter.
type oneMachine struct {
	seating
	taken placeSet
}

func newOneMachine(n int) *oneMachine {
	s := &oneMachine{newSeating(n, 1, new(math.MaxInt)), newPlaceSet(n)}
	s.seated[0] = make([]int, n)
	return s
}

func (s *oneMachine) take(job, place int) {
	s.taken.add(place)
	s.put(job, seat{0, place})
}

// seat finds the job a place, and moves others aside if it must.
func (s *oneMachine) seat(job int) *Conflict {
	vacancy := unseated
	reached := s.reach(job, 0, func(mover int) bool {
		for place := range s.places[mover].without(s.taken) {
			vacancy = seat{0, place}
			return true
		}
		return false
	})
	if vacancy == unseated {
		return s.conflictAmong(reached)
	}
	s.taken.add(vacancy.place)
	s.shift(reached, len(reached)-1, vacancy)
	return nil
}
