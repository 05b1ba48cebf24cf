package input

import (
	"context"
	"time"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
)

// SettingsLayout says where a workbook keeps its settings. Rows and columns count from 1.
type SettingsLayout struct {
	// Sheet is empty if there is no Settings sheet. If there is one with nothing in it, the numbers are zero.
	Sheet                        string
	HeaderRow, NameCol, ValueCol int
	LastRow                      int // that is filled
	// Rows holds the row of each setting that has one, by its usual spelling.
	Rows map[string]int
	// Units holds the unit of each setting whose name gives one, as "Window start cost (per day)" does.
	Units map[string]time.Duration
}

// LocateSettings finds the Settings sheet as [Read] does. If its header is at fault, the error is a [*fault.Error].
func LocateSettings(ctx context.Context, b *book.Book) (SettingsLayout, error) {
	l := SettingsLayout{Rows: map[string]int{}, Units: map[string]time.Duration{}}
	r, err := newReading(ctx, b, "", Options{})
	if err != nil {
		return l, err
	}
	defer r.close()
	t := r.openSettings()
	if t == nil {
		if sheet, ok := r.bestSheet(schema.Settings[:1]); ok {
			l.Sheet = sheet.Name
		}
		return l, r.err()
	}
	defer t.close()
	if !t.usable() {
		return l, r.err()
	}
	l.Sheet, l.HeaderRow, l.NameCol, l.ValueCol = t.sheet, t.row.Number, t.column(schema.Setting).index, t.column(schema.Value).index
	filled := map[string]bool{}
	for _, e := range t.entries() {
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
	l.LastRow = t.lastRow
	return l, r.err()
}

func (r *reading) err() error {
	if r.fatal != nil {
		return r.fatal
	}
	return r.faults.Err()
}
