package desktop

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	user32             = windows.NewLazySystemDLL("user32.dll")
	monitorFromWindow  = user32.NewProc("MonitorFromWindow")
	getMonitorInfo     = user32.NewProc("GetMonitorInfoW")
	getWindowRect      = user32.NewProc("GetWindowRect")
	getClientRect      = user32.NewProc("GetClientRect")
	adjustWindowRectEx = user32.NewProc("AdjustWindowRectEx")
	setWindowPos       = user32.NewProc("SetWindowPos")
	isZoomed           = user32.NewProc("IsZoomed")
	isIconic           = user32.NewProc("IsIconic")
)

// WorkArea returns the most that a window's content can take up: its monitor,
// less the task bar and the window's frame. With no owner it is the main monitor.
func WorkArea(owner uintptr) (Area, bool) {
	area, ok := monitorWorkArea(owner)
	if !ok {
		return Area{}, false
	}
	width, height := frameSize(owner)
	side := width / 2 // the bottom edge is as thick as a side
	return Area{area.X + side, area.Y + height - side, area.Width - width, area.Height - height}, true
}

// KeepInWorkArea moves a window, and if need be shrinks it, so that all of it can be seen.
func KeepInWorkArea(owner uintptr) {
	maximised, _, _ := isZoomed.Call(owner)
	minimised, _, _ := isIconic.Call(owner)
	window, hasWindow := measure(getWindowRect, owner)
	bounds, hasBounds := monitorWorkArea(owner)
	if maximised != 0 || minimised != 0 || !hasWindow || !hasBounds {
		return
	}
	const keepOrder, keepFocus = 0x4, 0x10
	if to := window.Within(bounds); to != window {
		_, _, _ = setWindowPos.Call(owner, 0, uintptr(to.X), uintptr(to.Y), uintptr(to.Width), uintptr(to.Height), keepOrder|keepFocus)
	}
}

// monitorInfo is MONITORINFO.
type monitorInfo struct {
	size        uint32
	whole, work windows.Rect
	flags       uint32
}

func monitorWorkArea(window uintptr) (Area, bool) {
	const orElseTheMainOne = 1
	monitor, _, _ := monitorFromWindow.Call(window, orElseTheMainOne)
	info := monitorInfo{size: uint32(unsafe.Sizeof(monitorInfo{}))}
	ok, _, _ := getMonitorInfo.Call(monitor, uintptr(unsafe.Pointer(&info)))
	return areaOf(info.work), ok != 0
}

// frameSize returns what the frame adds to a window's content, or to an ordinary window's if there is none.
func frameSize(window uintptr) (width, height int) {
	outer, hasOuter := measure(getWindowRect, window)
	inner, hasInner := measure(getClientRect, window)
	if hasOuter && hasInner {
		return outer.Width - inner.Width, outer.Height - inner.Height
	}
	const overlappedWindow = 0x00CF0000
	var frame windows.Rect
	_, _, _ = adjustWindowRectEx.Call(uintptr(unsafe.Pointer(&frame)), overlappedWindow, 0, 0)
	return areaOf(frame).Width, areaOf(frame).Height
}

func measure(getRect *windows.LazyProc, window uintptr) (Area, bool) {
	var r windows.Rect
	ok, _, _ := getRect.Call(window, uintptr(unsafe.Pointer(&r)))
	return areaOf(r), ok != 0
}

func areaOf(r windows.Rect) Area {
	return Area{int(r.Left), int(r.Top), int(r.Right - r.Left), int(r.Bottom - r.Top)}
}
