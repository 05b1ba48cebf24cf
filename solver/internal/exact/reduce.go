package exact

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// reducesToPaper reports whether the only machine's jobs all pay one rate in each
// position, and have times that the paper's model can state.
func reducesToPaper(p *model.Problem) bool {
	first, lowest, highest := firstWaiting(p), slices.Min(p.Weights), slices.Max(p.Weights)
	return !someWaitingJob(p, func(j *model.Job) bool {
		// Two jobs whose rates agree at both extremes agree between them.
		return completionRate(p, j, lowest) != completionRate(p, first, lowest) ||
			completionRate(p, j, highest) != completionRate(p, first, highest) ||
			j.SetupTime != 0 && p.Times != model.Fixed
	})
}

// firstWaiting returns the first job that has not started, or if all have, the first.
func firstWaiting(p *model.Problem) *model.Job {
	return &p.Jobs[max(0, slices.IndexFunc(p.Jobs, func(j model.Job) bool { return !j.IsStarted() }))]
}

// asPaper returns the paper's problem that has the same cheapest orders.
func asPaper(p *model.Problem) *model.Problem {
	first := firstWaiting(p)
	reduced := &model.Problem{Jobs: slices.Clone(p.Headed().Jobs), Machines: []model.Machine{{Speed: 1}}, WindowType: model.DIF, Times: p.Times, LearningFloor: p.LearningFloor}
	for i := range p.Jobs {
		reduced.Jobs[i].Time = p.Jobs[i].SetupTime + p.NormalTime(&p.Jobs[i], 0)
		reduced.Weights = append(reduced.Weights, completionRate(p, first, p.Weights[i]))
	}
	reduced.WindowStartCost = slices.Max(reduced.Weights)
	reduced.WindowSizeCost = reduced.WindowStartCost
	return reduced
}
