// Package solver finds the cheapest order and due windows for jobs.
//
// The model is that of Wang, Lv, Zhang, Liu and Wang, "Optimization for
// Due-Window Assignment Scheduling with Position-Dependent Weights" (2020).
// Jobs run back to back from time 0. The job in position r pays that position's
// weight for each unit of time by which it misses its window, and windows cost
// more the later they start and the wider they are.
//
// That model is solved exactly. It widens to a shop, with promises already made,
// several machines, changeovers and times that vary, and most shops are searched.
// It widens again to orders with several operations: see [Problem.IsRouted].
//
// Positions count from 1 on each machine. Jobs are named by their index in [Problem.Jobs].
package solver

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/paper"
)

// Limits on a problem. Within them no cost can overflow.
const (
	// MaxValue is the largest time, weight or window cost.
	MaxValue = 1e100
	// MaxLearningIndex is the largest learning index of either sign.
	MaxLearningIndex = 10
	// MaxAssignmentJobs is the most jobs for which [Problem.NeedsAssignment] may hold.
	MaxAssignmentJobs = 5000
)

// WindowType says which jobs share a window.
type WindowType string

// The window types.
const (
	DIF WindowType = "DIF" // each job has its own window
	CON WindowType = "CON" // all jobs have one window
	SLK WindowType = "SLK" // a job's window is its processing time plus a shared allowance
)

// TimeSource says where a job's actual processing time comes from.
type TimeSource string

// The sources of times.
const (
	Fixed    TimeSource = "Fixed"    // Job.Time in every position
	Learning TimeSource = "Learning" // Job.Time · max(r^Job.LearningIndex, Problem.LearningFloor) in position r
	Matrix   TimeSource = "Matrix"   // Job.Theta[r-1] in position r
)

// Problem is a set of jobs and what it costs to promise and to miss their windows.
type Problem struct {
	Jobs            []Job
	Weights         []float64 // ψ_r, one for each position
	WindowStartCost float64   // ψ0
	WindowSizeCost  float64   // ψn+1
	WindowType      WindowType
	// ChargePerJob pays for a CON or SLK window once for each job instead of once.
	ChargePerJob  bool
	Times         TimeSource
	LearningFloor float64 // β; zero for none

	// The rest widens the paper's model to a shop, and goes with DIF only.

	Machines []Machine // none is one machine of speed 1
	// Changeovers holds the time between jobs of two families. A pair that is not
	// in it takes ChangeoverTime if the families differ. A job with no family needs none.
	Changeovers    map[Changeover]float64
	ChangeoverTime float64
	WaitIfEarly    bool // put starts off wherever that lowers the cost

	Variation    float64 // a duration's standard deviation over its mean, from 0 to 1
	OnTimeTarget float64 // the least chance that a new window is not overrun; zero for none
	// Round, if set, widens each new window to the times that are quoted.
	Round func(Window) Window `json:"-"`

	// Calendar is the shop's working time, in which costs count; nil is round the clock. It makes the problem routed.
	Calendar *Calendar
}

// Job is one piece of work. A position limit of zero is no limit.
type Job struct {
	Name          string
	Time          float64   // p_i
	LearningIndex float64   // α_i; negative learns, positive ages
	Theta         []float64 // θ(i, r), one for each position
	Pin           int
	Earliest      int
	Latest        int
	Forbidden     []int

	Promise    *Window // agreed already, and perhaps in the past; nil to have one assigned
	ReadyAt    float64
	Importance *float64 // multiplies all that the job costs; nil is 1
	// EarlyCost and LateCost, if set, take the place of the position's weight.
	EarlyCost, LateCost *float64
	Family              string
	SetupTime           float64
	Machines            []int           // the indices of those that may run it; none for any
	TimeOn              map[int]float64 // by machine, in place of Time over the machine's speed
	// TimeLeft, if set, is the whole duration, on any machine and in any position.
	TimeLeft *float64
	// Started, if not zero, runs the job first on its machine, with no changeover and whatever ReadyAt
	// says. Started jobs run by this rank, and of two with one rank the first listed goes first.
	// It overrules the job's position limits, and keeps the job on its machine in [Options.From].
	Started int
	// Held, if not zero, runs the job after the started ones and before all others, by this rank.
	// It needs the job to have one machine. A pinned job may go ahead, and the job's own limits overrule it.
	Held int

	// Continues makes the job the next operation of the order that the job before it belongs to.
	// An order's Promise, Importance and LateCost are those of its last operation.
	// An operation can be Started only if the one before it is, at no higher a rank, and Held only if that is started or likewise held.
	Continues bool
	Operation string  // its number or name within the order
	WaitAfter float64 // time on the clock before the order goes on, or is complete

	// WaitsFor holds the last operations of the orders that must be complete before the job starts, unless it is Started.
	// Links may form no circle, and a Held job may wait only for what is started, or held ahead of it.
	WaitsFor []int `json:",omitempty"`
	// IsPart, on the last operation of an order with no Promise, leaves it with no window and no cost.
	IsPart bool `json:",omitempty"`
}

// Limited reports whether the job has any position limit.
func (j *Job) Limited() bool {
	return j.Pin != 0 || j.Earliest != 0 || j.Latest != 0 || len(j.Forbidden) > 0
}

// NeedsAssignment reports whether sorting is not enough to solve the problem.
// An assignment takes O(n²) memory, and O(n³) time at worst.
func (p *Problem) NeedsAssignment() bool {
	return p.Times == Matrix || paper.NeedsAssignment(compile(p))
}

func (j *Job) allows(position int) bool {
	return (j.Pin == 0 || position == j.Pin) && position >= j.Earliest &&
		(j.Latest == 0 || position <= j.Latest) && !slices.Contains(j.Forbidden, position)
}
