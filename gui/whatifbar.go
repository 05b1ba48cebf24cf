package gui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/app/typed"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

var windowTypes = []solver.WindowType{solver.DIF, solver.CON, solver.SLK}

// whatIfBar takes what-ifs back, and has a row of its own to change the window type and the two window costs.
type whatIfBar struct {
	buttons, costs                       *fyne.Container
	drawn                                *plan.Result
	windowType                           *dropDown
	windowTypeBox                        *fyne.Container
	startCost, sizeCost                  *costEntry
	undo, reset, showCosts, searchLonger *button
}

func newWhatIfBar(w *window) *whatIfBar {
	b := &whatIfBar{}
	var choices []string
	for _, windowType := range windowTypes {
		choices = append(choices, explain.WindowType(windowType))
	}
	b.windowType = newDropDown(choices, func(choice string) { w.session.Try(withWindowType(windowTypes[slices.Index(choices, choice)])) })
	b.windowTypeBox = atLeast(250, b.windowType)
	b.startCost = newCostEntry(w, func(whatIf *whatif.WhatIf, cost float64) { whatIf.WindowStartCost = &cost })
	b.sizeCost = newCostEntry(w, func(whatIf *whatif.WhatIf, cost float64) { whatIf.WindowSizeCost = &cost })
	b.undo = w.newButton("Undo", theme.ContentUndoIcon(), w.session.Undo).quiet()
	b.reset = w.newButton("Reset", theme.MediaReplayIcon(), w.session.Reset).quiet()
	b.showCosts = w.newButton("Costs", theme.SettingsIcon(), func() { w.plan().toggleCosts() }).quiet()
	b.searchLonger = w.newButton("Search longer", theme.SearchIcon(), w.session.SearchLonger).quiet()
	b.buttons = container.NewHBox(b.undo, b.reset, b.showCosts)
	b.costs = container.NewHBox(
		inset(0, 2, newHeading("What if", theme.SizeNameText)), b.windowTypeBox,
		inset(0, 4, newMuted("Start cost")), atLeast(64, b.startCost),
		inset(0, 4, newMuted("Size cost")), atLeast(64, b.sizeCost), b.searchLonger)
	return b
}

func (s *planScreen) toggleCosts() {
	b, canvas := s.whatIf, s.w.win.Canvas()
	setVisible(b.costs, !b.costs.Visible())
	s.content.Refresh()
	if b.costs.Visible() {
		canvas.Focus(b.startCost)
	} else {
		canvas.Focus(s.chart)
	}
}

func withWindowType(windowType solver.WindowType) func(whatif.WhatIf) whatif.WhatIf {
	return func(whatIf whatif.WhatIf) whatif.WhatIf {
		whatIf.WindowType = windowType
		return whatIf
	}
}

func canReset(state session.State) bool { return state.Result != nil && len(state.Result.Changes) > 0 }

func canSearchLonger(state session.State) bool {
	return state.Result != nil && !state.Busy && state.Result.Searched && !state.Result.Schedule.Proven
}

func (b *whatIfBar) draw(state session.State) {
	r := state.Result
	setVisible(b.undo, state.CanUndo)
	setVisible(b.reset, canReset(state))
	b.searchLonger.enable(canSearchLonger(state))
	// SetSelected would count as the planner's choice.
	b.windowType.Selected = explain.WindowType(cmp.Or(state.Wanted.WindowType, r.Input.Model.WindowType))
	b.windowType.Refresh()
	b.startCost.show(*cmp.Or(state.Wanted.WindowStartCost, &r.Input.Model.WindowStartCost))
	b.sizeCost.show(*cmp.Or(state.Wanted.WindowSizeCost, &r.Input.Model.WindowSizeCost))
	if r != b.drawn {
		if b.drawn == nil { // with neither dates nor a shop, the costs are all that there is to try
			setVisible(b.costs, !isBoard(r))
		}
		b.drawn = r
		setVisible(b.showCosts, isBoard(r) || !b.costs.Visible())
		setVisible(b.windowTypeBox, !r.Problem.IsShop())
		setVisible(b.searchLonger, r.Searched && !r.Schedule.Proven)
	}
}

// commit takes up a cost that is typed but not yet entered.
func (b *whatIfBar) commit() {
	b.startCost.commit()
	b.sizeCost.commit()
}

// costEntry applies its cost on Enter, or when the keyboard leaves it.
type costEntry struct {
	entry
	w       *window
	apply   func(*whatif.WhatIf, float64)
	applied string
}

func newCostEntry(w *window, apply func(*whatif.WhatIf, float64)) *costEntry {
	e := &costEntry{w: w, apply: apply}
	e.OnSubmitted = func(string) { e.commit() }
	e.ExtendBaseWidget(e)
	return e
}

// show leaves alone what the planner is in the middle of typing.
func (e *costEntry) show(cost float64) {
	typing := e.Text != e.applied
	e.applied = words.Exact(cost)
	if !typing && e.Text != e.applied {
		e.SetText(e.applied)
	}
}

func (e *costEntry) FocusLost() {
	e.Entry.FocusLost()
	e.commit()
}

func (e *costEntry) commit() {
	if e.Text == e.applied {
		return
	}
	cost, err := parse.Number(e.Text)
	if text := e.Text; err != nil || !typed.IsAmount(cost) {
		e.SetText(e.applied)
		e.w.warn(words.Quote(text) + " is not a cost. Type a number of zero or more, such as 12.5.")
		return
	}
	e.applied = e.Text
	e.w.session.Try(func(whatIf whatif.WhatIf) whatif.WhatIf {
		e.apply(&whatIf, cost.Value)
		return whatIf
	})
}
