package input

import (
	"cmp"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// An export may hold years of closed orders, too many to keep in memory or to name one by one. Once a list
// outgrows mostRows, each stretch of rows that their status leaves out is folded into its first.

// mostRows is the most jobs, and some more for titles, totals and notes.
const mostRows = schema.MaxJobs + 1000

// stretch is the rows that are folded into the one above them.
type stretch struct {
	rows, lastRow int
	amount        float64 // so that a total still adds up
	lastOrder     string  // for an order's later lines, which may leave out its number
}

// fold folds the rows gathered so far. It returns how many are not left out.
func (l *list) fold() (kept int) {
	for _, b := range l.blocks {
		// The columns are settled for good only once all rows are in.
		soFar := &block{header: l.meanings.readHeader(b.row), rows: b.rows}
		l.weighCandidates(soFar)
		soFar.lookUpColumns()
		if b.stretches == nil {
			b.stretches = map[int]stretch{}
		}
		var rows []grid.Row
		first := 0 // the row that the next may be folded into
		for _, cells := range b.rows {
			row := listRow{Row: cells, block: soFar}
			switch {
			case l.column(schema.Status).index == 0 || !l.leavesOut(l.statusOf(row)):
				rows, first, kept = append(rows, cells), 0, kept+1
			case first == 0:
				rows, first = append(rows, cells), row.Number
			default:
				b.stretches[first] = l.extend(b.stretches[first], row)
			}
		}
		b.rows = rows
	}
	return kept
}

func (l *list) extend(s stretch, row listRow) stretch {
	l.folded.add(l.statusOf(row), 1)
	order := l.r.textOf(row.At(row.block.columns.name.index))
	return stretch{s.rows + 1, row.Number, s.amount + l.factsOf(row, false).Amount, cmp.Or(order, s.lastOrder)}
}

// warnOfFolding gives the true count of the rows that are left out, of which so many were held.
func (l *list) warnOfFolding(held int) {
	folded := 0
	for _, status := range l.folded.statuses {
		folded += status.Rows
	}
	if folded > 0 {
		l.r.warnings.Add(l.place(l.column(schema.Status).index, l.row.Number), "%s leaves out %s. In so long a list, each stretch of them is named and counted as one skipped row.",
			schema.SkipStatuses, words.Count(held+folded, "row"))
	}
}

// tooManyJobs offers to skip the statuses of these rows that read as finished.
func (l *list) tooManyJobs(rows []listRow) error {
	var faults fault.List
	set, remedy := "", "Split the plan into several workbooks."
	if finished := finishedAmong(l.statusesIn(rows)); len(finished) > 0 {
		set, remedy = l.skipAlso(finished), "List the finished statuses under "+schema.SkipStatuses.String()+", as their rows then do not count."
	}
	faults.Suggest(set, l.wholeSheet(), "There are more than %s, which is the limit. %s", words.Count(schema.MaxJobs, "job"), remedy)
	return faults.Err()
}

// gatheredRows is for a list that was given up before its columns were settled.
func (l *list) gatheredRows() (rows []listRow) {
	for _, b := range l.blocks {
		b.lookUpColumns()
		for _, cells := range b.rows {
			if row := (listRow{Row: cells, block: b}); !l.leavesOut(l.statusOf(row)) {
				rows = append(rows, row)
			}
		}
	}
	return rows
}
