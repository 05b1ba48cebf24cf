package routed

import "math"

// The search counts work instead of reading a clock, so that it gives the same plan on any
// computer. A unit is roughly a nanosecond.
const (
	workToAdd      = 14
	workToLoad     = 36
	workToSave     = 3
	workToSort     = 80
	workToEstimate = 20
	workToTry      = 110
	workToTime     = 42
	workToReorder  = 11
	workToWeigh    = 22
	workToPick     = 15
	workToPlace    = 90
	workToFloat    = 16
	workToQueue    = 150
	workToPropose  = 55
)

// workAtNormal returns each worker's work: 2 seconds for 100 operations, and 10 for 2,700.
func (s *Shop) workAtNormal() float64 {
	const forHundred, most = 1.55e9, 12e9
	hundreds := float64(len(s.Operations)) / 100
	return min(most, forHundred*min(hundreds, math.Pow(hundreds, 0.48))) / s.slowness()
}

// slowness returns how much longer a unit of work takes for the shop's shifts and changeovers.
func (s *Shop) slowness() float64 {
	const forShifts, forChangeovers = 0.8, 0.2
	var sum float64
	for _, m := range s.Machines {
		if m.Hours.Share() < 1 {
			sum += forShifts
		}
		if m.Changeovers != nil {
			sum += forChangeovers
		}
	}
	return 1 + sum/float64(len(s.Machines))
}
