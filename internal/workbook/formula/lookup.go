package formula

import (
	"fmt"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const lookupName = "XLOOKUP"

// Lookup is an XLOOKUP in a formula. Its table's rows are handed to [Lookup.Add].
type Lookup struct {
	Table   string   // a sheet or a file
	Columns []Column // those of the table that it reads
	// Rival, if set, is told when a row is found whose key a later row has too, with another result.
	Rival func(key string, found, later int)

	key, result, otherwise expression // the last may be nil
	exact, loose           map[string]*match
}

// match is the first row with a key. Its result is worked out only when it is wanted, so unused rows raise no doubts.
type match struct {
	cells      []Value
	row, rival int
}

// Add takes in a row of the table, with a cell for each of the Columns.
func (l *Lookup) Add(row int, cells []Value) {
	if l.exact == nil {
		l.exact, l.loose = map[string]*match{}, map[string]*match{}
	}
	value := l.key(cells)
	key := spelling.Key(value.String())
	switch first := l.exact[key]; {
	case key == "" || value.kind == failedKind:
	case first == nil:
		l.exact[key] = &match{cells: cells, row: row}
		if loose := spelling.WithoutZeros(key); l.loose[loose] == nil {
			l.loose[loose] = l.exact[key]
		}
	case first.rival == 0 && l.result(first.cells).String() != l.result(cells).String():
		first.rival = row
	}
}

// find takes 007 for 7 if it must, as a spreadsheet turns one into the other.
func (l *Lookup) find(wanted Value, cells []Value) Value {
	if wanted.kind == failedKind {
		return wanted
	}
	key := spelling.Key(wanted.String())
	loose := spelling.WithoutZeros(key)
	for _, found := range []*match{l.exact[key], l.loose[loose]} {
		if found == nil {
			continue
		}
		if found.rival > 0 && l.Rival != nil {
			l.Rival(wanted.String(), found.row, found.rival)
			found.rival = -1 // once is enough
		}
		return l.result(found.cells)
	}
	if l.otherwise != nil {
		return l.otherwise(cells)
	}
	return Failure(fmt.Sprintf("%s is not under %s", words.Quote(wanted.String()), Reference(l.Table, l.Columns[0].Header)))
}
