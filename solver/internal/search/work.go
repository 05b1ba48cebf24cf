package search

import "math"

// The search counts work instead of reading a clock, so that its result does not depend
// on the computer. A unit is about a nanosecond on the one where these were measured.
const (
	workToLook     = 4  // at a move, and drop it for its changeovers
	workToEstimate = 20 // a move, apart from its moved jobs
	workToRun      = 5  // a job
	workToFill     = 14 // a slot
	workToWait     = 14 // for each job whose best start is found
	workToDraft    = 30
	workToSeat     = 4 // for each job of a line with limits
	workToExamine  = 100

	workInRound = 40e6 // between meetings of the workers
)

// budget returns the work for each worker at an effort of 1.
func budget(jobs int) float64 {
	const hundredJobs, small = 2e9, 50
	n := float64(jobs)
	if n < small {
		return hundredJobs * math.Pow(n/small, 3)
	}
	return hundredJobs * math.Sqrt(max(1, n/100))
}

// rounding is the share of a cost or a time within which two of them count as equal.
const rounding = 1e-12

func cheaper(cost, than float64) bool { return cost < than-rounding*than }
