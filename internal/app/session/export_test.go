package session

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/duewindow/duewindow/internal/app/setup"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
)

func TestAnExportsPromisesGoWhereTheNextOpeningLooks(t *testing.T) {
	for name, makeWorkbook := range map[string]func(h *harness, export, own string){
		"by Save a copy": func(h *harness, _, own string) { h.SaveCopy(own) },
		"by a colleague": func(h *harness, export, _ string) {
			_, err := workbook.SaveSettings(t.Context(), export, h.file.choices, false)
			tb.Must(t, err)
			h.KeepPromises()
			h.settle()
			h.expectNotice("The workbook had changed")
		},
	} {
		h, folder := newHarness(t), t.TempDir()
		export := filepath.Join(folder, "orders.csv")
		tb.Must(t, os.WriteFile(export, []byte("Job,Hours\nA,2\n"), 0o600))
		h.Open(export)
		h.settle()
		h.EditSetUp(func(form setup.Form) setup.Form {
			form.Choices = form.Choices.With(schema.Start, "2027-01-04 08:00")
			return form
		})
		h.ApplySetUp()
		h.settle()
		makeWorkbook(h, export, filepath.Join(folder, "orders.xlsx"))
		h.KeepPromises()
		h.Answer(true)
		h.settle()

		next, err := workbook.Read(t.Context(), export, nil)
		tb.Must(t, err)
		if len(testshop.Promises(next.Input)) != 1 {
			t.Errorf("with a workbook made %s, %s has the promises %v", name, next.Path, testshop.Promises(next.Input))
		}
	}
}
