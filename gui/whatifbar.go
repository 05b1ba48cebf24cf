package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

var windowTypes = []solver.WindowType{solver.DIF, solver.CON, solver.SLK}

// whatIfBar changes the window type and the two window costs.
type whatIfBar struct {
	w                   *window
	row                 *fyne.Container
	windowType          *widget.Select
	startCost, sizeCost *costEntry
	undo, reset         *button
}

func (w *window) newWhatIfBar() *whatIfBar {
	b := &whatIfBar{w: w}
	var choices []string
	for _, windowType := range windowTypes {
		choices = append(choices, explain.WindowType(windowType))
	}
	b.windowType = widget.NewSelect(choices, func(choice string) { w.setWindowType(windowTypes[slices.Index(choices, choice)]) })
	b.startCost = w.newCostEntry(func(whatIf *plan.WhatIf, cost float64) { whatIf.WindowStartCost = &cost })
	b.sizeCost = w.newCostEntry(func(whatIf *plan.WhatIf, cost float64) { whatIf.WindowSizeCost = &cost })
	b.undo = w.newButton("Undo", theme.ContentUndoIcon(), w.undo).quiet()
	b.reset = w.newButton("Reset", theme.MediaReplayIcon(), w.reset).quiet()
	b.row = container.NewHBox(
		inset(0, 2, newHeading("What if", theme.SizeNameText)), atLeast(250, b.windowType),
		inset(0, 4, newMuted("Start cost")), atLeast(72, b.startCost),
		inset(0, 4, newMuted("Size cost")), atLeast(72, b.sizeCost),
		b.undo, b.reset)
	return b
}

func (w *window) setWindowType(windowType solver.WindowType) {
	w.try(func(whatIf plan.WhatIf) plan.WhatIf {
		whatIf.WindowType = windowType
		return whatIf
	})
}

func (b *whatIfBar) set(p *solver.Problem) {
	// SetSelected would count as the planner's choice.
	b.windowType.Selected = explain.WindowType(p.WindowType)
	b.windowType.Refresh()
	b.startCost.show(p.WindowStartCost)
	b.sizeCost.show(p.WindowSizeCost)
	b.undo.enable(b.w.canUndo())
	b.reset.enable(b.w.canReset())
}

// commit takes up a cost that is typed but not yet entered.
func (b *whatIfBar) commit() {
	b.startCost.commit()
	b.sizeCost.commit()
}

// costEntry applies its cost on Enter, or when the keyboard leaves it.
type costEntry struct {
	widget.Entry
	w       *window
	apply   func(*plan.WhatIf, float64)
	applied string
}

func (w *window) newCostEntry(apply func(*plan.WhatIf, float64)) *costEntry {
	e := &costEntry{w: w, apply: apply}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.OnSubmitted = func(string) { e.commit() }
	e.ExtendBaseWidget(e)
	return e
}

// show leaves alone what the planner is in the middle of typing.
func (e *costEntry) show(cost float64) {
	typing := e.Text != e.applied
	if e.applied = words.Exact(cost); !typing && e.Text != e.applied {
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
	// The box shows costs with a point, so 1.125 typed here is not in doubt.
	cost, err := parse.Number(e.Text)
	if err != nil || cost.Ambiguous && cost.Decimal != '.' || cost.Value < 0 || cost.Value > solver.MaxValue {
		e.w.notice.warn(words.Quote(e.Text) + " is not a cost. Type a number of zero or more, such as 12.5.")
		e.SetText(e.applied)
		return
	}
	e.applied = e.Text
	e.w.try(func(whatIf plan.WhatIf) plan.WhatIf {
		e.apply(&whatIf, cost.Value)
		return whatIf
	})
}
