package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
)

// dailyBar says how the plan follows from the kept one, and what it gives up. It is empty with nothing to say.
type dailyBar struct {
	w    *window
	rows *fyne.Container
}

func newDailyBar(w *window) *dailyBar { return &dailyBar{w, stacked(5)} }

func (b *dailyBar) set(r *plan.Result) {
	w := b.w
	w.removeAll(b.rows)
	for _, advice := range w.session.Advice(r) {
		icon := widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon()))
		said := newText(advice.Text, theme.ColorNameForeground, theme.SizeNameText).shrinking()
		b.rows.Add(newCard(colourBadNews, inset(0, 8, container.NewBorder(nil, nil, icon, w.newButton(advice.Offer.Label, nil, advice.Offer.Take), said))))
	}
	if line := explain.Today(r); line != "" {
		buttons := container.NewHBox(w.newButton("What changed", nil, func() { w.plan().showChanges() }).quiet())
		if explain.HoldCost(r) != "" {
			buttons.Add(w.newButton("Let go", nil, w.session.LetGo))
		}
		b.rows.Add(newCard(colourCard, inset(0, 10, container.NewBorder(nil, nil, nil, buttons, newMuted(line).shrinking()))))
	}
	setVisible(b.rows, len(b.rows.Objects) > 0)
}

func (s *planScreen) hasChanges() bool { return explain.Today(s.result) != "" }

func (s *planScreen) showChanges() {
	const mostNames = 200
	list := stacked(0)
	for _, line := range slices.Concat(explain.Changes(s.result, mostNames), explain.Standing(s.result)) {
		label := widget.NewLabelWithStyle(line.Label, fyne.TextAlignLeading, fyne.TextStyle{Bold: true})
		list.Add(container.NewBorder(nil, widget.NewSeparator(), atLeast(130, label), nil, newParagraph(strings.ReplaceAll(line.Text, "; ", "\n"))))
	}
	content := container.NewBorder(newParagraph(explain.Since(s.result)), nil, nil, nil, container.NewVScroll(list))
	s.w.ask(prompt{title: "What changed", content: content, size: fyne.NewSize(760, 480)})
}

func (s *planScreen) canInsist() bool {
	return s.hasSelection() && s.selectedOrder().CouldBeMet() && !s.selectedOrder().ComesFirst()
}

func (s *planScreen) insist() { s.w.session.Insist(s.selectedOrder().Name) }
