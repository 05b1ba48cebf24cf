package input

import (
	"slices"
	"strings"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// list is the sheet that holds the orders. Its table's header is that of its first block. It must be closed.
type list struct {
	*table
	tab      book.Sheet
	meanings *meanings
	blocks   []*block
	// otherTable is the first cell of what looks like a list too, above the header.
	otherTable fault.Place

	skipStatuses setting[string]
	leavesOut    func(status string) bool
	folded       statusTally
}

func (r *reading) openList(sheet book.Sheet, m *meanings) *list {
	l := &list{table: r.startTable(sheet, jobsLayout), tab: sheet, meanings: m}
	l.takeHeader(l.findHeader())
	return l
}

// readList returns the whole order list with its columns settled, or nil.
func (r *reading) readList(s *settings) *list {
	m := newMeanings(s)
	sheet, ok := r.chooseSheet(s, m)
	if !ok || r.fatal != nil {
		return nil
	}
	l := r.openList(sheet, m)
	defer l.close()
	r.input.Reading.Sheet = sheet.Name
	if l.header == nil {
		r.faults.Suggest(pointAt(schema.Job, anyHeader), l.wholeSheet(), "No header row was found. Head the columns %s and %s.", schema.Job, schema.ProcessingTime)
		return nil
	}
	l.skipStatuses = s.text(schema.SkipStatuses)
	l.leavesOut = isListedIn(l.skipStatuses.value)
	if !l.gather(mostRows) {
		r.fatal = l.tooManyJobs(l.gatheredRows())
	}
	if r.fatal != nil {
		return nil
	}
	l.warnOfRowsAbove()
	l.settleColumns()
	l.settleText(s)
	return l
}

// settleText prepares for numbers and dates that are text and could mean two things.
func (l *list) settleText(s *settings) {
	marks := map[string]parse.Mark{schema.Point.String(): '.', schema.Comma.String(): ','}
	l.marks.chosen = marks[s.choice(schema.DecimalMark, schema.DecimalMarks).value]
	l.marks.survey = func() {
		for _, b := range l.blocks {
			for _, c := range append(b.durationColumns(), b.column(schema.Quantity)) {
				for _, row := range b.rows {
					if cell := row.At(c.index); cell.Kind == grid.Text {
						numeral, _, _ := parse.Quantity(cell.Text)
						l.marks.note(numeral)
					}
				}
			}
		}
	}
}

// warnOfRowsAbove names what looks like jobs above the header, as when a list was sorted with its header.
func (l *list) warnOfRowsAbove() {
	if l.otherTable.Row != 0 {
		l.r.warnings.Add(l.otherTable, "Not used: this looks like another list. The jobs are read from under row %d.", l.row.Number)
		return
	}
	name := l.column(schema.Job)
	for _, row := range slices.Backward(l.above) {
		text := row.At(name.index).Label()
		likeJob := row.Number == l.row.Number-1 || couldBeCode(text)
		if text != "" && likeJob && holdsAmount(row.Narrowed(), l.timeColumns()) {
			l.r.warnings.Add(l.place(name.index, row.Number), "Not used: this row is above the header. If it is a job, move it under row %d.", l.row.Number)
		}
	}
}

// couldBeCode tells a name such as A or WO-17 from a title's words.
func couldBeCode(name string) bool {
	const longestCode = 3
	return len(name) <= longestCode || strings.ContainsFunc(name, unicode.IsDigit)
}
