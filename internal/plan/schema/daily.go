package schema

// The names in this file came with version 3, and carry a plan from one day to the next.

// The sheets that Keep promises writes, beside [Promises].
var (
	KeptPlan = Name{"Kept plan"}
	History  = Name{"Pace history", "History"} // Excel reserves the second, which release 3.0.0 wrote
)

// The columns of the Kept plan sheet, beside [Job], [Operation], [Machine], [Position], [Started] and [PromisedBy].
var (
	KeptStart   = Name{OutStart}
	KeptFinish  = Name{OutFinish}
	WorkLeft    = Name{"Hours of work"}
	ComesFirst  = Name{"Promise comes first"}
	KeptState   = Name{OutState}
	PlannedFrom = Name{"Planned from"}
)

// Fingerprint begins a cell beside the Kept plan's header, and is followed by the fingerprint.
const Fingerprint = "Fingerprint: "

// StateEnquiry is the State of an order that was quoted, but not on the list.
const StateEnquiry = "Not listed"

// The columns of the History sheet, beside [From], [To] and [Machine].
var (
	Hours    = Name{"Hours"}
	WorkDone = Name{"Work done"}

	PromisesMet    = Name{"Promises met"}
	PromisesMissed = Name{"Promises missed"}
)

// The settings.
var (
	HoldPlanFor = Name{"Hold plan for"}
	Pace        = Name{"Pace"}
	// Learn may stand for a Pace.
	Learn = Name{"Learn"}
)

// The setting that allows a plan without the orders of a few faulty rows, and its choices.
var (
	OddRows    = Name{"Odd rows"}
	Skip       = Name{"Skip", "Leave out"}
	StopOrSkip = []Name{{"Stop"}, Skip}
)

// The names from here on came with version 4.

// Progress is the sheet that says how far each order has come. Its columns are those below,
// [Job], [Operation], [Machine], [Started], [Finished], [TimeLeft] and [QuantityDone].
var (
	Progress = Name{"Progress"}
	AsOf     = Name{"As of"}
	// RepeatsAfter tells apart an order's operations that have one name, by how many more of them follow.
	RepeatsAfter = Name{"Repeats after"}
)

// Done is the Work list's column for the floor's tick.
const Done = "Done"

// The Kept plan's further columns, beside [Family], [WaitAfter], [Importance] and [LateCost].
var (
	ChangeoverFrom = Name{"Changeover from"}
	WaitsUntil     = Name{"Waits until"}
	DueFrom        = Name{"Listed from"}
	DueBy          = Name{"Listed by"}
	RowGone        = Name{"Row has gone"}
)

// MachineState begins a cell beside the Kept plan's header, and is followed by how a machine was set up, in JSON.
const MachineState = "Machine: "
