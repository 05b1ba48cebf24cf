package workbook_test

import (
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func TestAnExportsWorkbookKeepsItsEncodingAndItsStartOfNow(t *testing.T) {
	path := tb.SaveAs(t, "orders.csv", func() ([]byte, error) { return []byte("Job,Hours,Due date\n\xc8ep,2,2067-03-02\n"), nil })
	w, err := workbook.Open(t.Context(), path, input.Options{Choices: input.Choices{}.With(schema.Encoding, "1250")})
	tb.Must(t, err)
	result, err := planning.Solve(t.Context(), w.Input, whatif.WhatIf{}, planning.Options{})
	tb.Must(t, err)
	_, err = w.Save(t.Context(), result, workbook.SaveOptions{})
	tb.Must(t, err)

	w, err = workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	if name := w.Input.Problem().Jobs[0].Name; name != "Čep" || w.IsExport() || len(w.Input.Warnings) > 0 {
		t.Errorf("%s has the job %s, and the warnings %v", w.Path, name, w.Input.Warnings)
	}
}
