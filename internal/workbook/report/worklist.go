package report

import (
	"fmt"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

// The Work list is cut into pages here, and not by the printer, so that each page can name its machine.
const (
	// pageHeight leaves a little over on A4, which on its side is less tall than Letter.
	pageHeight = 500
	// printScale, in per cent, leaves room for a wider standard font, or a stand-in for it, which widens every column.
	printScale = 85
	// lineHeight is that of a line of small print.
	lineHeight    = 18
	headingHeight = titleHeight + lineHeight + headerHeight
	headingRows   = 3

	// listedJobs is the most that the list holds. With mostJobLines it keeps within Excel's 1,026 page breaks.
	listedJobs   = 5000
	mostJobLines = 3
)

// workList is the Work list sheet while it is written.
type workList struct {
	*report
	scheduleName string
	fields       []field
	rows         *graft.Sheet
}

// page is some of a machine's jobs.
type page struct {
	machine    int
	firstRow   int       // of the schedule
	heights    []float64 // one for each job
	number, of int       // among the machine's pages
}

func hasWorkList(r *plan.Result) bool {
	return !r.Input.NoWorkList && (r.Timeline != nil || r.HasMachines())
}

func whyNoWorkList(r *plan.Result) string {
	if r.Input.NoWorkList {
		return "The work list is turned off in the settings."
	}
	return "This plan has no work list, as it has one machine and no clock times."
}

func (rep *report) writeWorkList(name, scheduleName string) (err error) {
	w := &workList{report: rep, scheduleName: scheduleName, fields: rep.workListFields()}
	var pages []page
	for machine := range w.machines() {
		pages = append(pages, w.pagesOf(machine)...)
	}
	layout := graft.Layout{Widths: widthsOf(w.fields), Rows: 1, TabColour: accent}
	layout.Scale = int(printScale * min(1, pageWidth/sum(layout.Widths)))
	for i, p := range pages {
		if i > 0 {
			layout.PageEnds = append(layout.PageEnds, layout.Rows)
		}
		layout.Rows += headingRows + len(p.heights)
	}
	if rep.leftOutRows() > 0 {
		layout.PageEnds, layout.Rows = append(layout.PageEnds, layout.Rows), layout.Rows+rep.leftOutRows()
	}
	w.rows, err = rep.graft.WriteSheet(name, layout)
	if err != nil {
		return book.Damaged(err)
	}
	w.rows.Row(lineHeight, w.styles.Text(signatureLine, noteStyle))
	for _, p := range pages {
		w.writePage(p)
	}
	w.writeLeftOut(w.rows)
	return w.rows.Close()
}

func (w *workList) machines() int { return len(w.result.Machines) }

// listedOn returns the first row that is listed for a machine, and the row after the last.
func (w *workList) listedOn(machine int) (first, end int) {
	from, to := w.result.OperationsOn(machine)
	first, end = int(from), int(to)
	if len(w.result.Operations) > listedJobs {
		end = min(end, first+listedJobs/w.machines())
	}
	return first, end
}

// pagesOf returns a page even for an idle machine, to take the place of yesterday's.
func (w *workList) pagesOf(machine int) []page {
	roomForJobs := pageHeight*max(1, min(sum(widthsOf(w.fields)), w.workListWidth())/pageWidth) - lineHeight - headingHeight
	first, end := w.listedOn(machine)
	pages, room := []page{{machine: machine, firstRow: first}}, roomForJobs
	for row := first; row < end; row++ {
		height := w.jobHeight(row)
		if height > room {
			pages, room = append(pages, page{machine: machine, firstRow: row}), roomForJobs
		}
		last := &pages[len(pages)-1]
		last.heights, room = append(last.heights, height), room-height
	}
	for i := range pages {
		pages[i].number, pages[i].of = i+1, len(pages)
	}
	return pages
}

func (w *workList) jobHeight(row int) float64 {
	const roomToTick = 18
	return max(roomToTick, heightOf(min(linesInRow(w.fields, row), mostJobLines)))
}

func (w *workList) writePage(p page) {
	title := schema.WorkList
	if name := w.result.MachineName(p.machine); name != "" {
		title += ": " + words.Line(name)
	}
	w.rows.Row(titleHeight, w.styles.Text(title, titleStyle))
	w.rows.Row(lineHeight, w.styles.Text(w.caption(p), noteStyle))
	w.rows.Row(headerHeight, w.headerCells(w.fields)...)
	for job, height := range p.heights {
		w.rows.Row(height, w.cellsInRow(w.fields, p.firstRow+job)...)
	}
}

// caption lets the floor tell a whole, fresh list from a part of one or an old one.
func (w *workList) caption(p page) string {
	r := w.result
	first, end := w.listedOn(p.machine)
	jobs := load.On(r, p.machine).Operations
	count := words.Count(jobs, workNoun(r))
	if end-first < jobs {
		count = fmt.Sprintf("The first %s of %s; the rest are on the sheet %s", words.Number(float64(end-first)), count, w.scheduleName)
	}
	sentences := []string{count}
	if p.of > 1 {
		sentences = append(sentences, fmt.Sprintf("Part %d of %d", p.number, p.of))
	}
	if n := len(r.Input.Reading.LeftOut); n > 0 {
		sentences = append(sentences, words.Count(n, "order")+" left out: see the last page")
	}
	if r.Timeline == nil {
		sentences = append(sentences, "Times are in "+r.Input.Unit.Plural()+" from the start")
	}
	return strings.Join(append(sentences, w.solved()), ". ") + "."
}
