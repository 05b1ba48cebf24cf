package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// warningsBar stays above a schedule for as long as its workbook has warnings.
type warningsBar struct {
	card                *card
	first               *text
	showAll, quoteAgain *button
	warnings            []fault.Fault
}

func newWarningsBar(w *window) *warningsBar {
	b := &warningsBar{first: newText("", theme.ColorNameForeground, theme.SizeNameText).shrinking()}
	b.showAll = w.newButton("", nil, func() {
		list := prompt{title: "Warnings", content: faultList(b.warnings), size: fyne.NewSize(760, 420)}
		if slices.ContainsFunc(b.warnings, mendedBySetting) {
			list.accept, list.done = "Set up…", w.session.SetUp
		}
		w.ask(list)
	}).quiet()
	b.quoteAgain = w.newButton("Quote again", nil, w.session.ReleaseStale)
	icon := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
	b.card = newCard(colourBadNews, inset(0, 8, container.NewBorder(nil, nil, icon, container.NewHBox(b.quoteAgain, b.showAll), b.first)))
	return b
}

func (b *warningsBar) set(r *plan.Result) {
	b.warnings = fault.Gathered(r.Input.Warnings)
	if len(b.warnings) == 0 {
		b.card.Hide()
		return
	}
	first, stale := 0, r.OrdersWhere((*plan.Order).Stale)
	if len(stale) > 0 { // the button goes with its own warning
		first = max(0, slices.IndexFunc(fault.Gather(r.Input.Warnings), func(g fault.Group) bool { return slices.Contains(g.Places, stale[0].Given.Place) }))
	}
	setVisible(b.quoteAgain, len(stale) > 0)
	b.first.set(b.warnings[first].String())
	b.showAll.SetText("Show " + words.Count(len(b.warnings), "warning"))
	b.card.Show()
}
