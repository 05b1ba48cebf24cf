package cli

import (
	"encoding/json"
	"io"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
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
	Proven               bool              `json:"proven"`
	Jobs                 []jsonJob         `json:"jobs"`
	Read                 jsonReading       `json:"read"`
	PromisesKept         int               `json:"promises_kept,omitempty"`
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
	Position       int      `json:"position"`
	Job            string   `json:"job"`
	ProcessingTime float64  `json:"processing_time"`
	Start          float64  `json:"start"`
	Completion     float64  `json:"completion"`
	WindowStart    float64  `json:"window_start"`
	WindowEnd      float64  `json:"window_end"`
	Earliness      float64  `json:"earliness"`
	Tardiness      float64  `json:"tardiness"`
	Cost           float64  `json:"cost"`
	StartAt        string   `json:"start_at,omitempty"`
	CompletionAt   string   `json:"completion_at,omitempty"`
	WindowStartAt  string   `json:"window_start_at,omitempty"`
	WindowEndAt    string   `json:"window_end_at,omitempty"`
	Machine        string   `json:"machine"`
	Changeover     float64  `json:"changeover"`
	Promised       bool     `json:"promised"`
	OnTimeChance   *float64 `json:"on_time_chance,omitempty"`
	AtRisk         bool     `json:"at_risk,omitempty"`
	Reason         string   `json:"reason"`
}

type jsonReading struct {
	File    string        `json:"file,omitempty"`
	Sheet   string        `json:"sheet"`
	Jobs    int           `json:"jobs"`
	Work    float64       `json:"work"`
	Columns []jsonColumn  `json:"columns"`
	Skipped []jsonSkipped `json:"skipped"`
}

type jsonColumn struct {
	Meaning string `json:"meaning"`
	Header  string `json:"header"`
	Cell    string `json:"cell"`
	Unit    string `json:"unit,omitempty"`
}

type jsonSkipped struct {
	Cell   string `json:"cell"`
	Reason string `json:"reason"`
}

func (o outcome) printJSON(w io.Writer) error {
	r := o.Result
	result := jsonResult{
		Objective: r.Total(), Proven: r.Schedule.Proven, ListedOrderObjective: r.ListedCost, FreeObjective: r.FreeCost,
		WindowType: r.Problem.WindowType, SharedWindow: (*jsonSharedWindow)(r.Schedule.Shared),
		TimeSource: r.Problem.Times, TimeUnit: r.Input.Unit.Name,
		Jobs: make([]jsonJob, len(r.Schedule.Slots)), Read: readingOf(r.Input),
		PromisesKept: len(o.Saved.Kept), Written: o.Saved.Path, Sheet: o.Saved.Sheet, Timings: o.timings,
	}
	for row := range result.Jobs {
		result.Jobs[row] = jobIn(r, row)
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}

func jobIn(r *plan.Result, row int) jsonJob {
	slot := &r.Schedule.Slots[row]
	job := jsonJob{
		Position: slot.Position, Job: r.Job(row).Name, ProcessingTime: slot.Time, Start: slot.Start, Completion: slot.Completion,
		WindowStart: slot.WindowStart, WindowEnd: slot.WindowEnd, Earliness: slot.Earliness(), Tardiness: slot.Tardiness(), Cost: slot.Cost,
		Machine: r.MachineName(slot.Machine), Changeover: slot.Changeover, Promised: !r.Unpromised(row), AtRisk: r.AtRisk(row), Reason: explain.Reason(r, row),
	}
	if r.Problem.Variation > 0 {
		job.OnTimeChance = &slot.OnTimeChance
	}
	if r.Timeline != nil {
		stamp := func(t time.Time) string { return t.Format("2006-01-02T15:04:05") }
		clock := r.Clock(row)
		job.StartAt, job.CompletionAt = stamp(clock.Start), stamp(clock.Completion)
		job.WindowStartAt, job.WindowEndAt = stamp(clock.WindowStart), stamp(clock.WindowEnd)
	}
	return job
}

func readingOf(in *plan.Input) jsonReading {
	read := jsonReading{in.Reading.File, in.Reading.Sheet, len(in.Problem.Jobs), in.Reading.Work, []jsonColumn{}, []jsonSkipped{}}
	for _, column := range in.Reading.Columns {
		read.Columns = append(read.Columns, jsonColumn{column.Meaning, column.Header, column.Place.String(), column.Unit})
	}
	for _, skipped := range in.Reading.Skipped {
		read.Skipped = append(read.Skipped, jsonSkipped{skipped.Place.String(), skipped.Message})
	}
	return read
}
