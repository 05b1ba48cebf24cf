// Package plan is the planner's view of a problem and of its answer: the
// solver's numbers together with names, units, clock times and reasons.
package plan

import (
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/calendar"
	"github.com/duewindow/duewindow/internal/fault"
	"github.com/duewindow/duewindow/internal/words"
	"github.com/duewindow/duewindow/solver"
)

// Input is everything that a workbook says. Nothing changes it once it is read.
type Input struct {
	Problem  solver.Problem
	Unit     Unit
	Calendar *calendar.Calendar // nil if there are no clock times
	Own      []OwnColumn
	Warnings []fault.Fault

	// For messages: the cells that limit each job, and where the calendar comes from.
	LimitCells    map[int][]fault.Place
	CalendarPlace fault.Place
}

// OwnColumn is one of the planner's own columns on the Jobs sheet.
type OwnColumn struct {
	Header string
	Values []Value // one for each job
}

// Unit is the unit of every time in a problem.
type Unit struct {
	Name   string // capitalised and plural
	Length time.Duration
}

// Amount writes "1 hour" or "2.5 hours".
func (u Unit) Amount(value float64) string {
	number := words.Number(value)
	if number == "1" {
		return "1 " + u.Singular()
	}
	return number + " " + u.Plural()
}

// Plural returns "hours".
func (u Unit) Plural() string { return strings.ToLower(u.Name) }

// Singular returns "hour".
func (u Unit) Singular() string { return strings.TrimSuffix(u.Plural(), "s") }
