package settings

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

var (
	version1Settings = []schema.Name{
		schema.WindowStartCost, schema.WindowSizeCost, schema.WindowType, schema.Charged, schema.DefaultWeight,
		schema.TimeSource, schema.LearningIndex, schema.LearningFloor, schema.TimeUnit, schema.Start,
	}
	// readingSettings say how to read what is there, so they count in version 1 too.
	readingSettings = append([]schema.Name{schema.WorkbookVersion, schema.HoursPerDay, schema.JobsSheet, schema.DateOrder, schema.DecimalMark, schema.OddRows, schema.Encoding},
		schema.ColumnSettings(slices.DeleteFunc(slices.Clone(schema.JobColumns), cameAfterVersion2))...)
	settingNames = func() []schema.Name {
		names := slices.Concat(version1Settings, readingSettings)
		for _, version := range schema.Brought {
			names = append(names, version.Settings...)
		}
		return names
	}()
)

func cameAfterVersion2(column schema.Name) bool { return schema.FirstVersion(column) > 2 }

// firstVersion returns the version from which a setting counts on the sheet. Before that, such a row was the planner's own.
func firstVersion(setting schema.Name) int {
	for _, version := range schema.Brought {
		if setting.IsAmong(version.Settings...) {
			return int(version.With)
		}
	}
	return 1
}

// entry is a setting as it was typed, on the Settings sheet or as a choice.
type entry struct {
	name  schema.Name // nil if it is none of ours
	title string
	label parse.Label
	cell  grid.Cell
	// A choice is in no cell, so its places hold a description in place of a sheet, and row 1.
	place, titlePlace fault.Place
}

func newEntry(title string, cell grid.Cell, place, titlePlace fault.Place) entry {
	e := entry{title: title, label: parse.NewLabel(title), cell: cell, place: place, titlePlace: titlePlace}
	if known := slices.IndexFunc(settingNames, e.label.Is); known >= 0 {
		e.name = settingNames[known]
	}
	return e
}

func (e entry) given() bool { return e.cell.Kind != grid.Blank }

func (e entry) is(name schema.Name) bool { return e.name != nil && e.name.String() == name.String() }

// entries are the settings as they were typed.
type entries struct {
	r *values.Reader
	// Version is the workbook's format.
	Version int
	sheet   *table.Table // nil if there is no Settings sheet
	byName  map[string]entry
	chosen  []entry
	// unsound is set if the sheet is there but cannot be read, and misspelt holds the settings that it
	// comes close to. Neither needs a second fault for what is missing.
	unsound  bool
	misspelt []string
	numbers  *values.Numbers
}

var settingsLayout = table.Layout{Required: []schema.Name{schema.Setting, schema.Value}, Folded: true, HasRemarks: true, CouldHold: holdsSetting}

func holdsSetting(t *table.Table, row grid.Row, _ bool) bool {
	_, known := Named(row.At(t.Key()).Label())
	return known && slices.ContainsFunc(row.Cells, t.IsValue)
}

// openSettings returns the Settings sheet, or nil if the workbook has none that is filled.
func openSettings(r *table.File) *table.Table {
	sheet, found := r.FindSheet(schema.Settings)
	if found {
		t := r.OpenTable(sheet, settingsLayout)
		if !t.Empty && !t.IsPlannersOwn(schema.Settings) {
			return t
		}
		t.Close()
	} else if similar, ok := r.MisspeltSheet(schema.Settings); ok {
		t := r.OpenTable(similar, settingsLayout)
		defer t.Close()
		if t.Complete() { // unlike a sheet called Sittings
			r.ReportMissingSheet("", schema.Settings)
		}
	}
	return nil
}

func entriesIn(t *table.Table) (all []entry) {
	titleCol, valueCol := t.Column(schema.Setting).Index, t.Column(schema.Value).Index
	for row := range t.Rows() {
		e := newEntry(row.At(titleCol).Label(), row.At(valueCol), t.Place(valueCol, row.Number), t.Place(titleCol, row.Number))
		if !e.given() && hasStrayValue(t, row, e) {
			t.PassOver(row, "Not used: this row has nothing under Value. Type the setting's name and its value each in its own column.")
		}
		all = append(all, e)
	}
	return all
}

// hasStrayValue tells a value that missed its cell, as in "Window type: CON", from a heading or a setting that is left blank.
func hasStrayValue(t *table.Table, row grid.Row, e entry) bool {
	if at := strings.IndexAny(e.title, ":="); at > 0 && e.name == nil {
		_, known := Named(e.title[:at])
		return known
	}
	const longestValue = 2 // words; more is a remark
	return e.name != nil && slices.ContainsFunc(row.Cells, func(c grid.Cell) bool {
		return c.Col > e.titlePlace.Col && t.Row.At(c.Col).Kind == grid.Blank && len(strings.Fields(c.Text)) <= longestValue
	})
}

// readEntries also settles the workbook's version, as that decides which of them count.
func readEntries(r *values.Reader, choices []Setting, asNewest bool) *entries {
	in := &entries{r: r, sheet: openSettings(r.File), byName: map[string]entry{}, numbers: r.Numbers(schema.Settings.String())}
	var onSheet []entry
	if in.sheet != nil {
		defer in.sheet.Close()
		in.unsound = !in.sheet.Usable()
		if !in.unsound {
			onSheet = entriesIn(in.sheet)
		}
	}
	for _, choice := range choices {
		in.chosen = append(in.chosen, chosenEntry(choice))
	}
	in.Version = in.readVersion(slices.Concat(onSheet, in.chosen), asNewest)
	for _, e := range onSheet {
		in.addFromSheet(e)
	}
	for _, e := range in.chosen {
		in.addChosen(e)
	}
	return in
}

func (in *entries) addFromSheet(e entry) {
	r, candidates := in.r, settingNames
	switch in.Version {
	case 1:
		candidates = version1Settings
	case 2:
		candidates = slices.Concat(version1Settings, readingSettings, schema.Brought[0].Settings)
	case 3:
		candidates = slices.DeleteFunc(slices.Clone(settingNames), func(name schema.Name) bool { return firstVersion(name) > 3 })
	}
	if e.name != nil {
		switch first := in.entry(e.name); {
		case e.given() && in.Version < firstVersion(e.name):
			r.WarnOfVersion(e.titlePlace, e.name.String(), in.Version, firstVersion(e.name))
		case !first.given():
			in.byName[e.name.String()] = e
		case e.given():
			r.Faults.Add(e.titlePlace, "%s is set twice, here and in %s. Keep one.", e.name, first.place)
		}
		return
	}
	if !e.given() || e.title == "" {
		return
	}
	if likely, ok := e.label.Resembles(candidates...); ok {
		r.Faults.Add(e.titlePlace, "%s is not a setting. Did you mean %q?", words.Quote(e.title), likely.String())
		in.misspelt = append(in.misspelt, likely.String())
	} else if likely, ok := e.label.Resembles(settingNames...); ok {
		r.Warnings.Add(e.titlePlace, "Not used: %s is not a setting. Did you mean %q?", words.Quote(e.title), likely.String())
	} else {
		r.Warnings.Add(e.titlePlace, "Not used: %s is not a setting.", words.Quote(e.title))
	}
}

// readVersion returns the workbook's format, which the last of the entries for it gives.
func (in *entries) readVersion(all []entry, asNewest bool) int {
	var e entry
	for _, other := range all {
		if other.is(schema.WorkbookVersion) && (other.given() || other.place.Col == 0) {
			e = other
		}
	}
	numeral, err := parse.Number(e.cell.Label())
	switch {
	case !e.given():
	case err != nil || numeral.Value < 1 || numeral.Value != math.Trunc(numeral.Value) && numeral.Value < schema.Version:
		in.r.Faults.Suggest(remedy.ToVersion(schema.Version), e.place, "%s is not a %s. Type a whole number from 1 to %d.",
			words.Quote(e.cell.Label()), schema.WorkbookVersion, schema.Version)
	case numeral.Value > schema.Version && !asNewest:
		message := fmt.Sprintf("%s %s is newer than this DueWindow, which reads up to version %d. Open it with a newer DueWindow.",
			schema.WorkbookVersion, e.cell.Label(), schema.Version)
		in.r.Fatal = &fault.Error{Faults: in.Attribute([]fault.Fault{{Place: e.place, Message: message}})}
	}
	switch {
	case asNewest:
		return schema.Version
	case !e.given() && in.sheet != nil:
		return 1
	case numeral.Value >= 1 && numeral.Value < schema.Version:
		return int(numeral.Value)
	default:
		return schema.Version
	}
}

// Named returns the setting that a name stands for, however it is spelt.
func Named(title string) (name schema.Name, known bool) {
	name = newEntry(title, grid.Cell{}, fault.Place{}, fault.Place{}).name
	return name, name != nil
}
