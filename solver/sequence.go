package solver

import (
	"cmp"
	"slices"
)

// sequence is an order in the making: pinned jobs are in place, and the free
// jobs have yet to be spread over the free places. A place is a position less one.
type sequence struct {
	order      []int
	freeJobs   [][]int // in groups of alike jobs, shortest first
	freePlaces []int
}

func (p *Problem) placePins() (*sequence, error) {
	const empty = -1
	n := len(p.Jobs)
	seq := &sequence{order: slices.Repeat([]int{empty}, n)}
	var free []int
	for i := range p.Jobs {
		switch job := &p.Jobs[i]; {
		case job.Pin == 0:
			free = append(free, i)
		case !job.allows(job.Pin, n):
			return nil, &ConflictError{Jobs: []int{i}}
		case seq.order[job.Pin-1] != empty:
			return nil, &ConflictError{Jobs: []int{seq.order[job.Pin-1], i}, Positions: []int{job.Pin}}
		default:
			seq.order[job.Pin-1] = i
		}
	}
	for place, job := range seq.order {
		if job == empty {
			seq.freePlaces = append(seq.freePlaces, place)
		}
	}
	seq.freeJobs = p.groupAlike(free)
	return seq, nil
}

// fillBySorting gives the shortest job the dearest place, which is optimal by
// the rearrangement inequality whenever all jobs follow one curve. With fixed
// times under DIF this is the paper's Algorithm 1. It takes O(n log n) time.
func (seq *sequence) fillBySorting(p *Problem, timeCost []float64) {
	dearness := make([]float64, len(timeCost))
	for _, place := range seq.freePlaces {
		dearness[place] = timeCost[place] * p.curveAt(&p.Jobs[0], place+1)
	}
	places := slices.Clone(seq.freePlaces)
	slices.SortFunc(places, func(a, b int) int { return cmp.Or(cmp.Compare(dearness[b], dearness[a]), a-b) })
	seq.fill(places)
}

// fill gives the places to the free jobs in turn, and keeps each group of alike jobs in its listed order.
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
