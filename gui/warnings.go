package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// warningsBar stays above a schedule for as long as its workbook has warnings.
type warningsBar struct {
	card     *card
	first    *text
	showAll  *button
	warnings []fault.Fault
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
	icon := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
	b.card = newCard(colourBadNews, inset(0, 8, container.NewBorder(nil, nil, icon, b.showAll, b.first)))
	return b
}

func (b *warningsBar) set(warnings []fault.Fault) {
	b.warnings = warnings
	if len(warnings) == 0 {
		b.card.Hide()
		return
	}
	b.first.set(warnings[0].String())
	b.showAll.SetText("Show " + words.Count(len(warnings), "warning"))
	b.card.Show()
}
