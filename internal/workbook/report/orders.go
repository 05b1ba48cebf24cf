package report

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/solver"
)

const ordersHeaderRow = 4

// writeOrders writes the sheet for sales: a line for each order, as they are listed. Parts are not theirs to promise.
func (rep *report) writeOrders(ctx context.Context, name string) error {
	orders := rep.result.OrdersWhere((*plan.Order).IsPriced)
	listedAt := func(o *plan.Order) int { return rep.result.Operations[o.Last()].Job }
	slices.SortFunc(orders, func(a, b *plan.Order) int { return cmp.Compare(listedAt(a), listedAt(b)) })

	printed, rest := rep.orderFields()
	fields := slices.Concat(printed, rest)
	layout := graft.Layout{
		Widths: widthsOf(fields), Rows: ordersHeaderRow + len(orders) + rep.leftOutRows(), TabColour: accent, FrozenRows: ordersHeaderRow,
		PrintTitles: []string{fmt.Sprintf("$%d:$%[1]d", ordersHeaderRow)},
	}
	if len(rest) > 0 {
		layout.PrintAreas = []string{area(0, 1, len(printed)-1, layout.Rows)}
	}
	rows, err := rep.graft.WriteSheet(name, layout)
	if err != nil {
		return book.Damaged(err)
	}
	rows.Row(titleHeight, rep.styles.Text(schema.Orders, titleStyle))
	rows.Row(lineHeight, rep.styles.Text(signatureLine, noteStyle))
	rows.Row(lineHeight, rep.styles.Text(rep.ordersCaption(), noteStyle))
	rows.Row(headerHeight, rep.headerCells(fields)...)
	for _, order := range orders {
		if err := ctx.Err(); err != nil {
			return err
		}
		row := int(order.Last())
		rows.Row(heightOf(linesInRow(printed, row)), rep.cellsInRow(fields, row)...)
	}
	rep.writeLeftOut(rows)
	return rows.Close()
}

func (rep *report) ordersCaption() string {
	r := rep.result
	counts := []string{words.Count(r.PricedOrders(), "order")}
	count := func(what string, test func(*plan.Order) bool) {
		if n := len(r.OrdersWhere(test)); n > 0 {
			counts = append(counts, words.Number(float64(n))+" "+what)
		}
	}
	count("new", (*plan.Order).IsQuoted)
	count("late", (*plan.Order).Broken)
	count("at risk", (*plan.Order).AtRisk)
	if n := len(r.Input.Reading.LeftOut); n > 0 {
		counts = append(counts, words.Number(float64(n))+" more left out and named below")
	}
	return strings.Join(counts, ", ") + ". " + rep.solved() + "."
}

// orderFields puts the planner's own columns beside the job while they fit the page, and the rest beyond its edge.
func (rep *report) orderFields() (printed, rest []field) {
	printed = []field{rep.jobField()}
	promise := rep.promiseFields()
	room := widePageWidth - sum(widthsOf(slices.Concat(printed, promise)))
	for _, c := range rep.ownColumnsOfOrders() {
		header := c.Header
		for slices.ContainsFunc(slices.Concat(printed, promise, rest), func(f field) bool { return strings.EqualFold(f.Header, header) }) {
			header += " (" + schema.Jobs.String() + ")"
		}
		if f := rep.newField(c, header); f.width <= room {
			printed, room = append(printed, f), room-f.width
		} else {
			rest = append(rest, f)
		}
	}
	return append(printed, promise...), rest
}

func (rep *report) promiseFields() []field {
	r := rep.result
	fields := []field{rep.textField(schema.OutPromise, func(id plan.OperationID) string {
		if r.OrderOf(id).IsNew() {
			return schema.PromiseNew
		}
		return schema.PromiseGiven
	})}
	if len(r.OrdersWhere(rep.hasWindowStart)) > 0 {
		fields = append(fields, rep.promisedFromField())
	}
	fields = append(fields,
		rep.dueField(rep.ourField(schema.OutWindowEndAt, schema.PromisedBy.String())),
		rep.newField(table.Column{Value: func(row int) facts.Value {
			return facts.Value{Kind: facts.Moment, Time: rep.orderIn(row).At.Completion}
		}}, schema.OutFinish))
	if rep.has(schema.OutChance) {
		fields = append(fields, rep.ourField(schema.OutChance, schema.OutChance))
	}
	state := rep.textField(schema.OutState, func(id plan.OperationID) string { return stateOf(r.OrderOf(id)) })
	state.marked, state.width = true, float64(len(schema.StateDueAtOnce))+2*columnMargin
	return append(fields, state)
}

// hasWindowStart reports whether an order's promise says more than its end does.
func (rep *report) hasWindowStart(o *plan.Order) bool {
	if rep.result.Input.PromiseIn == calendar.Day && o.At.WindowStart.Format(time.DateOnly) == o.At.LastMoment.Format(time.DateOnly) {
		return false
	}
	return o.Window.Start > 0 && o.Window.Start < o.Window.End
}

func (rep *report) promisedFromField() field {
	r := rep.result
	start := rep.columns[rep.index(schema.OutWindowStartAt)]
	f := rep.newField(table.Column{Value: func(row int) facts.Value {
		if rep.hasWindowStart(rep.orderIn(row)) {
			return start.Value(row)
		}
		return facts.Value{}
	}}, schema.PromisedFrom.String())
	hasTimeOfDay := func(o *plan.Order) bool {
		return rep.hasWindowStart(o) && (o.At.WindowStart.Hour() != 0 || o.At.WindowStart.Minute() != 0)
	}
	if len(r.OrdersWhere(hasTimeOfDay)) == 0 {
		return withoutTimeOfDay(f)
	}
	return f
}

func stateOf(o *plan.Order) string {
	switch {
	case o.Reason == solver.LateIsCheaper:
		return schema.StateDueAtOnce
	case o.Late():
		return schema.StateLate
	case o.AtRisk():
		return schema.StateAtRisk
	case o.Early():
		return schema.StateEarly
	default:
		return schema.StateOnTime
	}
}

// ownColumnsOfOrders returns those of the planner's columns that describe an order, and not how it is made.
func (rep *report) ownColumnsOfOrders() (columns []table.Column) {
	ofOrders := []string{"", schema.Product.String(), schema.Quantity.String(), schema.Status.String()}
	for _, c := range rep.columns {
		if c.Own && slices.Contains(ofOrders, c.Meaning(rep.result)) && rep.firstFilled(c) != (facts.Value{}) && !rep.variesWithinOrders(c) {
			columns = append(columns, table.Column{Header: c.Header, Own: true, Value: func(row int) facts.Value { return lastFilled(c, rep.orderIn(row)) }})
		}
	}
	return columns
}

// variesWithinOrders reports whether a column differs from row to row in most orders that have several.
func (rep *report) variesWithinOrders(c table.Column) bool {
	routes, varied := 0, 0
	for _, o := range rep.result.OrdersWhere(func(o *plan.Order) bool { return len(o.Operations) > 1 }) {
		last := lastFilled(c, o)
		differs := func(id plan.OperationID) bool {
			value := c.Value(int(id))
			return value != facts.Value{} && value.Text != last.Text
		}
		routes++
		if slices.ContainsFunc(o.Operations, differs) {
			varied++
		}
	}
	return 2*varied > routes
}

// lastFilled returns an order's value, which may stand on any of its rows.
func lastFilled(c table.Column, o *plan.Order) facts.Value {
	for _, id := range slices.Backward(o.Operations) {
		if value := c.Value(int(id)); value != (facts.Value{}) {
			return value
		}
	}
	return facts.Value{}
}
