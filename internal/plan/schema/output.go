package schema

// The output sheets, the cell of the objective, and the headers of the table.
const (
	Schedule  = "Schedule"
	WorkList  = "Work list"
	TotalCost = "Total cost"

	OutPosition       = "Position"
	OutJob            = "Job"
	OutProcessingTime = "Processing time"
	OutStart          = "Start"
	OutCompletion     = "Completion"
	OutWindowStart    = "Window start"
	OutWindowEnd      = "Window end"
	OutWindowSize     = "Window size"
	OutEarliness      = "Earliness"
	OutTardiness      = "Tardiness"
	OutCost           = "Cost"
	OutStartAt        = "Start at"
	OutCompletionAt   = "Completion at"
	OutWindowStartAt  = "Window start at"
	OutWindowEndAt    = "Window end at"
	OutWeight         = "Weight"
	OutReason         = "Why this window"

	// These come after all the others, and only if the plan has a use for them.
	OutMachine    = "Machine"
	OutFamily     = "Family"
	OutChangeover = "Changeover"
	OutPromise    = "Promise"
	OutChance     = "Chance on time"
	OutEarlyCost  = "Early cost"
	OutLateCost   = "Late cost"
	OutHeld       = "Held"
	OutImportance = "Importance"
)

// Signature stands at the top of each output sheet.
const Signature = "Written by DueWindow."

// What the Promise column holds.
const (
	PromiseGiven = "Given"
	PromiseNew   = "New"
)
