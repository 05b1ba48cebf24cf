package explain

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Warnings returns the checks of the whole list, then those about the plan itself, and then the rest about its workbook.
func Warnings(r *plan.Result) (warnings []fault.Fault) {
	if orders := r.OrdersWhere((*plan.Order).GivenUp); len(orders) > 0 {
		const advice = " In the window, Keep this promise shows who would pay for meeting it."
		warnings = append(warnings, fault.Fault{Place: orders[0].Given.Place, Message: GivenUp(r) + advice})
	}
	if r.HoldDropped {
		warnings = append(warnings, fault.Fault{Message: "Nothing is held from the kept plan, as a pin, a limit or the end of a calendar does not go with it. Today's lists may have changed."})
	}
	if doubt := PaceDoubt(r); doubt != "" {
		warnings = append(warnings, fault.Fault{Message: doubt, Set: schema.Pace.String() + "=" + words.Percent(r.Pace.Shown.Setting())})
	}
	return slices.Insert(slices.Clone(r.Input.Warnings), len(fault.Checks(r.Input.Warnings)), warnings...)
}

// GivenUp names the kept promises that the plan breaks, though it could meet them. It is empty if there are none.
func GivenUp(r *plan.Result) string {
	switch orders := r.OrdersWhere((*plan.Order).GivenUp); len(orders) {
	case 0:
		return ""
	case 1:
		return "The promise for " + names(orders) + " could be met, but this plan gives it up: it is " + Punctuality(r, orders[0]) + "."
	default:
		return "The promises for " + names(orders) + " could each be met, but this plan gives them up."
	}
}
