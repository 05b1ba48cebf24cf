package solver

import (
	"cmp"
	"slices"
)

// sequence is an order in the making: pinned jobs are in place, and the free
// jobs have yet to be spread over the free places. A place is a position less one.
type sequence struct {
	order      []int
	freeJobs   []int
	freePlaces []int
}

func (p *Problem) placePins() (*sequence, error) {
	const empty = -1
	n := len(p.Jobs)
	seq := &sequence{order: slices.Repeat([]int{empty}, n)}
	for i := range p.Jobs {
		switch job := &p.Jobs[i]; {
		case job.Pin == 0:
			seq.freeJobs = append(seq.freeJobs, i)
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
	jobs, places := slices.Clone(seq.freeJobs), slices.Clone(seq.freePlaces)
	slices.SortFunc(jobs, func(a, b int) int { return cmp.Or(cmp.Compare(p.Jobs[a].Time, p.Jobs[b].Time), a-b) })
	slices.SortFunc(places, func(a, b int) int { return cmp.Or(cmp.Compare(dearness[b], dearness[a]), a-b) })
	for k, place := range places {
		seq.order[place] = jobs[k]
	}
}

// listAlikeJobsInOrder swaps interchangeable jobs, at no cost, until each
// group of them runs in its listed order.
func (seq *sequence) listAlikeJobsInOrder(p *Problem) {
	byJobThenPlace := slices.Clone(seq.freePlaces)
	compare := func(a, b int) int { return p.compareJobs(&p.Jobs[seq.order[a]], &p.Jobs[seq.order[b]]) }
	slices.SortFunc(byJobThenPlace, func(a, b int) int { return cmp.Or(compare(a, b), a-b) })

	var jobs []int
	for rest := byJobThenPlace; len(rest) > 0; rest = rest[len(jobs):] {
		jobs = append(jobs[:0], seq.order[rest[0]])
		for len(jobs) < len(rest) && compare(rest[0], rest[len(jobs)]) == 0 {
			jobs = append(jobs, seq.order[rest[len(jobs)]])
		}
		slices.Sort(jobs)
		for k, job := range jobs {
			seq.order[rest[k]] = job
		}
	}
}

// compareJobs orders jobs by their times and limits; zero means interchangeable.
func (p *Problem) compareJobs(a, b *Job) int {
	var byTimes int
	switch p.Times {
	case Fixed:
		byTimes = cmp.Compare(a.Time, b.Time)
	case Learning:
		byTimes = cmp.Or(cmp.Compare(a.Time, b.Time), cmp.Compare(a.LearningIndex, b.LearningIndex))
	case Matrix:
		byTimes = slices.Compare(a.Theta, b.Theta)
	}
	if byTimes != 0 {
		return byTimes
	}
	firstA, lastA := a.span(len(p.Jobs))
	firstB, lastB := b.span(len(p.Jobs))
	return cmp.Or(firstA-firstB, lastA-lastB, slices.Compare(a.Forbidden, b.Forbidden))
}
