package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan/explain"
)

func (s *planScreen) hasChanges() bool { return explain.Today(s.result) != "" }

func (s *planScreen) showChanges() {
	const mostNames = 200
	list := stacked(0)
	for _, line := range slices.Concat(explain.Changes(s.result, mostNames), explain.Standing(s.result)) {
		label := widget.NewLabelWithStyle(line.Label, fyne.TextAlignLeading, fyne.TextStyle{Bold: true})
		list.Add(container.NewBorder(nil, widget.NewSeparator(), atLeast(130, label), nil, newParagraph(strings.ReplaceAll(line.Text, "; ", "\n"))))
	}
	content := container.NewBorder(newParagraph(explain.Since(s.result)), nil, nil, nil, container.NewVScroll(list))
	changes := prompt{title: "What changed", content: content, size: fyne.NewSize(760, 480)}
	if explain.HoldCost(s.result) != "" {
		changes.accept, changes.done = "Let go", s.w.session.LetGo
	}
	s.w.ask(changes)
}

func (s *planScreen) canInsist() bool {
	return s.hasSelection() && s.selectedOrder().CouldBeMet && !s.selectedOrder().ComesFirst()
}

func (s *planScreen) insist() { s.w.session.Insist(s.selectedOrder().Name) }
