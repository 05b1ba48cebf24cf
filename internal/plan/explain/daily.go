package explain

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Today says in one line what has changed, what holding costs, and how recent promises went. It is empty if there is no kept plan.
func Today(r *plan.Result) string {
	if r.Since == nil {
		return ""
	}
	return strings.Join(slices.DeleteFunc([]string{Since(r), holdInBrief(r), TrackRecord(r)}, func(s string) bool { return s == "" }), " ")
}

// Standing says what is held, how recent promises went, and the pace, as far as there is something to say.
func Standing(r *plan.Result) []Line {
	return slices.DeleteFunc([]Line{
		{"Held", strings.TrimSpace(held(r) + " " + HoldCost(r))}, {"Record", TrackRecord(r)}, {"Pace", Pace(r)},
	}, func(line Line) bool { return line.Text == "" })
}

func sinceTitle(r *plan.Result) string {
	if r.Since.Start.IsZero() {
		return "Since the kept plan"
	}
	return "Since the plan of " + r.Since.Start.Format(MomentLayout(r))
}

// Since says in one line what has changed since the kept plan. It is empty if there is none.
func Since(r *plan.Result) string {
	if r.Since == nil {
		return ""
	}
	var counts []string
	for _, change := range changes(r) {
		counts = append(counts, words.Number(float64(len(change.names)))+" "+strings.ToLower(change.label))
	}
	if len(counts) == 0 {
		return sinceTitle(r) + ", nothing has changed."
	}
	if len(r.Since.Moved) == 0 {
		counts = append(counts, "nothing moved")
	}
	return sinceTitle(r) + ": " + strings.Join(counts, ", ") + "."
}

// Changes lists what [Since] counts, with at most so many names under each label.
func Changes(r *plan.Result, most int) (lines []Line) {
	if r.Since == nil {
		return nil
	}
	for _, change := range changes(r) {
		names := change.names
		if len(names) > most+1 {
			names[most-1] += " and " + words.Number(float64(len(names)-most)) + " more"
			names = names[:most]
		}
		lines = append(lines, Line{change.label, strings.Join(names, change.separator)})
	}
	return lines
}

// change is one kind of difference from the kept plan.
type change struct {
	label, separator string
	names            []string
}

func changes(r *plan.Result) []change {
	since := r.Since
	order := func(id plan.OrderID) string { return shortName(r.Orders[id].Name) }
	return slices.DeleteFunc([]change{
		{"New", ", ", each(since.New, order)},
		{"Finished", ", ", each(since.Finished, func(o facts.KeptOrder) string { return shortName(o.Name) })},
		{"Moved", "; ", each(since.Moved, func(moved plan.Moved) string { return move(r, moved) })},
		{"Newly late", ", ", each(since.NewlyLate, order)},
		{"Newly at risk", ", ", each(since.NewlyAtRisk, order)},
	}, func(c change) bool { return len(c.names) == 0 })
}

func move(r *plan.Result, moved plan.Moved) string {
	op, name := &r.Operations[moved.Operation], r.NameOf(moved.Operation)
	machine := words.Line(r.MachineName(op.Machine))
	switch {
	case moved.OtherMachine && moved.Was.Machine != "" && machine != "":
		return fmt.Sprintf("%s from %s to %s", name, words.Line(moved.Was.Machine), machine)
	case r.HasMachines():
		return fmt.Sprintf("%s to position %d on %s", name, op.Position, machine)
	default:
		return fmt.Sprintf("%s to position %d", name, op.Position)
	}
}

func held(r *plan.Result) string {
	if r.Hold == nil {
		return ""
	}
	_, operation := Nouns(r)
	return "The kept plan holds " + words.Count(r.Hold.Operations, operation) + " in place."
}

// HoldCost says what letting go of the hold would gain. It is empty if that is nothing.
func HoldCost(r *plan.Result) string {
	if r.Hold == nil {
		return ""
	}
	var sentences []string
	if r.Hold.Cost > 0 {
		sentences = append(sentences, "Holding the kept plan costs "+words.Number(r.Hold.Cost)+".")
	}
	if saves := r.Hold.Saves; len(saves) > 0 {
		sentences = append(sentences, "Letting go of the hold would save "+promisesFor(saves)+".")
	}
	return strings.Join(sentences, " ")
}

func holdInBrief(r *plan.Result) string {
	switch hold := r.Hold; {
	case hold == nil || hold.Cost == 0:
		return ""
	case len(hold.Saves) == 0:
		return "The hold costs " + words.Number(hold.Cost) + "."
	default:
		return "The hold costs " + words.Number(hold.Cost) + " and " + words.Count(len(hold.Saves), "promise") + "."
	}
}

func promisesFor(orders []string) string {
	noun := "the promise for "
	if len(orders) > 1 {
		noun = "the promises for "
	}
	return noun + words.List(each(orders, shortName), "and")
}

func shortName(name string) string { return words.Shorten(name, 30) }

func each[T any](items []T, name func(T) string) []string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return names
}
