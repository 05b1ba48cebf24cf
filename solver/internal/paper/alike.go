package paper

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// groupAlike splits jobs into groups that are interchangeable, each in listed order.
func groupAlike(p *model.Problem, jobs []int) (groups [][]int) {
	// Most pairs differ in their first time, which is much quicker to reach here than in a Job.
	type keyed struct {
		firstTime float64
		job       int
	}
	keys := make([]keyed, len(jobs))
	for k, i := range jobs {
		keys[k] = keyed{p.Jobs[i].Time, i}
		if p.Times == model.Matrix {
			keys[k].firstTime = p.Jobs[i].Theta[0]
		}
	}
	compare := func(a, b keyed) int {
		if a.firstTime != b.firstTime {
			return cmp.Compare(a.firstTime, b.firstTime)
		}
		return compareJobs(p, &p.Jobs[a.job], &p.Jobs[b.job])
	}
	slices.SortFunc(keys, func(a, b keyed) int { return cmp.Or(compare(a, b), a.job-b.job) })
	groups = make([][]int, 0, len(keys))
	sorted, first := make([]int, len(keys)), 0
	for k, key := range keys {
		sorted[k] = key.job
		if k+1 == len(keys) || compare(key, keys[k+1]) != 0 {
			groups, first = append(groups, sorted[first:k+1]), k+1
		}
	}
	return groups
}

// compareJobs orders jobs by their times and limits; zero means interchangeable.
func compareJobs(p *model.Problem, a, b *model.Job) int {
	var byTimes int
	switch p.Times {
	case model.Fixed:
		byTimes = cmp.Compare(a.Time, b.Time)
	case model.Learning:
		byTimes = cmp.Or(cmp.Compare(a.Time, b.Time), cmp.Compare(a.LearningIndex, b.LearningIndex))
	case model.Matrix:
		if !slices.Equal(a.Theta, b.Theta) { // much the quicker on equal rows
			byTimes = slices.Compare(a.Theta, b.Theta)
		}
	}
	if byTimes != 0 {
		return byTimes
	}
	firstA, lastA := a.Span(len(p.Jobs))
	firstB, lastB := b.Span(len(p.Jobs))
	return cmp.Or(firstA-firstB, lastA-lastB, slices.Compare(a.Forbidden(), b.Forbidden()))
}
