package jobs

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/orders"
)

// warnOfUnplannedSteps is for an order that takes its times from a product, and has rows for only some of its steps.
func (j *Jobs) warnOfUnplannedSteps(order orders.Order) {
	if !j.hasProducts {
		return
	}
	productOf := func(row orderlist.Row) string { return j.r.TextOf(row.At(row.Block.Columns.Product.Index)) }
	isWholeRoute := func(row orderlist.Row) bool { return row.Operation.Label == "" && j.routings.Has(productOf(row)) }
	rows := order.AllRows()
	named := slices.IndexFunc(rows, func(row orderlist.Row) bool { return row.Operation.Label != "" })
	routed := slices.IndexFunc(rows, func(row orderlist.Row) bool { return !row.HasTime() && j.routings.Has(productOf(row)) })
	if named < 0 || routed < 0 || slices.ContainsFunc(order.Rows, isWholeRoute) {
		return
	}
	row, product := rows[named], productOf(rows[routed])
	if missing := stepsWithoutRows(j.routings.Operations(product), rows); missing != nil {
		j.r.Warnings.Add(j.at(row, row.Block.Columns.Operation), "Not planned: %s of %s, which %s has on the %s sheet. Once a row names an operation, the order has only those with a row. Add one for each that is still to do.",
			words.List(missing, "and"), words.Quote(row.Name), words.Quote(product), j.routings.Place().Sheet)
	}
}

// stepsWithoutRows quotes them. Those before a step that has begun are taken as done.
func stepsWithoutRows(steps []orderlist.Operation, rows []orderlist.Row) (missing []string) {
	for i, step := range steps {
		switch at := slices.IndexFunc(rows, func(row orderlist.Row) bool { return row.Operation.Is(step) }); {
		case at < 0:
			missing = append(missing, words.Quote(cmp.Or(step.Label, strconv.Itoa(i+1))))
		case rows[at].HasBegun():
			missing = nil
		}
	}
	return missing
}

// warnOfSharedDone is for a row whose Quantity done comes off several steps, though it may be meant for the first.
func (j *Jobs) warnOfSharedDone(row orderlist.Row, byPiece []string) {
	c := row.Block.Columns.QuantityDone
	if done, _ := content.AmountIn(row.At(c.Index)); done <= 0 || len(byPiece) < 2 {
		return
	}
	var steps []string
	for _, step := range byPiece {
		steps = append(steps, words.Quote(step))
	}
	j.r.Warnings.Add(j.at(row, c), "These pieces are taken as done at every step, so they are not planned at %s. If they have passed only some, give each step a row, with its %s and its own %s.",
		words.List(steps, "or"), schema.Operation, schema.QuantityDone)
}
