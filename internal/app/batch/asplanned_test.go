package batch

import (
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func TestAsPlannedDatesAStaleTimeLeftAndSparesWhatIsReported(t *testing.T) {
	b := tb.TwoOrders()
	b.Sheet("Settings").Set("B2", 4)
	b.Sheet("Jobs").Rows = []tb.Row{{"Job", "Machine", "Processing time", "Started", "Time left"}, {"A", "Saw", 40, "Yes", 30}, {"B", "Mill", 9, "Yes", 6}}
	f, monday := &floor{t: t, path: b.Save(t)}, time.Date(2127, 1, 6, 8, 0, 0, 0, time.UTC)
	f.keep(monday, true)
	tb.Edit(t, f.path, func(file *excelize.File) error { return file.SetCellInt("Jobs", "E3", 2) })
	r := f.keep(monday.AddDate(0, 0, 1), true)
	if a, b := r.OrderNamed("A"), r.OrderNamed("B"); b == nil || a.Completion != 22 || b.Completion != 2 {
		t.Errorf("A is %+v, and B %+v", a, b)
	}
}
