package batch

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook"
)

// savedWhileSolving runs on a workbook whose first job is made an hour shorter during so many solves.
func savedWhileSolving(t *testing.T, times int) (path string, err error) {
	t.Helper()
	path = tb.Fixed().Save(t)
	saves := 0
	_, err = Run{solved: func() {
		if saves < times {
			saves++
			tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellInt("Jobs", "B2", int64(15-saves)) })
		}
	}}.On(t.Context(), path)
	return path, err
}

func TestAWorkbookSavedMeanwhileIsSolvedAgain(t *testing.T) {
	path, err := savedWhileSolving(t, 2)
	tb.Must(t, err)
	// J1 now takes 13 and runs first: 13202 - 123 - 116.
	if total := tb.Read(t, path, "Schedule").RightOf("Total cost"); total != "12963" {
		t.Errorf("the sheet says %s", total)
	}
}

func TestAWorkbookThatKeepsChangingIsLeftAlone(t *testing.T) {
	path, err := savedWhileSolving(t, 100)
	if err == nil || !strings.Contains(err.Error(), "keeps changing") || workbook.HasSchedule(t.Context(), path) {
		t.Errorf("got %v", err)
	}
}
