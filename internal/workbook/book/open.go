package book

import (
	"errors"
	"io/fs"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/safefile"
)

// Open reads a file. The error is a [*fault.Error].
func Open(path string) (*Book, error) {
	f, err := safefile.Open(path)
	if err != nil {
		return nil, unreadable(err)
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return nil, unreadable(err)
	}
	if info.IsDir() {
		return nil, fault.InFile("This is a folder. Choose the workbook inside it.")
	}
	b, err := Load(f, info.Size())
	if _, explained := errors.AsType[*fault.Error](err); err != nil && !explained {
		return nil, unreadable(err)
	}
	return b, err
}

func unreadable(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fault.InFile("The file is not there. It may have been moved or renamed, or its drive may be offline.")
	}
	return fault.InFile("The file cannot be read (%v). Check that you may open it, and that no other program is saving it.", safefile.Cause(err))
}
