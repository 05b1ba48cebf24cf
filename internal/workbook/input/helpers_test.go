package input_test

import (
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

var now = time.Date(2027, 1, 4, 9, 30, 45, 0, time.UTC)

func choose(settings ...string) input.Options {
	options := input.Options{Now: now}
	for _, setting := range settings {
		name, value, _ := strings.Cut(setting, "=")
		options.Choices.Settings = append(options.Choices.Settings, input.Setting{Name: name, Value: value})
	}
	return options
}

// tryRead returns the input and its warnings, or else no input and the faults.
func tryRead(t testing.TB, path string, settings ...string) (*plan.Input, []fault.Fault) {
	t.Helper()
	b, err := book.Open(path)
	tb.Must(t, err)
	contents, err := input.Read(t.Context(), b, path, choose(settings...))
	if err != nil {
		return nil, fault.In(err)
	}
	return contents.Input, contents.Input.Warnings
}

func textOf(faults []fault.Fault) string { return (&fault.Error{Faults: faults}).Error() }
