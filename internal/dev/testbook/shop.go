package testbook

import (
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// FromShop is [FromProblem] as a version 2 workbook, with all that a shop adds. Moments are numbers from time 0.
func FromShop(p *solver.Problem) *Book {
	b := FromProblem(p)
	b.Sheet(schema.Settings.String()).Add(Row{schema.WorkbookVersion.String(), schema.Version}, Row{schema.WaitIfEarly.String(), p.WaitIfEarly})

	jobs, machines := b.Sheet(schema.Jobs.String()), b.Sheet(schema.Machines.String())
	jobs.Rows[0] = append(jobs.Rows[0], headers(schema.Pin, schema.PromisedFrom, schema.PromisedBy, schema.ReadyAt, schema.Importance,
		schema.EarlyCost, schema.LateCost, schema.Family, schema.SetupTime, schema.Machine)...)
	machines.Add(headers(schema.Machine, schema.Speed, schema.AvailableFrom, schema.SetUpFor))
	for _, m := range p.Machines {
		jobs.Rows[0] = append(jobs.Rows[0], schema.TimeOn+" "+m.Name)
		machines.Add(Row{m.Name, unlessZero(m.Speed), m.AvailableFrom, m.SetUpFor})
	}
	for i, job := range p.Jobs {
		jobs.Rows[i+1] = append(jobs.Rows[i+1], shopCells(job, p.Machines)...)
	}
	addChangeovers(b.Sheet(schema.Changeovers.String()), p.Changeovers)
	return b
}

func headers(names ...schema.Name) (row Row) {
	for _, name := range names {
		row = append(row, name.String())
	}
	return row
}

func shopCells(job solver.Job, machines []solver.Machine) Row {
	var from, by *float64
	if job.Promise != nil {
		from, by = &job.Promise.Start, &job.Promise.End
	}
	var allowed []string
	for _, m := range job.Machines {
		allowed = append(allowed, machines[m].Name)
	}
	row := Row{
		unlessZero(job.Pin), unlessNil(from), unlessNil(by), job.ReadyAt, unlessNil(job.Importance),
		unlessNil(job.EarlyCost), unlessNil(job.LateCost), job.Family, job.SetupTime, strings.Join(allowed, ", "),
	}
	timesOn := make(Row, len(machines))
	for m, time := range job.TimeOn {
		timesOn[m] = time
	}
	return append(row, timesOn...)
}

func addChangeovers(sheet *Sheet, times map[solver.Changeover]float64) {
	rows, columns := map[string]bool{}, map[string]bool{}
	for step := range times {
		rows[step.From], columns[step.To] = true, true
	}
	sheet.Add(headers(schema.From))
	for _, from := range slices.Sorted(maps.Keys(rows)) {
		header, row := headers(schema.From), Row{from}
		for _, to := range slices.Sorted(maps.Keys(columns)) {
			header, row = append(header, to), append(row, times[solver.Changeover{From: from, To: to}])
		}
		sheet.Rows[0] = header
		sheet.Add(row)
	}
}

func unlessZero[T int | float64](value T) any {
	if value == 0 {
		return nil
	}
	return value
}

func unlessNil(value *float64) any {
	if value == nil {
		return nil
	}
	return *value
}
