package table

import (
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// ByOperation returns the window's columns: first what a planner looks at first, and none that says nothing.
func ByOperation(r *plan.Result) []Column {
	all := withPromises(r, Columns(r))
	if r.Timeline == nil && !r.Problem.IsShop() {
		return filled(r, all)
	}
	return arranged(r, all, schema.OutPosition, schema.OutJob, schema.Operation.String(), schema.OutMachine)
}

// ByOrder is [ByOperation] for a table that lists only each order's last operation, which stands for the order.
func ByOrder(r *plan.Result) []Column {
	var columns []Column
	layout := explain.MomentLayout(r)
	for _, c := range withPromises(r, Columns(r)) {
		value := c.Value
		switch {
		case c.Own, c.Header == schema.OutFamily:
			c.Value = func(row int) facts.Value { return sharedBy(r.OrderOf(plan.OperationID(row)), value) }
		case c.Header == schema.OutStart, c.Header == schema.OutStartAt:
			c = ofOrders(r, c.Header, func(o *plan.Order) facts.Value { return value(int(o.Operations[0])) })
		case c.Header == schema.OutCompletion:
			c = ofOrders(r, c.Header, figures(r.Orders, func(o *plan.Order) float64 { return o.Completion }))
		case c.Header == schema.OutCompletionAt:
			c = ofOrders(r, c.Header, func(o *plan.Order) facts.Value { return moment(o.At.Completion, layout) })
		case c.Header == schema.OutOrderCompletion, c.Header != schema.OutJob && !c.ofOrder:
			continue
		}
		columns = append(columns, c)
	}
	return arranged(r, columns, schema.OutJob)
}

// sharedBy returns the one value that an order's operations have, or a blank if they differ.
func sharedBy(o *plan.Order, value func(row int) facts.Value) (shared facts.Value) {
	for _, id := range o.Operations {
		switch v := value(int(id)); {
		case v.IsBlank():
		case shared.IsBlank():
			shared = v
		case v != shared:
			return facts.Value{}
		}
	}
	return shared
}

// withPromises puts the window as one would quote it in place of its clock times, and of the list's own copy of it.
func withPromises(r *plan.Result, all []Column) []Column {
	if r.Timeline == nil {
		return all
	}
	from, by := schema.PromisedFrom.String(), schema.PromisedBy.String()
	all = slices.DeleteFunc(all, func(c Column) bool {
		return slices.Contains([]string{schema.OutWindowStartAt, schema.OutWindowEndAt, from, by}, c.Header)
	})
	layout := explain.MomentLayout(r)
	return append(all,
		Column{Header: from, ofOrder: true, Value: func(row int) facts.Value {
			o := r.OrderOf(plan.OperationID(row))
			start := moment(o.At.WindowStart, explain.OpeningLayout(o, layout))
			if !start.Time.After(r.StartAt()) || start.String() == o.At.LastMoment.Format(start.Text) {
				return facts.Value{}
			}
			return start
		}},
		Column{Header: by, ofOrder: true, Value: func(row int) facts.Value {
			o := r.OrderOf(plan.OperationID(row))
			if o.IsPart() {
				return facts.Value{}
			} else if o.Reason == solver.LateIsCheaper {
				return facts.Value{Text: "At once"}
			}
			return moment(o.At.LastMoment, explain.DueLayout(o.At.LastMoment, layout))
		}})
}

func moment(at time.Time, layout string) facts.Value {
	return facts.Value{Kind: facts.Moment, Text: layout, Time: at}
}

// arranged follows the columns that name a row with a few of the planner's, and then with how the row stands.
func arranged(r *plan.Result, all []Column, naming ...string) []Column {
	const mostEarly = 3 // more would push the dates out of sight
	standing := []string{schema.OutStart, schema.OutCompletion, schema.OutWindowStart, schema.OutWindowEnd}
	if r.Timeline != nil {
		standing = []string{schema.OutStartAt, schema.OutCompletionAt, schema.PromisedBy.String()}
	}
	standing = append(standing, schema.PartOf.String(), schema.OutChance, schema.OutTardiness, schema.OutPromise, schema.PromisedFrom.String(),
		schema.Started.String(), schema.OutHeld, schema.OutEarliness, schema.OutCost, schema.OutFamily)
	all = filled(r, all)
	var early, own, rest []Column
	for _, c := range all {
		switch {
		case c.Own && len(early) < mostEarly && describesOrder(r, c):
			early = append(early, c)
		case c.Own:
			own = append(own, c)
		case !slices.Contains(naming, c.Header) && !slices.Contains(standing, c.Header):
			rest = append(rest, c)
		}
	}
	return slices.Concat(Pick(all, naming), early, Pick(all, standing), own, rest)
}

// describesOrder passes over the planner's columns, such as Ready at, that the plan has already allowed for.
func describesOrder(r *plan.Result, c Column) bool {
	return slices.Contains([]string{"", schema.Product.String(), schema.Quantity.String()}, c.Meaning(r))
}

// filled drops the columns that are all zero or blank.
func filled(r *plan.Result, all []Column) []Column {
	return slices.DeleteFunc(all, func(c Column) bool {
		if c.Header == schema.OutTardiness { // an order can be late with no working time lost
			return len(r.OrdersWhere((*plan.Order).Late)) == 0
		}
		for row := range r.Operations {
			if v := c.Value(row); !v.IsBlank() && (v.Kind == facts.Text || v.Kind == facts.Moment || v.Share || v.Number != 0) {
				return false
			}
		}
		return true
	})
}
