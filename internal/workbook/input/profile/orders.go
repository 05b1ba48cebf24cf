package profile

import (
	"math"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// Orders are a list's rows, gathered by their order's name.
type Orders struct {
	// Scattered is set if some order's rows stand apart, as when the list is sorted by machine. Its order is then no sequence.
	Scattered bool

	rows, repeated [][]grid.Row // of all the orders, and of those that have several
	work           []int        // the columns of a row's machine and times
}

// Gather parts rows by the name in some columns. One with no name belongs to the order above, and a lone cell is a note.
func Gather(rows []grid.Row, name, work []int) Orders {
	o, index, at := Orders{work: work}, map[string]int{}, -1
	for _, row := range rows {
		if len(row.Cells) == 1 {
			continue
		}
		if key := KeyOf(row, name); row.At(name[0]).Kind != grid.Blank {
			if order, seen := index[key]; !seen {
				index[key], o.rows = len(o.rows), append(o.rows, nil)
			} else if order != at {
				o.Scattered = true
			}
			at = index[key]
		}
		if at >= 0 {
			o.rows[at] = append(o.rows[at], row)
		}
	}
	o.repeated = slices.DeleteFunc(slices.Clone(o.rows), func(rows []grid.Row) bool { return len(rows) == 1 })
	return o
}

// KeyOf is the same for two rows that agree in these columns.
func KeyOf(row grid.Row, cols []int) string {
	keys := make([]string, len(cols))
	for i, col := range cols {
		keys[i] = Key(row.At(col))
	}
	return strings.Join(keys, "\x00")
}

// Varying counts the orders whose rows differ in some of these columns.
func (o Orders) Varying(cols ...int) (count int) {
	for _, rows := range o.repeated {
		first := KeyOf(rows[0], cols)
		if slices.ContainsFunc(rows[1:], func(row grid.Row) bool { return KeyOf(row, cols) != first }) {
			count++
		}
	}
	return count
}

// Repeated counts the orders that have several rows.
func (o Orders) Repeated() int { return len(o.repeated) }

// OnlyCopies reports whether some orders have several rows, and each of them the same machine and time in all.
func (o Orders) OnlyCopies() bool {
	return len(o.work) > 0 && o.Repeated() > 0 && o.Varying(o.work...) == 0
}

// Explains reports whether a column tells apart an order's different pieces of work.
func (o Orders) Explains(col int) bool {
	for _, rows := range o.repeated {
		workOf := map[string]string{}
		for _, row := range rows {
			key, work := Key(row.At(col)), KeyOf(row, o.work)
			if other, seen := workOf[key]; seen && other != work {
				return false
			}
			workOf[key] = work
		}
	}
	return o.Varying(col) > 0
}

// Multiplies reports whether going by a column would count much of the work several times, as one of components does.
// Now and then two real operations or lines take the same time, so a few such rows show nothing.
func (o Orders) Multiplies(col int) bool {
	copies, others := 0, 0
	for _, rows := range o.repeated {
		works, parts := map[string]bool{}, map[[2]string]bool{}
		for _, row := range rows {
			work := KeyOf(row, o.work)
			works[work], parts[[2]string{work, Key(row.At(col))}] = true, true
		}
		copies, others = copies+len(parts)-len(works), others+len(works)-1
	}
	return len(o.work) > 0 && copies > others/2 && (copies > 1 || others == 0)
}

// Sureness is how surely a column numbers each order's rows.
type Sureness int

// The degrees of sureness, from the least.
const (
	NotNumbered Sureness = iota
	beginsAlike
	rising
	Sure = beginsAlike + rising
)

// Counts reports whether a column surely numbers each order's rows, and seldom gives two the same number.
func (o Orders) Counts(col int) bool {
	if o.Numbering(col) != Sure {
		return false
	}
	balance := 0
	for _, rows := range o.rows {
		for i := 1; i < len(rows); i++ {
			if Key(rows[i].At(col)) == Key(rows[i-1].At(col)) {
				balance--
			} else {
				balance++
			}
		}
	}
	return balance > 0
}

// Numbering says how surely a column numbers each order's rows.
// Such numbers rise as listed or, if the list is sorted by something else, begin alike in most orders.
func (o Orders) Numbering(col int) (sureness Sureness) {
	rises, lowest, commonest := true, map[float64]int{}, 0
	for _, rows := range o.rows {
		low, before := math.Inf(1), 0.0
		for _, row := range rows {
			cell := row.At(col)
			number, ok := wholeNumber(cell)
			switch {
			case ok:
				rises, low, before = rises && number >= before, min(low, number), number
			case cell.Kind != grid.Blank:
				return NotNumbered
			}
		}
		if !math.IsInf(low, 1) {
			lowest[low]++
			commonest = max(commonest, lowest[low])
		}
	}
	if !o.Explains(col) {
		return NotNumbered
	}
	if rises {
		sureness += rising
	}
	if commonest > 1 && 2*commonest > len(o.rows) {
		sureness += beginsAlike
	}
	return sureness
}
