//go:build !purego

package assign

// lanes is how many columns one turn of the vector loops takes.
const lanes = 16

var useAVX = hasAVX()

// vectorLength returns how many of n columns the vector code takes.
func vectorLength(n int) int {
	if !useAVX {
		return 0
	}
	return n - n%lanes
}

func relax(dist, row, scale, price []float64, offset float64) float64 {
	n := vectorLength(len(dist))
	least := relaxPortable(dist[n:], row[n:], scale[n:], price[n:], offset)
	if n == 0 {
		return least
	}
	return relaxAVX(dist[:n], &row[0], &scale[0], &price[0], offset, least)
}

func markEqual(marks []byte, values []float64, want float64) {
	n := vectorLength(len(values))
	markEqualPortable(marks[n/8:], values[n:], want)
	if n > 0 {
		markEqualAVX(&marks[0], values[:n], want)
	}
}

func hasAVX() bool

//go:noescape
func relaxAVX(dist []float64, row, scale, price *float64, offset, least float64) float64

//go:noescape
func markEqualAVX(marks *byte, values []float64, want float64)
