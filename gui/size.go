package gui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"
	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/duewindow/duewindow/internal/app/memory"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

func wantedSize(remembered memory.Values) fyne.Size {
	return fyne.NewSize(cmp.Or(remembered.Width, 1180), cmp.Or(remembered.Height, 760))
}

// fitToScreen shrinks a window that is too large for its screen. The scale is known only once it is showing.
func fitToScreen(win fyne.Window) {
	area, known := desktop.WorkArea(handleOf(win))
	if monitor := glfw.GetPrimaryMonitor(); !known && monitor != nil {
		const titleBar = 40
		_, _, area.Width, area.Height = monitor.GetWorkarea()
		area.Height -= titleBar
	}
	size, scale := win.Canvas().Size(), win.Canvas().Scale()
	fitted := size.Min(fyne.NewSize(float32(area.Width)/scale, float32(area.Height)/scale))
	if fitted != size && fitted.Width > 0 && fitted.Height > 0 {
		win.Resize(fitted)
		win.CenterOnScreen()
	}
	desktop.KeepInWorkArea(handleOf(win))
}

// handleOf returns the window's handle on Windows, and zero elsewhere.
func handleOf(win fyne.Window) (handle uintptr) {
	if native, ok := win.(driver.NativeWindow); ok {
		native.RunNative(func(context any) {
			if windows, ok := context.(driver.WindowsWindowContext); ok {
				handle = windows.HWND
			}
		})
	}
	return handle
}
