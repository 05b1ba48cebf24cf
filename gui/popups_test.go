package gui

import (
	"testing"

	"fyne.io/fyne/v2"
)

// undrawnApp answers as the real driver does before the next frame. The headless one finds a canvas for anything.
type undrawnApp struct{ fyne.App }

type undrawnDriver struct{ fyne.Driver }

func (a undrawnApp) Driver() fyne.Driver { return undrawnDriver{a.App.Driver()} }

func (undrawnDriver) CanvasForObject(fyne.CanvasObject) fyne.Canvas { return nil }

func (undrawnDriver) AbsolutePositionForObject(fyne.CanvasObject) fyne.Position {
	return fyne.Position{}
}

// popUpOpeners returns every way to open a pop-up from a drop-down or text box in sight, ours or Fyne's.
func (h *harness) popUpOpeners() (openers []func()) {
	type list interface {
		fyne.Tappable
		fyne.Focusable
		SelectedIndex() int
	}
	type box interface {
		textBox
		fyne.SecondaryTappable
	}
	for _, object := range h.visible() {
		switch object := object.(type) {
		case list:
			openers = append(openers, func() { object.Tapped(&fyne.PointEvent{}) }, func() { object.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace}) })
		case box:
			openers = append(openers, func() { object.TappedSecondary(&fyne.PointEvent{}) })
		}
	}
	return openers
}

// opensPopUp closes the pop-up again.
func (h *harness) opensPopUp(open func()) bool {
	overlays := h.win.Canvas().Overlays()
	before := overlays.Top()
	open()
	if overlays.Top() == before {
		return false
	}
	overlays.Remove(overlays.Top())
	return true
}

func TestPopUpsOpenOnlyFromWhatIsOnScreen(t *testing.T) {
	for _, item := range []string{"Set up…", "Costs", "Open…", "Save a copy…", "Move the job to…", deliverQuestion,
		"A machine is down…", "A machine works overtime…", "It has started…", "It is finished…"} {
		t.Run(item, func(t *testing.T) {
			h := twoOrders(t, "A", 0)
			h.choose(item)
			openers := h.popUpOpeners()
			if len(openers) == 0 {
				t.Fatalf("nothing opens a pop-up among %q", h.texts())
			}
			expect := func(when string, want bool) {
				for i, open := range openers {
					if got := h.opensPopUp(open); got != want {
						t.Errorf("%s, opener %d gave a pop-up: %t", when, i, got)
					}
				}
			}
			fyne.SetCurrentApp(undrawnApp{h.app})
			expect("before it is drawn", false)
			fyne.SetCurrentApp(h.app)
			expect("on screen", true)
			if h.dialogIsUp() {
				h.press("Cancel")
			}
			h.choose("Close")
			expect("once it has gone", false)
		})
	}
}
