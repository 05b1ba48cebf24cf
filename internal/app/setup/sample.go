package setup

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// WithSample reads the file at path just as planning would, and returns the form with one order as it was understood.
func (f Form) WithSample(ctx context.Context, path string) Form {
	if f.Sample = ""; f.isPlain() {
		return f
	}
	choices := f.Final().With(schema.OddRows, schema.Skip.String()) // planning will ask about those
	if book, err := workbook.Open(ctx, path, input.Options{Choices: choices}); err == nil {
		f.Sample = explain.SampleOrder(book.Input)
	} else {
		f.Sample = "None can be read yet. " + fault.In(err)[0].String()
	}
	return f
}

// isPlain reports whether each row is an order for the one machine, so that the preview says it all.
func (f Form) isPlain() bool {
	hasColumn := func(meaning schema.Name) bool { return f.Column(meaning) != "" }
	return !f.Survey.Repeats && f.Value(schema.StageColumns) == "" && len(f.Questions()) == 0 &&
		!slices.ContainsFunc([]schema.Name{schema.Operation, schema.Machine, schema.Product}, hasColumn)
}

// outdatedBy reports whether the survey or the sample must follow a setting.
func (f Form) outdatedBy(setting schema.Name) bool {
	names := []schema.Name{schema.JobsFile, schema.StageColumns, schema.Encoding, schema.RepeatedRows}
	if f.Sample != "" {
		names = append(names, schema.TimeUnit, schema.DateOrder, schema.DecimalMark, schema.SkipStatuses, schema.RunningStatuses, schema.Start, schema.HoursPerDay, schema.WaitBetween)
	}
	return slices.Contains(schema.Spellings(names), setting.String())
}
