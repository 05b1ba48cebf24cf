package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/app/cli"
	"github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

const (
	startCost = 1
	sizeCost  = 2
	missCost  = 40
)

// The shop works from 08:00 to 16:00 on every day.
var firstMorning = time.Date(2027, time.January, 4, 8, 0, 0, 0, time.UTC)

// workbook is one planner's file. It alone remembers the promises, the plan and the pace from day to day.
type workbook struct {
	path string
	shop
}

type row = testbook.Row

func newWorkbook(path string, s shop) (workbook, error) {
	book := &testbook.Book{}
	book.Sheet(schema.Jobs.String())
	machines := book.Sheet(schema.Machines.String())
	machines.Add(row{schema.Machine.String(), schema.WorkCentre.String()})
	for _, m := range s.machines {
		machines.Add(row{m.name, m.centre})
	}
	book.Sheet(schema.Settings.String()).Add(
		row{schema.Setting.String(), schema.Value.String()},
		row{schema.WorkbookVersion.String(), schema.Version},
		row{schema.TimeUnit.String(), "Hours"},
		row{schema.WindowStartCost.String(), startCost},
		row{schema.WindowSizeCost.String(), sizeCost},
		row{schema.DefaultWeight.String(), missCost},
		row{schema.TimeVariation.String(), testbook.Formatted{Value: variation, Format: "0%"}},
		row{schema.OnTimeTarget.String(), testbook.Formatted{Value: onTimeTarget, Format: "0%"}},
		row{schema.SearchEffort.String(), "Quick"},
		row{schema.Pace.String(), schema.Learn.String()},
		row{schema.HoldPlanFor.String(), hoursPerDay},
	)
	shifts := book.Sheet(schema.Calendar.String())
	shifts.Add(row{schema.Day.String(), schema.From.String(), schema.To.String()})
	for day := range time.Weekday(7) {
		shifts.Add(row{day.String(), "08:00", "16:00"})
	}
	data, err := book.Bytes()
	if err != nil {
		return workbook{}, err
	}
	return workbook{path, s}, os.WriteFile(path, data, 0o600)
}

// plan is the planner's daily round: paste the list, solve, and keep the promises.
func (w workbook) plan(ctx context.Context, f floor) (dayPlan, error) {
	if err := w.paste(w.listOf(f)); err != nil {
		return dayPlan{}, err
	}
	var out, messages bytes.Buffer
	start := schema.Start.String() + "=" + firstMorning.AddDate(0, 0, int(f.now/hoursPerDay)).Format(time.DateTime)
	status := cli.Run(ctx, []string{"solve", w.path, "--keep-promises", "--json", "--set", start}, &out, &messages)
	if status != 0 {
		return dayPlan{}, fmt.Errorf("exit status %d: %s%s", status, &messages, &out)
	}
	return w.readPlan(out.Bytes(), f)
}

// names returns what the list's Job and Operation columns say.
func (k key) names() (job, operation string) {
	return fmt.Sprint("Order ", k.order), fmt.Sprint(10 * k.step)
}

// listOf is the morning's export. It names work centres, so only the kept plan knows which machine is running what.
func (s shop) listOf(f floor) []row {
	rows := []row{{
		schema.Job.String(), schema.Operation.String(), schema.Machine.String(),
		schema.ProcessingTime.String(), schema.Started.String(), schema.TimeLeft.String(),
	}}
	for _, op := range f.open {
		job, step := op.names()
		cells := row{job, step, op.centre, op.planned, nil, nil}
		if op.started {
			cells[4] = schema.Yes.String()
		}
		if op.started && !s.noTimeLeft {
			cells[5] = max(op.planned-op.worked, leastTimeLeft)
		}
		rows = append(rows, cells)
	}
	return rows
}

func (w workbook) paste(rows []row) error {
	f, err := excelize.OpenFile(w.path)
	if err != nil {
		return err
	}
	defer f.Close()
	old, err := f.GetRows(schema.Jobs.String())
	for len(rows) < len(old) {
		rows = append(rows, make(row, len(rows[0])))
	}
	for i := range rows {
		err = cmp.Or(err, f.SetSheetRow(schema.Jobs.String(), fmt.Sprint("A", i+1), &rows[i]))
	}
	if err != nil {
		return err
	}
	return f.Save()
}

func (w workbook) readPlan(output []byte, f floor) (dayPlan, error) {
	var result struct {
		Jobs []struct {
			Job, Operation, Machine string
			Start                   float64
			WindowEnd               float64 `json:"window_end"`
			Chance                  float64 `json:"on_time_chance"`
		}
	}
	if err := json.Unmarshal(output, &result); err != nil {
		return dayPlan{}, err
	}
	plan := dayPlan{make(lists, len(w.machines)), make([]float64, len(f.open)), map[int]promise{}}
	for _, line := range result.Jobs {
		i := slices.IndexFunc(f.open, func(op operation) bool {
			job, step := op.names()
			return job == line.Job && step == line.Operation
		})
		m := slices.IndexFunc(w.machines, func(m machine) bool { return m.name == line.Machine })
		if i < 0 || m < 0 || w.machines[m].centre != f.open[i].centre {
			return dayPlan{}, fmt.Errorf("operation %q of %q is planned on %q", line.Operation, line.Job, line.Machine)
		}
		plan.lists[m], plan.starts[i] = append(plan.lists[m], i), f.now+line.Start
		plan.promises[f.open[i].order] = promise{f.now, f.now + line.WindowEnd, line.Chance}
	}
	return plan, nil
}
