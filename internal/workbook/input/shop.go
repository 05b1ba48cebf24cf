package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// shopInput is the first cell of a kind of input that the paper's model does not have.
type shopInput struct {
	name  string
	place fault.Place
}

func (r *reading) noteShopInput(used bool, place fault.Place, name schema.Name) {
	if used && !slices.ContainsFunc(r.shopInputs, func(in shopInput) bool { return in.name == name.String() }) {
		r.shopInputs = append(r.shopInputs, shopInput{name.String(), place})
	}
}

// checkShop refuses what only DIF can plan under another window type, and a shop that is too large to search.
func (r *reading) checkShop(jobs *jobsSheet) {
	p := &r.input.Problem
	for job := range p.Jobs {
		if promise, given := r.input.Promises[job]; given {
			r.noteShopInput(true, promise.Place, schema.Name{"A promise"})
			break
		}
	}
	if p.WindowType != solver.DIF {
		for _, in := range r.shopInputs {
			r.faults.Suggest(assignment(schema.WindowType, string(solver.DIF)), in.place, "%s cannot be planned under %s. Set %s to %s, or do without it.",
				in.name, p.WindowType, schema.WindowType, solver.DIF)
		}
	}
	if plan.OverSearchLimit(p) && jobs != nil && r.fatal == nil && r.faults.Empty() && p.NeedsSearch() {
		r.faults.AddMessage(jobs.wholeSheet(), plan.TooManyToSearch(p))
	}
}
