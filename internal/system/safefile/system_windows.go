package safefile

import (
	"errors"
	"io/fs"
	"os"
	"unsafe"

	"golang.org/x/sys/windows"
)

var replaceFile = windows.NewLazySystemDLL("kernel32.dll").NewProc("ReplaceFileW")

// Open opens a file for reading without getting in the way of Excel. Unlike
// [os.Open] it shares the right to delete, which Excel takes on OneDrive and needs to save.
func Open(path string) (*os.File, error) { return openShared(path, windows.GENERIC_READ) }

func openShared(path string, access uint32) (*os.File, error) {
	const shareAll = windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE | windows.FILE_SHARE_DELETE
	name, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return nil, err
	}
	handle, err := windows.CreateFile(name, access, shareAll, nil, windows.OPEN_EXISTING, windows.FILE_ATTRIBUTE_NORMAL, 0)
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: path, Err: err}
	}
	return os.NewFile(uintptr(handle), path), nil
}

// locked looks for Excel's sharing lock, which lets others read but not write.
func locked(path string) bool {
	f, err := openShared(path, windows.GENERIC_WRITE)
	if err == nil {
		_ = f.Close()
	}
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}

func writable(_ string, info fs.FileInfo) bool { return info.Mode().Perm()&0o200 != 0 }

// rename gives a file a new name, in place of any file that has it.
func rename(from, to string) error { return os.Rename(from, to) }

// replace puts temp in the place of a file, which keeps its identity and attributes.
// It can fail after it has removed that file, with ERROR_UNABLE_TO_MOVE_REPLACEMENT.
func replace(temp, path string) error {
	from, errFrom := windows.UTF16PtrFromString(temp)
	to, errTo := windows.UTF16PtrFromString(path)
	if err := errors.Join(errFrom, errTo); err != nil {
		return err
	}
	const ignoreMergeErrors = 2
	ok, _, err := replaceFile.Call(uintptr(unsafe.Pointer(to)), uintptr(unsafe.Pointer(from)), 0, ignoreMergeErrors, 0, 0)
	switch {
	case ok != 0:
		return nil
	case errors.Is(err, errors.ErrUnsupported), errors.Is(err, windows.ERROR_INVALID_FUNCTION):
		return rename(temp, path) // some network drives can only rename
	}
	return &fs.PathError{Op: "replace", Path: path, Err: err}
}
