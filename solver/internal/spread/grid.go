package spread

import (
	"math"
	"slices"
)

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

// foldFirst moves the chance in so many cells to the cell after them.
func (m *Moment) foldFirst(cells int) {
	for _, chance := range m.chances[:cells] {
		m.chances[cells] += chance
	}
	m.chances = append(m.chances[:0], m.chances[cells:]...)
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
