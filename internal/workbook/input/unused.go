package input

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// warnOfUnusedSheets names the sheets that look as if they should change the plan.
func warnOfUnusedSheets(f *table.File, in *facts.Input, s *settings.Settings) {
	hasJobsFile := s.IsGiven(schema.JobsFile)
	for _, sheet := range f.Book.Sheets {
		if !sheet.HasCells || f.Book.IsText || !hasJobsFile && sheet.Name == in.Reading.Sheet {
			continue
		}
		label := parse.NewLabel(sheet.Name)
		likeness, alike := label.Likeness()
		switch needed := table.FirstVersion(sheet.Name); {
		case f.IsOurs(sheet), s.IsOwnSheet(sheet.Name), f.WasRead(sheet.Name):
		case in.Version < needed && hasRowsUnderHeader(f, sheet):
			f.WarnOfVersion(f.SheetPlace(sheet), "this sheet", in.Version, needed)
		case hasJobsFile && label.Is(schema.Jobs) && hasRowsUnderHeader(f, sheet):
			f.Warnings.Suggest(remedy.Set(schema.JobsFile, ""), f.SheetPlace(sheet), "Not used: the jobs come from %s. To use this sheet, clear the %s setting.",
				words.Quote(in.Reading.File), schema.JobsFile)
		case needed == 1 && alike && likeness.OfSheets && hasRowsUnderHeader(f, sheet):
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: this sheet looks as if it held %s, and DueWindow reads no sheet of this name.", likeness.What)
		case !sheet.Hidden && !label.Is(schema.Calendar) && in.Reading.SetUp && holdsShifts(f, sheet):
			f.Warnings.Add(f.SheetPlace(sheet), "Not used: this sheet looks as if it held working hours. To have them count, list them on a sheet called %s.", schema.Calendar)
		}
	}
}

// listUnused returns every filled column and sheet that the plan does not use. own is the workbook.
func listUnused(own *table.File, others []*sources.Other) []facts.Unused {
	all, files := own.UnusedColumns(), []*table.File{own}
	for _, other := range others {
		files = append(files, other.File)
	}
	for _, f := range files {
		for _, sheet := range f.Book.Sheets {
			if place := f.SheetPlace(sheet); sheet.HasCells && !f.WasRead(place.Sheet) && !f.IsOurs(sheet) && hasRowsUnderHeader(f, sheet) {
				all = append(all, facts.Unused{Place: place, Title: sheet.Name})
			}
		}
	}
	for i := range all {
		all[i].IsPlain = parse.NewLabel(all[i].Title).OnlyDescribes()
	}
	return all
}

// warnOfTheRest names, in one warning, all that is neither used nor confirmed. It comes last, to leave out what has been said.
func warnOfTheRest(warnings *fault.List, all []facts.Unused, s *settings.Settings) {
	said := warnings.Faults()
	var names []string
	var first fault.Place
	for _, u := range all {
		isSaid := func(f fault.Fault) bool { return f.Place == u.Place || u.IsSheet() && f.Place.Sheet == u.Place.Sheet }
		switch {
		case u.IsPlain, slices.ContainsFunc(said, isSaid), !schema.SettingUp.In(s.Version) && s.HasSheet() && !looksLikeShopTimes(u):
			continue
		case u.IsSheet() && !s.IsOwnSheet(u.Title):
			names = append(names, "the sheet "+words.Quote(u.Place.Sheet))
		case !u.IsSheet() && !s.IsOwn(u.Title):
			names = append(names, fmt.Sprintf("%s (%s)", words.Quote(u.Title), u.Place))
		default:
			continue
		}
		first = cmp.Or(first, u.Place)
	}
	set, advice := remedy.Set(schema.OwnColumns, remedy.AnyHeader), "If one should count, choose it on the set-up screen. If all are only for information, save the set-up, which lists them under Own columns and Own sheets."
	if !schema.SettingUp.In(s.Version) {
		set, advice = "", "If they should count, add them to the operations' own times. If not, begin the header with Note."
	}
	if names != nil {
		warnings.Suggest(set, first, "Not used: %s. %s", words.All(names, "and"), advice)
	}
}

// looksLikeShopTimes finds the few columns that are named in a workbook that is too old to confirm any.
func looksLikeShopTimes(u facts.Unused) bool {
	sheet, header := parse.NewLabel(u.Place.Sheet), parse.NewLabel(u.Title)
	return !u.IsSheet() && (sheet.Is(schema.Machines) || sheet.Is(schema.Routings)) && (header.Unit != 0 && header.Ratio != parse.PerTime || header.Mentions(schema.TimeStems))
}

func holdsShifts(f *table.File, sheet book.Sheet) bool {
	t := f.PeekHeader(sheet, table.Layout{Required: []schema.Name{schema.Day, schema.From, schema.To}})
	return t.Complete() && len(t.Ahead) > 0
}

func hasRowsUnderHeader(f *table.File, sheet book.Sheet) bool {
	rows := 0
	for _, err := range f.Rows(sheet) {
		rows++
		if err != nil || rows > 1 {
			return err == nil // a damaged sheet that is not used does no harm
		}
	}
	return false
}
