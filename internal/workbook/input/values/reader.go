// Package values reads cells as numbers, durations and moments, in the plan's unit of time.
package values

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Reader reads a file's cells as numbers and moments, in the plan's unit and calendar.
type Reader struct {
	*table.File
	*conventions
}

// conventions are what the settings say about times and dates. All files are read by the same.
type conventions struct {
	// Unit is the plan's unit of time.
	Unit       worktime.Unit
	calendar   *calendar.Calendar // nil if there is no Start
	clock      worktime.Clock     // of that calendar, in seconds
	day        workingDay
	dateOrders dateOrders
	// HasMachineShifts is set if a machine has shifts of its own, which make days of 24 hours unlikely.
	HasMachineShifts bool
	// ListOrder is the Date order setting, which is only for ListSheet and for other files.
	ListOrder parse.DateOrder
	ListSheet string
	// Version is the workbook's format.
	Version int
	// LacksStart is set once a date has been refused because the plan has no Start.
	LacksStart bool
	saidZones  bool
}

// NewReader reads in hours, and with no calendar, until the settings are known.
func NewReader(f *table.File) *Reader {
	hours := worktime.Unit{Name: schema.TimeUnits[0].String(), Length: time.Hour}
	return &Reader{f, &conventions{Unit: hours, dateOrders: dateOrders{}}}
}

// In returns a reader of another file, with the same conventions.
func (r *Reader) In(f *table.File) *Reader { return &Reader{f, r.conventions} }
