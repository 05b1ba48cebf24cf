package jobs

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/orders"
)

// stepsAfter returns a row for each step of an order's product that follows the last one that its rows name.
func (j *Jobs) stepsAfter(order orders.Order) (rest []orderlist.Row) {
	if !j.hasProducts || !schema.ProductSteps.In(j.out.Version) {
		return nil
	}
	rows := slices.DeleteFunc(order.AllRows(), func(row orderlist.Row) bool { return row.Operation.Label == "" })
	var last orderlist.Row
	var steps []orderlist.Operation
	for _, row := range rows {
		route := j.routings.Operations(j.r.TextOf(row.At(row.Block.Columns.Product.Index)))
		if at := slices.IndexFunc(route, row.Operation.Is); at >= 0 && (last.Block == nil || len(route)-at-1 < len(steps)) {
			last, steps = row, route[at+1:]
		}
	}
	isWholeRoute := func(row orderlist.Row) bool { return row.Operation.Label == "" }
	isTimed := !slices.ContainsFunc(order.AllRows(), func(row orderlist.Row) bool { return !row.HasTime() })
	// A status that leaves the last row out may well say that the order is cancelled.
	if len(steps) == 0 || isTimed || j.HasSkipStatus(last) || slices.ContainsFunc(order.Rows, isWholeRoute) {
		return nil
	}
	// The new rows keep what is the order's, and the planner's own cells.
	c := &last.Block.Columns
	ofOrder := []int{c.Name.Index, c.Product.Index, c.Quantity.Index, c.Family.Index}
	cells := slices.DeleteFunc(slices.Clone(last.Cells), func(cell grid.Cell) bool { return last.Block.Known(cell.Col) && !slices.Contains(ofOrder, cell.Col) })
	for _, step := range steps {
		row := orderlist.Row{Row: last.Row, Block: last.Block, Name: last.Name, Operation: step}
		row.Cells = cells
		rest = append(rest, row)
	}
	return rest
}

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
		j.r.Warnings.Add(j.at(row, row.Block.Columns.Operation), "Not planned: %s of %s, which %s has on the %s sheet. Add a row for each that is still to do.",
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
