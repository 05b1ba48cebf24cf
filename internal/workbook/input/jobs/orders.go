package jobs

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/orders"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// closeOrder makes one order of the jobs from first on. It reports whether the plan is still within the limits.
func (j *Jobs) closeOrder(order orders.Order, first int, s *settings.Settings) (ok bool) {
	jobs := j.out.Jobs
	last := len(jobs) - 1
	made := &facts.Order{Name: order.Rows[0].Name}
	made.SetOperations(slices.Clone(jobs[first:]))
	j.out.Orders = append(j.out.Orders, made)
	for i := first; i < last; i++ {
		if !j.ownWaits[i] {
			jobs[i].WaitAfter = s.WaitBetween.Value
		}
	}
	j.notePassed(made, order.Passed, s)
	j.registerName(first)
	if schema.Shops.In(j.out.Version) {
		j.readPromise(made, order)
		j.readCosts(made, order)
	}
	j.hasRoutes = j.hasRoutes || last > first
	switch place := j.CellOf(last, schema.Job); {
	case last-first >= solver.MaxOrderOperations:
		j.r.Faults.Add(place, "%s has %s, and the limit for one order is %d. Split it, or check that these rows are one order.",
			words.Quote(made.Name), words.Count(last-first+1, "operation"), solver.MaxOrderOperations)
	case j.hasRoutes && len(jobs) > solver.MaxOperations:
		j.r.Fatal = fault.At(place, "With this order there are more than %s, which is the limit. Leave out finished work, or split the plan into several workbooks.",
			words.Count(solver.MaxOperations, "operation"))
		return false
	}
	return true
}

func (j *Jobs) registerName(job int) {
	name := j.out.Jobs[job].Order.Name
	key := spelling.Key(name)
	if first, listed := j.byName[key]; listed {
		set, advice := j.adviseOnRepeats()
		j.r.Faults.Suggest(set, j.CellOf(job, schema.Job), "Job %s is listed twice, here and in %s. %s", words.Quote(name), j.CellOf(first, schema.Job), advice)
	} else if name != "" {
		j.byName[key] = job
	}
}

func (j *Jobs) readPromise(made *facts.Order, order orders.Order) {
	row, hasEnd := order.RowUnless(schema.PromisedBy, j.r.IsNoMoment)
	from, _ := order.RowUnless(schema.PromisedFrom, j.r.IsNoMoment)
	if !hasEnd {
		row = from
	}
	c := &row.Block.Columns
	made.Promise = j.others.Promise(row.Borrowing(from, c.PromisedFrom.Index).Row, c.PromisedFrom, c.PromisedBy)
}

// readCosts leaves what changes nothing at its zero value.
func (j *Jobs) readCosts(made *facts.Order, order orders.Order) {
	own := func(name schema.Name, q values.Quantity) *float64 {
		row, _ := order.RowWith(name)
		c := row.Block.Column(name)
		value, ok := j.others.Optional(row.Row, c, q)
		if !ok || q == values.Importance && value == 1 {
			return nil
		}
		j.out.NoteShopInput(true, j.at(row, c), name)
		return new(value)
	}
	made.Importance, made.EarlyCost, made.LateCost = own(schema.Importance, values.Importance), own(schema.EarlyCost, values.WindowCost), own(schema.LateCost, values.WindowCost)
}
