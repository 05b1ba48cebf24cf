package input

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// setting is an optional setting's value and cell.
type setting[T comparable] struct {
	value T
	given bool // even if what was given is at fault
	place fault.Place
}

// entry returns a setting's entry. If it has none, the place is the whole Settings sheet.
func (in *entries) entry(name schema.Name) entry {
	e, listed := in.byName[name.String()]
	if !listed {
		e.place.Sheet = schema.Settings.String()
		if in.sheet != nil {
			e.place.Sheet = in.sheet.sheet
		}
	}
	return e
}

func (in *entries) number(name schema.Name, q quantity) setting[float64] {
	e := in.entry(name)
	if !e.given() {
		return setting[float64]{place: e.place}
	}
	c := newColumn(0, e.title, e.label)
	if q.dimension == perTime {
		in.r.warnIfPerUnknown(c, e.titlePlace)
	}
	value, _ := in.numbers.readCell(e.cell, e.place, &c, q)
	return setting[float64]{value, true, e.place}
}

// choice returns the usual spelling of the choice made, or of the first if none is.
func (in *entries) choice(name schema.Name, choices []schema.Name) setting[string] {
	e := in.entry(name)
	chosen := slices.IndexFunc(choices, parse.NewLabel(e.cell.Text).Is)
	if e.given() && chosen < 0 && !reportBroken(&in.r.faults, e.cell, e.place) {
		in.r.faults.Suggest(assignment(name, choices[0].String()), e.place, "%s is not a choice for %s. Choose %s.",
			words.Quote(e.cell.Label()), name, listNames(choices, "or"))
	}
	return setting[string]{choices[max(chosen, 0)].String(), e.given(), e.place}
}

func (in *entries) text(name schema.Name) setting[string] {
	e := in.entry(name)
	if !e.given() || reportBroken(&in.r.faults, e.cell, e.place) {
		return setting[string]{place: e.place}
	}
	return setting[string]{in.typed(e), true, e.place}
}

// typed returns an entry's value as a planner would type it.
func (in *entries) typed(e entry) string {
	if e.cell.Kind == grid.Text || e.place.Col == 0 {
		return strings.TrimFunc(e.cell.Text, grid.IsInvisible)
	}
	return in.r.grid.Display(e.cell)
}

// splitList parts text such as "Press 1, Press 2".
func splitList(text string) (items []string) {
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' || r == '\n' }) {
		if item := words.Line(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}
