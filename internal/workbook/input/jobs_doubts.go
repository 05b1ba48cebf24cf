package input

import (
	"math"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// checkTime warns of a Processing time that the rest of its row puts in doubt.
func (j *jobsSheet) checkTime(row listRow, given float64) {
	c := &row.block.columns
	switch cell := row.At(c.time.index); {
	case cell.Formula && given == 0:
		j.times.warnings.Add(j.at(row, c.time), "This formula gives 0, so the job takes no time. Check that it finds what it looks for.")
	case cell.Merged && !cell.Across:
		j.times.warnings.Add(j.at(row, c.time), "This time is merged with the job above, so each of them takes all of it.")
	}
	if !row.isTimedByPiece() || !isFilled(row.Row, c.quantity) || c.time.rank == chosenRank {
		return
	}
	const rounding = 0.02
	byPiece, ok := j.timeOfQuantity(j.unheard, row)
	if ok && math.Abs(byPiece-given) > rounding*max(given, byPiece) && !j.warnedOfPieces {
		j.times.warnings.Suggest(pointAt(schema.ProcessingTime, schema.NoColumn), j.at(row, c.time),
			"This time is used, here and in any row like it, though the job's %s would take %s. Clear the one that is wrong.", schema.Quantity, j.r.input.Unit.Amount(byPiece))
		j.warnedOfPieces = true
	}
}

// checkWidth warns of an export's row that runs past its header. A stray separator, such as the
// comma of 1,5, has then moved every value after it into the wrong column.
func (j *jobsSheet) checkWidth(row listRow) {
	last, header := row.Cells[len(row.Cells)-1], row.block.row.Cells
	if j.r.book.IsText && last.Col > header[len(header)-1].Col {
		j.r.warnings.Add(j.place(last.Col, row.Number),
			"This value lies beyond the last header, so the row may have been split in the wrong place. Put any value that holds the separator in quotation marks.")
	}
}

// warnOfBareTimes names the plain numbers in a column where most times have a unit of their own, as 30 among "45 min".
func (j *jobsSheet) warnOfBareTimes() {
	var firstBare fault.Place
	balance := 0
	for _, row := range j.rowOf {
		c := row.block.columns.time
		cell := row.At(c.index)
		switch {
		case cell.Kind == grid.Blank || c.unit != 0 || row.block.columns.unitOf[c.index].index != 0:
		case j.hasOwnUnit(cell):
			balance++
		case cell.Text != "0":
			balance--
			j.noteFirst(&firstBare, row, c)
		}
	}
	if balance > 0 && firstBare.Row != 0 {
		j.times.warnings.Add(firstBare, "This time has no unit, unlike most in its column, so it and any like it are read in %s.", j.r.input.Unit.Plural())
	}
}

func (j *jobsSheet) hasOwnUnit(cell grid.Cell) bool {
	return cell.Kind == grid.Duration || hasLetters(cell) || strings.Contains(cell.Text, ":") || cell.Kind == grid.Number && j.times.formatUnit(cell) != 0
}

// warnOfOutlier names a time that dwarfs all the others, as minutes among hours would.
func (j *jobsSheet) warnOfOutlier() {
	const fewest, factor = 4, 30
	jobs := j.r.input.Problem.Jobs
	longest, next := 0, 0.0
	for i := 1; i < len(jobs); i++ {
		next = max(next, min(jobs[i].Time, jobs[longest].Time))
		if jobs[i].Time > jobs[longest].Time {
			longest = i
		}
	}
	if row := j.rowOf[longest]; len(jobs) >= fewest && next > 0 && jobs[longest].Time > factor*next {
		j.times.warnings.Add(j.at(row, row.block.columns.measure), "This job takes %s, over %d times as long as any other. Check its figure and its unit.",
			j.r.input.Unit.Amount(jobs[longest].Time), factor)
	}
}
