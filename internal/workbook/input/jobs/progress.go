package jobs

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// quantityLeft returns a row's quantity, less what is done.
func (j *Jobs) quantityLeft(n *values.Numbers, row orderlist.Row) (left float64, ok bool) {
	c := &row.Block.Columns
	quantity, ok := n.Read(row.Row, c.Quantity, values.PieceCount)
	if !ok || content.IsNoNumber(row.At(c.QuantityDone.Index)) {
		return quantity, ok
	}
	done, ok := n.Read(row.Row, c.QuantityDone, values.PieceCount)
	if done > 0 && done >= quantity && j.lastAllDone != row.Number && n == j.Times {
		j.lastAllDone = row.Number
		n.Warnings.Add(j.at(row, c.QuantityDone), "The whole quantity is done, so only the row's set-up and wait are planned. To leave it out, mark it %s.", schema.Finished)
	}
	return max(0, quantity-done), ok
}

// afterFirstStep returns a row as it counts for all but the first of its steps: its Quantity done is of one step.
func (j *Jobs) afterFirstStep(row orderlist.Row) orderlist.Row {
	if done := row.Block.Columns.QuantityDone.Index; schema.ProductSteps.In(j.out.Version) && table.IsFilled(row.Row, row.Block.Columns.QuantityDone) {
		row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return cell.Col == done })
	}
	return row
}

// readPieces gives a row's operations their quantity, for the Progress sheet. Whatever is wrong with it has been said.
func (j *Jobs) readPieces(row orderlist.Row, first int) {
	c := &row.Block.Columns
	if !schema.ProgressSheet.In(j.out.Version) || !table.IsFilled(row.Row, c.Quantity) {
		return
	}
	ordered, _ := j.unreported.Read(row.Row, c.Quantity, values.PieceCount)
	for _, op := range j.out.Jobs[first:] {
		op.Pieces = facts.Pieces{Ordered: ordered, Timed: ordered}
	}
	if _, isStep := j.stepCells[first]; isStep || !table.IsFilled(row.Row, c.Time) {
		left, _ := j.quantityLeft(j.unreported, row)
		j.out.Jobs[first].Pieces = facts.Pieces{Ordered: ordered, Done: ordered - left, Timed: left}
	}
}

// notePassed tells the plan of the rows that an order has behind it, as the wait after the last may still be running.
func (j *Jobs) notePassed(order *facts.Order, passed []orderlist.Row, s *settings.Settings) {
	if len(passed) == 0 || !schema.Continuing.In(j.out.Version) {
		return
	}
	var route []*facts.Operation
	for _, row := range passed {
		route = append(route, &facts.Operation{Label: row.Operation.Label})
	}
	for _, op := range order.Operations {
		route = append(route, &facts.Operation{Label: op.Label})
	}
	(&facts.Order{Name: order.Name}).SetOperations(route)
	for step, row := range passed {
		wait, given := row.WaitAfter(j.r, j.unreported)
		if !given {
			wait, given = j.routings.WaitAfter(j.r.TextOf(row.At(row.Block.Columns.Product.Index)), row.Operation)
		}
		if !given {
			wait = s.WaitBetween.Value
		}
		j.out.Done = append(j.out.Done, facts.Finish{Key: route[step].Key, Next: route[step+1].Key, At: row.Finished.At, WaitAfter: wait})
	}
}

// warnOfUnusedDone is for a row whose time does not come from its quantity.
func (j *Jobs) warnOfUnusedDone(row orderlist.Row) {
	c := &row.Block.Columns
	if done, _ := content.AmountIn(row.At(c.QuantityDone.Index)); done > 0 && !hasTimeLeft(row) && !j.warnedOfUnused[c.QuantityDone.Index] {
		j.warnedOfUnused[c.QuantityDone.Index] = true
		j.r.Warnings.Add(j.at(row, c.QuantityDone), "Not used, here or in any row like it: the row's time is not by the piece, so all of it is planned. Give its %s.", schema.TimeLeft)
	}
}

func hasTimeLeft(row orderlist.Row) bool {
	return !content.IsNoNumber(row.At(row.Block.Columns.TimeLeft.Index))
}

func (j *Jobs) readTimeLeft(i int) {
	job, row := j.out.Jobs[i], j.rowOf[i]
	if !hasTimeLeft(row) {
		return
	}
	c := &row.Block.Columns
	left, ok := row.Duration(j.r, j.others.Numbers, c.TimeLeft, values.TimeLeft)
	job.TimeLeft = &left
	j.out.NoteShopInput(true, j.at(row, c.TimeLeft), schema.TimeLeft)
	if ok && left == 0 && job.Time > 0 && !row.Started.IsSet() {
		j.r.Warnings.Add(j.at(row, c.TimeLeft), "This row has not started and has no time left, so it takes none. Clear this cell to plan all of it, or mark the row %s.", schema.Finished)
	}
	if _, isStep := j.stepCells[i]; !isStep && !slices.ContainsFunc(c.Times, func(c table.Column) bool { return table.IsFilled(row.Row, c) }) {
		job.Time = left
	}
}

// rankStarted ranks the started operations by their dates, and then those with none as listed.
// No operation can have started before the one that it follows.
func (j *Jobs) rankStarted() {
	jobs := j.out.Jobs
	slices.SortStableFunc(j.started, func(a, b int) int {
		x, y := j.rowOf[a], j.rowOf[b]
		if x.Started.At.IsZero() != y.Started.At.IsZero() {
			return y.Started.At.Compare(x.Started.At)
		}
		return cmp.Or(x.Started.At.Compare(y.Started.At), x.Number-y.Number)
	})
	for rank, i := range j.started {
		jobs[i].Started, jobs[i].StartedAt = rank+1, j.rowOf[i].Started.At
	}
	for i := range jobs {
		job, place := jobs[i], j.rowOf[i].Started.Place
		switch {
		case job.Started == 0:
			continue
		case job.Step == 0:
		case jobs[i-1].Started == 0:
			job.Started = 0
			j.r.Warnings.Add(place, "This operation has started, though the one before it, in %s, has not. %s is planned in sequence, as if neither had. Mark the earlier one %s or %s.",
				j.CellOf(i-1, schema.Operation), words.Quote(job.Order.Name), schema.Started, schema.Finished)
		default:
			job.Started = max(job.Started, jobs[i-1].Started)
			if status := j.CellOf(i, schema.Status).Col; place.Col == status && j.rowOf[i-1].Started.Place.Col == status {
				break // that may be the whole order's, and has a warning of its own
			}
			j.r.Warnings.Add(place, "This operation and the one before it, in %s, have both started. An order's operations are planned one after another, so this one's machine stands idle until then. To free it, clear this cell, or mark the earlier one %s.",
				j.CellOf(i-1, schema.Operation), schema.Finished)
		}
		j.out.NoteShopInput(true, place, schema.Name{"Started work"})
	}
}

// noteRows tells the plan where each job's progress would be stored.
func (j *Jobs) noteRows() {
	if j.out.Calendar == nil {
		return
	}
	columns := map[*mapping.Block]*facts.ProgressColumns{}
	for _, b := range j.Blocks {
		columns[b] = &facts.ProgressColumns{
			HeaderRow: b.Row.Number, Started: b.Column(schema.Started).Index, Finished: b.Column(schema.Finished).Index,
			TimeLeft: b.Columns.TimeLeft.Index, TimeLeftUnit: b.Columns.TimeLeft.Unit,
		}
	}
	for i, row := range j.rowOf {
		j.out.Jobs[i].Row = facts.ListRow{Number: row.Number, Columns: columns[row.Block]}
	}
}
