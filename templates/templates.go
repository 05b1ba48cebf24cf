// Package templates builds the blank workbook and the examples.
package templates

import (
	"fmt"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// DefaultJobs is how many jobs a blank template has room marked for, unless asked otherwise.
const DefaultJobs = 10

// Blank returns an .xlsx workbook with starter costs, and room marked for so many jobs.
func Blank(jobs int) ([]byte, error) {
	if jobs < 1 || jobs > schema.MaxJobs {
		return nil, fmt.Errorf("the number of jobs must be from 1 to %d", schema.MaxJobs)
	}
	return content{
		jobs: make([]job, jobs), weights: make([]float64, jobs),
		startCost: schema.StarterStartCost, sizeCost: schema.StarterSizeCost, defaultWeight: schema.StarterWeight,
	}.build()
}

// Example is a filled-in workbook.
type Example struct {
	Name    string // as on the command line
	Title   string
	Summary string
	content func() content
}

// Examples returns the examples, the most lifelike first.
func Examples() []Example {
	return []Example{
		{"week", "A week in the shop", "60 orders on three machines, with changeovers and promises", week},
		{"shop", "One machine", "30 orders, two shifts, a holiday and a rush order", shop},
		{"factory", "A small factory", "60 orders of four products, each passing several of eight machines", factory},
		{"assembly", "Assemblies", "Two conveyors that wait for their frames and drives", assembly},
		{"fixed", "Fixed times", "Ten jobs and nothing else: the simplest case", fixed},
		{"learning", "Learning curve", "Jobs get quicker as the crew gains practice", learning},
		{"matrix", "Time matrix", "Each job takes a different time in each position", matrix},
	}
}

// FindExample returns the example with this name.
func FindExample(name string) (Example, bool) {
	all := Examples()
	if i := slices.IndexFunc(all, func(e Example) bool { return e.Name == name }); i >= 0 {
		return all[i], true
	}
	return Example{}, false
}

// Workbook returns the example as an .xlsx workbook.
func (e Example) Workbook() ([]byte, error) {
	if e.content == nil {
		return nil, fmt.Errorf("there is no example called %q", e.Name)
	}
	return e.content().build()
}
