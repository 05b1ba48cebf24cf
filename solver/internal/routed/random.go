package routed

import (
	"math"
	"math/bits"
)

// random is the SplitMix64 generator. The search draws several numbers for each move,
// and math/rand's calls through an interface would take a fifth of its time.
type random uint64

func (r *random) next() uint64 {
	*r += 0x9e3779b97f4a7c15
	z := uint64(*r)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

func (r *random) below(n int) int {
	high, _ := bits.Mul64(r.next(), uint64(n))
	return int(high)
}

func (r *random) float() float64 { return float64(r.next()>>11) * 0x1p-53 }

func (r *random) chance(p float64) bool { return r.float() < p }

// heavyTailed returns k or more about once in k times, up to 64.
func (r *random) heavyTailed() int { return 64 / (1 + r.below(64)) }

// exponential is the allowance of the Metropolis rule at a temperature of 1.
func (r *random) exponential() float64 { return exponentials[r.next()>>54] }

var exponentials = func() (quantiles [1024]float64) {
	for i := range quantiles {
		quantiles[i] = -math.Log((float64(i) + 0.5) / float64(len(quantiles)))
	}
	return quantiles
}()
