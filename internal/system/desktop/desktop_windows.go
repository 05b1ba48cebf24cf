package desktop

import (
	"os"
	"runtime"
	"unicode/utf16"

	"golang.org/x/sys/windows"
	"golang.org/x/sys/windows/registry"

	"github.com/duewindow/duewindow/internal/system/about"
)

// AttachConsole lets a program built without a console print to the one that started it.
func AttachConsole() {
	const parent = ^uintptr(0)
	attach := windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole")
	for _, stream := range []**os.File{&os.Stdout, &os.Stderr} {
		if _, err := (*stream).Stat(); err == nil {
			continue // redirected
		}
		_, _, _ = attach.Call(parent)
		if console, err := os.OpenFile("CONOUT$", os.O_WRONLY, 0); err == nil {
			*stream = console
		}
	}
}

// HasDisplay reports whether there is a screen to try.
func HasDisplay() bool { return true }

// Tell shows a message.
func Tell(text string) { messageBox(text, windows.MB_OK|windows.MB_ICONINFORMATION) }

// Ask shows a question, and reports whether the answer was yes.
func Ask(text string) bool {
	const yes = 6
	return messageBox(text, windows.MB_YESNO|windows.MB_ICONQUESTION) == yes
}

func messageBox(text string, style uint32) (button int32) {
	button, _ = windows.MessageBox(0, wide(text), wide(about.Name), style|windows.MB_SETFOREGROUND)
	return button
}

// wide returns text as Windows takes it. It may hold zeros, as a dialog's filter does.
func wide(text string) *uint16 { return &utf16.Encode([]rune(text + "\x00"))[0] }

// withCOM runs work on one thread set up as the shell requires.
func withCOM(work func()) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED|windows.COINIT_DISABLE_OLE1DDE) == nil {
		defer windows.CoUninitialize()
	}
	work()
}

// Launch opens a file, by its absolute path, in the program that the system has for it.
func Launch(path string) error {
	name, err := windows.UTF16PtrFromString(path)
	if err == nil {
		withCOM(func() { err = windows.ShellExecute(0, nil, name, nil, nil, windows.SW_SHOWNORMAL) })
	}
	return err
}

// Documents returns the folder where the planner keeps files, which may be on OneDrive.
func Documents() string {
	if path, err := windows.KnownFolderPath(windows.FOLDERID_Documents, 0); err == nil {
		return path
	}
	return os.TempDir()
}

// DecimalMark returns the mark that Excel here expects in numbers.
func DecimalMark() string {
	key, err := registry.OpenKey(registry.CURRENT_USER, `Control Panel\International`, registry.QUERY_VALUE)
	if err != nil {
		return "."
	}
	defer key.Close()
	if mark, _, err := key.GetStringValue("sDecimal"); err == nil && mark != "" {
		return mark
	}
	return "."
}

// PrepareForGraphics keeps the gamepad libraries loaded. GLFW frees them when
// it ends, and under Wine a thread of theirs may still be running their code.
func PrepareForGraphics() {
	for _, name := range []string{"xinput1_4.dll", "dinput8.dll"} {
		_ = windows.NewLazySystemDLL(name).Load() // GLFW does without one that is missing
	}
}
