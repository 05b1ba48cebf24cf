package yesterday

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/solver"
)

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

// Setting returns the pace as the Pace setting can hold it: in whole per cent, and within its range.
func (s *ShownPace) Setting() float64 {
	return min(max(math.Round(100*s.Share)/100, pace.Slowest), pace.Fastest)
}

// TrackRecord counts the recent promises whose outcome the lists tell. Of is zero if there are none.
type TrackRecord struct{ Met, Of int }

// recordOf chooses the pace, and the variation to plan with.
func recordOf(in, listed *facts.Input) (r Record, variation float64) {
	r.Pace, variation = Pace{InUse: min(max(cmp.Or(in.Pace.Share, 1), pace.Slowest), pace.Fastest), Learn: in.Pace.Learn}, in.Model.Variation
	if in.Calendar == nil {
		return r, variation
	}
	r.NewHistory = historySinceKept(listed)
	rows := slices.Concat(in.History, r.NewHistory)
	met, missed := pace.Promises(rows, in.Calendar.Start)
	r.TrackRecord = TrackRecord{met, met + missed}
	shown, ok := pace.Learn(rows, in.Calendar.Start)
	if !ok {
		return r, variation
	}
	r.Pace.Shown = &ShownPace{Share: shown.Share, Days: shown.Days, Disagrees: !r.Pace.Learn && shown.Disagrees(r.Pace.InUse)}
	if !r.Pace.Learn {
		return r, variation
	}
	r.Pace.InUse = shown.Pace()
	hasSteps := listed.Any(func(op *facts.Operation) bool { return op.Awaited() != nil })
	if raised := shown.Variation(typicalHours(listed), hasSteps); raised > variation && in.Model.WindowType == solver.DIF && in.TooManyToSearch() == "" {
		variation, r.Pace.VariationRaised = raised, true
	}
	return r, variation
}

// typicalHours returns the length of the operation that an hour of the listed work belongs to, on average.
func typicalHours(in *facts.Input) float64 {
	var sum, squares float64
	for _, op := range in.Operations() {
		if !in.IsSentOut(op) {
			hours := in.TimeOn(op, append(slices.Clip(op.Machines), 0)[0]) * in.Unit.Length.Hours()
			sum, squares = sum+hours, squares+hours*hours
		}
	}
	return squares / cmp.Or(sum, 1)
}

// divideTimes leaves the maps and slices that the input shares as they are.
func divideTimes(in *facts.Input, by float64) {
	if by == 1 {
		return
	}
	for _, op := range in.Operations() {
		if !in.IsSentOut(op) {
			divideOperation(op, by)
		}
	}
	p := &in.Model
	p.ChangeoverTime, p.Changeovers = p.ChangeoverTime/by, divided(p.Changeovers, by)
	tables := map[*solver.ChangeoverTable]*solver.ChangeoverTable{nil: nil} // machines may share one
	for m := range in.Machines {
		own := in.Machines[m].Changeovers
		if _, done := tables[own]; !done {
			tables[own] = &solver.ChangeoverTable{Times: divided(own.Times, by), Other: own.Other / by}
		}
		in.Machines[m].Changeovers = tables[own]
	}
}

func divideOperation(op *facts.Operation, by float64) {
	op.Pace = by
	op.Time, op.SetupTime, op.TimeOn, op.Theta = op.Time/by, op.SetupTime/by, divided(op.TimeOn, by), slices.Clone(op.Theta)
	for position := range op.Theta {
		op.Theta[position] /= by
	}
	if op.TimeLeft != nil {
		op.TimeLeft = new(*op.TimeLeft / by)
	}
}

func divided[K comparable](times map[K]float64, by float64) map[K]float64 {
	times = maps.Clone(times)
	for key := range times {
		times[key] /= by
	}
	return times
}
