package orderlist

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

func (l *List) operationCell(row Row) fault.Place {
	return l.Place(row.Block.Columns.Operation.Index, row.Number)
}

// checkSequence warns where an order's rows may not run in the sequence that was meant.
func (l *List) checkSequence(rows []Row) {
	if len(rows) < 2 {
		return
	}
	warnings, inReverse := &l.r.Warnings, false
	for i, row := range rows {
		op, place := row.Operation, l.operationCell(row)
		switch {
		case content.ReportBroken(&l.r.Faults, row.At(place.Col), place):
		case op.Label == "":
			warnings.Add(place, "This row has no %s, so the rows of %s run one after another, as listed. Number them all, or give this row its own name.", schema.Operation, words.Quote(row.Name))
		case i == 0:
		case op.Is(rows[i-1].Operation):
			warnings.Add(place, "%s has operation %s twice, here and in %s. Both are planned, as listed. If they are one, delete a row.",
				words.Quote(row.Name), words.Quote(op.Label), l.operationCell(rows[i-1]))
		case !inReverse && !(op.isNumber && rows[i-1].Operation.isNumber && op.number > rows[i-1].Operation.number) && seemsToPrecede(op, rows[i-1].Operation):
			inReverse = true
			warnings.Add(place, "%s runs after %s, as listed, because not all the operations of %s are plain numbers. If that is wrong, move the row, or number them.",
				words.Quote(op.Label), words.Quote(rows[i-1].Operation.Label), words.Quote(row.Name))
		}
		if c := row.Block.Columns.started; i > 0 && row.Started.Place.Col == c.Index && !row.Started.At.IsZero() && row.Started.At.Equal(rows[0].Started.At) && i == len(rows)-1 {
			warnings.Add(row.Started.Place, "This order's first and last operations started at one time, so each goes first on its machine. If that is when the whole order started, set %s to %s.",
				schema.ColumnSetting(schema.Started), schema.NoColumn)
		}
		if status := row.Block.Columns.status.Index; i > 0 && row.Started.IsSet() && row.Started.Place.Col == status && rows[i-1].Started.Place.Col == status {
			warnings.Suggest(remedy.Set(schema.RunningStatuses, schema.NoColumn), row.Started.Place,
				"By their status, this operation and the one before it are both running, so each goes first on its machine. If the status is the whole order's, set %s to %s.",
				schema.RunningStatuses, schema.NoColumn)
		}
	}
}

var numberedLabel = regexp.MustCompile(`(?i)^(?:op|step)?\W*([0-9]{1,6})`)

// seemsToPrecede reports whether one label has the lower number, as "Op 10" and "10 Saw" have beside "20".
func seemsToPrecede(a, b Operation) bool {
	var numbers []int
	for _, label := range []string{a.Label, b.Label} {
		found := numberedLabel.FindStringSubmatch(label)
		if found == nil {
			return false
		}
		number, _ := strconv.Atoi(found[1])
		numbers = append(numbers, number)
	}
	return numbers[0] < numbers[1]
}

// warnIfOvertaken names a finished row that comes after one which is not even started.
func (l *List) warnIfOvertaken(planned []Row, row Row) {
	if at := slices.IndexFunc(planned, func(before Row) bool { return !before.Started.IsSet() }); at >= 0 && row.finished.IsSet() {
		l.r.Warnings.Add(row.finished.Place, "This operation is finished, though the earlier one in %s is not, and is still planned. If that is done too, mark it.", l.operationCell(planned[at]))
	}
}

// warnIfOrdersStatus names a status that leaves out an order's first row only, where its other rows have none.
func (l *List) warnIfOrdersStatus(head Row, planned []Row) {
	hasStatus := func(row Row) bool { return !row.unnamed || table.IsFilled(row.Row, row.Block.Columns.status) }
	if len(planned) > 0 && l.leavesOut(l.statusOf(head)) && !slices.ContainsFunc(planned, hasStatus) {
		l.r.Warnings.Add(l.Place(head.Block.Columns.status.Index, head.Number),
			"This status leaves out this row only. If it is that of all of %s, type it in the order's other rows too.", words.Quote(head.Name))
	}
}
