package solver

// Machine is one of a shop's machines.
type Machine struct {
	Name          string
	Speed         float64 // zero is 1
	AvailableFrom float64
	SetUpFor      string // the family that it holds before its first job, if any
}

// Window is a stretch of time, edges included.
type Window struct{ Start, End float64 }

// Changeover is the step from a job of one family to a job of another, or of the same.
type Changeover struct{ From, To string }

// Effort says how much work a search does.
type Effort int

// The efforts. Each is about ten times the one before.
const (
	Quick Effort = iota - 1
	Normal
	Thorough
)

// Limits on a problem that has to be searched.
const (
	MaxSearchJobs = 5000
	MaxMachines   = 200
)

// Orders holds, for each machine, its jobs in running order.
type Orders [][]int
