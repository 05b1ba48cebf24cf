package gantt

import (
	"cmp"
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// Colouring names what the bars' colours stand for: the family, one of the planner's columns, or [ByStatus].
type Colouring string

// ByStatus colours what is late, at risk, started or pinned. It begins with a space, as no header does.
const ByStatus Colouring = " late and at risk"

// Hues is how many values get a colour of their own. Their inks begin at [FirstHue].
const Hues = 9

// column is something that each job may have a value of.
type column struct {
	name  Colouring
	value func(*facts.Operation) string
	usual bool // it is used unless the planner chooses another
}

func columnsOf(r *plan.Result) (columns []column) {
	if len(r.Families()) > 0 {
		columns = append(columns, column{Colouring(schema.Family.String()), func(op *facts.Operation) string { return op.Family }, true})
	}
	for at, header := range r.Input.OwnHeaders {
		name := Colouring(header)
		if !r.Input.Any(func(op *facts.Operation) bool { return op.OwnValue(at).Text != "" }) ||
			slices.ContainsFunc(columns, func(c column) bool { return c.name == name }) {
			continue
		}
		value := func(op *facts.Operation) string { return op.OwnValue(at).String() }
		isProduct := slices.ContainsFunc(schema.Product, func(asWritten string) bool { return spelling.Key(asWritten) == spelling.Key(header) })
		columns = append(columns, column{name, value, isProduct})
	}
	return columns
}

// Colourings returns what the bars can be coloured by.
func (v *View) Colourings() []Colouring {
	names := []Colouring{ByStatus}
	for _, c := range v.columns {
		names = append(names, c.name)
	}
	return names
}

// Colouring returns the planner's choice if this plan has it, or else the family, the product or the status.
func (v *View) Colouring() Colouring {
	if slices.Contains(v.Colourings(), v.wantedColouring) {
		return v.wantedColouring
	}
	if i := slices.IndexFunc(v.columns, func(c column) bool { return c.usual }); i >= 0 {
		return v.columns[i].name
	}
	return ByStatus
}

// SetColouring chooses one of [View.Colourings].
func (v *View) SetColouring(by Colouring) {
	v.wantedColouring = by
	v.colour()
	v.arrange()
}

// colour gives the commonest values a hue each, in alphabetical order, so that a what-if does not shuffle them.
func (v *View) colour() {
	v.hueOf, v.hueNames = nil, nil
	by := v.Colouring()
	i := slices.IndexFunc(v.columns, func(c column) bool { return c.name == by })
	if i < 0 {
		return
	}
	r := v.result
	values, counts := make([]string, len(r.Operations)), map[string]int{}
	for row, op := range r.Operations {
		values[row] = v.columns[i].value(op.Facts)
		for _, other := range r.Orders[op.Order].Operations {
			if values[row] != "" {
				break
			}
			values[row] = v.columns[i].value(r.Operations[other].Facts) // a list may say it for one operation only
		}
		counts[values[row]]++
	}
	delete(counts, "")
	names := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	v.hueNames = names[:min(len(names), Hues)]
	slices.Sort(v.hueNames)
	v.hueOf = make([]Ink, len(values))
	for row, value := range values {
		v.hueOf[row] = NoHue
		if hue, found := slices.BinarySearch(v.hueNames, value); found {
			v.hueOf[row] = FirstHue + Ink(hue)
		}
	}
}

func (v *View) inkOf(row plan.OperationID) Ink {
	switch r := v.result; {
	case v.hueOf != nil:
		return v.hueOf[row]
	case r.IsPinned(row):
		return PinnedWork
	case r.Operations[row].Started:
		return StartedWork
	case v.Lanes() && r.OrderOf(row).Late():
		return Late
	case v.Lanes() && r.OrderOf(row).AtRisk():
		return AtRisk
	default:
		return Work
	}
}
