package input_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// history returns an export of 150,000 finished orders with 20 open ones among them, and a total that only its sum gives away.
func history(t testing.TB) *book.Book {
	t.Helper()
	var text strings.Builder
	text.WriteString("Order,Hours,Status\n")
	for i := range 150_000 {
		fmt.Fprintf(&text, "WO-%d,1,%s\n", i, []string{"Closed", "Cancelled"}[i%2])
		if i%7500 == 7000 {
			fmt.Fprintf(&text, "WO-%d,2,Open\n", 200_000+i)
		}
	}
	text.WriteString("Jumla,150040,\n")
	b, err := book.ParseText("orders.csv", []byte(text.String()))
	tb.Must(t, err)
	return b
}

func TestSkippedRowsDoNotCountTowardsTheLimit(t *testing.T) {
	b := history(t)
	_, err := input.Read(t.Context(), b, "orders.csv", choose())
	expect(t, fault.In(err), "orders.csv: There are more than 100,000 jobs => Skip statuses=Closed, Cancelled")

	survey, err := input.SurveyBook(t.Context(), b, "orders.csv", choose())
	tb.Must(t, err)
	want := []input.Status{{Name: "Closed", Rows: 75_000, Finished: true}, {Name: "Open", Rows: 20}, {Name: "Cancelled", Rows: 75_000, Finished: true}}
	if diff := cmp.Diff(want, survey.Statuses); diff != "" {
		t.Error(diff)
	}

	contents, err := input.Read(t.Context(), b, "orders.csv", choose("Skip statuses=Closed, Cancelled"))
	tb.Must(t, err)
	in := contents.Input
	if len(in.Problem().Jobs) != 20 || in.Reading.Work != 40 || len(in.Reading.Skipped) != 22 {
		t.Fatalf("got %d jobs, %v of work and %d skipped", len(in.Problem().Jobs), in.Reading.Work, len(in.Reading.Skipped))
	}
	if in.Reading.SkippedRows != 150_001 {
		t.Errorf("%d rows are counted as skipped, want the finished orders and the total", in.Reading.SkippedRows)
	}
	expect(t, in.Warnings, "There is no Settings sheet", "orders.csv!A150022: "+isTotal)
	expect(t, in.Reading.Skipped[:1], `orders.csv!A2: Its status, "Closed", is one of the Skip statuses. The status of 7,000 more rows under it, down to row 7002,`)
}

func BenchmarkReadAHistory(b *testing.B) {
	orders := history(b)
	for b.Loop() {
		_, err := input.Read(b.Context(), orders, "orders.csv", choose("Skip statuses=Closed, Cancelled"))
		tb.Must(b, err)
	}
}

func TestALongListKeepsThePromiseOfASkippedRow(t *testing.T) {
	var text strings.Builder
	text.WriteString("Order,Operation,Hours,Status,Due\nOld,10,1,Closed,3\nA,10,1,Closed,7\nA,20,2,Open,\n")
	for i := range 102_000 {
		fmt.Fprintf(&text, "WO-%d,10,1,Closed,\n", i)
	}
	b, err := book.ParseText("orders.csv", []byte(text.String()))
	tb.Must(t, err)
	contents, err := input.Read(t.Context(), b, "orders.csv", choose("Skip statuses=Closed"))
	tb.Must(t, err)
	tb.Contains(t, routesOf(contents.Input), "=2 by 7")
}
