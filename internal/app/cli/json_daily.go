package cli

import "github.com/duewindow/duewindow/internal/plan"

// jsonDaily is how a plan follows from the days before it.
type jsonDaily struct {
	ShownPace *jsonShownPace `json:"shown_pace,omitempty"`
	Record    *jsonRecord    `json:"recent_promises,omitempty"`
	Changed   *jsonChanged   `json:"changed,omitempty"`
	Hold      *jsonHold      `json:"hold,omitempty"`
}

type jsonShownPace struct {
	Pace      float64 `json:"pace"`
	Days      int     `json:"days"`
	Disagrees bool    `json:"disagrees"`
}

type jsonRecord struct {
	Met int `json:"met"`
	Of  int `json:"of"`
}

type jsonChanged struct {
	Since       string      `json:"since,omitempty"`
	New         []string    `json:"new"`
	Finished    []string    `json:"finished"`
	Moved       []jsonMoved `json:"moved"`
	NewlyLate   []string    `json:"newly_late"`
	NewlyAtRisk []string    `json:"newly_at_risk"`
}

type jsonMoved struct {
	Job          string `json:"job"`
	Operation    string `json:"operation,omitempty"`
	FromMachine  string `json:"from_machine"`
	FromPosition int    `json:"from_position"`
	Machine      string `json:"machine"`
	Position     int    `json:"position"`
}

type jsonHold struct {
	Operations int      `json:"operations"`
	Cost       float64  `json:"cost"`
	Saves      []string `json:"letting_go_saves"`
}

func dailyOf(r *plan.Result) (daily jsonDaily) {
	if shown := r.Pace.Shown; shown != nil {
		daily.ShownPace = &jsonShownPace{shown.Share, shown.Days, shown.Disagrees}
	}
	if record := r.TrackRecord; record.Of > 0 {
		daily.Record = &jsonRecord{record.Met, record.Of}
	}
	if r.Since != nil {
		daily.Changed = changedIn(r)
	}
	if hold := r.Hold; hold != nil {
		daily.Hold = &jsonHold{hold.Operations, hold.Cost, append([]string{}, hold.Saves...)}
	}
	return daily
}

func changedIn(r *plan.Result) *jsonChanged {
	names := func(ids []plan.OrderID) []string {
		all := make([]string, len(ids))
		for i, id := range ids {
			all[i] = r.Orders[id].Name
		}
		return all
	}
	since := r.Since
	changed := &jsonChanged{New: names(since.New), Finished: []string{}, Moved: []jsonMoved{}, NewlyLate: names(since.NewlyLate), NewlyAtRisk: names(since.NewlyAtRisk)}
	if !since.Start.IsZero() {
		changed.Since = stamp(r, since.Start)
	}
	for _, order := range since.Finished {
		changed.Finished = append(changed.Finished, order.Name)
	}
	for _, moved := range since.Moved {
		op := &r.Operations[moved.Operation]
		changed.Moved = append(changed.Moved, jsonMoved{r.Orders[op.Order].Name, op.Label, moved.Was.Machine, moved.Was.Position, r.MachineName(op.Machine), op.Position})
	}
	return changed
}
