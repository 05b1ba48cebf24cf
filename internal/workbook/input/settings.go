package input

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/solver"
)

var settingNames = []schema.Name{
	schema.WindowStartCost, schema.WindowSizeCost, schema.WindowType, schema.Charged, schema.DefaultWeight,
	schema.TimeSource, schema.LearningIndex, schema.LearningFloor, schema.TimeUnit, schema.Start,
}

// setting is an optional setting's value and cell.
type setting[T comparable] struct {
	value T
	given bool // even if what was given is at fault
	place fault.Place
}

// settings are those that the other sheets are read by. The rest go straight into the input.
type settings struct {
	source                       setting[string]
	defaultWeight                setting[float64]
	learningIndex, learningFloor setting[float64]
	start                        setting[time.Time]
}

// settingsSheet is the Settings sheet's rows by the setting that they hold.
type settingsSheet struct {
	*table
	numbers *numbers
	entries map[string]grid.Row
}

func (r *reading) readSettings() *settings {
	r.input.Unit = unitNamed(schema.TimeUnits[0].String())
	s := &settings{source: setting[string]{value: schema.Auto.String()}}
	sheet, ok := r.requireSheet(schema.Settings, schema.Setting, schema.Value)
	if !ok {
		return s
	}
	t := r.openTable(sheet, layout{required: []schema.Name{schema.Setting, schema.Value}})
	defer t.close()
	if !t.usable() {
		return s
	}
	in := settingsSheet{t, t.numbers(), map[string]grid.Row{}}
	misspelt := in.collect()

	p := &r.input.Problem
	r.input.Unit = unitNamed(in.choice(schema.TimeUnit, schema.TimeUnits).value)
	p.WindowStartCost = in.required(schema.WindowStartCost, misspelt)
	p.WindowSizeCost = in.required(schema.WindowSizeCost, misspelt)
	p.WindowType = solver.WindowType(in.choice(schema.WindowType, schema.WindowTypes).value)
	charged := in.choice(schema.Charged, schema.Charges)
	p.ChargePerJob = charged.value == schema.PerJob.String()
	if p.ChargePerJob && p.WindowType == solver.DIF {
		r.warnings.Add(charged.place, "Not used: under DIF each job's own window is charged. It applies to CON and SLK.")
	}
	s.source = in.choice(schema.TimeSource, schema.TimeSources)
	s.defaultWeight = in.number(schema.DefaultWeight, positionWeight)
	s.learningIndex = in.number(schema.LearningIndex, learningIndex)
	s.learningFloor = in.number(schema.LearningFloor, learningFloor)
	if row, place, given := in.entry(schema.Start); given {
		s.start = setting[time.Time]{given: true, place: place}
		s.start.value, _ = r.moment(row.At(place.Col), place)
	}
	in.numbers.report()
	return s
}

func unitNamed(name string) plan.Unit { return plan.Unit{Name: name, Length: parse.Unit(name)} }

// collect files the rows under their settings, and returns the settings that were misspelt.
func (in settingsSheet) collect() (misspelt []string) {
	nameCol, valueCol := in.column(schema.Setting).index, in.column(schema.Value).index
	for row := range in.rows() {
		text, place := row.At(nameCol).Label(), in.place(nameCol, row.Number)
		label, filled := parse.NewLabel(text), row.At(valueCol).Kind != grid.Blank
		if known := slices.IndexFunc(settingNames, label.Is); known >= 0 {
			name := settingNames[known]
			if _, first, given := in.entry(name); !given {
				in.entries[name.String()] = row
			} else if filled {
				in.r.faults.Add(place, "%s is set twice, here and in %s. Keep one.", name, first)
			}
		} else if likely, ok := label.Resembles(settingNames...); ok && filled {
			in.r.faults.Add(place, "%s is not a setting. Did you mean %q?", words.Quote(text), likely.String())
			misspelt = append(misspelt, likely.String())
		} else if filled && text != "" {
			in.r.warnings.Add(place, "Not used: %s is not a setting.", words.Quote(text))
		}
	}
	return misspelt
}

// entry returns a setting's row and value cell, and whether that cell is filled.
func (in settingsSheet) entry(name schema.Name) (row grid.Row, place fault.Place, given bool) {
	row, col := in.entries[name.String()], in.column(schema.Value).index
	return row, in.place(col, row.Number), row.At(col).Kind != grid.Blank
}

func (in settingsSheet) number(name schema.Name, q quantity) setting[float64] {
	row, place, given := in.entry(name)
	unit := parse.NewLabel(row.At(in.column(schema.Setting).index).Text).Unit
	value, _ := in.numbers.optional(row, column{index: place.Col, unit: unit}, q)
	return setting[float64]{value, given, place}
}

func (in settingsSheet) required(name schema.Name, misspelt []string) float64 {
	cost := in.number(name, windowCost)
	switch {
	case cost.given || slices.Contains(misspelt, name.String()):
	case cost.place.Row == 0:
		in.r.faults.Add(cost.place, "%s is missing. Add a row with that name and a cost of zero or more.", name)
	default:
		in.r.faults.Add(cost.place, "%s is empty. Type a cost of zero or more.", name)
	}
	return cost.value
}

// choice returns the usual spelling of the choice made, or of the first if none is.
func (in settingsSheet) choice(name schema.Name, choices []schema.Name) setting[string] {
	row, place, given := in.entry(name)
	cell := row.At(place.Col)
	chosen := slices.IndexFunc(choices, parse.NewLabel(cell.Text).Is)
	if given && chosen < 0 && !reportBroken(&in.r.faults, cell, place) {
		in.r.faults.Add(place, "%s is not a choice for %s. Choose %s.", words.Quote(cell.Label()), name, listNames(choices, "or"))
	}
	return setting[string]{choices[max(chosen, 0)].String(), given, place}
}
