package schema

// The headers that the Orders sheet has beside those of the other sheets.
const (
	OutFinish = "Finish"
	OutState  = "State"
)

// What the State column holds.
const (
	StateOnTime    = "On time"
	StateAtRisk    = "At risk"
	StateLate      = "Late"
	StateEarly     = "Early"
	StateDueAtOnce = "Due at once"
)

// OutOrderCompletion heads the completions that are priced. It is there only if some order waits after its last operation.
const OutOrderCompletion = "Order completion"
