package plan

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// PaceSetting is how fast the shop is taken to work. The zero value is as planned.
type PaceSetting struct {
	Learn bool    // take it from History
	Share float64 // otherwise: 1 for 100%, and zero if none is given
}

// Pace is the pace that a plan's times are divided by, and what History says of it.
type Pace struct {
	InUse float64 // 1 for 100%
	// Learn is whether InUse comes from History. With none to go by it is 1, and Shown is nil.
	Learn bool
	// VariationRaised is whether the problem's variation is History's, as that is above the workbook's.
	VariationRaised bool
	Shown           *ShownPace // nil if History says nothing yet
}

// ShownPace is what the recent History says, with what has been done since the plan was kept.
type ShownPace struct {
	Share float64 // of its planned work that the shop did
	Days  int     // the working days that this rests on; at least 1
	// Disagrees is whether Share is further from the pace in use than chance explains. It is never so with Learn.
	Disagrees bool
}

// TrackRecord counts the recent promises whose outcome the lists tell. Of is zero if there are none.
type TrackRecord struct{ Met, Of int }

// AtPace plans at a pace, with 1 for 100%, whatever the workbook says.
func (w WhatIf) AtPace(share float64) WhatIf {
	w.Pace = PaceSetting{Share: share}
	return w
}

// AtLearnedPace plans as if the workbook's Pace were Learn.
func (w WhatIf) AtLearnedPace() WhatIf {
	w.Pace = PaceSetting{Learn: true}
	return w
}

func (s PaceSetting) String() string {
	if s.Learn {
		return schema.Learn.String()
	}
	return words.Percent(cmp.Or(s.Share, 1))
}

// setPace chooses the pace, and divides the problem's times by it.
// The rows that Keep promises would add count already, so that keeping does not change it.
func (r *Result) setPace() {
	in := r.Input
	setting := cmp.Or(r.WhatIf.Pace, in.Pace)
	if setting.String() != in.Pace.String() {
		r.noteChange(fmt.Sprintf("%s is %s instead of %s.", schema.Pace, setting, in.Pace))
	}
	r.Pace = Pace{InUse: min(max(cmp.Or(setting.Share, 1), pace.Slowest), pace.Fastest), Learn: setting.Learn}
	if in.Calendar != nil {
		r.newHistory = in.historySinceKept()
		rows := slices.Concat(in.History, r.newHistory)
		met, missed := pace.Promises(rows, in.Calendar.Start)
		r.TrackRecord = TrackRecord{met, met + missed}
		if shown, ok := pace.Learn(rows, in.Calendar.Start); ok {
			r.heed(shown)
		}
	}
	if r.Pace.InUse != 1 {
		r.divideTimes()
	}
}

func (r *Result) heed(shown pace.Estimate) {
	r.Pace.Shown = &ShownPace{Share: shown.Share, Days: shown.Days, Disagrees: !r.Pace.Learn && shown.Disagrees(r.Pace.InUse)}
	if !r.Pace.Learn {
		return
	}
	r.Pace.InUse = shown.Cautious()
	p := r.Problem
	if variation := shown.Variation(r.Input.typicalHours()); variation > p.Variation && p.WindowType == solver.DIF && !OverSearchLimit(p) {
		p.Variation, r.Pace.VariationRaised = variation, true
	}
}

// typicalHours returns the length of the operation that an hour of the listed work belongs to, on average.
func (in *Input) typicalHours() float64 {
	var sum, squares float64
	for i := range in.Problem.Jobs {
		if job := &in.Problem.Jobs[i]; !isSentOut(&in.Problem, job) {
			machine := 0
			if len(job.Machines) > 0 {
				machine = job.Machines[0]
			}
			hours := in.hoursLeft(job, machine)
			sum, squares = sum+hours, squares+hours*hours
		}
	}
	if sum == 0 {
		return 0
	}
	return squares / sum
}

// isSentOut reports whether only unlimited machines run a job. Their times are lead times, of which History says nothing.
func isSentOut(p *solver.Problem, job *solver.Job) bool {
	return len(job.Machines) > 0 && !slices.ContainsFunc(job.Machines, func(m int) bool { return m >= len(p.Machines) || !p.Machines[m].Unlimited })
}

// paceOf returns what a job's times were divided by.
func (r *Result) paceOf(job *solver.Job) float64 {
	if isSentOut(r.Problem, job) {
		return 1
	}
	return r.Pace.InUse
}

// divideTimes leaves the input's own maps and slices as they are.
func (r *Result) divideTimes() {
	p, by := r.Problem, r.Pace.InUse
	p.Jobs, p.Machines = slices.Clone(p.Jobs), slices.Clone(p.Machines)
	for i := range p.Jobs {
		divideJob(&p.Jobs[i], r.paceOf(&p.Jobs[i]))
	}
	p.ChangeoverTime, p.Changeovers = p.ChangeoverTime/by, divided(p.Changeovers, by)
	tables := map[*solver.ChangeoverTable]*solver.ChangeoverTable{nil: nil} // machines may share one
	for m := range p.Machines {
		own := p.Machines[m].Changeovers
		if _, done := tables[own]; !done {
			tables[own] = &solver.ChangeoverTable{Times: divided(own.Times, by), Other: own.Other / by}
		}
		p.Machines[m].Changeovers = tables[own]
	}
}

func divideJob(job *solver.Job, by float64) {
	job.Time, job.SetupTime, job.TimeOn, job.Theta = job.Time/by, job.SetupTime/by, divided(job.TimeOn, by), slices.Clone(job.Theta)
	for position := range job.Theta {
		job.Theta[position] /= by
	}
	if job.TimeLeft != nil {
		job.TimeLeft = new(*job.TimeLeft / by)
	}
}

func divided[K comparable](times map[K]float64, by float64) map[K]float64 {
	times = maps.Clone(times)
	for key := range times {
		times[key] /= by
	}
	return times
}
