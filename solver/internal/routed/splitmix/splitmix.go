// Package splitmix is the SplitMix64 generator. The search draws several numbers for each move,
// and math/rand's calls through an interface would take a fifth of its time.
package splitmix

import (
	"math"
	"math/bits"
)

// Random is a generator's state. Any value is a good seed.
type Random uint64

// Next returns 64 random bits.
func (r *Random) Next() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Below returns an integer in [0, n).
func (r *Random) Below(n int) int {
	high, _ := bits.Mul64(r.Next(), uint64(n))
	return int(high)
}

// Float returns a number in [0, 1).
func (r *Random) Float() float64 { return float64(r.Next()>>11) * 0x1p-53 }

// Chance returns true with probability p.
func (r *Random) Chance(p float64) bool { return r.Float() < p }

// HeavyTailed returns k or more about once in k times, up to 64.
func (r *Random) HeavyTailed() int { return 64 / (1 + r.Below(64)) }

// Exponential returns an exponential variate with a mean of 1.
func (r *Random) Exponential() float64 { return exponentials[r.Next()>>54] }

var exponentials = func() (quantiles [1024]float64) {
	for i := range quantiles {
		quantiles[i] = -math.Log((float64(i) + 0.5) / float64(len(quantiles)))
	}
	return quantiles
}()
