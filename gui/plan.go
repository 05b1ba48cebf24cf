package gui

import (
	"fmt"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/move"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// planScreen shows a schedule. It lives on through what-ifs and reloads, and keeps its selection.
type planScreen struct {
	w            *window
	result, base *plan.Result
	morning      *session.Morning
	selected     plan.OperationID // or gantt.None

	content      *fyne.Container
	bar, foot    fyne.CanvasObject
	split        *container.Split
	name, source *text
	warnings     *warnings
	figures      *figures
	whatIf       *whatIfBar
	finder       *finder
	chart        *chart
	table        *jobTable

	saveSettings, keep    *button
	quote, changes        *button
	detail                *widget.Label
	earlier, later, unpin *button
	release, keepThis     *button
}

func newPlanScreen(w *window) *planScreen {
	s := &planScreen{w: w, selected: gantt.None, figures: newFigures(), warnings: newWarnings(w), whatIf: newWhatIfBar(w)}
	s.chart, s.table = newChart(s.selectRow, s.drop, w.typedKey), newTable(s.selectRow, w.typedKey)
	s.finder = newFinder(s)
	s.changes = w.newButton("What changed", nil, s.showChanges).quiet()
	controls := container.NewHBox(s.warnings.button, s.changes, s.whatIf.buttons, s.newChartBar())
	s.bar = container.NewBorder(nil, nil, container.NewCenter(s.finder.filters), container.NewCenter(controls), s.figures.row)
	top := stacked(3, s.newHeader(), s.bar, s.whatIf.costs, s.warnings.line)
	s.foot = s.newFoot()
	s.split = container.NewVSplit(s.chart, s.table)
	s.split.Offset = 0.66
	s.content = inset(2, 8, container.NewBorder(top, s.foot, nil, nil, s.split))
	return s
}

func (s *planScreen) newHeader() fyne.CanvasObject {
	w := s.w
	s.name, s.source = newHeading("", theme.SizeNameSubHeadingText), newMuted("")
	s.saveSettings = w.newButton("Save settings", nil, w.session.SaveSettings)
	s.keep = w.newButton("Keep promises", theme.ConfirmIcon(), s.keepPromises)
	s.quote = w.newButton(deliverQuestion, nil, s.askEnquiry)
	return fileHeader(s.name, s.source,
		w.newButton("", theme.InfoIcon(), s.showReading).quiet(),
		w.newButton("Set up…", nil, w.session.SetUp), s.saveSettings,
		w.newButton("Reload", theme.ViewRefreshIcon(), w.session.Reload),
		w.newButton("Open in Excel", theme.DocumentIcon(), w.session.OpenInExcel), s.quote, s.keep,
		w.newButton("Write to workbook", theme.DocumentSaveIcon(), s.write).primary())
}

// isBoard reports whether a plan is more than the simple case of one machine with no dates.
func isBoard(r *plan.Result) bool { return r.Problem.IsShop() || r.Timeline != nil }

func (s *planScreen) view() (fyne.CanvasObject, fyne.Focusable) { return s.content, s.chart }

func (s *planScreen) draw(state session.State) {
	s.name.set(filepath.Base(state.Path))
	s.whatIf.draw(state)
	setVisible(s.unpin, s.canUnpin())
	s.bar.Refresh()
	s.foot.Refresh()
	if state.Result == s.result && state.Base == s.base && state.Morning == s.morning && state.UnsavedSettings == s.saveSettings.Visible() {
		return
	}
	r, selected := state.Result, s.rowToSelectIn(state.Result)
	s.result, s.base, s.morning, s.selected = r, state.Base, state.Morning, gantt.None
	setVisible(s.saveSettings, state.UnsavedSettings)
	setVisible(s.keep, r.Planned.IsSetUpToKeep())
	s.source.set(summary(r))
	s.warnings.set(r)
	s.figures.set(r, state.Base)
	setVisible(s.quote, isBoard(r) && s.canQuote())
	setVisible(s.changes, s.hasChanges())
	s.chart.setResult(r)
	s.table.setResult(r)
	s.finder.setResult(r)
	s.content.Refresh()
	s.selectRow(selected)
}

// rowToSelectIn follows the selected operation into the next plan, or turns to an order that has just been added.
func (s *planScreen) rowToSelectIn(next *plan.Result) plan.OperationID {
	switch added := next.WhatIf.Added; {
	case s.result != nil && len(added) > len(s.result.WhatIf.Added):
		if order := next.OrderNamed(added[len(added)-1].Name); order != nil {
			return order.Last()
		}
	case s.hasSelection():
		return next.Find(s.selectedOperation().Key)
	}
	return gantt.None
}

func summary(r *plan.Result) string {
	if pace := explain.Pace(r); pace != "" {
		return explain.ReadingInBrief(r) + "  ·  " + strings.TrimSuffix(pace, ".")
	}
	if r.Problem.IsShop() {
		return explain.ReadingInBrief(r)
	}
	return strings.Join([]string{explain.ReadingInBrief(r), explain.TimeSource(r), explain.Rule(r)}, "  ·  ")
}

func (s *planScreen) hasSelection() bool                 { return s.selected != gantt.None }
func (s *planScreen) selectedOperation() *plan.Operation { return &s.result.Operations[s.selected] }
func (s *planScreen) selectedOrder() *plan.Order         { return s.result.OrderOf(s.selected) }

func (s *planScreen) selectRow(row plan.OperationID) {
	s.selected = row
	s.chart.selectRow(row)
	s.table.selectRow(row)
	s.detail.SetText(s.describeSelection())
	s.earlier.enable(s.hasNeighbour(-1))
	s.later.enable(s.hasNeighbour(1))
	setVisible(s.unpin, s.canUnpin())
	setVisible(s.keepThis, s.canInsist())
	setVisible(s.release, s.canRelease())
	s.foot.Refresh()
	if s.foot.MinSize().Height != s.foot.Size().Height {
		s.content.Refresh()
	}
	s.w.menus.refresh()
}

func (s *planScreen) hasNeighbour(step int) bool {
	if !s.hasSelection() {
		return false
	}
	op := s.selectedOperation()
	return move.IsAllowed(s.result, s.selected, op.Machine) && s.result.OperationAt(op.Machine, op.Position+step) != plan.NoOperation
}

func (s *planScreen) describeSelection() string {
	if !s.hasSelection() && (len(s.warnings.faults) > 0 || s.hasChanges()) {
		return strings.TrimSpace(s.warnings.first() + "\n" + explain.Today(s.result))
	}
	if !s.hasSelection() && s.result.HasOperations() {
		return "Select an operation to see how its order stands. Drag it in the chart to try another position."
	}
	if !s.hasSelection() {
		return "Select a job to see why it has its window. Drag it in the chart to try another position."
	}
	r, op, order := s.result, s.selectedOperation(), s.selectedOrder()
	facts := []string{words.Shorten(order.Name, 30), fmt.Sprint("position ", op.Position)}
	if r.HasMachines() {
		facts[1] += " on " + words.Shorten(r.MachineName(op.Machine), 30)
	}
	if label := r.LabelOf(s.selected); label != "" {
		facts[0] += ", operation " + words.Shorten(label, 30)
	}
	if op.Started {
		facts = append(facts, "started")
	}
	if op.Held {
		facts = append(facts, "held")
	}
	if order.IsNew() {
		facts = append(facts, explain.Punctuality(r, order))
	} else {
		facts = append(facts, "promised "+explain.Window(r, order))
	}
	if r.Problem.Variation > 0 && order.IsPriced() {
		facts = append(facts, words.Chance(order.Chance)+" chance")
	}
	return strings.Join(facts, ", ") + ". " + explain.Why(r, order)
}

// typedKey moves the selection through the rows that the table lists.
func (s *planScreen) typedKey(key *fyne.KeyEvent) {
	rows, page := s.table.rows, s.chart.view.PageLines()
	steps := map[fyne.KeyName]int{
		fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page, fyne.KeyHome: -len(rows), fyne.KeyEnd: len(rows),
	}
	step, moves := steps[key.Name]
	switch {
	case moves && len(rows) > 0:
		s.selectRow(rows[min(max(s.table.place()+step, 0), len(rows)-1)])
	case key.Name == fyne.KeyDelete:
		s.unpinJob()
	}
}
