package testbook

import "fmt"

// PromiseGivenUp has a day's work, OLD, that is promised for its first day, and twelve short new jobs that the costs put first.
func PromiseGivenUp() *Book {
	b := &Book{}
	b.Sheet("Jobs").Add(Row{"Job", "Processing time"}, Row{"OLD", 8})
	for i := range 12 {
		b.Sheet("Jobs").Add(Row{fmt.Sprint("N", i), 0.5})
	}
	b.Sheet("Settings").Add(Row{"Setting", "Value"}, Row{"Workbook version", 3}, Row{"Start", "2127-01-06 08:00"}, Row{"Promise in", "Days"},
		Row{"Window start cost", 1}, Row{"Window size cost", 2}, Row{"Default weight", 10}, Row{"Search effort", "Quick"})
	b.Sheet("Calendar").Add(Row{"Day", "From", "To"}, Row{"Mon-Fri", "8:00", "16:00"})
	b.Sheet("Promises").Add(Row{"Job", "Promised by"}, Row{"OLD", "2127-01-06"})
	return b
}
