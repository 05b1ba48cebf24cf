package input_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/cases"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

func TestRoutingCasesKeepTheirOptimumThroughAWorkbook(t *testing.T) {
	all, err := cases.ReadRouting("../../../solver/testdata/routing.jsonl")
	tb.Must(t, err)
	assemblies, err := cases.ReadRouting("../../../solver/testdata/assemblies.jsonl")
	tb.Must(t, err)
	if testing.Short() {
		all, assemblies = all[:20], assemblies[:20]
	}
	for line, c := range append(all, assemblies...) {
		data, err := routedBook(c.Problem, line%2 == 0).Bytes()
		tb.Must(t, err)
		b, err := book.Parse(data)
		tb.Must(t, err)
		contents, err := input.Read(t.Context(), b, "plan.xlsx", input.Options{})
		if err != nil {
			t.Fatalf("line %d: %v", line+1, err)
		}
		result, err := planning.Solve(t.Context(), contents.Input, whatif.WhatIf{}, planning.Options{})
		if err != nil {
			t.Fatalf("line %d: %v", line+1, err)
		}
		warnings := slices.DeleteFunc(contents.Input.Warnings, func(f fault.Fault) bool {
			return f.Kind != "" || strings.Contains(f.Message, "has started, so it does not wait") || strings.Contains(f.Message, "Family") || strings.Contains(f.Message, "families")
		})
		if math.Abs(result.Total()-c.Objective) > 1e-9*c.Objective || len(warnings) > 0 {
			t.Errorf("line %d: got %v, want %v\n%s", line+1, result.Total(), c.Objective, textOf(warnings))
		}
	}
}

// routedBook types a reference case as a planner would. Its moments are dates if that is asked for, or if shifts need them.
func routedBook(p *solver.Problem, dated bool) *tb.Book {
	b := &tb.Book{}
	settings := b.Sheet("Settings")
	settings.Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 4},
		tb.Row{"Window start cost", p.WindowStartCost}, tb.Row{"Window size cost", p.WindowSizeCost}, tb.Row{"Default weight", p.Weights[0]})
	var at clock
	if dated || slices.ContainsFunc(p.Machines, func(m solver.Machine) bool { return m.Calendar != nil && m.Calendar.Period > 0 }) {
		at.start = time.Date(2027, 1, 4, 0, 0, 0, 0, time.UTC)
		settings.Add(tb.Row{"Start", at.begin(0)})
	}
	addOperations(b.Sheet("Jobs"), p, at)
	b.Sheet("Machines").Add(tb.Row{"Machine", "Count", "Speed", "Available from", "Set up for"})
	b.Sheet("Calendar").Add(tb.Row{"Machine", "Day", "From", "To"})
	b.Sheet("Downtime").Add(tb.Row{"Machine", "From", "To"})
	b.Sheet("Changeovers").Add(tb.Row{"Machine", "From", "To", "Time"})
	for _, m := range p.Machines {
		addMachine(b, m, at)
	}
	return b
}

// clock types hours from time 0: as they are, or as dates if it has a start.
type clock struct{ start time.Time }

func (c clock) begin(hours float64) any {
	if c.start.IsZero() {
		return hours
	}
	return c.start.Add(time.Duration(hours * float64(time.Hour))).Format("2006-01-02 15:04")
}

// end types a midnight as the day that it ends.
func (c clock) end(hours float64) any {
	if day, isDate := c.begin(hours - 24).(string); isDate && math.Mod(hours, 24) == 0 {
		return strings.TrimSuffix(day, " 00:00")
	}
	return c.begin(hours)
}

func addOperations(sheet *tb.Sheet, p *solver.Problem, at clock) {
	header := tb.Row{"Job", "Operation", "Machine", "Processing time", "Set-up time", "Wait after", "Family",
		"Ready at", "Promised by", "Late cost", "Importance", "Time left", "Started", "Waits for", "Part of", "Needed at"}
	for _, m := range p.Machines {
		header = append(header, "Time on "+m.Name)
	}
	sheet.Add(header)
	waitsFor, partOf, neededAt := map[int][]string{}, map[int]string{}, map[int]any{}
	for i, job := range p.Jobs {
		for _, last := range job.WaitsFor {
			if p.Jobs[last].IsPart && partOf[last] == "" {
				partOf[last], neededAt[last] = job.Name, 10*(i+1)
			} else {
				waitsFor[i] = append(waitsFor[i], p.Jobs[last].Name)
			}
		}
	}
	given := func(value *float64) any {
		if value == nil {
			return nil
		}
		return *value
	}
	for i, job := range p.Jobs {
		var machines []string
		for _, m := range job.Machines {
			machines = append(machines, p.Machines[m].Name)
		}
		var by, started any
		if job.Promise != nil {
			by = at.end(job.Promise.End)
		}
		if job.Started != 0 {
			started = "Yes"
		}
		timesOn := make(tb.Row, len(p.Machines))
		for m, time := range job.TimeOn {
			timesOn[m] = time
		}
		sheet.Add(append(tb.Row{job.Name, 10 * (i + 1), strings.Join(machines, ", "), job.Time, job.SetupTime, job.WaitAfter, job.Family,
			at.begin(job.ReadyAt), by, given(job.LateCost), given(job.Importance), given(job.TimeLeft), started,
			strings.Join(waitsFor[i], ", "), partOf[i], neededAt[i]}, timesOn...))
	}
}

func addMachine(b *tb.Book, m solver.Machine, at clock) {
	row := tb.Row{m.Name, nil, nil, at.begin(m.AvailableFrom), m.SetUpFor}
	if m.Unlimited {
		row[1] = "Unlimited"
	}
	if m.Speed != 0 {
		row[2] = m.Speed
	}
	b.Sheet("Machines").Add(row)
	if m.Changeovers != nil {
		for step, time := range m.Changeovers.Times {
			b.Sheet("Changeovers").Add(tb.Row{m.Name, step.From, step.To, time})
		}
	}
	if m.Calendar == nil {
		return
	}
	for _, shift := range m.Calendar.Shifts {
		b.Sheet("Calendar").Add(tb.Row{m.Name, "Daily", tb.Formatted{Value: shift.Start / 24, Format: "h:mm"}, tb.Formatted{Value: shift.End / 24, Format: "h:mm"}})
	}
	for _, stop := range m.Calendar.Exceptions {
		b.Sheet("Downtime").Add(tb.Row{m.Name, at.begin(stop.Start), at.end(stop.End)})
	}
}
