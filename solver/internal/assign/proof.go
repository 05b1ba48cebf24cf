package assign

import "math"

// proven reports whether colOf is an assignment within the relative tolerance
// of the optimum. It trusts nothing about the search: whatever the prices, the
// sum of the prices and of each row's least priced cost bounds every assignment
// from below, so the gap to that bound is the most that could be saved.
func proven(m Matrix, colOf []int, price []float64, tolerance float64) bool {
	const rounding = 0x1p-52
	taken := make([]bool, len(colOf))
	var total, gap float64
	for row, col := range colOf {
		if col == none || taken[col] {
			return false
		}
		taken[col] = true
		total += m.cost(row, col)
	}
	if total == 0 {
		return true // no cost is negative
	}
	for row, least := range rowDuals(m, price) {
		col := colOf[row]
		gap += m.cost(row, col) - price[col] - least + rounding*(math.Abs(least)+math.Abs(price[col]))
	}
	return total < inf && gap <= tolerance*total
}
