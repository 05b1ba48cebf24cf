package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// newFoot returns the bottom line: the table's controls, what is said of the selection, and what can be done with it.
func (s *planScreen) newFoot() fyne.CanvasObject {
	w := s.w
	s.detail = newParagraph("")
	s.release = w.newButton("Release promise", nil, s.releasePromise).quiet()
	s.keepThis = w.newButton("Keep this promise", nil, s.insist).quiet()
	s.earlier = w.newButton("Earlier", theme.MoveUpIcon(), func() { s.moveBy(-1) }).quiet()
	s.later = w.newButton("Later", theme.MoveDownIcon(), func() { s.moveBy(1) }).quiet()
	s.unpin = w.newButton("Unpin", theme.ContentClearIcon(), s.unpinJob).quiet()
	actions := container.NewHBox(s.keepThis, s.release, s.earlier, s.later, s.unpin)
	return container.NewBorder(nil, nil, container.NewCenter(s.finder.row), container.NewCenter(actions), container.New(fewLines{s.detail}, s.detail))
}

// fewLines gives a paragraph two lines, so that the chart seldom changes size, and more when it needs them.
type fewLines struct{ paragraph *widget.Label }

func (l fewLines) MinSize([]fyne.CanvasObject) fyne.Size {
	const fewest, most = 2, 6
	line := fyne.MeasureText("M", theme.TextSize(), fyne.TextStyle{}).Height
	needed := l.paragraph.MinSize().Height - 2*theme.InnerPadding()
	return fyne.NewSize(0, min(max(needed, fewest*line), most*line))
}

func (l fewLines) Layout(_ []fyne.CanvasObject, room fyne.Size) {
	l.paragraph.Resize(fyne.NewSize(room.Width, room.Height+2*theme.InnerPadding()))
	l.paragraph.Move(fyne.NewPos(0, max(-theme.InnerPadding(), (room.Height-l.paragraph.MinSize().Height)/2)))
}
