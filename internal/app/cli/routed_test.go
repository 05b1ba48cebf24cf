package cli

import (
	"fmt"
	"slices"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func TestARoutedPlanIsPrintedByOperationAndPricedByOrder(t *testing.T) {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Operation", "Machine", "Processing time", "Wait after", "Promised by"},
		tb.Row{"A", 10, "Saw", 2, nil, 4}, tb.Row{"A", 20, "Mill", 3, 1})
	b.Sheet("Machines").Add(tb.Row{"Machine"}, tb.Row{"Saw"}, tb.Row{"Mill"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 3})
	path := b.Save(t)
	result, _ := solveJSON(t, path, "--no-write")
	var got []string
	for _, job := range result.Jobs {
		got = append(got, fmt.Sprint(job.Operation, " ", job.Start, job.Completion, job.WaitAfter, job.Tardiness, job.Cost))
	}
	if want := []string{"10 0 2 0 0 0", "20 2 5 1 2 20"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if orders := result.Orders; len(orders) != 1 || orders[0].Completion != 6 || !orders[0].Late || orders[0].Cost != result.Objective {
		t.Errorf("the orders are %+v", orders)
	}
	out, _ := run(t, exitDone, "solve", path, "--no-write")
	tb.Contains(t, out, "Operation", "Orders on time", "1 order, 2 operations")
}
