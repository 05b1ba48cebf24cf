package solver_test

import (
	"fmt"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func BenchmarkSorting(b *testing.B) {
	for _, n := range []int{5000, 100_000} {
		for _, variation := range []float64{0, 0.2, 1} {
			b.Run(fmt.Sprintf("%d jobs, variation %v", n, variation), func(b *testing.B) {
				p := manyJobs(1, n)
				p.Variation = variation
				for b.Loop() {
					if _, err := solver.Solve(b.Context(), p, nil); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// Short orders and binding ready times are the most work for each job.
func BenchmarkSpreads(b *testing.B) {
	for _, machines := range []int{1, solver.MaxMachines} {
		for _, variation := range []float64{0, 0.2, 1} {
			b.Run(fmt.Sprintf("%d machines, variation %v", machines, variation), func(b *testing.B) {
				p := manyJobs(machines, 5000)
				p.Variation = variation
				for i := range p.Jobs {
					p.Jobs[i].ReadyAt = 6 * float64(i/machines)
				}
				orders := p.ListedOrders()
				for b.Loop() {
					if _, err := solver.PriceOrders(p, orders); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

func manyJobs(machines, n int) *solver.Problem {
	d, times := newDice(9), make([]float64, n)
	for i := range times {
		times[i] = 1 + 9*d.Float64()
	}
	return plainShop(machines, times...)
}
