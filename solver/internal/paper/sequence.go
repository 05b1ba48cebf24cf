package paper

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/limits"
	"github.com/duewindow/duewindow/solver/internal/model"
)

// sequence is an order in the making: pinned jobs are in place, and the free
// jobs have yet to be spread over the free places. A place is a position less one.
type sequence struct {
	order      []int
	freeJobs   [][]int // in groups of alike jobs, shortest first
	freePlaces []int
	// ranks numbers the free jobs from 0 in the order to stay close to; nil if there is none.
	ranks []int
}

// follow makes the sequence stay close to the order of these ranks where that costs nothing.
func (seq *sequence) follow(ranks []int) {
	free := slices.Concat(seq.freeJobs...)
	model.SortByRank(free, ranks)
	seq.ranks = make([]int, len(ranks))
	for rank, job := range free {
		seq.ranks[job] = rank
	}
	for _, group := range seq.freeJobs {
		model.SortByRank(group, seq.ranks)
	}
}

func placePins(p *model.Problem) (*sequence, error) {
	const empty = -1
	n := len(p.Jobs)
	seq := &sequence{order: slices.Repeat([]int{empty}, n)}
	free := make([]int, 0, n)
	for i := range p.Jobs {
		switch job := &p.Jobs[i]; {
		case job.Pin() == 0:
			free = append(free, i)
		case !job.Allows(job.Pin()):
			return nil, &limits.Conflict{Jobs: []int{i}}
		case seq.order[job.Pin()-1] != empty:
			return nil, &limits.Conflict{Jobs: []int{seq.order[job.Pin()-1], i}, Positions: []int{job.Pin()}}
		default:
			seq.order[job.Pin()-1] = i
		}
	}
	seq.freePlaces = make([]int, 0, len(free))
	for place, job := range seq.order {
		if job == empty {
			seq.freePlaces = append(seq.freePlaces, place)
		}
	}
	seq.freeJobs = groupAlike(p, free)
	return seq, nil
}

// fillNearRanks is fill for places sorted by dearness, with every tie settled by the ranks.
// Each run of equally dear places needs so many jobs from each group of alike jobs, and no more is fixed.
func (seq *sequence) fillNearRanks(places []int, dearness []float64) {
	runs := slices.Collect(model.RunsOfEqual(places, dearness))
	runOf := make([]int, len(dearness))
	for run, own := range runs {
		for _, place := range own {
			runOf[place] = run
		}
	}
	jobsOf := make([][]int, len(runs))
	rest := places
	for _, group := range seq.freeJobs {
		needs := map[int]int{}
		for _, place := range rest[:len(group)] {
			needs[runOf[place]]++
		}
		// A job stays in its run if that needs one of its kind, and the others take what is left.
		var moved []int
		for _, job := range group {
			if run := runOf[seq.freePlaces[seq.ranks[job]]]; needs[run] > 0 {
				needs[run]--
				jobsOf[run] = append(jobsOf[run], job)
			} else {
				moved = append(moved, job)
			}
		}
		for _, place := range rest[:len(group)] {
			if run := runOf[place]; needs[run] > 0 {
				needs[run]--
				jobsOf[run], moved = append(jobsOf[run], moved[0]), moved[1:]
			}
		}
		rest = rest[len(group):]
	}
	placeOf := make([]int, len(seq.order))
	for run, jobs := range jobsOf {
		model.SortByRank(jobs, seq.ranks)
		for k, place := range slices.Sorted(slices.Values(runs[run])) {
			placeOf[jobs[k]] = place
		}
	}
	for k, job := range slices.Concat(seq.freeJobs...) {
		places[k] = placeOf[job]
	}
	seq.fill(places)
}

// fill gives the places to the free jobs in turn, and keeps each group of alike jobs in its order.
func (seq *sequence) fill(places []int) {
	for _, group := range seq.freeJobs {
		own := places[:len(group)]
		slices.Sort(own)
		for k, job := range group {
			seq.order[own[k]] = job
		}
		places = places[len(group):]
	}
}
