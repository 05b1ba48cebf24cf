package schema

// The names in this file came with version 3, and carry a plan from one day to the next.

// The sheets that Keep promises writes, beside [Promises].
var (
	KeptPlan = Name{"Kept plan"}
	History  = Name{"History", "Pace history"} // Excel does not let a planner type the first
)

// The columns of the Kept plan sheet, beside [Job], [Operation], [Machine], [Position], [Started] and [PromisedBy].
var (
	KeptStart  = Name{OutStart}
	KeptFinish = Name{OutFinish}
	WorkLeft   = Name{"Hours of work"}
	KeptState  = Name{OutState}
)

// The labels above the Kept plan's header.
var (
	PlannedFrom = Name{"Planned from"}
	Fingerprint = Name{"Fingerprint"}
)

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
