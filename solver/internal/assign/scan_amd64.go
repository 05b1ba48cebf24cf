//go:build !purego

package assign

var useAVX = hasAVX()

// vectorLength returns how many of n columns the vector code takes, given how many it takes at a time.
func vectorLength(n, lanes int) int {
	if !useAVX {
		return 0
	}
	return n - n%lanes
}

func relax(dist, row, scale, price []float64, offset float64) float64 {
	n := vectorLength(len(dist), 16)
	least := relaxPortable(dist[n:], row[n:], scale[n:], price[n:], offset)
	if n == 0 {
		return least
	}
	return relaxAVX(dist[:n], &row[0], &scale[0], &price[0], offset, least)
}

func markEqual(marks []uint64, values []float64, want float64) {
	n := vectorLength(len(values), 64)
	markEqualPortable(marks[n/64:], values[n:], want)
	if n > 0 {
		markEqualAVX(&marks[0], values[:n], want)
	}
}

func hasAVX() bool

//go:noescape
func relaxAVX(dist []float64, row, scale, price *float64, offset, least float64) float64

//go:noescape
func markEqualAVX(marks *uint64, values []float64, want float64)
