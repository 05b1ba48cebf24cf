package xlsxio_test

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/solver"
	"github.com/duewindow/duewindow/xlsxio"
)

func solved(t *testing.T) (*xlsxio.Workbook, *xlsxio.Result) {
	t.Helper()
	book, err := xlsxio.Read(t.Context(), tb.Fixed().Save(t), nil)
	tb.Must(t, err)
	result, err := book.Solve(t.Context())
	tb.Must(t, err)
	return book, result
}

func TestAFaultNamesItsCell(t *testing.T) {
	b := tb.Fixed()
	b.Sheet("Jobs").Set("B7", "soon")
	_, err := xlsxio.Read(t.Context(), b.Save(t), nil)
	faults, ok := errors.AsType[*xlsxio.Error](err)
	if !ok || faults.Faults[0].Place.String() != "Jobs!B7" {
		t.Errorf("got %v", err)
	}
}

func TestWriteSaysWhyItLeftTheFileAlone(t *testing.T) {
	for _, c := range []struct {
		want  error
		spoil func(path string) (target string, err error)
	}{
		{xlsxio.ErrOpen, func(path string) (string, error) {
			return path, os.WriteFile(filepath.Join(filepath.Dir(path), "~$plan.xlsx"), nil, 0o600)
		}},
		{xlsxio.ErrChanged, func(path string) (string, error) { return path, os.WriteFile(path, []byte("newer"), 0o600) }},
		{fs.ErrNotExist, func(path string) (string, error) { return filepath.Join(filepath.Dir(path), "gone", "copy.xlsx"), nil }},
	} {
		book, result := solved(t)
		target, err := c.spoil(book.Path)
		tb.Must(t, err)
		before := tb.Content(t, book.Path)
		_, err = book.Write(t.Context(), result, target)
		if !errors.Is(err, c.want) || !bytes.Equal(before, tb.Content(t, book.Path)) {
			t.Errorf("got %v, want %v and the file as it was", err, c.want)
		}
	}
}

// Version 1.0 gave a program no name for a what-if, so it had to spell the type out.
func TestAProgramForTheFirstReleaseStillWorks(t *testing.T) {
	book, _ := solved(t)
	r, err := book.Input.Solve(t.Context(), struct {
		Pins            map[string]int
		WindowType      solver.WindowType
		WindowStartCost *float64
		WindowSizeCost  *float64
	}{Pins: map[string]int{"J1": 1}}, nil)
	tb.Must(t, err)
	limits, _ := r.CostOfLimits()
	if limits != 7 || r.RowOf("J10") != 1 || !strings.HasSuffix(r.Reason(0), "Pinned.") || r.Columns()[1].Value(0).String() != "J1" || !r.WhatIf.Unpin("J1").IsZero() {
		t.Errorf("limits cost %v in\n%s", limits, r.Clipboard("."))
	}
	written, err := book.Write(t.Context(), r, book.Path)
	tb.Must(t, err)
	if book.Changed() || !book.IsAt(written.Path) || !xlsxio.HasSchedule(t.Context(), book.Path) {
		t.Errorf("after writing: %+v", written)
	}
}
