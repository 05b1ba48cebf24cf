package cli

import (
	"encoding/json"
	"io"
	"time"

	"github.com/duewindow/duewindow/solver"
)

// Scripts depend on these fields: add, never change.
type jsonResult struct {
	Objective            float64           `json:"objective"`
	ListedOrderObjective *float64          `json:"listed_order_objective"`
	FreeObjective        *float64          `json:"free_objective,omitempty"`
	WindowType           solver.WindowType `json:"window_type"`
	SharedWindow         *jsonSharedWindow `json:"shared_window,omitempty"`
	TimeSource           solver.TimeSource `json:"time_source"`
	TimeUnit             string            `json:"time_unit"`
	Jobs                 []jsonJob         `json:"jobs"`
	Written              string            `json:"written,omitempty"`
	Sheet                string            `json:"sheet,omitempty"`
	Timings              *timings          `json:"timings,omitempty"`
}

type jsonSharedWindow struct {
	Start   float64 `json:"start"`
	End     float64 `json:"end"`
	Charges int     `json:"charges"`
	Cost    float64 `json:"cost"`
}

type jsonJob struct {
	Position       int     `json:"position"`
	Job            string  `json:"job"`
	ProcessingTime float64 `json:"processing_time"`
	Start          float64 `json:"start"`
	Completion     float64 `json:"completion"`
	WindowStart    float64 `json:"window_start"`
	WindowEnd      float64 `json:"window_end"`
	Earliness      float64 `json:"earliness"`
	Tardiness      float64 `json:"tardiness"`
	Cost           float64 `json:"cost"`
	StartAt        string  `json:"start_at,omitempty"`
	CompletionAt   string  `json:"completion_at,omitempty"`
	WindowStartAt  string  `json:"window_start_at,omitempty"`
	WindowEndAt    string  `json:"window_end_at,omitempty"`
}

func (o outcome) printJSON(w io.Writer) error {
	r := o.Result
	result := jsonResult{
		Objective: r.Total(), ListedOrderObjective: r.ListedCost, FreeObjective: r.FreeCost,
		WindowType: r.Problem.WindowType, SharedWindow: (*jsonSharedWindow)(r.Schedule.Shared),
		TimeSource: r.Problem.Times, TimeUnit: r.Input.Unit.Name,
		Jobs:    make([]jsonJob, len(r.Schedule.Slots)),
		Written: o.saved.Path, Sheet: o.saved.Sheet, Timings: o.timings,
	}
	stamp := func(t time.Time) string { return t.Format("2006-01-02T15:04:05") }
	for row, slot := range r.Schedule.Slots {
		job := jsonJob{
			Position: row + 1, Job: r.Job(row).Name, ProcessingTime: slot.Time, Start: slot.Start, Completion: slot.Completion,
			WindowStart: slot.WindowStart, WindowEnd: slot.WindowEnd, Earliness: slot.Earliness(), Tardiness: slot.Tardiness(), Cost: slot.Cost,
		}
		if r.Timeline != nil {
			clock := r.Clock(row)
			job.StartAt, job.CompletionAt = stamp(clock.Start), stamp(clock.Completion)
			job.WindowStartAt, job.WindowEndAt = stamp(clock.WindowStart), stamp(clock.WindowEnd)
		}
		result.Jobs[row] = job
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}
