package table

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/oddrows"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// Log gathers what is wrong with the input. Reading goes on past faults, to report them all.
type Log struct {
	Faults, Warnings fault.List
	// Fatal ends the reading: a damaged file, a limit, or cancellation.
	Fatal error
	// Odd takes the orders of faulty rows out of the list.
	Odd oddrows.Sieve

	read       map[string]bool // by sheet
	unusedRows unusedRows
	// The filled columns, by their headers' places.
	used  map[fault.Place]bool
	spare []facts.Unused
}

// Err returns what ended the reading, or else the faults, or else nil.
func (l *Log) Err() error {
	if l.Fatal != nil {
		return l.Fatal
	}
	return l.Faults.Err()
}

// WarnOfVersion names something that a workbook of this version leaves unused, and the version that uses it.
func (l *Log) WarnOfVersion(place fault.Place, what string, version, needed int) {
	l.Warnings.Suggest(remedy.ToVersion(needed), place, "Not used: this is a version %d workbook. To have %s used, set %s to %d.", version, what, schema.WorkbookVersion, needed)
}

// unusedRows holds the rows beside the order list that gave the plan nothing, each with the warning that names it.
type unusedRows map[sheetRow]fault.Fault

type sheetRow struct {
	sheet  string
	number int
}

// WarnOfUnusedRows names the rows that were passed over, unless another warning does.
func (l *Log) WarnOfUnusedRows() {
	for _, warning := range l.Warnings.Faults() {
		delete(l.unusedRows, sheetRow{warning.Place.Sheet, warning.Place.Row})
	}
	inOrder := func(a, b fault.Fault) int {
		return cmp.Or(strings.Compare(a.Place.Sheet, b.Place.Sheet), a.Place.Row-b.Place.Row)
	}
	for _, unused := range slices.SortedFunc(maps.Values(l.unusedRows), inOrder) {
		l.Warnings.AddMessage(unused.Place, unused.Message)
	}
}
