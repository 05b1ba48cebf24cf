package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/session"
)

// progressBar shows slow work, at the foot of the window.
type progressBar struct {
	w      *window
	row    *fyne.Container
	stage  *text
	bar    *widget.ProgressBar
	cancel *button
}

func newProgressBar(w *window) *progressBar {
	p := &progressBar{w: w, stage: newMuted(""), bar: widget.NewProgressBar(), cancel: w.newButton("Cancel", theme.CancelIcon(), w.session.Cancel)}
	p.row = inset(2, 6, container.NewBorder(nil, nil, atLeast(80, p.stage), atLeast(90, p.cancel), p.bar))
	p.row.Hide()
	return p
}

func (p *progressBar) draw(progress *session.Progress) {
	if progress != nil {
		p.stage.set(string(progress.Stage) + "…")
		p.bar.SetValue(progress.Done)
		p.cancel.Text, p.cancel.Icon = "Cancel", theme.CancelIcon()
		if progress.CanStop {
			p.cancel.Text, p.cancel.Icon = "Stop", theme.MediaStopIcon()
		}
		p.cancel.Refresh()
	}
	if showing := progress != nil; showing != p.row.Visible() {
		setVisible(p.row, showing)
		p.w.win.Content().Refresh()
	}
}
