package gui

import (
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/app/planner"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// resultScreen shows a schedule. It lives on through what-ifs and reloads, and keeps its selection.
type resultScreen struct {
	w        *window
	result   *plan.Result
	selected int // a row, or gantt.None

	content  fyne.CanvasObject
	source   *text
	warnings *warningsBar
	figures  *figures
	whatIf   *whatIfBar
	chart    *chart
	table    *jobTable

	detail                *text
	earlier, later, unpin *button
}

func (w *window) showResult(doc *planner.Document) {
	f := w.file
	f.shown, f.wanted = doc, doc.Result.WhatIf
	first := w.result == nil
	if first {
		w.result = w.newResultScreen()
	}
	w.result.setResult(doc.Result, f.base.Result)
	if first {
		w.show(w.result.content, w.result.chart)
	}
	w.refreshChrome()
}

func (w *window) newResultScreen() *resultScreen {
	s := &resultScreen{w: w, selected: gantt.None, source: newMuted(""), figures: newFigures(), detail: newMuted("").shrinking()}
	s.warnings, s.whatIf = w.newWarningsBar(), w.newWhatIfBar()
	s.chart, s.table = newChart(s.selectRow, w.moveTo, w.typedKey), newTable(s.selectRow, w.typedKey)
	s.earlier = w.newButton("Earlier", theme.MoveUpIcon(), func() { w.moveBy(-1) }).quiet()
	s.later = w.newButton("Later", theme.MoveDownIcon(), func() { w.moveBy(1) }).quiet()
	s.unpin = w.newButton("Unpin", theme.ContentClearIcon(), w.unpin).quiet()

	header := fileHeader(newHeading(filepath.Base(w.file.path), theme.SizeNameSubHeadingText), s.source,
		w.newButton("Reload", theme.ViewRefreshIcon(), w.reload),
		w.newButton("Open in Excel", theme.DocumentIcon(), func() { w.openInExcel(w.file.path) }),
		w.newButton("Write to workbook", theme.DocumentSaveIcon(), w.writeBack).primary())
	zoom := container.NewHBox(
		w.newButton("", theme.ZoomOutIcon(), s.chart.zoomOut).quiet(),
		w.newButton("", theme.ZoomInIcon(), s.chart.zoomIn).quiet(),
		w.newButton("", theme.ZoomFitIcon(), s.chart.fit).quiet())
	top := stacked(6, header, s.warnings.card, s.figures.row, container.NewBorder(nil, nil, s.whatIf.row, zoom))
	foot := container.NewBorder(nil, nil, nil, container.NewHBox(s.earlier, s.later, s.unpin), s.detail)
	split := container.NewVSplit(s.chart, s.table)
	split.Offset = 0.65
	s.content = inset(2, 8, container.NewBorder(top, foot, nil, nil, split))
	return s
}

// setResult shows r. base is the same workbook with no what-if.
func (s *resultScreen) setResult(r, base *plan.Result) {
	selected := gantt.None
	if s.selected != gantt.None {
		selected = r.RowOf(s.selectedJob())
	}
	if r != s.result {
		s.result = r
		s.source.set(fmt.Sprintf("%s  ·  %s  ·  %s", words.Count(len(r.Schedule.Slots), "job"), explain.TimeSource(r), explain.Rule(r)))
		s.warnings.set(r.Input.Warnings)
		s.figures.set(r, base)
		s.chart.setResult(r)
		s.table.setResult(r)
	}
	s.whatIf.set(r.Problem)
	s.selectRow(selected)
}

func (s *resultScreen) selectedJob() string { return s.result.Job(s.selected).Name }

func (s *resultScreen) selectRow(row int) {
	s.selected = row
	s.chart.selectRow(row)
	s.table.selectRow(row)
	detail := "Select a job to see why it has its window. Drag it in the chart to try another position."
	if r := s.result; row != gantt.None {
		detail = fmt.Sprintf("%s, position %d, %s. %s", words.Shorten(s.selectedJob(), 30), row+1, explain.Punctuality(r, row), explain.Reason(r, row))
	}
	s.detail.set(detail)
	s.earlier.enable(row > 0)
	s.later.enable(row != gantt.None && row < len(s.result.Schedule.Slots)-1)
	s.unpin.enable(s.w.canUnpin())
	s.w.menus.refresh()
}

func (s *resultScreen) typedKey(key *fyne.KeyEvent) {
	last, page := len(s.result.Schedule.Slots)-1, s.chart.view.PageRows()
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page, fyne.KeyHome: -last - 1, fyne.KeyEnd: last + 1,
	}
	if step, moves := steps[key.Name]; moves {
		s.selectRow(min(max(s.selected+step, 0), last))
	} else if key.Name == fyne.KeyDelete {
		s.w.unpin()
	}
}
