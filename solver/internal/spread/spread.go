// Package spread works out how the moment at which a machine is free is
// distributed, job after job, when durations are independent and lognormal.
//
// A distribution is kept as chances on an even grid, and a duration is added
// by convolution. The grid is then moved and stretched to the exact mean and
// variance, so that errors do not add up along the order. Nothing is random.
package spread

import "math"

const (
	// A tail with less chance than this is folded into the grid's last cell.
	tailChance = 1e-6
	// tailScore is how many standard deviations out a normal tail has that chance.
	tailScore = 4.75
	// The short side of a distribution sets the size of a cell, unless the long side would then take too many.
	cellsBelowMean = 80
	mostCells      = 800
)

// Moment is an uncertain moment.
type Moment struct {
	first   float64   // the middle of the first cell
	step    float64   // the width of a cell; zero if the moment is certain
	chances []float64 // one for each cell
	// Room for the next chances and for a duration's, to spare allocating them.
	spare, kernel []float64
}

// At returns a certain moment.
func At(moment float64) *Moment {
	return &Moment{first: moment, chances: []float64{1}}
}

// Certain reports whether the moment has no spread.
func (m *Moment) Certain() bool { return m.step == 0 }

// Delay adds a certain time.
func (m *Moment) Delay(time float64) { m.first += time }

// Run waits until notBefore if that is later, and adds a duration with this mean.
// Its variation is its standard deviation over the mean, from 0 to 1.
func (m *Moment) Run(notBefore, mean, variation float64) {
	if notBefore >= m.last() {
		m.first, m.step, m.chances = notBefore, 0, append(m.chances[:0], 1)
	}
	d := newDuration(mean, variation)
	first := max(m.first, notBefore)
	width := m.last() - first + d.longest - d.shortest
	if width <= 1e-10*(first+mean)+1e-140 { // too narrow for a grid of floats
		m.first, m.step, m.chances = first+mean, 0, append(m.chances[:0], 1)
		return
	}
	startMean, startVariance := m.moments(notBefore)
	step := max((startMean-first+mean-d.shortest)/cellsBelowMean, width/mostCells)
	// Each new grid blurs a little, so the old one stays unless its cells are far from
	// that size, or much of the chance gathers at notBefore and needs a cell right there.
	if m.step > step/1.5 && m.step < step*1.5 && m.ChanceBy(notBefore) < 0.25 {
		step = m.step
		m.foldFirst(int(math.Round((first - m.first) / step)))
	} else {
		m.regrid(first, step)
	}
	m.kernel = d.chances(m.kernel[:0], step)
	m.convolve(m.kernel)
	m.foldTails()
	m.fit(startMean+mean, startVariance+d.variance)
}

// ChanceBy returns the chance that the moment is no later than a time.
func (m *Moment) ChanceBy(time float64) float64 {
	switch {
	case time >= m.last()+m.step/2:
		return 1
	case time <= m.first-m.step/2 || time <= 0:
		return 0
	}
	cells, chance := (time-m.first)/m.step+0.5, 0.0
	for i, inCell := range m.chances {
		chance += inCell * min(max(cells-float64(i), 0), 1)
	}
	return min(chance, 1)
}

// Quantile returns the time by which the moment has come with a chance above zero.
func (m *Moment) Quantile(chance float64) float64 {
	for i, inCell := range m.chances {
		if chance <= inCell {
			return max(0, m.first+(float64(i)-0.5+chance/inCell)*m.step)
		}
		chance -= inCell
	}
	return m.last() + m.step/2
}
