package settings

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Layout says where a workbook keeps its settings. Rows and columns count from 1.
type Layout struct {
	// Sheet is empty if there is no Settings sheet. If there is one with nothing in it, the numbers are zero.
	Sheet                        string
	HeaderRow, NameCol, ValueCol int
	LastRow                      int // that is filled
	// Rows holds the row of each setting that has one, by its usual spelling.
	Rows map[string]int
	// Units holds the unit of each setting whose name gives one, as "Window start cost (per day)" does.
	Units map[string]time.Duration
}

// Locate finds the Settings sheet as [Load] does. If its header is at fault, the error is a [*fault.Error].
func Locate(r *values.Reader) (Layout, error) {
	l := Layout{Rows: map[string]int{}, Units: map[string]time.Duration{}}
	t := openSettings(r.File)
	if t == nil {
		if sheet, ok := r.BestSheet(schema.Settings[:1]); ok {
			l.Sheet = sheet.Name
		}
		return l, r.Err()
	}
	defer t.Close()
	if !t.Usable() {
		return l, r.Err()
	}
	l.Sheet, l.HeaderRow, l.NameCol, l.ValueCol = t.Sheet, t.Row.Number, t.Column(schema.Setting).Index, t.Column(schema.Value).Index
	filled := map[string]bool{}
	for _, e := range entriesIn(t) {
		if e.name == nil || filled[e.name.String()] {
			continue
		}
		name := e.name.String()
		l.Rows[name], filled[name] = e.place.Row, e.given()
		delete(l.Units, name)
		if e.label.Unit != 0 && parse.IsMeasured(e.name) {
			l.Units[name] = e.label.Unit
		}
	}
	l.LastRow = t.LastRow
	return l, r.Err()
}
