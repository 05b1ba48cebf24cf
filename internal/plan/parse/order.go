package parse

import (
	"regexp"
	"strings"
)

// DateOrder says whether 03/04/2027 gives the day or the month first.
type DateOrder uint8

// The orders.
const (
	UnknownOrder DateOrder = iota
	DayFirst
	MonthFirst
)

var yearLast = regexp.MustCompile(`^([0-9]{1,2})([./-])([0-9]{1,2})[./-]([0-9]{4}|[0-9]{2})([ ,].*)?$`)

// OrderOf returns the order that a date such as 13/04/2027 shows. A date with points has its day first.
func OrderOf(text string) DateOrder {
	const months = 12
	switch parts := yearLast.FindStringSubmatch(strings.TrimSpace(text)); {
	case parts == nil:
		return UnknownOrder
	case atoi(parts[3]) > months:
		return MonthFirst
	case atoi(parts[1]) > months || parts[2] == ".":
		return DayFirst
	default:
		return UnknownOrder
	}
}

// NeedsOrder reports whether text is a date that cannot be read without knowing the order.
// With a year of two digits none can, as 27/04/03 may have its year first.
func NeedsOrder(text string) bool {
	parts := yearLast.FindStringSubmatch(strings.TrimSpace(text))
	return parts != nil && (len(parts[4]) == 2 || max(atoi(parts[1]), atoi(parts[3])) <= 12 && atoi(parts[1]) != atoi(parts[3]))
}

// YearFirst rewrites a date that ends with its year so that [Moment] can read it. Other text stays as it is.
func (o DateOrder) YearFirst(text string) string {
	parts := yearLast.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil || o == UnknownOrder {
		return text
	}
	day, month, year := parts[1], parts[3], parts[4]
	if o == MonthFirst {
		day, month = month, day
	}
	if len(year) == 2 {
		year = "20" + year
	}
	return year + "-" + month + "-" + day + parts[5]
}
