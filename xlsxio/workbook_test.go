package xlsxio_test

import (
	"bytes"
	"errors"
	"io/fs"
	"maps"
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

func datedOrders(t *testing.T) *xlsxio.Workbook {
	t.Helper()
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Ready at", "Promised by"}, tb.Row{"A", 1, "2127-01-06 10:00", "2127-01-06 12:00"}, tb.Row{"B", 1})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 2}, tb.Row{"Start", "2127-01-06 08:00"})
	book, err := xlsxio.Read(t.Context(), b.Save(t), nil)
	tb.Must(t, err)
	return book
}

func TestTheProblemIsInWorkingTimeAndMayBeChanged(t *testing.T) {
	book := datedOrders(t)
	job := &book.Input.Problem.Jobs[0]
	if job.ReadyAt != 2 || *job.Promise != (solver.Window{End: 4}) {
		t.Fatalf("it is ready at %v, and promised %v", job.ReadyAt, job.Promise)
	}
	job.ReadyAt, job.Promise.End = 6, 5
	r, err := book.Solve(t.Context())
	tb.Must(t, err)
	if got := r.Punctuality(r.RowOf("A")); got != "2 hours late" {
		t.Errorf("it is %s", got)
	}
}

func TestKeptPromisesAreReadBack(t *testing.T) {
	book := datedOrders(t)
	r, err := book.Solve(t.Context())
	tb.Must(t, err)
	written, err := book.KeepPromises(t.Context(), r)
	tb.Must(t, err)
	if _, err := book.KeepPromises(t.Context(), r); !errors.Is(err, xlsxio.ErrChanged) {
		t.Errorf("keeping them again gave %v", err)
	}
	again, err := xlsxio.Read(t.Context(), written.Path, nil)
	tb.Must(t, err)
	if kept := again.Input.Problem.Jobs[1].Promise; !book.IsAt(written.Path) || kept == nil || *kept != (solver.Window{Start: 1, End: 1}) {
		t.Errorf("B is promised %v in %s", kept, written.Path)
	}
}

func TestAPinTakesThePlaceOfOthers(t *testing.T) {
	first := xlsxio.WhatIf{}.Pin("A", 1).Pin("B", 2).Pin("C", 3)
	if got := first.Pin("a", 2).Pins; !maps.Equal(got, map[string]int{"a": 2, "C": 3}) || len(first.Pins) != 3 {
		t.Errorf("%v became %v", first.Pins, got)
	}
}
