package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// noticeBar says what has just happened, at the foot of the window, without getting in the way.
type noticeBar struct {
	w       *window
	card    *card
	icon    *widget.Icon
	message *widget.Label
	buttons *fyne.Container
}

// action is a button on a notice.
type action struct {
	label string
	do    func()
}

func (w *window) newNoticeBar() *noticeBar {
	n := &noticeBar{w: w, icon: widget.NewIcon(nil), message: newParagraph(""), buttons: container.NewHBox()}
	n.card = newCard(colourGoodNews, inset(3, 8, container.NewBorder(nil, nil, n.icon, container.NewCenter(n.buttons), n.message)))
	n.card.Hide()
	return n
}

func (n *noticeBar) tell(message string, actions ...action) {
	n.show(colourGoodNews, theme.NewSuccessThemedResource(theme.ConfirmIcon()), message, actions)
}

func (n *noticeBar) warn(message string, actions ...action) {
	n.show(colourBadNews, theme.NewWarningThemedResource(theme.WarningIcon()), message, actions)
}

func (n *noticeBar) show(colour fyne.ThemeColorName, icon fyne.Resource, message string, actions []action) {
	n.card.colour = colour
	n.icon.SetResource(icon)
	n.message.SetText(message)
	n.buttons.RemoveAll()
	for _, a := range actions {
		n.buttons.Add(n.w.newButton(a.label, nil, func() {
			n.hide()
			a.do()
		}))
	}
	n.buttons.Add(n.w.newButton("", theme.CancelIcon(), n.hide).quiet())
	n.card.Show()
	n.relayout()
}

func (n *noticeBar) hide() {
	if n.card.Hidden {
		return
	}
	// A hidden button must not keep the keyboard, or Enter would press it again.
	for _, b := range n.buttons.Objects {
		if b, ok := b.(fyne.Focusable); ok && n.w.win.Canvas().Focused() == b {
			n.w.win.Canvas().Unfocus()
		}
	}
	n.card.Hide()
	n.relayout()
}

// relayout goes round twice: wrapped text knows its height only once it has its width.
func (n *noticeBar) relayout() {
	for range 2 {
		n.w.win.Content().Refresh()
	}
}
