// Package input reads a workbook's input sheets into a [facts.Input]. It is the one door to the packages below it:
// [Read] calls the reader of each sheet in turn, and [SurveyBook] calls those that the set-up screen needs.
package input

import (
	"context"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/progress"
	"github.com/duewindow/duewindow/internal/plan/schema"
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
	machines, changeovers := shop.ReadMachines(r, out), shop.ReadChangeovers(r, out, s)

	var orders *jobs.Jobs
	var listPlace fault.Place
	jobsFile := s.Text(schema.JobsFile)
	listFile := openListFile(f, path, jobsFile)
	if listFile != nil {
		if listFile.IsJobsFile {
			defer listFile.Close()
		}
		decodeList(listFile, s)
		out.Reading.File = jobsFile.Value
		orders = jobs.Read(r.In(listFile), out, s, machines, changeovers, routings.Find(r, out))
	}
	if orders != nil {
		listPlace, out.Reading.LeftOut = orders.WholeSheet(), f.Odd.LeftOut
		machineShifts.Store(machines)
		machines.ReadDowntime(r)
		if schema.KeptPromises.In(out.Version) {
			promises.Read(r, out)
		}
		keptplan.Read(ctx, f, out)
	}
	if _, cleared := options.Choices.Value(schema.Start); r.LacksStart && !s.HasSheet() && !cleared {
		return nil, errNeedsStart
	}
	positions.ReadTimes(r, out, s, orders)
	positions.ReadWeights(r, out, s)
	if orders != nil {
		reports.Read(r, out)
		out.AlignKept()
		progress.RestoreTerms(&out.Input)
		out.CountWork()
	}
	history.Read(r, out)
	out.CheckShop(f.Log, listPlace)
	warnOfUnusedSheets(f, &out.Input, jobsFile.Given)
	f.WarnOfUnusedRows()
	warnOfTheRest(f, &out.Input, listPlace)
	if f.Fatal == nil {
		pass.odd, pass.faults = f.Odd, f.Faults.Every()
	}
	return contentsOf(out, s, f, listFile)
}

// contentsOf returns what was read with all its warnings, or else the faults.
func contentsOf(out *draft.Plan, s *settings.Settings, workbook, listFile *table.File) (*Contents, error) {
	if workbook.Fatal != nil {
		return nil, workbook.Fatal
	}
	if !workbook.Faults.Empty() {
		return nil, &fault.Error{Faults: s.Attribute(workbook.Faults.Faults())}
	}
	contents := &Contents{Input: &out.Input}
	out.Warnings = slices.Concat(s.Attribute(workbook.Warnings.Faults()), workbook.CellWarnings())
	if listFile.IsJobsFile {
		contents.JobsFile = listFile.Book
		out.Warnings = append(out.Warnings, listFile.CellWarnings()...)
	}
	return contents, nil
}
