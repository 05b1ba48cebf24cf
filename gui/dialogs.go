package gui

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Fyne's own dialogs answer to neither Enter nor Escape, and take no focus. These do.

// field is a dialog's text box.
type field struct {
	widget.Entry
	escape func()
}

func newField(value string) *field {
	f := &field{}
	f.Text, f.Wrapping = value, fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	return f
}

func (f *field) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		f.escape()
		return
	}
	f.Entry.TypedKey(key)
}

// prompt is a dialog.
type prompt struct {
	title   string
	content fyne.CanvasObject
	size    fyne.Size
	field   *field // takes the keyboard; may be nil

	// With no accept button, there is only Close.
	accept string
	check  func() (problem string) // may be nil
	done   func()
}

func (w *window) ask(p prompt) (hide func()) {
	problem := newText("", theme.ColorNameError, theme.SizeNameText).shrinking()
	d := dialog.NewCustomWithoutButtons(p.title, container.NewBorder(nil, inset(0, 7, problem), nil, nil, p.content), w.win)
	accept := func() {
		if p.check != nil {
			problem.set(p.check())
		}
		if problem.value == "" {
			d.Hide()
			p.done()
		}
	}
	newButton := func(label string, tapped func()) *button {
		b := w.newButton(label, nil, tapped)
		b.otherKey = func(key *fyne.KeyEvent) {
			if key.Name == fyne.KeyEscape {
				d.Hide()
			}
		}
		return b
	}
	dismiss := newButton("Close", d.Hide)
	buttons := []fyne.CanvasObject{dismiss}
	if p.accept != "" {
		dismiss.Text = "Cancel"
		buttons = append(buttons, newButton(p.accept, accept).primary())
	}
	d.SetButtons(buttons)
	d.Resize(p.size)
	d.Show()
	if p.field == nil {
		w.win.Canvas().Focus(dismiss)
		return d.Hide
	}
	p.field.escape, p.field.OnSubmitted = d.Hide, func(string) { accept() }
	w.win.Canvas().Focus(p.field)
	p.field.TypedShortcut(&fyne.ShortcutSelectAll{})
	return d.Hide
}

func (w *window) confirm(title, message, accept string, done func()) {
	w.ask(prompt{title: title, content: widget.NewLabel(message), accept: accept, done: done})
}

func (w *window) askNumber(title, label, hint string, value, most int, done func(int)) {
	number := newField(strconv.Itoa(value))
	w.ask(prompt{
		title: title, field: number, accept: "OK",
		content: container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel(label), nil, number), inset(0, 7, newMuted(hint))),
		check: func() string {
			var err error
			if value, err = strconv.Atoi(strings.TrimSpace(number.Text)); err != nil || value < 1 || value > most {
				return fmt.Sprintf("Type a whole number from 1 to %d.", most)
			}
			return ""
		},
		done: func() { done(value) },
	})
}
