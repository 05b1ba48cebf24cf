package solver

import (
	"cmp"
	"slices"
)

// groupAlike splits jobs into groups that are interchangeable, each in listed order.
func (p *Problem) groupAlike(jobs []int) (groups [][]int) {
	sorted := slices.Clone(jobs)
	slices.SortFunc(sorted, func(a, b int) int { return cmp.Or(p.compareJobs(&p.Jobs[a], &p.Jobs[b]), a-b) })
	for len(sorted) > 0 {
		size := 1
		for size < len(sorted) && p.compareJobs(&p.Jobs[sorted[0]], &p.Jobs[sorted[size]]) == 0 {
			size++
		}
		groups, sorted = append(groups, sorted[:size]), sorted[size:]
	}
	return groups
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
		if !slices.Equal(a.Theta, b.Theta) { // much the quicker on equal rows
			byTimes = slices.Compare(a.Theta, b.Theta)
		}
	}
	if byTimes != 0 {
		return byTimes
	}
	firstA, lastA := a.span(len(p.Jobs))
	firstB, lastB := b.span(len(p.Jobs))
	return cmp.Or(firstA-firstB, lastA-lastB, slices.Compare(a.Forbidden, b.Forbidden))
}
