package desktop

import (
	"fmt"
	"path/filepath"
	"strings"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	comdlg32        = windows.NewLazySystemDLL("comdlg32.dll")
	getOpenFileName = comdlg32.NewProc("GetOpenFileNameW")
	getSaveFileName = comdlg32.NewProc("GetSaveFileNameW")
	lastDialogError = comdlg32.NewProc("CommDlgExtendedError")
)

// fileDialog is OPENFILENAMEW.
type fileDialog struct {
	size                        uint32
	owner, instance             uintptr
	filter, customFilter        *uint16
	maxCustomFilter, filterUsed uint32
	file                        *uint16
	maxFile                     uint32
	fileTitle                   *uint16
	maxFileTitle                uint32
	folder, title               *uint16
	flags                       uint32
	fileOffset, extensionOffset uint16
	defaultExtension            *uint16
	customData, hook            uintptr
	template                    *uint16
	_                           uintptr
	_, moreFlags                uint32
}

// The flags of a [fileDialog].
const (
	askBeforeReplacing = 0x2
	hideReadOnlyBox    = 0x4
	keepWorkingFolder  = 0x8
	folderMustExist    = 0x800
	fileMustExist      = 0x1000
	fileMayBeInUse     = 0x4000
	explorerStyle      = 0x80000
)

// ChooseFileToOpen asks for a workbook or an export, starting in a folder. It blocks
// until one is chosen, and stays in front of the window whose handle is owner.
func ChooseFileToOpen(owner uintptr, folder string) (string, error) {
	dialog := fileDialog{
		owner: owner, title: wide("Open a workbook"), folder: wide(folder), flags: fileMustExist,
		filter: wide(filter("Workbooks and order lists", "*.xlsx;*.xlsm;*.csv;*.tsv;*.txt") + filter("All files", "*.*")),
	}
	return dialog.show(getOpenFileName, "")
}

// ChooseFileToSave asks where to save a file, in front of the window whose handle is owner.
// It does not touch the file.
func ChooseFileToSave(owner uintptr, title, suggestion string) (string, error) {
	extension := strings.TrimPrefix(filepath.Ext(suggestion), ".")
	dialog := fileDialog{
		owner: owner, title: wide(title), folder: wide(filepath.Dir(suggestion)), flags: askBeforeReplacing,
		filter: wide(filter(strings.ToUpper(extension)+" files", "*."+extension)), defaultExtension: wide(extension),
	}
	return dialog.show(getSaveFileName, filepath.Base(suggestion))
}

func filter(name, patterns string) string { return name + "\x00" + patterns + "\x00" }

func (d *fileDialog) show(open *windows.LazyProc, name string) (string, error) {
	path := make([]uint16, windows.MAX_LONG_PATH)
	copy(path[:len(path)-1], utf16.Encode([]rune(name)))
	d.size, d.file, d.maxFile = uint32(unsafe.Sizeof(*d)), &path[0], uint32(len(path))
	d.flags |= explorerStyle | hideReadOnlyBox | keepWorkingFolder | folderMustExist | fileMayBeInUse

	var chosen, failure uintptr
	withCOM(func() {
		chosen, _, _ = open.Call(uintptr(unsafe.Pointer(d)))
		failure, _, _ = lastDialogError.Call()
	})
	switch {
	case chosen != 0:
		return windows.UTF16ToString(path), nil
	case failure != 0:
		return "", fmt.Errorf("the file dialog failed with error %#x", failure)
	}
	return "", ErrCancelled
}
