package jobs

import (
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
	jobs := j.out.Problem.Jobs
	last := len(jobs) - 1
	for i := first; i <= last; i++ {
		jobs[i].Name, jobs[i].Continues = order.Rows[0].Name, i > first
		if i < last && !j.ownWaits[i] {
			jobs[i].WaitAfter = s.WaitBetween.Value
		}
	}
	j.registerName(first)
	if schema.Shops.In(j.out.Version) {
		j.readPromise(last, order)
		j.readCosts(last, order)
	}
	j.hasRoutes = j.hasRoutes || last > first
	switch place := j.CellOf(last, schema.Job); {
	case last-first >= solver.MaxOrderOperations:
		j.r.Faults.Add(place, "%s has %s, and the limit for one order is %d. Split it, or check that these rows are one order.",
			words.Quote(jobs[last].Name), words.Count(last-first+1, "operation"), solver.MaxOrderOperations)
	case j.hasRoutes && len(jobs) > solver.MaxOperations:
		j.r.Fatal = fault.At(place, "With this order there are more than %s, which is the limit. Leave out finished work, or split the plan into several workbooks.",
			words.Count(solver.MaxOperations, "operation"))
		return false
	}
	return true
}

func (j *Jobs) registerName(job int) {
	name := j.out.Problem.Jobs[job].Name
	key := spelling.Key(name)
	if first, listed := j.byName[key]; listed {
		set, advice := j.adviseOnRepeats()
		j.r.Faults.Suggest(set, j.CellOf(job, schema.Job), "Job %s is listed twice, here and in %s. %s", words.Quote(name), j.CellOf(first, schema.Job), advice)
	} else if name != "" {
		j.byName[key] = job
	}
}

func (j *Jobs) readPromise(last int, order orders.Order) {
	row, hasEnd := order.RowUnless(schema.PromisedBy, j.r.IsNoMoment)
	from, _ := order.RowUnless(schema.PromisedFrom, j.r.IsNoMoment)
	if !hasEnd {
		row = from
	}
	c := &row.Block.Columns
	if p, ok := j.others.Promise(row.Borrowing(from, c.PromisedFrom.Index).Row, c.PromisedFrom, c.PromisedBy); ok {
		j.out.SetPromise(last, p)
	}
}

// readCosts leaves what changes nothing at its zero value.
func (j *Jobs) readCosts(last int, order orders.Order) {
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
	job := &j.out.Problem.Jobs[last]
	job.Importance, job.EarlyCost, job.LateCost = own(schema.Importance, values.Importance), own(schema.EarlyCost, values.WindowCost), own(schema.LateCost, values.WindowCost)
}
