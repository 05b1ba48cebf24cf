package orders

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

func operationCell(l *orderlist.List, row orderlist.Row) fault.Place {
	return l.Place(row.Block.Columns.Operation.Index, row.Number)
}

// checkSequence warns where an order's rows may not run in the sequence that was meant.
func checkSequence(l *orderlist.List, rows []orderlist.Row) {
	if len(rows) < 2 {
		return
	}
	warnings, inReverse := &l.Reader.Warnings, false
	for i, row := range rows {
		op, place := row.Operation, operationCell(l, row)
		switch {
		case content.ReportBroken(&l.Reader.Faults, row.At(place.Col), place):
		case op.Label == "":
			warnings.Add(place, "This row has no %s, so the rows of %s run one after another, as listed. Number them all, or give this row its own name.", schema.Operation, words.Quote(row.Name))
		case i == 0:
		case op.Is(rows[i-1].Operation):
			warnings.Add(place, "%s has operation %s twice, here and in %s. Both are planned, as listed. If they are one, delete a row.",
				words.Quote(row.Name), words.Quote(op.Label), operationCell(l, rows[i-1]))
		case !inReverse && row.Block.Columns.Sequence.Index == 0 && op.SeemsToPrecede(rows[i-1].Operation):
			inReverse = true
			warnings.Add(place, "%s runs after %s, as listed, because not all the operations of %s are plain numbers. If that is wrong, move the row, or number them.",
				words.Quote(op.Label), words.Quote(rows[i-1].Operation.Label), words.Quote(row.Name))
		}
		startedWithFirst := !row.Started.At.IsZero() && row.Started.At.Equal(rows[0].Started.At)
		if i == len(rows)-1 && startedWithFirst && row.Started.Place.Col == row.Block.Columns.Started.Index {
			warnings.Add(row.Started.Place, "This order's first and last operations started at one time, so each goes first on its machine. If that is when the whole order started, set %s to %s.",
				schema.ColumnSetting(schema.Started), schema.NoColumn)
		}
		status := row.Block.Columns.Status.Index
		if runsByStatus := row.Started.IsSet() && row.Started.Place.Col == status; runsByStatus && i > 0 && rows[i-1].Started.Place.Col == status {
			warnings.Suggest(remedy.Set(schema.RunningStatuses, schema.NoColumn), row.Started.Place,
				"By their status, this operation and the one before it are both running, so each goes first on its machine. If the status is the whole order's, set %s to %s.",
				schema.RunningStatuses, schema.NoColumn)
		}
	}
}

// warnIfOvertaken names a finished row that comes after one which is not even started.
func warnIfOvertaken(l *orderlist.List, planned []orderlist.Row, row orderlist.Row) {
	if at := slices.IndexFunc(planned, func(before orderlist.Row) bool { return !before.Started.IsSet() }); at >= 0 && row.Finished.IsSet() {
		l.Reader.Warnings.Add(row.Finished.Place, "This operation is finished, though the earlier one in %s is not, and is still planned. If that is done too, mark it.", operationCell(l, planned[at]))
	}
}

// warnIfOrdersStatus names a status that leaves out an order's first row only, where its other rows have none.
func warnIfOrdersStatus(l *orderlist.List, head orderlist.Row, planned []orderlist.Row) {
	hasStatus := func(row orderlist.Row) bool { return !row.Unnamed || table.IsFilled(row.Row, row.Block.Columns.Status) }
	if len(planned) > 0 && l.HasSkipStatus(head) && !slices.ContainsFunc(planned, hasStatus) {
		l.Reader.Warnings.Add(l.Place(head.Block.Columns.Status.Index, head.Number),
			"This status leaves out this row only. If it is that of all of %s, type it in the order's other rows too.", words.Quote(head.Name))
	}
}
