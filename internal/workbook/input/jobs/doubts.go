package jobs

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// checkTime warns of a Processing time that the rest of its row puts in doubt.
func (j *Jobs) checkTime(row orderlist.Row, given float64) {
	c := &row.Block.Columns
	switch cell := row.At(c.Time.Index); {
	case (cell.Formula || c.Time.IsFormula()) && given == 0:
		j.Times.Warnings.Add(j.at(row, c.Time), "This formula gives 0, so the job takes no time. Check that it finds what it looks for.")
	case cell.Merged && !cell.Across:
		j.Times.Warnings.Add(j.at(row, c.Time), "This time is merged with the job above, so each of them takes all of it.")
	}
	if !row.IsTimedByPiece() || !table.IsFilled(row.Row, c.Quantity) || c.Time.Rank == headings.ChosenRank {
		return
	}
	const rounding = 0.02
	source, isRate := row.PieceColumn()
	byPiece, ok := j.timeOfQuantity(j.unreported, row, source, isRate)
	if ok && math.Abs(byPiece-given) > rounding*max(given, byPiece) && !j.warnedOfPieces {
		j.Times.Warnings.Suggest(remedy.PointAt(schema.ProcessingTime, schema.NoColumn), j.at(row, c.Time),
			"This time is used, here and in any row like it, though the job's %s would take %s. Clear the one that is wrong.", schema.Quantity, j.r.Unit.Amount(byPiece))
		j.warnedOfPieces = true
	}
}

// checkWidth warns of an export's row that runs past its header. A stray separator, such as the
// comma of 1,5, has then moved every value after it into the wrong column.
func (j *Jobs) checkWidth(row orderlist.Row) {
	cells, header := row.Underived().Cells, row.Block.Row.Cells
	last := cells[len(cells)-1]
	if j.r.Book.IsText && last.Col > header[len(header)-1].Col {
		j.r.Warnings.Add(j.Place(last.Col, row.Number),
			"This value lies beyond the last header, so the row may have been split in the wrong place. Put any value that holds the separator in quotation marks.")
	}
}

// warnOfBareTimes names the plain numbers in a column where most times have a unit of their own, as 30 among "45 min".
func (j *Jobs) warnOfBareTimes() {
	var firstBare fault.Place
	balance := 0
	for _, row := range j.rowOf {
		c := row.Block.Columns.Time
		cell := row.At(c.Index)
		switch {
		case cell.Kind == grid.Blank || c.Unit != 0 || row.Block.Columns.UnitOf[c.Index].Index != 0:
		case j.Times.HasOwnUnit(cell):
			balance++
		case cell.Text != "0":
			balance--
			j.noteFirst(&firstBare, row, c)
		}
	}
	if balance > 0 && firstBare.Row != 0 {
		j.Times.Warnings.Add(firstBare, "This time has no unit, unlike most in its column, so it and any like it are read in %s.", j.r.Unit.Plural())
	}
}

// warnOfOutlier names a time that dwarfs all the others, as minutes among hours would.
func (j *Jobs) warnOfOutlier() {
	const fewest, factor = 4, 30
	jobs := j.out.Jobs
	longest, next := 0, 0.0
	for i := 1; i < len(jobs); i++ {
		next = max(next, min(jobs[i].Time, jobs[longest].Time))
		if jobs[i].Time > jobs[longest].Time {
			longest = i
		}
	}
	if row := j.rowOf[longest]; len(jobs) >= fewest && next > 0 && jobs[longest].Time > factor*next {
		j.Times.Warnings.Add(cmp.Or(j.stepCells[longest], j.at(row, row.Block.Columns.Measure)), "This job takes %s, over %d times as long as any other. Check its figure and its unit.",
			j.r.Unit.Amount(jobs[longest].Time), factor)
	}
}

// warnOfMissingFamilies names the jobs that a plan could put between two families, to save their changeover.
func (j *Jobs) warnOfMissingFamilies() {
	p, families := &j.out.Model, map[string]bool{}
	for _, machine := range j.out.Machines {
		families[machine.SetUpFor] = true
	}
	for i := range j.out.Jobs {
		families[j.out.Jobs[i].Family] = true
	}
	delete(families, "")
	changesOver := len(families) > 1
	for step, time := range p.Changeovers {
		changesOver = changesOver || time > 0 && families[step.From] && families[step.To]
	}
	// Along a route, only some machines have families: the paint line, say, and not the saw.
	hasFamilies := map[int]bool{}
	for i := 0; j.hasRoutes && i < len(j.out.Jobs); i++ {
		if j.out.Jobs[i].Family != "" {
			for _, machine := range j.allowed(j.out.Jobs[i]) {
				hasFamilies[machine] = !j.out.Machines[machine].Unlimited
			}
		}
	}
	for i, row := range j.rowOf {
		if !changesOver || j.out.Jobs[i].Family != "" || len(hasFamilies) > 0 && !slices.ContainsFunc(j.allowed(j.out.Jobs[i]), func(m int) bool { return hasFamilies[m] }) {
			continue
		}
		c := row.Block.Columns.Family
		if c.Index == 0 {
			c = row.Block.Columns.Name
		}
		j.r.Warnings.Add(j.at(row, c), "Job %s has no %s, so no changeover is planned before or after it, even between two other families. Type its family.",
			words.Quote(j.out.Jobs[i].Order.Name), schema.Family)
	}
}
