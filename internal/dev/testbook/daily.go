package testbook

import (
	"fmt"

	"github.com/xuri/excelize/v2"
)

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

// SlowShop has two jobs, and a History of twelve days on which it did 83% of its planned work.
func SlowShop() *Book {
	b := &Book{}
	b.Sheet("Jobs").Add(Row{"Job", "Processing time"}, Row{"A", 2}, Row{"B", 5})
	b.Sheet("Settings").Add(Row{"Setting", "Value"}, Row{"Workbook version", 3}, Row{"Start", "2127-01-22 08:00"},
		Row{"Window start cost", 1}, Row{"Window size cost", 2}, Row{"Default weight", 10}, Row{"Search effort", "Quick"})
	b.Sheet("Calendar").Add(Row{"Day", "From", "To"}, Row{"Mon-Sun", "8:00", "16:00"})
	b.Sheet("Promises").Add(Row{"Job", "Promised by"}, Row{"B", "2127-01-22"})
	b.Sheet("History").Add(Row{"From", "To", "Machine", "Hours", "Work done"})
	for day := 10; day < 22; day++ {
		b.Sheet("History").Add(Row{fmt.Sprintf("2127-01-%d 08:00", day), fmt.Sprintf("2127-01-%d 08:00", day+1), nil, 8, 6.64})
	}
	return b
}

// BeforeARush has two jobs with time to spare, to be kept before [AddRush].
func BeforeARush() *Book {
	b := PromiseGivenUp()
	b.Sheet("Jobs").Rows = []Row{{"Job", "Processing time"}, {"A", 3}, {"B", 4}}
	b.Sheet("Promises").Rows = []Row{{"Job", "Promised by"}, {"A", "2127-01-10"}, {"B", "2127-01-10"}, {"Rush", "2127-01-06 10:00"}}
	return b
}

// AddRush adds to [BeforeARush] a job that is on time only if it goes first.
func AddRush(f *excelize.File) error { return f.SetSheetRow("Jobs", "A4", &Row{"Rush", 2}) }

// TwoOrders has a Saw and a Mill that work from 8 to 16. A is on time with an hour to spare, and B, due at 18:00, lacks an hour of the first day.
func TwoOrders() *Book {
	b := PromiseGivenUp()
	b.Sheet("Jobs").Rows = []Row{
		{"Job", "Operation", "Machine", "Processing time", "Customer"},
		{"A", 10, "Saw", 1, "Acme"}, {"A", 20, "Mill", 4, "Acme"},
		{"B", 10, "Saw", 2, "Bolt"}, {"B", 20, "Mill", 4, "Bolt"},
	}
	b.Sheet("Machines").Add(Row{"Machine"}, Row{"Saw"}, Row{"Mill"})
	b.Sheet("Promises").Rows = []Row{{"Job", "Promised by"}, {"A", "2127-01-06 14:00"}, {"B", "2127-01-06 18:00"}}
	return b
}
