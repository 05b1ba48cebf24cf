package search

import "math"

// The search counts work instead of reading a clock, so that its result does not depend
// on the computer. A unit is about a nanosecond on the one where these were measured.
const (
	workToLook     = 4  // at a place for a block, and its changeovers
	workToEstimate = 28 // a move, apart from its moved jobs
	workToRun      = 6  // a job
	workToFill     = 20 // a slot
	workToWait     = 22 // for each job whose best start is found
	workToDraft    = 40
	workToSeat     = 4 // for each job of a line with limits
	workToTarget   = 40
	workToExamine  = 150

	workInSlice         = 10e6 // between looks at whether to stop
	workInRound         = 40e6
	workBetweenShowings = 300e6
)

// budget returns the work for each worker.
func budget(jobs int, effort float64) int64 {
	const forHundredJobs, fewJobs, least = 2e9, 50, 5e6
	n := float64(jobs)
	share := math.Sqrt(max(1, n/100))
	if n < fewJobs {
		share = math.Pow(n/fewJobs, 3)
	}
	return int64(max(least, forHundredJobs*share*effort))
}
