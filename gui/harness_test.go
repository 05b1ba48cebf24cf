package gui

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// harness is the window on Fyne's headless driver, with the test as its UI thread.
type harness struct {
	*window
	t        testing.TB
	queue    chan func()
	launched chan string
}

func newHarness(t testing.TB) *harness {
	t.Helper()
	t.Setenv("HOME", t.TempDir())
	t.Setenv("XDG_CONFIG_HOME", t.TempDir())
	h := &harness{t: t, queue: make(chan func(), 1000), launched: make(chan string, 10)}
	h.window = newWindow(test.NewTempApp(t), "# Guide", func(do func()) { h.queue <- do })
	h.launch = func(path string) error {
		h.launched <- filepath.Base(path)
		return nil
	}
	t.Cleanup(func() {
		h.session.Close()
		h.session.Answer(true)
	})
	return h
}

func opened(t testing.TB, path string) *harness {
	t.Helper()
	h := newHarness(t)
	h.session.Open(path)
	h.settle()
	return h
}

func openedFixed(t *testing.T) (*harness, string) {
	t.Helper()
	path := tb.Fixed().Save(t)
	return opened(t, path), path
}

func (h *harness) until(what string, done func() bool) {
	h.t.Helper()
	for giveUp := time.After(time.Minute); !done(); {
		select {
		case do := <-h.queue:
			do()
		case <-giveUp:
			h.t.Fatalf("still waiting for %s; the window shows %q", what, h.texts())
		}
	}
}

func (h *harness) settle() {
	h.t.Helper()
	h.until("the work to end", func() bool { return !h.state.Busy && !h.choosing })
}

// visible returns what is in the top dialog, or else in the window.
func (h *harness) visible() (objects []fyne.CanvasObject) {
	var walk func(fyne.CanvasObject)
	walk = func(object fyne.CanvasObject) {
		if !object.Visible() {
			return
		}
		objects = append(objects, object)
		var children []fyne.CanvasObject
		switch object := object.(type) {
		case *fyne.Container:
			children = object.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(object).Objects()
		}
		for _, child := range children {
			walk(child)
		}
	}
	if top := h.win.Canvas().Overlays().Top(); top != nil {
		walk(top)
	} else {
		walk(h.win.Content())
	}
	return objects
}

func (h *harness) texts() (texts []string) {
	for _, object := range h.visible() {
		switch object := object.(type) {
		case *text:
			texts = append(texts, object.value)
		case *widget.Label:
			texts = append(texts, object.Text)
		}
	}
	return texts
}

// see waits for the window to show some text.
func (h *harness) see(want string) {
	h.t.Helper()
	h.until(want, func() bool {
		return slices.ContainsFunc(h.texts(), func(text string) bool { return strings.Contains(text, want) })
	})
}

func (h *harness) press(label string) {
	h.t.Helper()
	for _, object := range slices.Backward(h.visible()) {
		if b, ok := object.(*button); ok && b.Text == label && !b.Disabled() {
			test.Tap(b)
			h.settle()
			return
		}
	}
	h.t.Fatalf("there is no button %q among %q", label, h.texts())
}

func (h *harness) choose(label string) {
	h.t.Helper()
	for item := range h.menus.updates {
		if item.Label == label && !item.Disabled {
			item.Action()
			h.settle()
			return
		}
	}
	h.t.Fatalf("there is no menu item %q to choose", label)
}

func (h *harness) key(name fyne.KeyName) {
	h.win.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: name})
	h.settle()
}

// enter types over what the focused box holds, and presses Enter.
func (h *harness) enter(typed string) {
	box := h.win.Canvas().Focused()
	if box, ok := box.(fyne.Shortcutable); ok {
		box.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
	for _, r := range typed {
		box.TypedRune(r)
	}
	h.key(fyne.KeyReturn)
}

func (h *harness) expectOrder(want string) {
	h.t.Helper()
	var jobs []string
	for _, order := range h.plan().result.Orders {
		jobs = append(jobs, order.Name)
	}
	if got := strings.Join(jobs, " "); !strings.HasPrefix(got, want) {
		h.t.Fatalf("the order is %s, want %s", got, want)
	}
}
