// Package model holds a problem in the form that the methods read: defaults are filled in,
// families numbered and position limits resolved. It also times a given order.
//
// A compiled problem shares its slices with the public one, so θ is never copied, and nothing here
// may be changed. Positions count from 1 on each machine, and a place is a position less one.
package model

// Problem is a compiled problem. Fields with no comment are those of the public one.
type Problem struct {
	Jobs          []Job
	Machines      []Machine // at least one
	Changeovers   Changeovers
	Times         TimeSource
	LearningFloor float64

	Weights                         []float64
	WindowStartCost, WindowSizeCost float64
	WindowType                      WindowType
	WindowCharges                   float64 // how many times a shared window is paid for

	IsShop                  bool // it uses something beyond the paper's model
	WaitIfEarly             bool
	Variation, OnTimeTarget float64
}

// WindowType says which jobs share a window.
type WindowType string

// The window types.
const (
	DIF WindowType = "DIF"
	CON WindowType = "CON"
	SLK WindowType = "SLK"
)

// TimeSource says where a job's processing time comes from.
type TimeSource string

// The sources of times.
const (
	Fixed    TimeSource = "Fixed"
	Learning TimeSource = "Learning"
	Matrix   TimeSource = "Matrix"
)

// Machine is how a machine stands before its first job.
type Machine struct {
	Speed, AvailableFrom float64
	Family               int
}

// Window is a stretch of time, edges included.
type Window struct{ Start, End float64 }

// NoFamily is the family of a job that needs no changeover, before or after.
const NoFamily = 0

// Changeovers holds the times between the families in use.
type Changeovers struct {
	Families int // how many numbers there are, with NoFamily
	Listed   int // the families in Given are numbered below this
	Given    map[Step]float64
	Other    float64 // for any other step to a different family
	TakeTime bool    // some time is not zero, even if it is for families that are not in use
}

// Step leads from a job of one family to the next job.
type Step struct{ From, To int }

// Between returns the time between a job of one family and a job of another.
func (c *Changeovers) Between(from, to int) float64 {
	if from == NoFamily || to == NoFamily {
		return 0
	}
	if time, given := c.Given[Step{from, to}]; given || from == to {
		return time
	}
	return c.Other
}

// SomeJob reports whether the condition holds for any job.
func (p *Problem) SomeJob(is func(*Job) bool) bool {
	for i := range p.Jobs {
		if is(&p.Jobs[i]) {
			return true
		}
	}
	return false
}
