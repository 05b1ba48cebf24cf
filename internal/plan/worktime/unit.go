package worktime

import (
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// Unit is the unit of every time in a problem.
type Unit struct {
	Name   string        // capitalised and plural
	Length time.Duration // of working time, so a day may be 8 hours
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
