package explain

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Answer is [Quote] for an enquiry. If it has a wanted date it says yes, or no with the first date that holds.
func Answer(before, after *plan.Result, name string) (text string, harms bool) {
	o, added := after.OrderNamed(name), after.WhatIf.Added
	at := slices.IndexFunc(added, func(e whatif.Enquiry) bool { return e.Name == o.Name })
	if at < 0 || added[at].WantedBy.IsZero() || !o.IsOffered() {
		return Quote(before, after, name)
	}
	due := func(c plan.Clock) string {
		return c.LastMoment().Format(DueLayout(c.LastMoment(), MomentLayout(after)))
	}
	wanted, offered := due(plan.Clock{WindowEnd: added[at].WantedBy}), due(plan.Clock{WindowEnd: o.Given.By})
	refused := o.Given.By.After(added[at].WantedBy)
	text = "Yes: " + words.Line(name) + " can be promised by " + wanted
	if refused {
		text = "No, not by " + wanted + ". The first date that holds for " + words.Line(name) + " is " + offered
	}
	if after.Problem.Variation > 0 {
		text += ", with an estimated chance of " + words.Chance(o.Chance)
	}
	if after.HasMachines() {
		text += ". It runs on " + machinesOf(after, o)
	}
	sentences, harms := whoPays(before, after)
	if after.Planned.IsSetUpToKeep() {
		sentences = append(sentences, "Keep promises stores "+offered+".")
	}
	return text + ". " + strings.Join(sentences, " "), harms || refused
}
