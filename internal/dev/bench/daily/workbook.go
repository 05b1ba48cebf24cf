package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/app/cli"
	"github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// The shop works from 08:00 to 16:00 on every day.
var firstMorning = time.Date(2027, time.January, 4, 8, 0, 0, 0, time.UTC)

func clockAt(hours float64) string {
	days, rest := math.Floor(hours/hoursPerDay), math.Mod(hours, hoursPerDay)
	return firstMorning.AddDate(0, 0, int(days)).Add(time.Duration(rest * float64(time.Hour))).Format(time.DateTime)
}

// workbook is one planner's file. It alone remembers the promises from day to day.
type workbook struct {
	path     string
	machines []string
}

func newWorkbook(path string, v variant) (*workbook, error) {
	type row = testbook.Row
	book := &testbook.Book{}
	book.Sheet(schema.Jobs.String())
	book.Sheet(schema.Machines.String())
	book.Sheet(schema.Settings.String()).Add(
		row{schema.Setting.String(), schema.Value.String()},
		row{schema.WorkbookVersion.String(), schema.Version},
		row{schema.TimeUnit.String(), "Hours"},
		row{schema.WindowStartCost.String(), startCost},
		row{schema.WindowSizeCost.String(), sizeCost},
		row{schema.DefaultWeight.String(), missCost},
		row{schema.TimeVariation.String(), testbook.Formatted{Value: statedVariation, Format: "0%"}},
		row{schema.OnTimeTarget.String(), testbook.Formatted{Value: onTimeTarget, Format: "0%"}},
		row{schema.ChangeoverTime.String(), v.changeover},
		row{schema.SearchEffort.String(), "Quick"},
	)
	shifts := book.Sheet(schema.Calendar.String())
	shifts.Add(row{schema.Day.String(), schema.From.String(), schema.To.String()})
	for day := range time.Weekday(7) {
		shifts.Add(row{day.String(), "08:00", "16:00"})
	}
	w := &workbook{path: path}
	for m := range v.machines {
		w.machines = append(w.machines, fmt.Sprint("Machine ", m+1))
	}
	data, err := book.Bytes()
	if err != nil {
		return nil, err
	}
	return w, os.WriteFile(path, data, 0o600)
}

// plan is the planner's daily round: update the list, solve, and keep the promises.
func (w *workbook) plan(ctx context.Context, today morning) ([]entry, error) {
	if err := w.update(today); err != nil {
		return nil, err
	}
	var out, messages bytes.Buffer
	start := schema.Start.String() + "=" + clockAt(today.now)
	status := cli.Run(ctx, []string{"solve", w.path, "--keep-promises", "--json", "--set", start}, &out, &messages)
	if status != 0 {
		return nil, fmt.Errorf("exit status %d: %s%s", status, &messages, &out)
	}
	var result struct {
		Jobs []struct {
			Job, Machine string
			WindowEnd    float64 `json:"window_end"`
		}
	}
	if err := json.Unmarshal(out.Bytes(), &result); err != nil {
		return nil, err
	}
	var entries []entry
	for _, job := range result.Jobs {
		m := slices.Index(w.machines, job.Machine)
		if m < 0 {
			return nil, fmt.Errorf("%s is planned on %q", job.Job, job.Machine)
		}
		entries = append(entries, entry{job.Job, m, today.now + job.WindowEnd})
	}
	return entries, nil
}

// update pastes today's orders and machines over yesterday's.
func (w *workbook) update(today morning) error {
	jobs := []testbook.Row{{schema.Job.String(), schema.ProcessingTime.String(), schema.Family.String()}}
	for _, o := range today.open {
		jobs = append(jobs, testbook.Row{o.name, o.planned, o.family})
	}
	machines := []testbook.Row{{schema.Machine.String(), schema.AvailableFrom.String(), schema.SetUpFor.String()}}
	for m, state := range today.machines {
		machines = append(machines, testbook.Row{w.machines[m], clockAt(state.expectedFree), state.family})
	}
	f, err := excelize.OpenFile(w.path)
	if err != nil {
		return err
	}
	defer f.Close()
	if err := cmp.Or(paste(f, schema.Jobs.String(), jobs), paste(f, schema.Machines.String(), machines)); err != nil {
		return err
	}
	return f.Save()
}

func paste(f *excelize.File, sheet string, rows []testbook.Row) error {
	old, err := f.GetRows(sheet)
	for len(rows) < len(old) {
		rows = append(rows, make(testbook.Row, len(rows[0])))
	}
	for i := range rows {
		err = cmp.Or(err, f.SetSheetRow(sheet, fmt.Sprint("A", i+1), &rows[i]))
	}
	return err
}
