// Package reports reads what has been done from outside the order list: the Progress sheet, and the ticks on the Work list.
package reports

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/progress"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Read takes the reported work out of the plan. It comes after all that goes by the jobs' rows.
func Read(r *values.Reader, out *draft.Plan) {
	if !schema.ProgressSheet.In(out.Version) {
		if ticks := readTicks(r, out); len(ticks) > 0 {
			r.WarnOfVersion(ticks[0].place, "the marks under "+schema.Done, out.Version, int(schema.ProgressSheet))
		}
		return
	}
	rows := readSheet(r, out)
	ticks := readTicks(r, out)
	if len(rows)+len(ticks) > 0 && r.Faults.Empty() {
		apply(r, out, rows, ticks)
	}
}

// entry is a report, with the operation that it is about and the cell that names it.
type entry struct {
	facts.Report
	op    *facts.Operation
	place fault.Place
}

func apply(r *values.Reader, out *draft.Plan, rows, ticks []entry) {
	ledger := progress.Open(&out.Input)
	// Started work keeps the order in which it started, and an order's steps theirs.
	slices.SortStableFunc(rows, func(a, b entry) int { return cmp.Or(a.op.Step-b.op.Step, a.At.Compare(b.At)) })
	for _, row := range rows {
		ledger.Read(row.op, row.Report)
		out.NoteShopInput(row.Stage == facts.Started, row.place, schema.Name{"Started work"})
	}
	for _, tick := range ticks {
		if !ledger.IsFinished(tick.op) {
			ledger.Mark(tick.op, tick.Report)
		}
	}
	if err := ledger.Close(); err != nil {
		r.Faults.Add(slices.Concat(rows, ticks)[0].place, "What is marked as finished cannot all be so. %s", fault.In(err)[0].Message)
	}
	for _, row := range rows {
		if ledger.IsFinished(row.op) || row.op.Started == 0 || row.op.Step == 0 {
			continue
		}
		if before := row.op.Before(); before.Started == 0 {
			row.op.Started, row.op.RunsOn = 0, nil
			r.Warnings.Add(row.place, "This operation has started, though %s has not, so it is planned in sequence. Mark that one too, or delete its row.", before.Name())
		} else {
			row.op.Started = max(row.op.Started, before.Started)
			r.Warnings.Add(row.place, "This operation and %s have both started. They are planned one after another, so this one's machine stands idle until then.", before.Name())
		}
	}
	out.Jobs = out.Operations()
}

// orderFinder returns a function that finds an order by its name, with or without leading zeros, or returns nil.
func orderFinder(orders []*facts.Order) func(name string) *facts.Order {
	exact, loose := map[string]*facts.Order{}, map[string][]*facts.Order{}
	for _, order := range orders {
		key := spelling.LooseKey(order.Name)
		exact[order.NameKey()], loose[key] = order, append(loose[key], order)
	}
	return func(name string) *facts.Order {
		if like := loose[spelling.LooseKey(name)]; len(like) == 1 {
			return like[0]
		}
		return exact[spelling.Key(name)]
	}
}

// labelled returns an order's operations that have a label.
func labelled(order *facts.Order, label string) []*facts.Operation {
	key := facts.KeyOf(order.Name, label)
	return slices.DeleteFunc(slices.Clone(order.Operations), func(op *facts.Operation) bool { return op.Key.WithRepeats(0) != key })
}
