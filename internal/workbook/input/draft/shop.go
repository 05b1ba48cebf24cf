package draft

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/solver"
)

// shopInput is the first cell of a kind of input that the paper's model does not have.
type shopInput struct {
	name  string
	place fault.Place
}

// NoteShopInput records where an input that only DIF can plan is first used.
func (d *Plan) NoteShopInput(used bool, place fault.Place, name schema.Name) {
	if used && !slices.ContainsFunc(d.shopInputs, func(in shopInput) bool { return in.name == name.String() }) {
		d.shopInputs = append(d.shopInputs, shopInput{name.String(), place})
	}
}

// CheckShop refuses what only DIF can plan under another window type, and a shop that is too large to search.
func (d *Plan) CheckShop(l *table.Log, orderList fault.Place) {
	if d.IsRouted() {
		d.checkRouted(l, orderList)
		return
	}
	p := &d.Model
	if at := slices.IndexFunc(d.Orders, func(o *facts.Order) bool { return o.Promise != nil }); at >= 0 {
		d.NoteShopInput(true, d.Orders[at].Promise.Place, schema.Name{"A promise"})
	}
	if p.WindowType != solver.DIF {
		for _, in := range d.shopInputs {
			l.Faults.Suggest(remedy.Set(schema.WindowType, string(solver.DIF)), in.place, "%s cannot be planned under %s. Set %s to %s, or do without it.",
				in.name, p.WindowType, schema.WindowType, solver.DIF)
		}
	}
	if tooMany := d.TooManyToSearch(); tooMany != "" && l.Err() == nil && problem.InWorkingTime(&d.Input).NeedsSearch() {
		l.Faults.AddMessage(orderList, tooMany)
	}
}
