package parse

import (
	"regexp"
	"strings"
)

// Counted is a name, and how many there are of it.
type Counted struct{ Name, Count string }

// A name may hold commas and colons itself, so an entry ends at the first count that ends an item.
var counted = regexp.MustCompile(`^\s*(.+?)\s*:\s*([\pL\pN]+|(?i:no limit))\s*(?:[,;]|$)`)

// Counts reads a list such as "Mill: 3, Plater: Unlimited". ok is false if there is more to the text than that.
func Counts(text string) (entries []Counted, ok bool) {
	for parts := counted.FindStringSubmatch(text); parts != nil; parts = counted.FindStringSubmatch(text) {
		entries, text = append(entries, Counted{parts[1], parts[2]}), text[len(parts[0]):]
	}
	return entries, strings.TrimSpace(text) == ""
}
