package assign

import (
	"cmp"
	"context"
	"slices"
)

// plainPrices prices each column at its cheapest cell.
func plainPrices(m Matrix) []float64 {
	return columnPrices(m, m.Rows, make([]float64, len(m.Rows)))
}

// columnPrices returns the highest prices at which no row gains by paying its dual.
func columnPrices(m Matrix, rows [][]float64, duals []float64) []float64 {
	price, zero := slices.Repeat([]float64{inf}, len(m.Scale)), make([]float64, len(m.Scale))
	for i, row := range rows {
		if duals[i] < inf {
			relax(price, row, m.Scale, zero, -duals[i])
		}
	}
	for col := range price {
		if price[col] == inf {
			price[col] = 0
		}
	}
	return price
}

// rowDuals returns each row's least cost after prices.
func rowDuals(m Matrix, price []float64) []float64 {
	duals, scratch := make([]float64, len(m.Rows)), make([]float64, len(price))
	for i, row := range m.Rows {
		fill(scratch, inf)
		duals[i] = relax(scratch, row, m.Scale, price, 0)
	}
	return duals
}

func estimatePrices(ctx context.Context, m Matrix) ([]float64, error) {
	sample := everySecond(bySize(m.Rows))
	half := Matrix{Scale: everySecond(m.Scale)}
	for _, row := range sample {
		half.Rows = append(half.Rows, everySecond(row))
	}
	s, err := match(ctx, half, func(float64) {})
	if err != nil {
		return nil, err
	}
	return columnPrices(m, sample, rowDuals(half, s.price)), nil
}

func bySize(rows [][]float64) [][]float64 {
	type sized struct {
		row  []float64
		size float64
	}
	all := make([]sized, len(rows))
	for i, row := range rows {
		sum, count := 0.0, 0
		for j := 0; j < len(row); j += 8 {
			if row[j] < inf {
				sum += row[j]
				count++
			}
		}
		all[i] = sized{row, sum / float64(max(count, 1))}
	}
	slices.SortStableFunc(all, func(a, b sized) int { return cmp.Compare(a.size, b.size) })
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
