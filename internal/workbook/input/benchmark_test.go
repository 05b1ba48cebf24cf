package input_test

import (
	"fmt"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

// BenchmarkRead compares reading a workbook with only decoding its cells.
func BenchmarkRead(b *testing.B) {
	const matrixSize = 1000
	for times, n := range map[solver.TimeSource]int{solver.Fixed: schema.MaxJobs, solver.Matrix: matrixSize} {
		p := &solver.Problem{Times: times, Weights: make([]float64, n)}
		for i := range n {
			p.Jobs = append(p.Jobs, solver.Job{Name: fmt.Sprint("WO-", i), Time: float64(1 + i%97), Theta: p.Weights})
		}
		workbook, err := book.Open(tb.FromProblem(p).Save(b))
		tb.Must(b, err)
		b.Run(string(times)+"/cells", func(b *testing.B) {
			for b.Loop() {
				cells, err := grid.NewReader(workbook)
				tb.Must(b, err)
				for _, sheet := range workbook.Sheets {
					for _, err := range cells.Rows(b.Context(), sheet) {
						if err != nil {
							b.Fatal(err)
						}
					}
				}
			}
		})
		b.Run(string(times)+"/input", func(b *testing.B) {
			for b.Loop() {
				_, err := input.Read(b.Context(), workbook, "plan.xlsx", input.Options{})
				tb.Must(b, err)
			}
		})
	}
}

func BenchmarkReadOperations(b *testing.B) {
	const steps = 10
	var rows strings.Builder
	for i := range solver.MaxOperations {
		fmt.Fprintf(&rows, " / WO-%d|%d|M%d|%d|%d|No", i%(solver.MaxOperations/steps), i, i%50, 1+i%7, i)
	}
	workbook, err := book.Open(typed("Jobs: Order|Operation|Machine|Hours|Due|Finished" + rows.String()).Save(b))
	tb.Must(b, err)
	for b.Loop() {
		_, err := input.Read(b.Context(), workbook, "plan.xlsx", input.Options{})
		tb.Must(b, err)
	}
}
