package desktop

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
)

// newWindow shows an ordinary window, on a thread of its own.
func newWindow(t *testing.T, at Area) uintptr {
	t.Helper()
	const visibleWithFrame, closeMessage = 0x10CF0000, 0x10
	created := make(chan uintptr)
	go func() {
		runtime.LockOSThread()
		window, _, _ := user32.NewProc("CreateWindowExW").Call(0, uintptr(unsafe.Pointer(wide("STATIC"))), 0, visibleWithFrame,
			uintptr(at.X), uintptr(at.Y), uintptr(at.Width), uintptr(at.Height), 0, 0, 0, 0)
		created <- window
		for {
			var message [8]uintptr
			_, _, _ = user32.NewProc("GetMessageW").Call(uintptr(unsafe.Pointer(&message)), 0, 0, 0)
			_, _, _ = user32.NewProc("DispatchMessageW").Call(uintptr(unsafe.Pointer(&message)))
		}
	}()
	window := <-created
	if window == 0 {
		t.Fatal("no window could be made")
	}
	t.Cleanup(func() { _, _, _ = user32.NewProc("PostMessageW").Call(window, closeMessage, 0, 0) })
	return window
}

func TestAWindowThatIsTooLargeEndsUpFillingTheWorkArea(t *testing.T) {
	screen, _ := monitorWorkArea(0)
	window := newWindow(t, Area{screen.X + 50, screen.Y + 50, screen.Width + 4, screen.Height + 4})
	KeepInWorkArea(window)
	outer, _ := measure(getWindowRect, window)
	inner, _ := measure(getClientRect, window)
	if outer != screen {
		t.Errorf("the window is at %v, want %v", outer, screen)
	}
	for _, owner := range []uintptr{window, 0} {
		if area, ok := WorkArea(owner); !ok || area.Width != inner.Width || area.Height != inner.Height || area.Height >= screen.Height {
			t.Errorf("the work area for %#x is %v, and the content of a window that fills %v is %v", owner, area, screen, inner)
		}
	}
}

// answer waits for a dialog, checks its owner, and presses a button.
func answer(t *testing.T, title string, owner, button uintptr) {
	const ownerOf, commandMessage = 4, 0x111
	for t.Context().Err() == nil {
		dialog, _, _ := user32.NewProc("FindWindowW").Call(0, uintptr(unsafe.Pointer(wide(title))))
		if windows.IsWindowVisible(windows.HWND(dialog)) {
			if got, _, _ := user32.NewProc("GetWindow").Call(dialog, ownerOf); got != owner {
				t.Errorf("%s belongs to %#x, want %#x", title, got, owner)
			}
			_, _, _ = user32.NewProc("PostMessageW").Call(dialog, commandMessage, button, 0)
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
}

func TestFileDialogsBelongToTheWindow(t *testing.T) {
	const ok, cancel = 1, 2
	window, folder := newWindow(t, Area{0, 0, 600, 400}), os.TempDir()

	go answer(t, "Open a workbook", window, cancel)
	if _, err := ChooseFileToOpen(window, folder); !errors.Is(err, ErrCancelled) {
		t.Errorf("cancelling gave %v", err)
	}

	suggestion := filepath.Join(folder, "План - schedule.xlsx")
	go answer(t, "Save a copy", window, ok)
	if path, err := ChooseFileToSave(window, "Save a copy", suggestion); err != nil || path != suggestion {
		t.Errorf("accepting %s gave %q, %v", suggestion, path, err)
	}
}
