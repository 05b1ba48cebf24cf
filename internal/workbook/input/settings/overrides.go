package settings

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

func chosenEntry(choice Setting) entry {
	text := strings.TrimSpace(choice.Value)
	cell := grid.Cell{Kind: grid.Text, Text: text}
	number, err := strconv.ParseFloat(text, 64)
	if text == "" {
		cell.Kind = grid.Blank
	} else if err == nil && !math.IsInf(number, 0) && !math.IsNaN(number) {
		cell.Kind, cell.Number = grid.Number, number // so that 1.125 cannot be 1125
	}
	place := fault.Place{Sheet: fmt.Sprint("The chosen setting ", words.Quote(choice.Name+"="+text)), Row: 1}
	return newEntry(choice.Name, cell, place, place)
}

func (in *entries) addChosen(e entry) {
	if e.name != nil {
		in.byName[e.name.String()] = e
	} else if likely, ok := e.label.Resembles(settingNames...); ok {
		in.r.Faults.Suggest(remedy.Set(likely, e.cell.Text), e.place, "%s is not a setting. Did you mean %q?", words.Quote(e.title), likely.String())
	} else {
		in.r.Faults.Add(e.place, "%s is not a setting. Use a name from the %s sheet of a new template.", words.Quote(e.title), schema.Settings)
	}
}

// Attribute turns the places of choices, which are not in the workbook, into words.
func (in *entries) Attribute(faults []fault.Fault) []fault.Fault {
	for i, f := range faults {
		if slices.ContainsFunc(in.chosen, func(e entry) bool { return e.place.Sheet == f.Place.Sheet }) {
			faults[i].Place, faults[i].Message = fault.Place{}, f.String()
		}
	}
	return faults
}
