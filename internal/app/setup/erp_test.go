package setup

import (
	"bytes"
	"encoding/json"
	"math"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

const erpFolder = "testdata/erp"

// export is a line of expected.jsonl, which the README beside it explains.
type export struct {
	File string `json:"file"`
	work
	Refused   bool     `json:"refused"`
	Says      []string `json:"says"`
	Set       []string `json:"set"`
	StillSays string   `json:"still_says"`
}

type work struct {
	Orders     int     `json:"orders"`
	Operations int     `json:"operations"`
	Machines   int     `json:"machines"`
	Promises   int     `json:"promises"`
	Hours      float64 `json:"hours"`
}

func workIn(in *facts.Input) work {
	w := work{Operations: len(in.Problem().Jobs), Machines: len(in.Machines)}
	for _, job := range in.Problem().Jobs {
		if !job.Continues {
			w.Orders++
		}
		if job.Promise != nil {
			w.Promises++
		}
		w.Hours += (job.Time + job.SetupTime) * in.Unit.Length.Hours()
	}
	w.Hours = math.Round(100*w.Hours) / 100
	return w
}

func TestERPExports(t *testing.T) {
	for line := range bytes.Lines(tb.Content(t, filepath.Join(erpFolder, "expected.jsonl"))) {
		var want export
		tb.Must(t, json.Unmarshal(line, &want))
		t.Run(want.File, func(t *testing.T) {
			path, options := filepath.Join(erpFolder, want.File), input.Options{Now: time.Date(2027, 1, 11, 8, 0, 0, 0, time.UTC)}
			b, err := book.Open(path)
			tb.Must(t, err)

			contents, err := input.Read(t.Context(), b, path, options)
			if (err != nil) != want.Refused {
				t.Fatalf("unaided, the error is %v", err)
			}
			if err == nil {
				if got := workIn(contents.Input); got != want.work && len(want.Says) == 0 {
					t.Errorf("unaided, got %+v, want %+v", got, want.work)
				}
				err = &fault.Error{Faults: contents.Input.Warnings}
			}
			for _, cause := range want.Says {
				if !strings.Contains(err.Error(), cause) {
					t.Errorf("%q is not in:\n%v", cause, err)
				}
			}

			// The set-up screen is accepted as it comes, but for the answers in Set.
			for _, setting := range want.Set {
				name, value, _ := strings.Cut(setting, "=")
				options.Choices.Settings = append(options.Choices.Settings, input.Setting{Name: name, Value: value})
			}
			survey, err := input.SurveyBook(t.Context(), b, path, options)
			tb.Must(t, err)
			form := *Suggest(survey)
			for _, setting := range options.Choices.Settings {
				form.Choices = form.Choices.With([]string{setting.Name}, setting.Value)
			}
			options.Choices = form.Final()
			contents, err = input.Read(t.Context(), b, path, options)
			tb.Must(t, err)
			got, said := workIn(contents.Input), (&fault.Error{Faults: contents.Input.Warnings}).Error()
			const near = 0.12 // what is done of a whole time is still planned
			isExplained := want.StillSays != "" && strings.Contains(said, want.StillSays) && got.Orders == want.Orders && math.Abs(got.Hours/want.Hours-1) < near
			if got != want.work && !isExplained {
				t.Errorf("after the set-up screen, got %+v, want %+v\n%v\n%s", got, want.work, options.Choices.Settings, said)
			}
		})
	}
}
