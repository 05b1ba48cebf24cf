package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/session"
)

// noticeBar says what has just happened, at the foot of the window, without getting in the way.
type noticeBar struct {
	w       *window
	drawn   *session.Notice
	card    *card
	icon    *widget.Icon
	message *widget.Label
	buttons *fyne.Container
}

func newNoticeBar(w *window) *noticeBar {
	n := &noticeBar{w: w, icon: widget.NewIcon(nil), message: newParagraph(""), buttons: container.NewHBox()}
	n.card = newCard(colourGoodNews, inset(3, 8, container.NewBorder(nil, nil, n.icon, container.NewCenter(n.buttons), n.message)))
	n.card.Hide()
	return n
}

func (n *noticeBar) draw(notice *session.Notice) {
	if notice == n.drawn {
		return
	}
	n.drawn = notice
	n.w.removeAll(n.buttons)
	if notice != nil {
		n.fill(notice)
	}
	setVisible(n.card, notice != nil)
	// Wrapped text knows its height only once it has its width.
	for range 2 {
		n.w.win.Content().Refresh()
	}
}

func (n *noticeBar) fill(notice *session.Notice) {
	n.card.colour = colourGoodNews
	n.icon.SetResource(theme.NewSuccessThemedResource(theme.ConfirmIcon()))
	if notice.Warning {
		n.card.colour = colourBadNews
		n.icon.SetResource(theme.NewWarningThemedResource(theme.WarningIcon()))
	}
	n.message.SetText(notice.Text)
	for _, offer := range notice.Offers {
		n.buttons.Add(n.w.newButton(offer.Label, nil, func() {
			n.w.session.Dismiss()
			offer.Take()
		}))
	}
	n.buttons.Add(n.w.newButton("", theme.CancelIcon(), n.w.session.Dismiss).quiet())
}

// removeAll empties a container and takes the keyboard from its buttons, or Enter would press one again.
func (w *window) removeAll(box *fyne.Container) {
	focused, ok := w.win.Canvas().Focused().(fyne.CanvasObject)
	if ok && holds(box, focused) {
		w.win.Canvas().Unfocus()
	}
	box.RemoveAll()
}

func holds(parent, object fyne.CanvasObject) bool {
	switch parent := parent.(type) {
	case *fyne.Container:
		return slices.ContainsFunc(parent.Objects, func(child fyne.CanvasObject) bool { return holds(child, object) })
	case *card:
		return holds(parent.content, object)
	default:
		return parent == object
	}
}
