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

	"github.com/duewindow/duewindow/internal/app/memory"
)

// Fyne's own dialogs answer to neither Enter nor Escape, and take no focus. These do.

// dialogs asks the planner things, over a window.
type dialogs struct {
	win    fyne.Window
	memory *memory.Memory
	post   func(func()) // runs on the UI thread
	warn   func(text string)

	choosing bool // a system file dialog is up
}

func (d *dialogs) dialogIsUp() bool { return d.choosing || d.win.Canvas().Overlays().Top() != nil }

// field is a text box that answers to Escape.
type field struct {
	entry
	escape func()
}

func newField(value string) *field {
	f := &field{}
	f.Text = value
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

// keyTaker is a dialog's content that has keys of its own, and passes Enter and Escape on.
type keyTaker interface {
	fyne.Focusable
	passKeysTo(otherKey func(*fyne.KeyEvent))
}

// prompt is a dialog.
type prompt struct {
	title    string
	content  fyne.CanvasObject
	size     fyne.Size
	fields   []*field // the first takes the keyboard
	keyboard keyTaker // takes it in their place; may be nil

	// With no accept button, there is only Close.
	accept    string
	harmless  bool                    // with no fields, the accept button takes the keyboard
	check     func() (problem string) // may be nil
	done      func()
	cancelled func() // may be nil
}

func (d *dialogs) ask(p prompt) (hide func()) {
	problem := newText("", theme.ColorNameError, theme.SizeNameText).shrinking()
	box := dialog.NewCustomWithoutButtons(p.title, container.NewBorder(nil, inset(0, 7, problem), nil, nil, p.content), d.win)
	accept := func() {
		if p.check != nil {
			problem.set(p.check())
		}
		if problem.value == "" {
			box.Hide()
			p.done()
		}
	}
	cancel := func() {
		box.Hide()
		if p.cancelled != nil {
			p.cancelled()
		}
	}
	escape := func(key *fyne.KeyEvent) {
		if key.Name == fyne.KeyEscape {
			cancel()
		}
	}
	dismiss := newButton("Close", nil, cancel, escape)
	buttons := []fyne.CanvasObject{dismiss}
	if p.accept != "" {
		dismiss.Text = "Cancel"
		buttons = append(buttons, newButton(p.accept, nil, accept, escape).primary())
	}
	for _, f := range p.fields {
		f.escape, f.OnSubmitted = cancel, func(string) { accept() }
	}
	box.SetButtons(buttons)
	box.Resize(p.size)
	box.Show()
	switch {
	case p.keyboard != nil:
		p.keyboard.passKeysTo(func(key *fyne.KeyEvent) {
			if key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter {
				accept()
			}
			escape(key)
		})
		d.win.Canvas().Focus(p.keyboard)
	case len(p.fields) == 0 && p.harmless:
		d.win.Canvas().Focus(buttons[len(buttons)-1].(*button))
	case len(p.fields) == 0:
		d.win.Canvas().Focus(dismiss)
	default:
		d.win.Canvas().Focus(p.fields[0])
		p.fields[0].TypedShortcut(&fyne.ShortcutSelectAll{})
	}
	return box.Hide
}

func (d *dialogs) confirm(title, message, accept string, done, cancelled func()) {
	d.ask(prompt{title: title, content: widget.NewLabel(message), accept: accept, done: done, cancelled: cancelled})
}

func (d *dialogs) askNumber(title, label, hint string, value, most int, done func(int)) {
	number := newField(strconv.Itoa(value))
	d.ask(prompt{
		title: title, fields: []*field{number}, accept: "OK",
		content: container.NewVBox(container.NewBorder(nil, nil, widget.NewLabel(label), nil, number), inset(0, 7, newMuted(hint))),
		check: func() string {
			var err error
			value, err = strconv.Atoi(strings.TrimSpace(number.Text))
			if err != nil || value < 1 || value > most {
				return fmt.Sprintf("Type a whole number from 1 to %d.", most)
			}
			return ""
		},
		done: func() { done(value) },
	})
}
