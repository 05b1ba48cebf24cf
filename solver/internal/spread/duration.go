package spread

import "math"

// duration is a lognormal time.
type duration struct {
	mean, variance    float64
	median, sigma     float64 // sigma is the standard deviation of its logarithm
	shortest, longest float64 // beyond these lie its tails
}

func newDuration(mean, variation float64) duration {
	sigma := math.Sqrt(math.Log1p(variation * variation))
	median, reach := mean*math.Exp(-sigma*sigma/2), math.Exp(tailScore*sigma)
	return duration{
		mean: mean, variance: mean * variation * mean * variation,
		median: median, sigma: sigma,
		shortest: median / reach, longest: median * reach,
	}
}

// chances appends the duration's chances on a grid that has a cell around its
// mean, so that a duration much narrower than a cell blurs nothing.
func (d duration) chances(cells []float64, step float64) []float64 {
	var before float64
	for cell := math.Round((d.shortest - d.mean) / step); ; cell++ {
		edge := d.mean + (cell+0.5)*step
		if edge >= d.longest {
			return append(cells, 1-before)
		}
		by := math.Erfc(-math.Log(max(edge, d.shortest)/d.median)/(d.sigma*math.Sqrt2)) / 2
		cells, before = append(cells, by-before), by
	}
}
