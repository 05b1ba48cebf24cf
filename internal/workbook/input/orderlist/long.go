package orderlist

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// An export may hold years of closed orders, too many to keep in memory or to name one by one. Once a list
// outgrows mostRows, each stretch of rows that their status leaves out is folded into its first.

// mostRows is the most jobs, and some more for titles, totals and notes.
const mostRows = schema.MaxJobs + 1000

// folds is what is kept of the rows that are folded away.
type folds struct {
	stretches map[int]stretch         // by the number of the row that each is folded into
	terms     map[orderKey][]grid.Row // what they say of each order as a whole
	tally     statusTally
	rows      int
}

type orderKey struct {
	block *mapping.Block
	name  string // its spelling.Key
}

// stretch is the rows that are folded into the one above them.
type stretch struct {
	rows, lastRow int
	amount        float64 // so that a total still adds up
	lastOrder     string  // for an order's later lines, which may leave out its number
}

// fold folds the rows gathered so far. It returns how many are not left out.
func (l *List) fold() (kept int) {
	f := &l.folded
	if f.stretches == nil {
		f.stretches, f.terms = map[int]stretch{}, map[orderKey][]grid.Row{}
	}
	for _, b := range l.Blocks {
		soFar := l.Draft(b) // the columns are settled for good only once all rows are in
		var rows []grid.Row
		first := 0 // the row that the next may be folded into
		order, above := "", ""
		for _, cells := range b.Rows {
			row := Row{Row: cells, Block: soFar}
			row.Name, order = l.nameOf(row, order)
			above = cmp.Or(f.stretches[row.Number].lastOrder, row.Name, above)
			switch {
			case l.Column(schema.Status).Index == 0 || !l.HasSkipStatus(row):
				rows, first, kept = append(rows, cells), 0, kept+1
			case first == 0, soFar.Columns.Operation.Index != 0 && !table.IsFilled(cells, soFar.Columns.Operation): // a heading closes its order, so it must stay
				rows, first = append(rows, cells), row.Number
			default:
				f.stretches[first] = l.extend(f.stretches[first], row)
				f.keepTerms(b, above, row)
			}
		}
		b.Rows = rows
	}
	return kept
}

func (l *List) extend(s stretch, row Row) stretch {
	l.folded.rows++
	l.folded.tally.add(l.statusOf(row), 1)
	order := l.Reader.TextOf(row.At(row.Block.Columns.Name.Index))
	return stretch{s.rows + 1, row.Number, s.amount + l.Amount(row), cmp.Or(order, s.lastOrder)}
}

// orderTerms are the columns that may stand on any of an order's rows, even a finished one.
var orderTerms = []schema.Name{schema.PromisedFrom, schema.PromisedBy, schema.Importance, schema.EarlyCost, schema.LateCost}

// keepTerms saves those cells of a row that is folded away. It drops the order's earlier rows that say no more.
func (f *folds) keepTerms(b *mapping.Block, order string, row Row) {
	if row.Block.Columns.Operation.Index == 0 {
		return
	}
	terms := grid.Row{Number: row.Number}
	for _, name := range orderTerms {
		if cell := row.At(row.Block.Column(name).Index); !content.IsPlaceholder(cell) {
			terms.Cells = append(terms.Cells, cell)
		}
	}
	if terms.Cells == nil {
		return
	}
	slices.SortFunc(terms.Cells, func(x, y grid.Cell) int { return x.Col - y.Col })
	key := orderKey{b, spelling.Key(order)}
	f.terms[key] = append(slices.DeleteFunc(f.terms[key], func(earlier grid.Row) bool {
		return !slices.ContainsFunc(earlier.Cells, func(cell grid.Cell) bool { return terms.At(cell.Col).Kind == grid.Blank })
	}), terms)
}

// FoldedTerms returns what is left of the folded rows of an order, which may hold its promise and its costs.
func (l *List) FoldedTerms(head Row) (rows []Row) {
	if len(l.folded.terms) == 0 {
		return nil
	}
	for _, cells := range l.folded.terms[orderKey{head.Block, spelling.Key(head.Name)}] {
		rows = append(rows, Row{Row: cells, Block: head.Block, Name: head.Name})
	}
	return rows
}

// tooManyJobs offers to skip the statuses of these rows that read as finished.
func (l *List) tooManyJobs(rows []Row) error {
	var faults fault.List
	set, advice := "", "Split the plan into several workbooks."
	if finished := finishedAmong(l.statusesIn(rows)); len(finished) > 0 {
		set, advice = l.skipAlso(finished), "List the finished statuses under "+schema.SkipStatuses.String()+", as their rows then do not count."
	}
	faults.Suggest(set, l.WholeSheet(), "There are more than %s, which is the limit. %s", words.Count(schema.MaxJobs, "job"), advice)
	return faults.Err()
}

// gatheredRows is for a list that was given up before its columns were settled.
func (l *List) gatheredRows() (rows []Row) {
	for _, b := range l.Blocks {
		b.LookUpColumns()
		for _, cells := range b.Rows {
			if row := (Row{Row: cells, Block: b}); !l.HasSkipStatus(row) {
				rows = append(rows, row)
			}
		}
	}
	return rows
}
