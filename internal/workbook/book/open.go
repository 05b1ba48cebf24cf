package book

import (
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook/delimited"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// Open reads a workbook, or a CSV or tab-separated export. The error is a [*fault.Error].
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
	b, err := load(f, info.Size(), filepath.Base(path))
	if _, explained := errors.AsType[*fault.Error](err); err != nil && !explained {
		return nil, unreadable(err)
	}
	return b, err
}

// load checks what kind of file r is, and how large, before reading it all.
func load(r io.ReaderAt, size int64, name string) (*Book, error) {
	_, err := openPackage(r, size)
	// Text under a workbook's name is refused, as the workbook made for it would need that name.
	isExport := errors.Is(err, errText) && !slices.Contains([]string{".xlsx", ".xlsm"}, strings.ToLower(filepath.Ext(name)))
	if err != nil && !isExport {
		return nil, err
	}
	data := make([]byte, size)
	if _, err := r.ReadAt(data, 0); err != nil {
		return nil, err
	}
	if isExport {
		return ParseText(name, data)
	}
	return Parse(data)
}

// ParseText reads an export that is in memory, as a book with one sheet that has the file's name.
func ParseText(name string, data []byte) (*Book, error) {
	text, err := delimited.Parse(name, data)
	if err != nil {
		return nil, err
	}
	return &Book{
		Data: data, Package: &opc.Package{}, Sheets: []Sheet{{Name: name, HasCells: true}},
		Epoch: usualEpoch, IsText: true, Text: text,
	}, nil
}

func unreadable(err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fault.InFile("The file is not there. It may have been moved or renamed, or its drive may be offline.")
	}
	return fault.InFile("The file cannot be read (%v). Check that you may open it, and that no other program is saving it.", safefile.Cause(err))
}
