//go:build !amd64 || purego

package assign

func relax(dist, row, scale, price []float64, offset float64) float64 {
	return relaxPortable(dist, row, scale, price, offset)
}

func markEqual(marks []uint64, values []float64, want float64) {
	markEqualPortable(marks, values, want)
}
