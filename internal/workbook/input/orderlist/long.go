package orderlist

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
func (l *List) fold() (kept int) {
	for _, b := range l.Blocks {
		// The columns are settled for good only once all rows are in.
		soFar := &Block{Header: l.meanings.ReadHeader(b.Row), Rows: b.Rows}
		l.weighCandidates(soFar)
		soFar.lookUpColumns()
		if b.stretches == nil {
			b.stretches = map[int]stretch{}
		}
		var rows []grid.Row
		first := 0 // the row that the next may be folded into
		for _, cells := range b.Rows {
			row := Row{Row: cells, Block: soFar}
			switch {
			case l.Column(schema.Status).Index == 0 || !l.leavesOut(l.statusOf(row)):
				rows, first, kept = append(rows, cells), 0, kept+1
			case first == 0:
				rows, first = append(rows, cells), row.Number
			default:
				b.stretches[first] = l.extend(b.stretches[first], row)
			}
		}
		b.Rows = rows
	}
	return kept
}

func (l *List) extend(s stretch, row Row) stretch {
	l.folded.add(l.statusOf(row), 1)
	order := l.r.TextOf(row.At(row.Block.Columns.Name.Index))
	return stretch{s.rows + 1, row.Number, s.amount + l.factsOf(row, false).Amount, cmp.Or(order, s.lastOrder)}
}

// tooManyJobs offers to skip the statuses of these rows that read as finished.
func (l *List) tooManyJobs(rows []Row) error {
	var faults fault.List
	set, remedy := "", "Split the plan into several workbooks."
	if finished := finishedAmong(l.statusesIn(rows)); len(finished) > 0 {
		set, remedy = l.skipAlso(finished), "List the finished statuses under "+schema.SkipStatuses.String()+", as their rows then do not count."
	}
	faults.Suggest(set, l.WholeSheet(), "There are more than %s, which is the limit. %s", words.Count(schema.MaxJobs, "job"), remedy)
	return faults.Err()
}

// gatheredRows is for a list that was given up before its columns were settled.
func (l *List) gatheredRows() (rows []Row) {
	for _, b := range l.Blocks {
		b.lookUpColumns()
		for _, cells := range b.Rows {
			if row := (Row{Row: cells, Block: b}); !l.leavesOut(l.statusOf(row)) {
				rows = append(rows, row)
			}
		}
	}
	return rows
}
