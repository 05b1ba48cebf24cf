package plan

import (
	"slices"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// OperationID is an index into [Result.Operations]. It means nothing in another result: there, use an [OperationKey].
type OperationID int

// NoOperation stands for none.
const NoOperation OperationID = -1

// OperationKey is what an operation is known by from one reading of the workbook to the next.
type OperationKey struct {
	order, label string
	// repeat is how many of the order's later operations have the same label. It counts
	// from the end because finished rows leave the list from the front.
	repeat int
}

// KeyOf returns the key of an order's operation, however the two are spelled.
func KeyOf(order, label string) OperationKey {
	return OperationKey{order: spelling.Key(order), label: spelling.LooseKey(label)}
}

// keysOf returns a different key for each job.
func keysOf(jobs []solver.Job) []OperationKey {
	keys := make([]OperationKey, len(jobs))
	for i := range slices.Backward(jobs) {
		keys[i] = KeyOf(jobs[i].Name, jobs[i].Operation)
		for later := i + 1; later < len(jobs) && jobs[later].Continues; later++ {
			if keys[later].label == keys[i].label {
				keys[i].repeat = keys[later].repeat + 1
				break
			}
		}
	}
	return keys
}

// namesakes counts the operations that share a key's order and label.
func namesakes(keys []OperationKey, of OperationKey) (count int) {
	for _, key := range keys {
		if key.last() == of.last() {
			count++
		}
	}
	return count
}

// last returns the key of the order's last operation with the same label.
func (k OperationKey) last() OperationKey { return OperationKey{order: k.order, label: k.label} }

// Operation is what a machine runs. Its moments are the shop's working time, and Changeover and Duration its machine's.
type Operation struct {
	Order OrderID
	Step  int    // its index in the order's Operations
	Label string // empty if the list gives none
	Key   OperationKey
	Job   int // its index in Problem.Jobs

	Machine  int
	Position int  // on its machine, from 1
	Started  bool // it is under way, and so stays first on its machine
	Held     bool // it keeps the machine and the turn that the kept plan gave it

	Ready      float64 // when it may start
	Free       float64 // when its machine is done with what precedes it
	Changeover float64 // the time just before Start
	Duration   float64
	Start, End float64
	WaitAfter  float64        // time on the clock before the order goes on, or is complete
	At         OperationClock // zero if there are no clock times

	span solver.Window // from Start to End; in a routed plan, in elapsed time
	idle float64
	// heldOver marks one that takes no time and becomes ready during a break. It is done when work resumes.
	heldOver bool
}

// OperationClock is an operation's moments as clock times. Changeover is when that begins, and is Start if there is none.
type OperationClock struct {
	Ready, Free, Changeover, Start, End time.Time
}

// Wait returns how long the machine stands idle before the operation.
func (op *Operation) Wait() float64 { return op.idle }

// Before returns the operation that precedes one in its order, or [NoOperation].
func (r *Result) Before(id OperationID) OperationID { return r.stepFrom(id, -1) }

// After returns the operation that follows one in its order, or [NoOperation].
func (r *Result) After(id OperationID) OperationID { return r.stepFrom(id, 1) }

func (r *Result) stepFrom(id OperationID, by int) OperationID {
	if route, step := r.OrderOf(id).Operations, r.Operations[id].Step+by; step >= 0 && step < len(route) {
		return route[step]
	}
	return NoOperation
}

// HasOperations reports whether some order has several operations, or the list names any.
func (r *Result) HasOperations() bool {
	return len(r.Orders) < len(r.Operations) || r.AnyJob(func(job *solver.Job) bool { return job.Operation != "" })
}

// HasStarted reports whether any work is under way.
func (r *Result) HasStarted() bool {
	return r.AnyJob(func(job *solver.Job) bool { return job.Started != 0 })
}

// LabelOf returns an operation's label or, if it has none and its order has several, its place among them.
func (r *Result) LabelOf(id OperationID) string { return r.labelOfJob(r.Operations[id].Job) }

func (r *Result) labelOfJob(job int) string {
	if label := r.Problem.Jobs[job].Operation; label != "" || !r.isOneOfSeveral(job) {
		return label
	}
	first := job
	for r.Problem.Jobs[first].Continues {
		first--
	}
	return strconv.Itoa(job - first + 1)
}

func (r *Result) isOneOfSeveral(job int) bool {
	jobs := r.Problem.Jobs
	return jobs[job].Continues || job+1 < len(jobs) && jobs[job+1].Continues
}

const longestName = 40

// NameOf names an operation within a sentence: "operation 20 of A", or "A" if that is all of its order.
func (r *Result) NameOf(id OperationID) string { return r.nameOfJob(r.Operations[id].Job) }

func (r *Result) nameOfJob(job int) string {
	name := words.Shorten(r.Problem.Jobs[job].Name, longestName)
	if r.isOneOfSeveral(job) {
		return "operation " + words.Shorten(r.labelOfJob(job), longestName) + " of " + name
	}
	return name
}

// subject names a job at the head of a sentence.
func (r *Result) subject(job int) string {
	name := words.Line(r.Problem.Jobs[job].Name)
	if r.isOneOfSeveral(job) {
		return "Operation " + words.Line(r.labelOfJob(job)) + " of " + name
	}
	return "Job " + name
}

// Job returns what the solver was told of an operation: its family and its limits.
func (r *Result) Job(id OperationID) *solver.Job { return &r.Problem.Jobs[r.Operations[id].Job] }

// IsPinned reports whether the workbook or the what-if pins an operation.
func (r *Result) IsPinned(id OperationID) bool { return r.Job(id).Pin != 0 }

// EndsOrder reports whether an operation is its order's last, on which the order's cost and misses are shown.
func (r *Result) EndsOrder(id OperationID) bool { return r.OrderOf(id).Last() == id }

// Find returns the operation with this key, or [NoOperation].
func (r *Result) Find(key OperationKey) OperationID {
	return OperationID(slices.IndexFunc(r.Operations, func(op Operation) bool { return op.Key == key }))
}

// OperationsWhere returns the operations that pass a test.
func (r *Result) OperationsWhere(test func(OperationID) bool) (ids []OperationID) {
	for id := range OperationID(len(r.Operations)) {
		if test(id) {
			ids = append(ids, id)
		}
	}
	return ids
}
