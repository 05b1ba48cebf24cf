package plan

// PaceSetting is how fast the shop is taken to work. The zero value is as planned.
type PaceSetting struct {
	Learn bool    // take it from History
	Share float64 // otherwise: 1 for 100%, and zero if none is given
}

// Pace is the pace that a plan's times are divided by, and what History says of it.
type Pace struct {
	InUse float64 // 1 for 100%
	// Learn is whether InUse comes from History. With none to go by it is 1, and Shown is nil.
	Learn bool
	// VariationRaised is whether the problem's variation is History's, as that is above the workbook's.
	VariationRaised bool
	Shown           *ShownPace // nil if History says nothing yet
}

// ShownPace is what the recent History says, with what has been done since the plan was kept.
type ShownPace struct {
	Share float64 // of its planned work that the shop did
	Days  int     // the working days that this rests on; at least 1
	// Disagrees is whether Share is further from the pace in use than chance explains. It is never so with Learn.
	Disagrees bool
}

// TrackRecord counts the recent promises whose outcome the lists tell. Of is zero if there are none.
type TrackRecord struct{ Met, Of int }

// AtPace plans at a pace, with 1 for 100%, whatever the workbook says.
func (w WhatIf) AtPace(share float64) WhatIf {
	w.Pace = PaceSetting{Share: share}
	return w
}

// AtLearnedPace plans as if the workbook's Pace were Learn.
func (w WhatIf) AtLearnedPace() WhatIf {
	w.Pace = PaceSetting{Learn: true}
	return w
}

func (r *Result) setPace() {
	r.Pace = Pace{InUse: 1}
}
