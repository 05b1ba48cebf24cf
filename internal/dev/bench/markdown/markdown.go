// Package markdown prints the benchmarks' tables, so that their output can go into the docs as it is.
package markdown

import (
	"fmt"
	"strings"
)

// Heading starts a table.
func Heading(title string, columns ...string) {
	fmt.Printf("\n%s\n\n| %s |\n|%s\n", title, strings.Join(columns, " | "), strings.Repeat("---|", len(columns)))
}

// Verdict says whether a target was met.
func Verdict(met bool) string {
	if met {
		return "met"
	}
	return "MISSED"
}
