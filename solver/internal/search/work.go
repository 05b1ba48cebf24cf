package search

import "math"

// The search counts work instead of reading a clock, so that its result does not depend
// on the computer. A unit is about a nanosecond on the one where these were measured.
const (
	workToScan     = 4  // a place for a block, and its changeovers
	workToEstimate = 28 // a move, apart from its moved jobs
	workToRun      = 6  // a job
	workToFill     = 20 // a slot
	workToWait     = 22 // for each job whose best start is found
	workToDraft    = 40
	workToSeat     = 4 // for each job of a line with limits
	workToTarget   = 40
	workToExamine  = 150

	workInSlice         = 10e6 // between checks of whether to stop
	workInRound         = 40e6
	workBetweenShowings = 300e6
	leastRounds         = 40
)

// budget returns the work for each worker.
func (s *shop) budget(effort float64) int64 {
	const forHundredJobs, fewJobs, manyJobs, least = 1.9e9, 50, 5000, 5e6
	n := float64(len(s.Jobs))
	work := forHundredJobs * math.Sqrt(max(1, min(n, manyJobs)/100))
	if n < fewJobs {
		share := n / fewJobs
		work *= share * share * share
	}
	const slowerBy = 1.35 // how much longer a unit of work takes with either of these
	if s.Variation > 0 {
		work /= slowerBy
	}
	if s.curved {
		work /= slowerBy
	}
	return int64(max(least, work*effort))
}

// stages returns into how many stages the budget is cut: one, or an even number. A stage
// needs work in step with the square of the jobs. More effort buys both more and longer stages.
func (s *shop) stages(effort float64) int {
	const forOneJob = 2.8e4
	n := float64(len(s.Jobs))
	pairs := float64(s.budget(effort)) / (2 * forOneJob * n * n * math.Sqrt(effort))
	return max(1, 2*int(pairs))
}
