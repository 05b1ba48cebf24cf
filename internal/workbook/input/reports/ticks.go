package reports

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

var workListNames = regexp.MustCompile(`(?i)^(` + schema.WorkList + `|DueWindow ` + schema.WorkList + `( [0-9]+)?)$`)

// line is a row of the Work list.
type line struct {
	label  string
	finish float64
	ticked fault.Place // zero if it is not
}

// readTicks returns the operations that are marked under Done, each order's in sequence.
func readTicks(r *values.Reader, out *draft.Plan) (ticks []entry) {
	for _, sheet := range r.Book.Sheets {
		if !sheet.HasCells || !workListNames.MatchString(sheet.Name) || !r.IsOurs(sheet) {
			continue
		}
		lines, ticked := readLines(r, sheet)
		if len(ticked) == 0 {
			continue
		}
		find, hasRows := orderFinder(out.Orders), map[string]bool{}
		for _, report := range out.Progress { // the Work list lacks what those had finished
			hasRows[report.Key.Order()] = true
		}
		for _, name := range ticked {
			if order := find(name); order != nil {
				ticks = append(ticks, ticksOf(r, order, lines[name], hasRows[order.NameKey()])...)
			}
		}
	}
	return ticks
}

// readLines returns each order's lines, and the orders that have a tick. Every page has its own header.
func readLines(r *values.Reader, sheet book.Sheet) (lines map[string][]line, ticked []string) {
	lines = map[string][]line{}
	var done, job, operation, finish int
	for row, err := range r.Rows(sheet) {
		if err != nil {
			break // the list is written afresh anyway
		}
		column := func(header string) int {
			if at := slices.IndexFunc(row.Cells, func(c grid.Cell) bool { return c.Text == header }); at >= 0 {
				return row.Cells[at].Col
			}
			return 0
		}
		if column(schema.Done) > 0 && column(schema.OutJob) > 0 && column(schema.OutFinish) > 0 {
			done, job, operation, finish = column(schema.Done), column(schema.OutJob), column(schema.Operation.String()), column(schema.OutFinish)
			continue
		}
		name := r.TextOf(row.At(job))
		if name == "" || !row.At(finish).Numeric() {
			continue
		}
		l := line{label: r.TextOf(row.At(operation)), finish: row.At(finish).Number}
		if !mapping.SaysNo(row.At(done)) {
			l.ticked = fault.Place{Sheet: sheet.Name, Col: done, Row: row.Number}
			if !slices.ContainsFunc(lines[name], func(other line) bool { return other.ticked.Row != 0 }) {
				ticked = append(ticked, name)
			}
		}
		lines[name] = append(lines[name], l)
	}
	return lines, ticked
}

// ticksOf matches an order's lines with its operations from the end, as finished rows may have left the list since.
func ticksOf(r *values.Reader, order *facts.Order, lines []line, hasRows bool) (ticks []entry) {
	slices.SortStableFunc(lines, func(a, b line) int { return cmp.Compare(a.finish, b.finish) })
	for i := range lines { // the Work list numbers the operations that have no label
		if lines[i].label == strconv.Itoa(i+1) && len(labelled(order, lines[i].label)) == 0 {
			lines[i].label = ""
		}
	}
	namesakes := func(among []line, of line) int {
		return len(slices.DeleteFunc(slices.Clone(among), func(l line) bool { return l.label != of.label }))
	}
	for i, l := range lines {
		if l.ticked.Row == 0 {
			continue
		}
		switch operations, later := labelled(order, l.label), namesakes(lines[i+1:], l); {
		case len(operations) > namesakes(lines, l) && !hasRows:
			r.Warnings.Add(l.ticked, "Not used: %s has more operations like this one than the list shows. Mark it on the %s sheet.", words.Quote(order.Name), schema.Progress)
		case later < len(operations):
			ticks = append(ticks, entry{facts.Report{Stage: facts.Finished}, operations[len(operations)-1-later], l.ticked})
		}
	}
	return ticks
}
