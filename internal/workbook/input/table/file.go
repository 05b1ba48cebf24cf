package table

import (
	"context"
	"iter"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/delimited"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// File is the workbook, or another file that a setting points at. It must be closed.
type File struct {
	*Log
	Book *book.Book
	Grid *grid.Reader
	// IsElsewhere is set for such a file.
	IsElsewhere bool

	ctx context.Context
	// sheetPrefix goes before a sheet's name in messages, as in [export.xlsx]Sheet1!B2.
	sheetPrefix string
	// firstFormula is recorded only if Excel is set to calculate by hand.
	firstFormula fault.Place
}

// Open begins to read a workbook. progress, if not nil, is told the share of the current sheet that has been read.
func Open(ctx context.Context, b *book.Book, progress func(done float64)) (*File, error) {
	cells, err := grid.NewReader(b)
	if err != nil {
		return nil, err
	}
	cells.Progress = progress
	return &File{Log: &Log{read: map[string]bool{}, unusedRows: unusedRows{}, used: map[fault.Place]bool{}}, Book: b, Grid: cells, ctx: ctx}, nil
}

// OpenOther opens another file, of this name, which shares the workbook's log.
func (f *File) OpenOther(b *book.Book, name string) (*File, error) {
	export, err := Open(f.ctx, b, f.Grid.Progress)
	if err != nil {
		return nil, err
	}
	export.Log, export.IsElsewhere = f.Log, true
	if !b.IsText { // the one sheet of a text file has the file's name already
		export.sheetPrefix = "[" + name + "]"
	}
	return export, nil
}

// Decode reads an export afresh, in another encoding. The book that was opened stays as it is.
func (f *File) Decode(e delimited.Encoding) (err error) {
	b := *f.Book
	if b.Text, err = b.Text.Guess.Parse(b.Sheets[0].Name, b.Data, e); err != nil {
		return err
	}
	cells, err := grid.NewReader(&b)
	if err != nil {
		return err
	}
	cells.Progress = f.Grid.Progress
	f.Close()
	f.Book, f.Grid = &b, cells
	return nil
}

// Close frees what reading the cells has taken.
func (f *File) Close() { f.Grid.Close() }

// Cancelled reports whether the reading has been called off, which is fatal.
func (f *File) Cancelled() bool {
	err := f.ctx.Err()
	if err != nil {
		f.Fatal = err
	}
	return err != nil
}

// Rows yields a sheet's filled rows, for what is not read as a table.
func (f *File) Rows(sheet book.Sheet) iter.Seq2[grid.Row, error] { return f.Grid.Rows(f.ctx, sheet) }

// SheetAt returns the sheet of a place, if it is in this file.
func (f *File) SheetAt(place fault.Place) (book.Sheet, bool) {
	index := f.Book.Index(strings.TrimPrefix(place.Sheet, f.sheetPrefix))
	if index < 0 {
		return book.Sheet{}, false
	}
	return f.Book.Sheets[index], true
}

// CellWarnings are about how the file's cells came by their values.
func (f *File) CellWarnings() (warnings []fault.Fault) {
	for _, warning := range f.Grid.Warnings() {
		warning.Place.Sheet = f.sheetPrefix + warning.Place.Sheet
		warnings = append(warnings, warning)
	}
	if f.firstFormula.Row != 0 {
		warnings = append(warnings, fault.Fault{
			Place:   f.firstFormula,
			Message: "This workbook is set to manual calculation, so this formula and others may show old values. Press F9 in Excel and save it.",
		})
	}
	return warnings
}

// TextOf returns a cell as a name: a number as it is shown, and text without the spaces round it.
func (f *File) TextOf(cell grid.Cell) string {
	if cell.Numeric() {
		return f.Grid.Display(cell)
	}
	return strings.TrimFunc(strings.ReplaceAll(cell.Text, "\u00a0", " "), grid.IsInvisible)
}

// NameIn is textOf on one line, with a fault and no name for a broken cell.
func (f *File) NameIn(cell grid.Cell, place fault.Place) string {
	if content.ReportBroken(&f.Faults, cell, place) {
		return ""
	}
	return words.Line(f.TextOf(cell))
}
