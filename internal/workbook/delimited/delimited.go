// Package delimited reads CSV and tab-separated exports.
//
// encoding/csv is not used. It either refuses an inch mark, as in 5" pipe, or
// lets an unclosed quote swallow the rest of the file; and it drops the empty
// lines that Excel counts when it numbers the rows.
package delimited

import (
	"errors"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// File is an export that has been checked from end to end.
type File struct {
	FilledRows int
	Warnings   []fault.Fault
	Guess      Guess

	text      string
	separator byte
}

// Parse works out a file's encoding and separator. An error is a [*fault.Error], in a sheet of this name.
func Parse(name string, data []byte) (*File, error) {
	guess := guessEncoding(data)
	return guess.Parse(name, data, guess.Encoding)
}

// Parse reads the file that was guessed at, in any encoding.
func (g Guess) Parse(name string, data []byte, e Encoding) (*File, error) {
	text, ok := e.decode(data)
	if !ok {
		return nil, fault.InFile("This is not a text file, or it is damaged. Export it again as CSV.")
	}
	f := &File{Guess: g}
	f.text, f.separator = findSeparator(text)

	var warnings fault.List
	usual := usualWidth(sample(f.text, f.separator))
	for s := f.scanner(); s.rest != ""; {
		fields, err := s.next()
		place := fault.Place{Sheet: name, Col: len(fields) + 1, Row: s.row}
		switch {
		case errors.Is(err, errUnclosed):
			return nil, fault.At(place, "This cell begins with a quotation mark that is not closed, so the rows below cannot be told apart. Remove or close it, or export the list again.")
		case err != nil:
			return nil, fault.At(fault.Place{Sheet: name, Col: 1, Row: s.row}, "This row has more than %s, which is the limit. Export fewer.", words.Count(excelize.MaxColumns, "column"))
		case !slices.ContainsFunc(fields, isFilled):
			continue
		case s.row > excelize.TotalRows:
			return nil, fault.At(fault.Place{Sheet: name}, "There are more than %s, which is the limit. Export only the orders to plan.", words.Count(excelize.TotalRows, "row"))
		}
		f.FilledRows++
		for i, field := range fields {
			if !utf8.ValidString(field) {
				warnings.Add(fault.Place{Sheet: name, Col: i + 1, Row: s.row}, "This cell has a broken character, and is read as %s. If that matters, correct it and export the list again.", words.Quote(mended(field)))
			}
		}
		if i := f.swallowingField(fields, usual); i >= 0 {
			place.Col = i + 1
			warnings.Add(place, "This cell runs over several lines that look like rows, and they are not planned. If they are rows, remove the quotation mark that begins the cell.")
		}
	}
	if f.FilledRows == 0 {
		return nil, fault.InFile("The file is empty. Export it again.")
	}
	f.Warnings = warnings.Faults()
	return f, nil
}

func isFilled(field string) bool { return strings.TrimSpace(field) != "" }

// swallowingField returns the index of a field that may have taken in other rows, or -1.
// That happens when a stray quotation mark is closed by another one further down.
func (f *File) swallowingField(fields []string, usualWidth int) int {
	return slices.IndexFunc(fields, func(field string) bool {
		if !strings.ContainsAny(field, "\r\n") {
			return false
		}
		inside := strings.Count(field, string(f.separator))
		return inside >= usualWidth-1 || inside > 0 && len(fields) != usualWidth
	})
}

func (f *File) scanner() *scanner { return &scanner{rest: f.text, separator: f.separator} }

// Rows yields each row's number, as Excel would show it, and its fields.
func (f *File) Rows() iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		for s := f.scanner(); s.rest != ""; {
			fields, _ := s.next() // Parse has seen that there is no error
			for i, field := range fields {
				fields[i] = mended(field)
			}
			if !yield(s.row, fields) {
				return
			}
		}
	}
}
