// Package formula works out the formulas that a column's setting may hold, such as [Quantity] * [Cycle time] / 60.
// They are written as in an Excel table, and give what Excel would. The package knows no sheets: its caller hands it the cells.
package formula

import (
	"fmt"
	"regexp"
	"strings"
)

// Formula is ready to be worked out, once its lookups are filled.
type Formula struct {
	Text    string
	Columns []Column // those of its own row
	Lookups []*Lookup

	root expression
}

// expression works out a part of a formula from a row's cells.
type expression func(cells []Value) Value

// Column is a header that a formula names, and the character at which it first does, counted from 1.
type Column struct {
	Header string
	At     int
}

// For works the formula out for a row, given a cell for each of its Columns.
func (f *Formula) For(cells []Value) Value { return f.root(cells) }

// Mistake is what is wrong with a formula, at a character that is counted from 1.
type Mistake struct {
	At      int
	Problem string // with its remedy, in sentences
}

func (m *Mistake) Error() string {
	return fmt.Sprintf("at character %d of its formula: %s", m.At, m.Problem)
}

var opening = regexp.MustCompile(`^[-+*/=\s(0-9.]*(?:[\["]|\pL+\(.*[\["])|\].*[*/&=<>].*\[`)

// IsMeant reports whether text is meant as a formula, sound or not, rather than as a header such as Time [h].
func IsMeant(text string) bool { return opening.MatchString(text) }

var headerEscapes = strings.NewReplacer("'", "''", "[", "'[", "]", "']", "#", "'#", "@", "'@")

// Reference spells a column as a formula names it. table is empty for the formula's own row.
func Reference(table, header string) string {
	if table != "" && plainName.FindString(table) != table {
		table = "'" + strings.ReplaceAll(table, "'", "''") + "'"
	}
	return table + "[" + headerEscapes.Replace(header) + "]"
}
