package assign

import (
	"cmp"
	"context"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/parallel"
)

// bestPrices returns the index of the prices that give the highest lower bound,
// which are the nearest to optimal. The first wins a tie.
func bestPrices(m Matrix, candidates ...[]float64) (best int) {
	highest := -inf
	for i, price := range candidates {
		if bound := finiteSum(price) + finiteSum(rowDuals(m, price)); bound > highest {
			best, highest = i, bound
		}
	}
	return best
}

func finiteSum(values []float64) (sum float64) {
	for _, value := range values {
		if value < inf {
			sum += value
		}
	}
	return sum
}

// plainPrices suit costs that vary mostly by column, or mostly by row: each
// column's cheapest cell, or zero. Neither disturbs a tie.
func plainPrices(m Matrix) []float64 {
	zero := make([]float64, len(m.Rows))
	if cheapest := columnPrices(m, m.Rows, zero); finiteSum(cheapest) >= finiteSum(rowDuals(m, zero)) {
		return cheapest
	}
	return zero
}

// halfSizePrices solves for every second row by size and every second column,
// and extends its prices to all columns in two ways. Smooth costs are fitted
// best through the sampled rows, and noisy ones by interpolating.
func halfSizePrices(ctx context.Context, m Matrix) (throughRows, interpolated []float64, err error) {
	sample := everySecond(bySize(m.Rows))
	half := Matrix{Rows: make([][]float64, len(sample)), Scale: everySecond(m.Scale)}
	for i, row := range sample {
		if repeats(sample, i) {
			half.Rows[i] = half.Rows[i-1]
		} else {
			half.Rows[i] = everySecond(row)
		}
	}
	s, err := match(ctx, half, func(float64) {})
	if err != nil {
		return nil, nil, err
	}
	interpolated = make([]float64, len(m.Scale))
	for col := range interpolated {
		interpolated[col] = (s.price[col/2] + s.price[min((col+1)/2, len(s.price)-1)]) / 2
	}
	return columnPrices(m, sample, rowDuals(half, s.price)), columnPrices(m, m.Rows, rowDuals(m, interpolated)), nil
}

// columnPrices returns the highest prices at which no cell costs less than its row's dual plus its price.
func columnPrices(m Matrix, rows [][]float64, duals []float64) []float64 {
	price, zero := slices.Repeat([]float64{inf}, len(m.Scale)), make([]float64, len(m.Scale))
	parallel.Ranges(len(price), func(from, to int) {
		for i, row := range rows {
			if duals[i] < inf && !repeats(rows, i) {
				relax(price[from:to], row[from:to], m.Scale[from:to], zero[from:to], -duals[i])
			}
		}
	})
	for col := range price {
		if price[col] == inf {
			price[col] = 0
		}
	}
	return price
}

// rowDuals returns each row's least cost after prices.
func rowDuals(m Matrix, price []float64) []float64 {
	duals := make([]float64, len(m.Rows))
	parallel.Ranges(len(m.Rows), func(from, to int) {
		scratch := make([]float64, len(price))
		for i := from; i < to; i++ {
			if i > from && repeats(m.Rows, i) {
				duals[i] = duals[i-1]
				continue
			}
			fill(scratch, inf)
			duals[i] = relax(scratch, m.Rows[i], m.Scale, price, 0)
		}
	})
	return duals
}

// repeats reports whether a row shares its memory with the one before, and so needs no work of its own.
func repeats(rows [][]float64, i int) bool { return i > 0 && &rows[i][0] == &rows[i-1][0] }

// bySize sorts rows by the mean of a sample of their values.
func bySize(rows [][]float64) [][]float64 {
	const stride = 8
	type sized struct {
		row  []float64
		mean float64
	}
	all := make([]sized, len(rows))
	for i, row := range rows {
		var sum, count float64
		for col := 0; col < len(row); col += stride {
			if row[col] < inf {
				sum, count = sum+row[col], count+1
			}
		}
		all[i] = sized{row, sum / max(count, 1)}
	}
	slices.SortStableFunc(all, func(a, b sized) int { return cmp.Compare(a.mean, b.mean) })
	sorted := make([][]float64, len(rows))
	for i := range all {
		sorted[i] = all[i].row
	}
	return sorted
}

func everySecond[T any](values []T) []T {
	half := make([]T, (len(values)+1)/2)
	for i := range half {
		half[i] = values[2*i]
	}
	return half
}
