package input_test

import (
	"bytes"
	"encoding/json"
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/solver"
)

// expectation is a line of expected.jsonl, which the README beside it explains.
type expectation struct {
	File      string     `json:"file"`
	Set       []string   `json:"set"`
	Objective *float64   `json:"objective"`
	Finish    string     `json:"finish"`
	Names     []string   `json:"names"`
	OrMessage []string   `json:"or_message"`
	OrFault   bool       `json:"or_fault"`
	Kind      fault.Kind `json:"kind"`
	Work      *float64   `json:"work"`
	NoMessage bool       `json:"no_message"`
}

func (e expectation) isMetBy(r *plan.Result) bool {
	return (e.Objective != nil || e.Finish != "" || e.Names != nil || e.Kind != "" || e.Work != nil) &&
		(e.Kind == "" || r.Input.Warnings[0].Kind == e.Kind) && (e.Work == nil || r.Input.Reading.Work == *e.Work) &&
		(e.Names == nil || slices.EqualFunc(r.Input.Problem().Jobs, e.Names, func(job solver.Job, name string) bool { return job.Name == name })) &&
		(e.Objective == nil || math.Abs(r.Total()-*e.Objective) <= 1e-6**e.Objective) &&
		(e.Finish == "" || r.ClockAt(r.Finish()).Format("2006-01-02T15:04:05") == e.Finish)
}

func TestOrderLists(t *testing.T) { meetExpectations(t, "testdata/order-lists") }

func TestExports(t *testing.T) { meetExpectations(t, "testdata/exports") }

func TestListsThatNeedSettingUp(t *testing.T) { meetExpectations(t, "testdata/set-up") }

// meetExpectations runs every line of a folder's expected.jsonl.
func meetExpectations(t *testing.T, folder string) {
	t.Helper()
	for line := range bytes.Lines(tb.Content(t, filepath.Join(folder, "expected.jsonl"))) {
		var want expectation
		tb.Must(t, json.Unmarshal(line, &want))
		t.Run(strings.Join(append([]string{want.File}, want.Set...), " "), func(t *testing.T) {
			in, messages := tryRead(t, filepath.Join(folder, want.File), want.Set...)
			if in != nil {
				messages = in.Warnings
			}
			said := textOf(messages)
			t.Log(said)
			if want.NoMessage && said != "" {
				t.Fatal("there should be no message")
			}
			if slices.ContainsFunc(want.OrMessage, func(text string) bool { return strings.Contains(said, text) }) {
				return
			}
			if in == nil && want.OrFault && messages[0].Place.Row > 0 {
				return
			}
			if in == nil {
				t.Fatal("the list was refused")
			}
			result, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
			tb.Must(t, err)
			if !want.isMetBy(result) {
				t.Errorf("the total is %v, and no message has any of %q", result.Total(), want.OrMessage)
			}
		})
	}
}
