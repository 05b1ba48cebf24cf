package facts

import "time"

// Stage is how far an operation has come.
type Stage int

// The stages.
const (
	NotStarted Stage = iota
	Started
	Finished
)

// Report is a row of the Progress sheet, or one that is to be put there.
type Report struct {
	Row          int    // zero if it has none yet
	Order, Label string // as they are written
	Key          Key
	IsAmbiguous  bool // the label alone does not tell which operation it is

	Stage   Stage
	At      time.Time // when it started or finished; may be zero
	Machine string    // may be empty
	// TimeLeft and QuantityDone may be nil. AsOf is when they were true, and zero for the plan's start.
	TimeLeft, QuantityDone *float64
	AsOf                   time.Time

	IsNew      bool // its row does not say this yet
	Superseded bool // a later step has been reported
	Gone       bool // its operation has left the list
}

// Finish is an operation that the workbook still lists, or reports, as finished.
type Finish struct {
	Key, Next Key       // Next is the operation that follows it, if that is known
	At        time.Time // may be zero, or a day with no time
	RanOn     *int      // may be nil
	Family    string
	WaitAfter float64
}

// Repeats returns how many of the order's later operations have the same label.
func (k Key) Repeats() int { return k.repeat }

// WithRepeats returns the key of another of the order's operations with the same label.
func (k Key) WithRepeats(repeats int) Key { return Key{k.order, k.label, repeats} }
