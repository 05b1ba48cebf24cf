package setup

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/sense"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// Shop is the list as planning would read it, so that the planner can see a misreading before there is a plan.
type Shop struct {
	Problem string // why it cannot be read yet; the rest is then empty
	Totals  string
	Checks  []string
	Doubts  []string // the first of the other warnings
	Sample  string   // one order; empty for a plain list
	// Workplaces have their work in hours.
	Workplaces []sense.Workplace
	Unused     []facts.Unused // but for plain descriptions
}

// WithShop reads the file at path just as planning would.
func (f Form) WithShop(ctx context.Context, path string) Form {
	f.Shop = Shop{}
	choices := f.Final().With(schema.OddRows, schema.Skip.String()) // planning will ask about those
	book, err := workbook.Open(ctx, path, input.Options{Choices: choices})
	if err != nil {
		f.Shop.Problem = fault.In(err)[0].String()
		return f
	}
	in := book.Input
	hours := in.Unit.Length.Hours()
	f.Shop.Totals, f.Shop.Workplaces = explain.Totals(in, sense.Work(in)), sense.Workplaces(in)
	for i := range f.Shop.Workplaces {
		f.Shop.Workplaces[i].Work *= hours
	}
	for _, check := range fault.Checks(in.Warnings) {
		f.Shop.Checks = append(f.Shop.Checks, check.Message)
	}
	const mostDoubts = 5
	for _, warning := range fault.Gathered(in.Warnings) {
		if isShown := warning.Kind != "" || strings.HasPrefix(warning.Set, schema.OwnColumns.String()); !isShown && warning.Place.Sheet != "" && len(f.Shop.Doubts) < mostDoubts {
			f.Shop.Doubts = append(f.Shop.Doubts, warning.String())
		}
	}
	f.Shop.Unused = slices.DeleteFunc(in.Reading.Unused, func(u facts.Unused) bool { return u.IsPlain })
	if !f.isPlain() {
		f.Shop.Sample = explain.SampleOrder(in)
	}
	return f
}

// isPlain reports whether each row is an order for the one machine, so that the preview says it all.
func (f Form) isPlain() bool {
	hasColumn := func(meaning schema.Name) bool { return f.Column(meaning) != "" }
	return !f.Survey.Repeats && f.Value(schema.StageColumns) == "" && len(f.Questions()) == 0 &&
		!slices.ContainsFunc([]schema.Name{schema.Operation, schema.Machine, schema.Product}, hasColumn)
}

// changesTheShop reports whether the survey or the shop must follow a setting.
func changesTheShop(setting schema.Name) bool {
	return setting.IsAmong(schema.JobsFile, schema.StageColumns, schema.Encoding, schema.RepeatedRows, schema.TimeUnit, schema.DateOrder, schema.DecimalMark,
		schema.RunningStatuses, schema.Start, schema.HoursPerDay, schema.WaitBetween, schema.MachineCounts)
}

// withUnusedConfirmed takes what the screen shows as not used for the planner's own.
func (f Form) withUnusedConfirmed() Form {
	for _, unused := range f.Shop.Unused {
		setting := schema.OwnColumns
		if unused.IsSheet() {
			setting = schema.OwnSheets
		}
		if own := f.Value(setting); !content.IsListed(unused.Title, own) {
			f = f.Set(setting, strings.TrimPrefix(own+", "+unused.Title, ", "))
		}
	}
	return f
}

// SetCount says how many there are of a machine, with zero for an outside firm.
func (f Form) SetCount(machine string, count int) Form {
	var entries []string
	others, _ := parse.Counts(f.Value(schema.MachineCounts))
	for _, other := range others {
		if spelling.Key(other.Name) != spelling.Key(machine) {
			entries = append(entries, other.Name+": "+other.Count)
		}
	}
	entry := machine + ": " + strconv.Itoa(count)
	if count == 0 {
		entry = machine + ": " + schema.Unlimited.String()
	}
	return f.Set(schema.MachineCounts, strings.Join(append(entries, entry), ", "))
}
