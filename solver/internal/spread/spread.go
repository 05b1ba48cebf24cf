// Package spread works out how the moment at which a machine is free is
// distributed, job after job, when durations are independent and lognormal.
//
// A distribution is kept as chances on an even grid, and a duration is added
// by convolution. The grid is then moved and stretched to the exact mean and
// variance, so that errors do not add up along the order. Nothing is random.
package spread

import (
	"math"
	"slices"
)

const (
	// A tail with less chance than this is folded into the grid's last cell.
	tailChance = 1e-6
	// tailScore is how many standard deviations out a normal tail has that chance.
	tailScore = 4.75
)

// Moment is an uncertain moment.
type Moment struct {
	variation float64
	first     float64   // the middle of the first cell
	step      float64   // the width of a cell; zero if the moment is certain
	chances   []float64 // one for each cell
	// Room for the next chances and for a duration's, to spare allocating them.
	spare, kernel []float64
}

// At returns a certain moment. The durations that will be added to it have
// this variation: their standard deviation over their mean, from 0 to 1.
func At(moment, variation float64) *Moment {
	return &Moment{variation: variation, first: moment, chances: []float64{1}}
}

// Certain reports whether the moment has no spread.
func (m *Moment) Certain() bool { return m.step == 0 }

// Delay adds a certain time.
func (m *Moment) Delay(time float64) { m.first += time }

// Run waits until notBefore if that is later, and adds a duration with this mean.
func (m *Moment) Run(notBefore, mean float64) {
	if notBefore >= m.last() {
		m.first, m.step, m.chances = notBefore, 0, append(m.chances[:0], 1)
	}
	d := newDuration(mean, m.variation)
	first := max(m.first, notBefore)
	width := m.last() - first + d.longest - d.shortest
	if width <= 1e-10*(first+mean)+1e-140 { // too narrow for a grid of floats
		m.first, m.step, m.chances = first+mean, 0, append(m.chances[:0], 1)
		return
	}
	startMean, startVariance := m.moments(notBefore)
	// A long tail takes many cells, so more variation needs more of them.
	step := width / (200 + 800*m.variation)
	if m.step > step/1.5 && m.step < step*1.5 {
		step = m.step // each new grid blurs a little
	}
	if first != m.first || step != m.step {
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

func (m *Moment) last() float64 { return m.first + float64(len(m.chances)-1)*m.step }

// moments returns the mean and variance of the later of the moment and notBefore.
func (m *Moment) moments(notBefore float64) (mean, variance float64) {
	origin := max(m.first, notBefore) // small differences keep their digits
	var squares float64
	for i, chance := range m.chances {
		after := m.first - origin + float64(i)*m.step
		if after > 0 {
			mean += chance * after
			squares += chance * after * after
		}
	}
	return origin + mean, max(0, squares-mean*mean)
}

// regrid moves to another grid, whose first cell takes all that lies before it.
func (m *Moment) regrid(first, step float64) {
	cells := m.blank(int((m.last()+m.step/2-first)/step+0.5) + 1)
	cellAt := func(at float64) int { return min(max(int(at), 0), len(cells)-1) }
	width := m.step / step // of an old cell, in new ones
	for i, chance := range m.chances {
		from := (m.first-first)/step + (float64(i)-0.5)*width + 0.5
		cell, last, given := cellAt(from), cellAt(from+width), 0.0
		for ; cell < last; cell++ {
			upToEdge := chance * (float64(cell+1) - from) / width
			cells[cell] += upToEdge - given
			given = upToEdge
		}
		cells[last] += max(0, chance-given)
	}
	m.first, m.step, m.chances, m.spare = first, step, cells, m.chances
}

func (m *Moment) convolve(kernel []float64) {
	sum := m.blank(len(m.chances) + len(kernel) - 1)
	for shift, weight := range kernel {
		shifted := sum[shift:][:len(m.chances)]
		for i, chance := range m.chances {
			shifted[i] += weight * chance
		}
	}
	m.chances, m.spare = sum, m.chances
}

// blank returns the spare room as so many empty cells.
func (m *Moment) blank(cells int) []float64 {
	blank := slices.Grow(m.spare[:0], cells)[:cells]
	clear(blank)
	return blank
}

func (m *Moment) foldTails() {
	c := m.chances
	for len(c) > 1 && c[0] < tailChance {
		c[1] += c[0]
		c = c[1:]
	}
	for len(c) > 1 && c[len(c)-1] < tailChance {
		c[len(c)-2] += c[len(c)-1]
		c = c[:len(c)-1]
	}
	m.chances = append(m.chances[:0], c...)
}

// fit moves and stretches the grid to have this mean and variance.
func (m *Moment) fit(mean, variance float64) {
	m.first = 0
	gridMean, gridVariance := m.moments(0)
	stretch := 0.0
	if gridVariance > 0 {
		stretch = math.Sqrt(variance / gridVariance)
	}
	m.first, m.step = mean-gridMean*stretch, m.step*stretch
}
