package workbook

import (
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// The parts of the sheets of testbook's examples.
const (
	jobsPart     = "xl/worksheets/sheet1.xml"
	workbookPart = "xl/workbook.xml"
	stylesPart   = "xl/styles.xml"
)

func solveFile(t *testing.T, path string, whatIf whatif.WhatIf) (*Workbook, *plan.Result) {
	t.Helper()
	w, err := Read(t.Context(), path, nil)
	tb.Must(t, err)
	result, err := planning.Solve(t.Context(), w.Input, whatIf, planning.Options{})
	tb.Must(t, err)
	return w, result
}

func resultOf(t *testing.T, path string) *plan.Result {
	t.Helper()
	_, result := solveFile(t, path, whatif.WhatIf{})
	return result
}

// writeBack solves a workbook into itself, and checks the package against the format's rules.
func writeBack(t *testing.T, path string) Written {
	t.Helper()
	w, result := solveFile(t, path, whatif.WhatIf{})
	written, err := w.Write(t.Context(), result, path)
	tb.Must(t, err)
	if broken := brokenRules(t, tb.Unpack(t, path), written.Sheet); len(broken) > 0 {
		t.Fatal(strings.Join(broken, "\n"))
	}
	return written
}

// faultsOf returns the lines of the error that reading or solving must give.
func faultsOf(t *testing.T, path string) []fault.Fault {
	t.Helper()
	w, err := Read(t.Context(), path, nil)
	if err == nil {
		_, err = planning.Solve(t.Context(), w.Input, whatif.WhatIf{}, planning.Options{})
	}
	if err == nil {
		t.Fatal("the workbook was accepted")
	}
	return fault.In(err)
}

// expect checks that each fault begins as wanted, and that there are no others.
func expect(t *testing.T, faults []fault.Fault, want ...string) {
	t.Helper()
	ok := len(faults) == len(want)
	for i := 0; ok && i < len(want); i++ {
		ok = strings.HasPrefix(faults[i].String(), want[i])
	}
	if !ok {
		t.Errorf("got:\n%v\nwant:\n%s", &fault.Error{Faults: faults}, strings.Join(want, "\n"))
	}
}

// set returns an edit of one cell.
func set(sheet, cell string, value any) func(*tb.Book) {
	return func(b *tb.Book) { b.Sheet(sheet).Set(cell, value) }
}

// add returns an edit that appends rows to a sheet.
func add(sheet string, rows ...tb.Row) func(*tb.Book) {
	return func(b *tb.Book) { b.Sheet(sheet).Add(rows...) }
}

func all(edits ...func(*tb.Book)) func(*tb.Book) {
	return func(b *tb.Book) {
		for _, edit := range edits {
			edit(b)
		}
	}
}

func edited(t *testing.T, b *tb.Book, edits ...func(*tb.Book)) string {
	t.Helper()
	all(edits...)(b)
	return b.Save(t)
}
