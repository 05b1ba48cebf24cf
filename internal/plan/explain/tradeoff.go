package explain

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Insisted says whether the plan after meets an order's promise, and who pays for that.
// harms is whether it does not, or another promise is the worse for it.
func Insisted(before, after *plan.Result, name string) (text string, harms bool) {
	o := after.OrderNamed(name)
	outcome := "The promise for " + shortName(o.Name) + " is now met"
	switch {
	case o.Late():
		outcome = "The promise for " + shortName(o.Name) + " is still not met: it is " + Punctuality(after, o)
	case after.Problem.Variation > 0:
		outcome += ", with an estimated chance of " + words.Chance(o.Chance)
	}
	sentences, harms := whoPays(before, after)
	return outcome + ". " + strings.Join(append(sentences, costChange(before, after)), " "), harms || o.Late()
}

// LetGo says what the plan after, which has no hold, gains on the plan before, and who pays for that.
func LetGo(before, after *plan.Result) (text string, harms bool) {
	text = "The hold is let go."
	if saved := worse(after, before, func(was, o *plan.Order) bool { return o.Broken() && !was.Late() }); len(saved) > 0 {
		text += " That saves " + promisesFor(each(saved, func(o *plan.Order) string { return o.Name })) + "."
	}
	sentences, harms := whoPays(before, after)
	return text + " " + strings.Join(append(sentences, costChange(before, after)), " "), harms
}

// AtNewPace says what the pace of the plan after does to the promises of the plan before.
func AtNewPace(before, after *plan.Result) (text string, harms bool) {
	sentences, harms := whoPays(before, after)
	return "Planned at a pace of " + words.Percent(after.Pace.InUse) + ". " + strings.Join(append(sentences, "Keep promises stores this pace."), " "), harms
}

// whoPays names the promises that become late or at risk, and the new orders that get later dates.
func whoPays(before, after *plan.Result) (sentences []string, harms bool) {
	sentences = harmTo(before, after)
	harms = len(sentences) > 0
	if !harms && after.HasPromises() {
		sentences = append(sentences, "It puts no other promise at risk.")
	}
	switch later := worse(before, after, getsLaterDate); len(later) {
	case 0:
	case 1:
		sentences = append(sentences, "The new order "+names(later)+" gets a later date.")
	default:
		sentences = append(sentences, "The new orders "+names(later)+" get later dates.")
	}
	return sentences, harms
}

// harmTo names the promises that are newly or further broken, and those newly at risk.
func harmTo(before, after *plan.Result) (sentences []string) {
	if broken := worse(before, after, func(was, o *plan.Order) bool { return o.Broken() && o.LaterThan(was) }); len(broken) > 0 {
		sentences = append(sentences, "It would make "+names(broken)+" late, or later.")
	}
	if atRisk := worse(before, after, func(was, o *plan.Order) bool { return o.AtRisk() && !was.AtRisk() && !was.Late() }); len(atRisk) > 0 {
		sentences = append(sentences, "It would put "+names(atRisk)+" at risk.")
	}
	return sentences
}

func getsLaterDate(was, o *plan.Order) bool {
	return o.IsNew() && was.IsNew() && (o.At.WindowEnd.After(was.At.WindowEnd) || o.At.WindowEnd.IsZero() && plan.Difference(o.Window.End, was.Window.End) > 0)
}

// worse returns the orders of after that are in both plans, and pass a test against what they were.
func worse(before, after *plan.Result, test func(was, o *plan.Order) bool) []*plan.Order {
	earlier := map[string]*plan.Order{}
	for id := range before.Orders {
		earlier[spelling.Key(before.Orders[id].Name)] = &before.Orders[id]
	}
	return after.OrdersWhere(func(o *plan.Order) bool {
		was := earlier[spelling.Key(o.Name)]
		return was != nil && test(was, o)
	})
}

func costChange(before, after *plan.Result) string {
	switch extra := plan.Difference(after.Total(), before.Total()); {
	case extra > 0:
		return "The total cost rises by " + words.Number(extra) + "."
	case extra < 0:
		return "The total cost falls by " + words.Number(-extra) + "."
	default:
		return "The total cost stays the same."
	}
}

// ByTheWay says what a search has changed between two plans with the same what-if.
func ByTheWay(before, after *plan.Result) (text string, harms bool) {
	harm := harmTo(before, after)
	return strings.Join(slices.Concat([]string{"The search has also found a better order that does not depend on this change."}, harm, []string{costChange(before, after)}), " "), len(harm) > 0
}
