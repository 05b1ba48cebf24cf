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
