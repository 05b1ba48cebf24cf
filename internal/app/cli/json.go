package cli

import (
	"encoding/json"
	"io"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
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
	Pace                 float64           `json:"pace"`
	jsonDaily
	Jobs         []jsonJob     `json:"jobs"`
	Orders       []jsonOrder   `json:"orders"`
	Warnings     []jsonWarning `json:"warnings"`
	Read         jsonReading   `json:"read"`
	PromisesKept int           `json:"promises_kept,omitempty"`
	PlanKept     bool          `json:"plan_kept,omitempty"`
	Written      string        `json:"written,omitempty"`
	Sheet        string        `json:"sheet,omitempty"`
	Timings      *timings      `json:"timings,omitempty"`
}

type jsonSharedWindow struct {
	Start   float64 `json:"start"`
	End     float64 `json:"end"`
	Charges int     `json:"charges"`
	Cost    float64 `json:"cost"`
}

// jsonJob is an operation, with its order's window.
type jsonJob struct {
	Position       int      `json:"position"`
	Job            string   `json:"job"`
	Operation      string   `json:"operation,omitempty"`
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
	WaitAfter      float64  `json:"wait_after,omitempty"`
	Started        bool     `json:"started,omitempty"`
	Held           bool     `json:"held,omitempty"`
	WaitsFor       []string `json:"waits_for,omitempty"`
	Promised       bool     `json:"promised"`
	OnTimeChance   *float64 `json:"on_time_chance,omitempty"`
	AtRisk         bool     `json:"at_risk,omitempty"`
	Reason         string   `json:"reason"`
}

type jsonOrder struct {
	Job           string   `json:"job"`
	PartOf        string   `json:"part_of,omitempty"`
	Completion    float64  `json:"completion"`
	WindowStart   float64  `json:"window_start"`
	WindowEnd     float64  `json:"window_end"`
	CompletionAt  string   `json:"completion_at,omitempty"`
	WindowStartAt string   `json:"window_start_at,omitempty"`
	WindowEndAt   string   `json:"window_end_at,omitempty"`
	Earliness     float64  `json:"earliness"`
	Tardiness     float64  `json:"tardiness"`
	Cost          float64  `json:"cost"`
	Late          bool     `json:"late,omitempty"`
	GivenUp       bool     `json:"given_up,omitempty"`
	Promised      bool     `json:"promised"`
	OnTimeChance  *float64 `json:"on_time_chance,omitempty"`
	AtRisk        bool     `json:"at_risk,omitempty"`
	Reason        string   `json:"reason"`
}

type jsonWarning struct {
	Cell    string     `json:"cell"`
	Message string     `json:"message"`
	Set     string     `json:"set,omitempty"`
	Kind    fault.Kind `json:"kind,omitempty"`
	// Cells are all that a warning stands for, if there are several.
	Cells []string `json:"cells,omitempty"`
}

type jsonReading struct {
	File    string        `json:"file,omitempty"`
	Sheet   string        `json:"sheet"`
	Jobs    int           `json:"jobs"`
	Work    float64       `json:"work"`
	Columns []jsonColumn  `json:"columns"`
	Skipped []jsonSkipped `json:"skipped"`
	Unused  []jsonUnused  `json:"unused"`
	LeftOut []jsonLeftOut `json:"left_out,omitempty"`
}

// jsonUnused is a column, or a sheet with its name in both fields.
type jsonUnused struct {
	Cell   string `json:"cell"`
	Header string `json:"header"`
}

type jsonLeftOut struct {
	Job    string        `json:"job"`
	Rows   []int         `json:"rows"`
	Faults []jsonSkipped `json:"faults"`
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
		TimeSource: r.Problem.Times, TimeUnit: r.Input.Unit.Name, Pace: r.Pace.InUse, jsonDaily: dailyOf(r), PlanKept: o.Saved.KeptPlan,
		Jobs: make([]jsonJob, len(r.Operations)), Orders: make([]jsonOrder, len(r.Orders)), Warnings: []jsonWarning{}, Read: readingOf(r.Input),
		PromisesKept: len(o.Saved.Kept), Written: o.Saved.Path, Sheet: o.Saved.Sheet, Timings: o.timings,
	}
	for id := range r.Orders {
		order := &r.Orders[id]
		result.Orders[id] = newJSONOrder(r, order)
		for _, operation := range order.Operations {
			result.Jobs[operation] = newJSONJob(r, operation, &result.Orders[id])
		}
	}
	for _, warning := range fault.Gather(o.warnings()) {
		result.Warnings = append(result.Warnings, newJSONWarning(warning))
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(result)
}

func newJSONWarning(group fault.Group) jsonWarning {
	warning := jsonWarning{Cell: group.Place.String(), Message: group.Message, Set: group.Set, Kind: group.Kind}
	if len(group.Places) > 1 {
		for _, place := range group.Places {
			warning.Cells = append(warning.Cells, place.String())
		}
	}
	return warning
}

func newJSONOrder(r *plan.Result, o *plan.Order) jsonOrder {
	order := jsonOrder{
		Job: o.Name, PartOf: o.Facts.PartOf, Completion: o.Completion, WindowStart: o.Window.Start, WindowEnd: o.Window.End,
		CompletionAt: stamp(r, o.At.Completion), WindowStartAt: stamp(r, o.At.WindowStart), WindowEndAt: stamp(r, o.At.WindowEnd),
		Earliness: o.Earliness, Tardiness: o.Tardiness, Cost: o.Cost, Late: o.Late(), GivenUp: o.GivenUp(), Promised: !o.IsNew(), AtRisk: o.AtRisk(), Reason: explain.Reason(r, o),
	}
	if r.Problem.Variation > 0 && o.IsPriced() {
		order.OnTimeChance = &o.Chance
	}
	return order
}

func newJSONJob(r *plan.Result, id plan.OperationID, order *jsonOrder) jsonJob {
	op := &r.Operations[id]
	job := jsonJob{
		Job: order.Job, Operation: op.Label, Machine: r.MachineName(op.Machine), Position: op.Position, Changeover: op.Changeover,
		ProcessingTime: op.Duration, Start: op.Start, Completion: op.End, StartAt: stamp(r, op.At.Start), CompletionAt: stamp(r, op.At.End),
		WindowStart: order.WindowStart, WindowEnd: order.WindowEnd, WindowStartAt: order.WindowStartAt, WindowEndAt: order.WindowEndAt,
		WaitAfter: op.WaitAfter, Started: op.Started, Held: op.Held, WaitsFor: op.Facts.AwaitedNames(),
		Promised: order.Promised, OnTimeChance: order.OnTimeChance, AtRisk: order.AtRisk, Reason: order.Reason,
	}
	if r.EndsOrder(id) { // only there, so that the costs add up
		job.Earliness, job.Tardiness, job.Cost = order.Earliness, order.Tardiness, order.Cost
	}
	return job
}

// stamp is empty if the plan has no clock times, and for the window of a part.
func stamp(r *plan.Result, at time.Time) string {
	if r.Timeline == nil || at.IsZero() {
		return ""
	}
	return at.Format("2006-01-02T15:04:05")
}

func readingOf(in *facts.Input) jsonReading {
	read := jsonReading{in.Reading.File, in.Reading.Sheet, len(in.Operations()), in.Reading.Work, []jsonColumn{}, []jsonSkipped{}, []jsonUnused{}, nil}
	for _, unused := range in.Reading.Unused {
		read.Unused = append(read.Unused, jsonUnused{unused.Place.String(), unused.Title})
	}
	for _, column := range in.Reading.Columns {
		read.Columns = append(read.Columns, jsonColumn{column.Meaning, column.Header, column.Place.String(), column.Unit})
	}
	for _, skipped := range in.Reading.Skipped {
		read.Skipped = append(read.Skipped, jsonSkipped{skipped.Place.String(), skipped.Message})
	}
	for _, order := range in.Reading.LeftOut {
		leftOut := jsonLeftOut{Job: order.Name, Rows: order.Rows}
		for _, f := range order.Faults {
			leftOut.Faults = append(leftOut.Faults, jsonSkipped{f.Place.String(), f.Message})
		}
		read.LeftOut = append(read.LeftOut, leftOut)
	}
	return read
}
