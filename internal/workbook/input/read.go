// Package input reads a workbook's input sheets into a [facts.Input]. It is the one door to the packages below it:
// [Read] calls the reader of each sheet in turn, and [SurveyBook] calls those that the set-up screen needs.
package input

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/progress"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/sense"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/history"
	"github.com/duewindow/duewindow/internal/workbook/input/jobs"
	"github.com/duewindow/duewindow/internal/workbook/input/keptplan"
	"github.com/duewindow/duewindow/internal/workbook/input/positions"
	"github.com/duewindow/duewindow/internal/workbook/input/promises"
	"github.com/duewindow/duewindow/internal/workbook/input/reports"
	"github.com/duewindow/duewindow/internal/workbook/input/routings"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/shifts"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// read calls the reader of each sheet in turn.
func (pass *reading) read(ctx context.Context, b *book.Book, path string, options Options) (*Contents, error) {
	pass.faults = nil
	f, err := table.Open(ctx, b, options.Progress)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	r, out := values.NewReader(f), draft.New()
	f.Odd = pass.odd

	s := settings.Load(r, out, options.Choices.Settings, false)
	s.ReadStart(options.now())
	machineShifts := shifts.Read(r, out, s.Start, options.Choices.Shifts)
	s.ReadRest()
	pass.skipsOddRows = s.Choice(schema.OddRows, schema.StopOrSkip).Value == schema.Skip.String()
	src := sources.New(r, path, s)
	defer src.Close()
	machines, changeovers := shop.ReadMachines(r, out, src), shop.ReadChangeovers(r, out, s)

	var orders *jobs.Jobs
	var listPlace fault.Place
	if list := src.FileOf(schema.JobsTable); list != nil {
		out.Reading.File = s.Text(schema.JobsFile).Value
		orders = jobs.Read(list, out, src, machines, changeovers, routings.Find(src, out))
	}
	if orders != nil {
		listPlace, out.Reading.LeftOut = orders.WholeSheet(), f.Odd.LeftOut
		machineShifts.Store(machines)
		machines.ReadDowntime(r)
		if schema.KeptPromises.In(out.Version) {
			promises.Read(r, out)
		}
		keptplan.Read(ctx, f, out)
		orders.Link()
	}
	if _, cleared := options.Choices.Value(schema.Start); r.LacksStart && !s.HasSheet() && !cleared {
		return nil, errNeedsStart
	}
	positions.ReadTimes(r, out, s, orders)
	positions.ReadWeights(r, out, s)
	if orders != nil {
		reports.Read(r, out)
		orders.WarnOfStartedLinks()
		out.AlignKept()
		progress.RestoreTerms(&out.Input)
		out.CountWork()
	}
	history.Read(r, out)
	out.CheckShop(f.Log, listPlace)
	warnOfUnusedSheets(f, &out.Input, s)
	f.WarnOfUnusedRows()
	out.Reading.Unused = listUnused(f, src.Others)
	warnOfTheRest(&f.Warnings, out.Reading.Unused, s)
	if f.Fatal == nil {
		pass.odd, pass.faults = f.Odd, f.Faults.Every()
	}
	return contentsOf(out, src, f)
}

// contentsOf returns what was read with all its warnings, or else the faults.
func contentsOf(out *draft.Plan, s *sources.Sources, workbook *table.File) (*Contents, error) {
	if workbook.Fatal != nil {
		return nil, workbook.Fatal
	}
	if !workbook.Faults.Empty() {
		return nil, &fault.Error{Faults: s.Attribute(workbook.Faults.Faults())}
	}
	contents := &Contents{Input: &out.Input}
	wasAsked := s.HasSheet() || s.IsGiven(schema.ColumnSetting(schema.Machine))
	out.Warnings = slices.Concat(sense.Check(&out.Input, wasAsked), s.Attribute(workbook.Warnings.Faults()), workbook.CellWarnings())
	for _, other := range s.Others {
		file := OtherFile{other.Path, other.Book.Data}
		if other.File == s.FileOf(schema.JobsTable).File {
			contents.JobsFile = &file
		} else {
			contents.Others = append(contents.Others, file)
		}
		out.Warnings = append(out.Warnings, other.CellWarnings()...)
	}
	fault.WorstFirst(out.Warnings, workbook.IsHeader)
	return contents, nil
}
