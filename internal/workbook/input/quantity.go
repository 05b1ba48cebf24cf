package input

import (
	"fmt"
	"math"

	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// quantity says what a number stands for, and so which values make sense.
type quantity struct {
	name      string
	dimension dimension
	min, max  float64
}

type dimension int

const (
	pure dimension = iota
	whole
	pieces
	share
	duration
	perTime
)

// aboveZero is the least speed or rate. It keeps a time that is divided by one from overflowing.
const aboveZero = 1e-9

var (
	processingTime = quantity{"processing time", duration, 0, solver.MaxValue}
	positionWeight = quantity{"weight", perTime, 0, solver.MaxValue}
	windowCost     = quantity{"cost", perTime, 0, solver.MaxValue}
	learningIndex  = quantity{"learning index", pure, -solver.MaxLearningIndex, solver.MaxLearningIndex}
	learningFloor  = quantity{"learning floor", pure, 0, 1}
	positionNumber = quantity{"position", whole, 1, 1e9}

	setupTime      = quantity{"set-up time", duration, 0, solver.MaxValue}
	changeoverTime = quantity{"changeover time", duration, 0, solver.MaxValue}
	timePerPiece   = quantity{"time per piece", duration, 0, solver.MaxValue}
	timeFromStart  = quantity{"time", duration, -solver.MaxValue, solver.MaxValue}
	pieceCount     = quantity{"quantity", pieces, 0, solver.MaxValue}
	pieceRate      = quantity{"rate", pieces, aboveZero, 1e12}
	machineSpeed   = quantity{"speed", pure, aboveZero, 1e9}
	importance     = quantity{"factor", pure, 0, 1e9}
	hoursPerDay    = quantity{"number of hours", pure, 0.1, 24}
	timeVariation  = quantity{"variation", share, 0, 1}
	onTimeTarget   = quantity{"target", share, 0.5, 0.999}
)

func (q quantity) allows(value float64) bool {
	const dust = 1e-12 // 99.9 / 100 is a little over 0.999
	if q.dimension == share {
		value -= min(dust, max(0, value-q.max))
	}
	return value >= q.min && value <= q.max && (q.dimension != whole || value == math.Trunc(value))
}

// refusal returns the message for a value that is not allowed, with %s for the value as typed.
func (q quantity) refusal(value float64) string {
	switch {
	case value < 0 && q.min == 0 && q.dimension != share:
		return fmt.Sprintf("%%s is negative. Type a %s of zero or more.", q.name)
	case value <= 0 && q.min == aboveZero:
		return fmt.Sprintf("With a %s of %%s nothing would get done. Type a %[1]s above zero.", q.name)
	case q.max == solver.MaxValue:
		return "%s is so large that the cost could overflow. Check it, or use larger units."
	case q.dimension == whole:
		return "%s is not a position. Type a whole number, counting from 1."
	case q.dimension == share:
		return fmt.Sprintf("%%s is out of range. Type a %s from %s%%%% to %s%%%%, with the per cent sign.", q.name, words.Number(100*q.min), words.Number(100*q.max))
	default:
		return fmt.Sprintf("%%s is out of range. Type a %s from %v to %v.", q.name, q.min, q.max)
	}
}
