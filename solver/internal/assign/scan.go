package assign

// The two loops that take nearly all the time. They are the whole of the work
// on other processors, and finish the last few columns after the vector code.

// relaxPortable lowers each dist[j] to row[j]·scale[j] − price[j] + offset,
// and returns the least distance. A forbidden cell gives +Inf or, at a scale
// of zero, NaN; neither lowers anything.
func relaxPortable(dist, row, scale, price []float64, offset float64) float64 {
	row, scale, price = row[:len(dist)], scale[:len(dist)], price[:len(dist)]
	least := inf
	for j, d := range dist {
		if through := float64(row[j]*scale[j]) - price[j] + offset; through < d {
			dist[j], d = through, through
		}
		if d < least {
			least = d
		}
	}
	return least
}

// markEqualPortable sets bit j of marks to whether values[j] equals want.
func markEqualPortable(marks []uint64, values []float64, want float64) {
	clear(marks)
	for j, value := range values {
		if value == want {
			marks[j/64] |= 1 << (j % 64)
		}
	}
}
