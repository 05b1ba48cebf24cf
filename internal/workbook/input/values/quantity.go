package values

import (
	"fmt"
	"math"

	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Quantity says what a number stands for, and so which values make sense.
type Quantity struct {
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
	clockTime // a duration whose days have 24 hours, however long a working day is
	perTime
)

// aboveZero is the least speed or rate. It keeps a time that is divided by one from overflowing.
const aboveZero = 1e-9

// The quantities that the sheets hold.
var (
	ProcessingTime = Quantity{"processing time", duration, 0, solver.MaxValue}
	PositionWeight = Quantity{"weight", perTime, 0, solver.MaxValue}
	WindowCost     = Quantity{"cost", perTime, 0, solver.MaxValue}
	LearningIndex  = Quantity{"learning index", pure, -solver.MaxLearningIndex, solver.MaxLearningIndex}
	LearningFloor  = Quantity{"learning floor", pure, 0, 1}
	PositionNumber = Quantity{"position", whole, 1, 1e9}

	SetupTime      = Quantity{"set-up time", duration, 0, solver.MaxValue}
	ChangeoverTime = Quantity{"changeover time", duration, 0, solver.MaxValue}
	TimePerPiece   = Quantity{"time per piece", duration, 0, solver.MaxValue}
	TimeLeft       = Quantity{"time left", duration, 0, solver.MaxValue}
	Hold           = Quantity{"time", duration, 0, solver.MaxValue}
	Wait           = Quantity{"wait", clockTime, 0, solver.MaxValue}
	timeFromStart  = Quantity{"time", duration, -solver.MaxValue, solver.MaxValue}
	Figure         = Quantity{"number", duration, -solver.MaxValue, solver.MaxValue} // any that a formula reads
	PieceCount     = Quantity{"quantity", pieces, 0, solver.MaxValue}
	PieceRate      = Quantity{"rate", pieces, aboveZero, 1e12}
	MachineSpeed   = Quantity{"speed", pure, aboveZero, 1e9}
	MachineCount   = Quantity{"number of machines", whole, 1, solver.MaxMachines}
	Importance     = Quantity{"factor", pure, 0, 1e9}
	HoursPerDay    = Quantity{"number of hours", pure, 0.1, 24}
	TimeVariation  = Quantity{"variation", share, 0, 1}
	OnTimeTarget   = Quantity{"target", share, 0.5, 0.999}
	Pace           = Quantity{"pace", share, pace.Slowest, pace.Fastest}
)

func (q Quantity) allows(value float64) bool {
	const dust = 1e-12 // 99.9 / 100 is a little over 0.999
	if q.dimension == share {
		value -= min(dust, max(0, value-q.max))
	}
	return value >= q.min && value <= q.max && (q.dimension != whole || value == math.Trunc(value))
}

// Refusal returns the message for a value that is not allowed, with %s for the value as typed.
func (q Quantity) Refusal(value float64) string {
	switch {
	case value < 0 && q.min == 0 && q.dimension != share:
		return fmt.Sprintf("%%s is negative. Type a %s of zero or more.", q.name)
	case value <= 0 && q.min == aboveZero:
		return fmt.Sprintf("With a %s of %%s nothing would get done. Type a %[1]s above zero.", q.name)
	case q.max == solver.MaxValue:
		return "%s is so large that the cost could overflow. Check it, or use larger units."
	case q == MachineCount:
		return fmt.Sprintf("%%s cannot be the %s. Type a whole number from 1 to %v, or %s.", q.name, q.max, schema.Unlimited)
	case q.dimension == whole:
		return "%s is not a position. Type a whole number, counting from 1."
	case q.dimension == share:
		return fmt.Sprintf("%%s is out of range. Type a %s from %s%%%% to %s%%%%, with the per cent sign.", q.name, words.Number(100*q.min), words.Number(100*q.max))
	default:
		return fmt.Sprintf("%%s is out of range. Type a %s from %v to %v.", q.name, q.min, q.max)
	}
}

func (q Quantity) isDuration() bool { return q.dimension == duration || q.dimension == clockTime }

// IsPerTime reports whether the quantity is a cost for each unit of time.
func (q Quantity) IsPerTime() bool { return q.dimension == perTime }
