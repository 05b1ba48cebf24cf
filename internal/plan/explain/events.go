package explain

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
)

// Event says what the plan after has that the plan before has not, and which promises that saves or endangers.
func Event(before, after *plan.Result) (text string, harms bool) {
	sentences := slices.DeleteFunc(slices.Clone(after.Changes), func(change string) bool { return slices.Contains(before.Changes, change) })
	if len(sentences) == 0 {
		return "The plan has that already, so nothing changes.", false
	}
	name := func(o *plan.Order) string { return o.Name }
	saved := worse(before, after, func(was, o *plan.Order) bool { return was.Broken() && !o.IsNew() && !o.Late() })
	if len(saved) > 0 {
		sentences = append(sentences, "That saves "+promisesFor(each(saved, name))+".")
	}
	if safe := worse(before, after, func(was, o *plan.Order) bool { return was.AtRisk() && !o.AtRisk() && !o.Late() }); len(safe) > 0 {
		sentences = append(sentences, "It takes "+names(safe)+" out of risk.")
	}
	if nearer := worse(before, after, func(was, o *plan.Order) bool { return o.Broken() && was.LaterThan(o) }); len(nearer) > 0 {
		sentences = append(sentences, "It makes "+names(nearer)+" less late.")
	}
	paid, harms := whoPays(before, after)
	return strings.Join(slices.Concat(sentences, paid, []string{costChange(before, after)}), " "), harms
}
