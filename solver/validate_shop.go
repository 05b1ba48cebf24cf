package solver

import (
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

const notAMoment = "must be within MaxValue of 0"

// Within these bounds a time can be squared, and costs added up.
const (
	longestPlan = 1e140
	dearestJob  = 1e280
)

func notMoment(moment float64) bool { return outOfRange(math.Abs(moment)) }

func validateShop(p *Problem) error {
	switch {
	case outOfRange(p.ChangeoverTime):
		return &InputError{"ChangeoverTime", -1, notAnAmount}
	case outOfRange(p.Variation) || p.Variation > 1:
		return &InputError{"Variation", -1, "must be from 0 to 1"}
	case outOfRange(p.OnTimeTarget) || p.OnTimeTarget > model.Surest:
		return &InputError{"OnTimeTarget", -1, "must be from 0 to 0.9999"}
	}
	for _, time := range p.Changeovers {
		if outOfRange(time) {
			return &InputError{"Changeovers", -1, notAnAmount}
		}
	}
	for m, machine := range p.Machines {
		switch {
		case outOfRange(machine.Speed):
			return &InputError{"Speed", m, notAnAmount}
		case outOfRange(machine.AvailableFrom):
			return &InputError{"AvailableFrom", m, notAnAmount}
		}
	}
	switch {
	case !p.IsShop():
		return nil
	case p.WindowType != DIF:
		return &InputError{"WindowType", -1, "must be DIF for a shop"}
	default:
		return validateScale(p)
	}
}

func validateShopJob(p *Problem, i int) error {
	job := &p.Jobs[i]
	notMachine := func(m int) bool { return m < 0 || m >= p.machineCount() }
	switch {
	case job.Promise != nil && (notMoment(job.Promise.Start) || notMoment(job.Promise.End)):
		return &InputError{"Promise", i, notAMoment}
	case job.Promise != nil && job.Promise.End < job.Promise.Start:
		return &InputError{"Promise", i, "must not end before it starts"}
	case notMoment(job.ReadyAt):
		return &InputError{"ReadyAt", i, notAMoment}
	case outOfRange(job.importanceOrOne()):
		return &InputError{"Importance", i, notAnAmount}
	case outOfRange(givenOr(job.EarlyCost, 0)):
		return &InputError{"EarlyCost", i, notAnAmount}
	case outOfRange(givenOr(job.LateCost, 0)):
		return &InputError{"LateCost", i, notAnAmount}
	case outOfRange(job.SetupTime):
		return &InputError{"SetupTime", i, notAnAmount}
	case outOfRange(givenOr(job.TimeLeft, 0)):
		return &InputError{"TimeLeft", i, notAnAmount}
	case job.Held < 0 || job.isHeld() && len(job.Machines) != 1 && p.machineCount() > 1:
		return &InputError{"Held", i, "must be a rank from 1, of a job that has one machine"}
	case slices.ContainsFunc(job.Machines, notMachine):
		return &InputError{"Machines", i, "must hold indices of machines"}
	}
	for m, time := range job.TimeOn {
		if notMachine(m) || outOfRange(time) {
			return &InputError{"TimeOn", i, "must give machines times from 0 to MaxValue"}
		}
	}
	return nil
}

// validateScale refuses values that are each in range, and could overflow together.
func validateScale(p *Problem) error {
	slowest := 0
	for m := range p.Machines {
		if p.machineAt(m).Speed < p.machineAt(slowest).Speed {
			slowest = m
		}
	}
	speed := p.machineAt(slowest).Speed
	if speed < 1/MaxValue {
		return &InputError{"Speed", slowest, "is too small"}
	}
	horizon := MaxValue * float64(len(p.Jobs)+2) // room for every changeover, ready time and promise
	for i := range p.Jobs {
		horizon += longestDuration(p, &p.Jobs[i], speed)
		if horizon > longestPlan/100 { // room for the spread
			return &InputError{"Time", i, "makes the plan too long to work out"}
		}
	}
	commonRate := max(p.WindowStartCost, p.WindowSizeCost, slices.Max(p.Weights))
	for i := range p.Jobs {
		job := &p.Jobs[i]
		rate := max(commonRate, givenOr(job.EarlyCost, 0), givenOr(job.LateCost, 0))
		if horizon*rate*job.importanceOrOne() > dearestJob {
			return &InputError{"Importance", i, "makes the job's cost too large to work out"}
		}
	}
	return nil
}

// longestDuration bounds the job's duration in any position of any machine.
func longestDuration(p *Problem, job *Job, slowestSpeed float64) float64 {
	if job.TimeLeft != nil {
		return *job.TimeLeft
	}
	if p.Times == Matrix {
		return job.SetupTime + slices.Max(job.Theta)/slowestSpeed
	}
	time := job.Time / slowestSpeed
	for _, own := range job.TimeOn {
		time = max(time, own)
	}
	if p.Times == Learning {
		time *= max(1, math.Pow(float64(len(p.Jobs)), job.LearningIndex))
	}
	return job.SetupTime + time
}
