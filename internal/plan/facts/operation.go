package facts

import (
	"cmp"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// Operation is what a machine runs.
type Operation struct {
	Order *Order
	Step  int    // its index in the order's Operations
	Label string // empty if the list gives none
	Key   Key

	hours.Task
	Theta         []float64
	LearningIndex float64
	Family        string
	WaitAfter     float64
	Links         []Link
	Machines      []int // those that may run it; none for any with a queue
	// Position limits, of which zero is none.
	Pin, Earliest, Latest int
	Forbidden             []int

	ReadyAt worktime.Moment
	Started int // its rank among the started operations; zero if it has not
	// StartedAt is zero if that is not known. AsOf is when its Time left or its Pieces were true, and zero for the plan's start.
	StartedAt, AsOf time.Time
	Pieces          Pieces

	Row        ListRow
	LimitCells []fault.Place // those that limit its machines and positions
	Own        []Value       // by [Input.OwnHeaders]; none for an enquiry

	// The rest comes from a what-if or the kept plan.
	PinnedOn   *int       // the machine of its Pin
	RunsOn     *int       // the machine on which it has started, or is held
	Held       int        // its rank among the held operations; zero if it is not
	Kept       *KeptPlace // nil if the kept plan does not have it
	Pace       float64    // what its times have been divided by; zero if they are as listed
	WaitsUntil time.Time  // the end of the wait after a finished operation or part, which its ReadyAt allows for
	Movable    bool       // its Machines are only a first choice
}

// Key is what an operation is known by from one reading of the workbook to the next.
type Key struct {
	order, label string
	// repeat is how many of the order's later operations have the same label. It counts
	// from the end because finished rows leave the list from the front.
	repeat int
}

// KeyOf returns the key of an order's last operation with a label, however the two are spelled.
func KeyOf(order, label string) Key {
	return Key{order: spelling.Key(order), label: spelling.LooseKey(label)}
}

func (op *Operation) isNamesake(other *Operation) bool { return other.Key.label == op.Key.label }

// Namesakes counts the operations of its order that have its label, itself included.
func (op *Operation) Namesakes() (count int) {
	for _, other := range op.Order.Operations {
		if op.isNamesake(other) {
			count++
		}
	}
	return count
}

// Before returns the operation that precedes it in its order, or nil.
func (op *Operation) Before() *Operation {
	if op.Step == 0 {
		return nil
	}
	return op.Order.Operations[op.Step-1]
}

// Choices returns the machines that are left to it, or none for any with a queue.
func (op *Operation) Choices() []int {
	if only := cmp.Or(op.RunsOn, op.PinnedOn); only != nil {
		return []int{*only}
	}
	return op.Machines
}

// IsLimited reports whether it has a position limit other than a pin.
func (op *Operation) IsLimited() bool {
	return op.Earliest != 0 || op.Latest != 0 || len(op.Forbidden) > 0
}

// ShownLabel returns its label or, if it has none and its order has several, its place among them.
func (op *Operation) ShownLabel() string {
	if op.Label != "" || len(op.Order.Operations) == 1 {
		return op.Label
	}
	return strconv.Itoa(op.Step + 1)
}

// LongestName is how much of a name a message shows.
const LongestName = 40

// Name names it within a sentence: "operation 20 of A", or "A" if that is all of its order.
func (op *Operation) Name() string {
	name := words.Shorten(op.Order.Name, LongestName)
	if len(op.Order.Operations) == 1 {
		return name
	}
	return "operation " + words.Shorten(op.ShownLabel(), LongestName) + " of " + name
}

// Subject names it at the head of a sentence.
func (op *Operation) Subject() string {
	name := words.Line(op.Order.Name)
	if len(op.Order.Operations) == 1 {
		return "Job " + name
	}
	return "Operation " + words.Line(op.ShownLabel()) + " of " + name
}

// ListRow is an operation's row on the order list. Stages and a product's steps share one.
type ListRow struct {
	Number  int
	Columns *ProgressColumns
}

// ProgressColumns says where the rows under one header tell their progress. Zero is a column that they lack.
type ProgressColumns struct {
	HeaderRow                   int
	Started, TimeLeft, Finished int
	TimeLeftUnit                time.Duration // zero for the plan's
}

// Order returns the [spelling.Key] of the order's name.
func (k Key) Order() string { return k.order }

// IsMeasured reports whether the workbook says how much of the operation is left, by its time or its pieces.
func (op *Operation) IsMeasured() bool { return op.TimeLeft != nil || op.Pieces.Done > 0 }

// Pieces are an operation's quantity. The zero value is unknown.
type Pieces struct {
	Ordered, Done float64
	// Timed is how many of them the operation's Time is for.
	Timed float64
}
