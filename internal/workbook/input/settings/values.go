package settings

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Value is an optional setting's value and cell.
type Value[T comparable] struct {
	Value T
	Given bool // even if what was given is at fault
	Place fault.Place
}

// entry returns a setting's entry. If it has none, the place is the whole Settings sheet.
func (in *entries) entry(name schema.Name) entry {
	e, listed := in.byName[name.String()]
	if !listed {
		e.place.Sheet = schema.Settings.String()
		if in.sheet != nil {
			e.place.Sheet = in.sheet.Sheet
		}
	}
	return e
}

func (in *entries) number(name schema.Name, q values.Quantity) Value[float64] {
	e := in.entry(name)
	if !e.given() {
		return Value[float64]{Place: e.place}
	}
	c := table.NewColumn(0, e.title, e.label)
	if q.IsPerTime() {
		in.r.WarnIfPerUnknown(c, e.titlePlace)
	}
	value, _ := in.numbers.ReadCell(e.cell, e.place, &c, q)
	return Value[float64]{value, true, e.place}
}

// Choice returns the usual spelling of the choice made, or of the first if none is.
func (in *entries) Choice(name schema.Name, choices []schema.Name) Value[string] {
	e := in.entry(name)
	chosen := slices.IndexFunc(choices, parse.NewLabel(e.cell.Text).Is)
	if e.given() && chosen < 0 && !content.ReportBroken(&in.r.Faults, e.cell, e.place) {
		in.r.Faults.Suggest(remedy.Set(name, choices[0].String()), e.place, "%s is not a choice for %s. Choose %s.",
			words.Quote(e.cell.Label()), name, table.ListNames(choices, "or"))
	}
	return Value[string]{choices[max(chosen, 0)].String(), e.given(), e.place}
}

// Text returns a setting as a planner would type it.
func (in *entries) Text(name schema.Name) Value[string] {
	e := in.entry(name)
	if !e.given() || content.ReportBroken(&in.r.Faults, e.cell, e.place) {
		return Value[string]{Place: e.place}
	}
	return Value[string]{in.typed(e), true, e.place}
}

// typed returns an entry's value as a planner would type it.
func (in *entries) typed(e entry) string {
	if e.cell.Kind == grid.Text || e.place.Col == 0 {
		return strings.TrimFunc(e.cell.Text, grid.IsInvisible)
	}
	return in.r.Grid.Display(e.cell)
}

// HasSheet reports whether the workbook has a Settings sheet that is filled.
func (in *entries) HasSheet() bool { return in.sheet != nil }

// IsGiven reports whether a setting is filled in or chosen.
func (in *entries) IsGiven(name schema.Name) bool { return in.entry(name).given() }

// FirstBareTime returns the first setting that is working time with no unit, or the zero place.
func (in *entries) FirstBareTime() fault.Place { return in.numbers.FirstBare }

// IsOwn reports whether the planner has confirmed a header as information only.
func (in *entries) IsOwn(header string) bool {
	return content.IsListed(header, in.Text(schema.OwnColumns).Value)
}

// IsPointedAt reports whether a setting names a table's sheet or its file.
func (in *entries) IsPointedAt(t *schema.Table) bool {
	return in.IsGiven(t.SheetSetting()) || in.IsGiven(t.FileSetting())
}

// IsOwnSheet is [entries.IsOwn] for a sheet.
func (in *entries) IsOwnSheet(name string) bool {
	return content.IsListed(name, in.Text(schema.OwnSheets).Value)
}
