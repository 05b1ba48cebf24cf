package model

import (
	"iter"
	"math"
)

// RoundingError is the relative difference below which two sums count as equal.
const RoundingError = 1e-12

// Exceeds reports whether a is more than b by more than rounding, as 0.1 + 0.2 is not more than 0.3.
func Exceeds(a, b float64) bool { return a-b > RoundingError*min(math.Abs(a), math.Abs(b)) }

// SameButForRounding reports whether neither value exceeds the other.
func SameButForRounding(a, b float64) bool {
	return a == b || math.Abs(a-b) <= RoundingError*min(math.Abs(a), math.Abs(b))
}

// RunsOfEqual splits items, which are sorted by their values, into runs whose values are equal but for rounding.
func RunsOfEqual(items []int, values []float64) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		for rest := items; len(rest) > 0; {
			size := 1
			for size < len(rest) && SameButForRounding(values[rest[0]], values[rest[size]]) {
				size++
			}
			if !yield(rest[:size]) {
				return
			}
			rest = rest[size:]
		}
	}
}

// Tolerance is the relative error within which an optimum is proven.
const Tolerance = 1e-9
