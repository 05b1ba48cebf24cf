package desktop

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/sqweek/dialog"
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
func Tell(text string) { dialog.Message("%s", text).Title(about.Name).Info() }

// Ask shows a question, and reports whether the answer was yes.
func Ask(text string) bool { return dialog.Message("%s", text).Title(about.Name).YesNo() }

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

// ChooseWorkbook asks for a workbook to open, starting in a folder. It blocks until one is chosen.
func ChooseWorkbook(folder string) (string, error) {
	return choose(dialog.File().Title("Open a workbook").Filter("Excel workbooks", "xlsx", "xlsm").Filter("All files", "*").SetStartDir(folder).Load)
}

// ChooseTarget asks where to save a file. It does not touch the file.
func ChooseTarget(title, suggestion string) (string, error) {
	ext := strings.TrimPrefix(filepath.Ext(suggestion), ".")
	return choose(dialog.File().Title(title).Filter(strings.ToUpper(ext)+" files", ext).
		SetStartDir(filepath.Dir(suggestion)).SetStartFile(filepath.Base(suggestion)).Save)
}

func choose(show func() (string, error)) (path string, err error) {
	withCOM(func() { path, err = show() })
	if errors.Is(err, dialog.ErrCancelled) {
		return "", ErrCancelled
	}
	return path, err
}
