package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// chooseTimes settles the source of times. What that source needs must be
// sound; what was filled in and is not needed gets a warning.
func (r *reading) chooseTimes(s *settings, jobs *jobsSheet, firstInTheta fault.Place) {
	if jobs == nil {
		return
	}
	firstIndex := jobs.firstIndex
	if s.learningIndex.given {
		firstIndex = s.learningIndex.place
	}
	p := &r.input.Problem
	switch {
	case s.source.value != schema.Auto.String():
		p.Times = solver.TimeSource(s.source.value)
	case firstInTheta.Row != 0:
		p.Times = solver.Matrix
	case firstIndex.Row != 0:
		p.Times = solver.Learning
	default:
		p.Times = solver.Fixed
	}
	unused := func(place fault.Place, what string) {
		if place.Row != 0 {
			r.warnings.Add(place, "Not used: %s, because the source of times is %s. The %s setting chooses the source.", what, p.Times, schema.TimeSource)
		}
	}

	if p.Times == solver.Matrix {
		unused(jobs.firstTime, "the processing times in this column")
		for i := range p.Jobs {
			p.Jobs[i].TimeOn = nil
		}
		if firstInTheta.Row == 0 {
			r.faults.Add(s.source.place, "Matrix needs times on a %s sheet, and there are none. Fill them in, or choose %s.", schema.Theta, schema.Auto)
		}
	} else {
		unused(firstInTheta, "the times on this sheet")
		jobs.times.report()
		r.noteShopInput(slices.ContainsFunc(p.Jobs, func(job solver.Job) bool { return job.TimeOn != nil }), jobs.firstTimeOn, schema.Name{"A time on one machine"})
	}

	r.describeWork()

	if p.Times != solver.Learning {
		unused(firstIndex, "the learning index")
		if s.learningFloor.given {
			unused(s.learningFloor.place, "the learning floor")
		}
		return
	}
	jobs.indices.report()
	p.LearningFloor = s.learningFloor.value
	if firstIndex.Row == 0 {
		r.faults.Add(s.source.place, "Learning needs a %s, here or on the %s sheet. Type one, such as -0.1, or choose %s.", schema.LearningIndex, jobs.sheet, schema.Auto)
	}
	const likelyARate = 0.6
	if i := slices.IndexFunc(p.Jobs, func(j solver.Job) bool { return j.LearningIndex >= likelyARate }); i >= 0 {
		if p.Jobs[i].LearningIndex != s.learningIndex.value {
			firstIndex = jobs.cellOf(i, schema.LearningIndex)
		}
		r.warnings.Add(firstIndex, "An index of %s makes later jobs much slower. For an 80%% learning curve, the index is -0.322.", words.Exact(p.Jobs[i].LearningIndex))
	}
}

// describeWork adds up the work as listed. With a matrix, that is each job's time in the position of its row.
func (r *reading) describeWork() {
	p := &r.input.Problem
	for i := range p.Jobs {
		job := &p.Jobs[i]
		time := job.Time
		if p.Times == solver.Matrix && i < len(job.Theta) {
			time = job.Theta[i]
		}
		r.input.Reading.Work += time + job.SetupTime
	}
}
