package routed

import "math"

// The search counts work instead of reading a clock, so that it gives the same plan on any
// computer. A unit is about a nanosecond on the one where these were measured.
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
	workToFloat    = 11
	workToQueue    = 150
	workToPropose  = 55
)

// workAtNormal returns each worker's work for so many operations: 2 seconds for 100, and 10 for 2,700.
func workAtNormal(operations int) float64 {
	const forHundred, most = 1.9e9, 18e9
	hundreds := float64(operations) / 100
	return min(most, forHundred*min(hundreds, math.Sqrt(hundreds)))
}
