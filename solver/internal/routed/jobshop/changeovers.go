package jobshop

import (
	"slices"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// Changeovers holds the times between families.
type Changeovers struct {
	rows  []int       // for each family, its row and column in table, or none
	table [][]float64 // from, to
	other float64     // between any other two families
}

// NewChangeovers takes the times that are given from one family to another. Any other step to a different family takes other.
func NewChangeovers(families int, given map[[2]int]float64, other float64) *Changeovers {
	c, listed := &Changeovers{rows: slices.Repeat([]int{none}, families), other: other}, 0
	for step := range given {
		for _, family := range step {
			if c.rows[family] == none {
				c.rows[family], listed = listed, listed+1
			}
		}
	}
	for row := range listed {
		c.table = append(c.table, slices.Repeat([]float64{other}, listed))
		c.table[row][row] = 0
	}
	for step, time := range given {
		c.table[c.rows[step[0]]][c.rows[step[1]]] = time
	}
	return c
}

// Between returns the time from an operation of one family to one of another.
func (c *Changeovers) Between(from, to int) float64 {
	if row, column := c.rows[from], c.rows[to]; row != none && column != none {
		return c.table[row][column]
	}
	if from == to || from == model.NoFamily || to == model.NoFamily {
		return 0
	}
	return c.other
}
