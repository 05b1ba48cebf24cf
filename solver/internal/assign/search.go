package assign

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
)

const none = -1

var inf = math.Inf(1)

// search grows a matching one row at a time. Its invariant: every matched row
// holds a column that minimises its cost less the column's price.
type search struct {
	m           Matrix
	price       []float64
	colOf       []int
	rowOf       []int
	free        []uint64 // a bit for each unmatched column
	pending     []int
	unmatchable []int

	// One run of Dijkstra's algorithm. A settled column has an open price of
	// -Inf and a distance of +Inf, so that whole rows are scanned with no branch.
	openPrice []float64
	dist      []float64
	nearest   []uint64
	steps     []step
}

// step records that a row was scanned, and which column was settled next.
type step struct {
	row    int
	offset float64 // added to the row's priced costs to give distances
	col    int
	dist   float64
}

func newSearch(m Matrix, price []float64) *search {
	n := len(m.Rows)
	return &search{
		m:     m,
		price: price,
		colOf: slices.Repeat([]int{none}, n),
		rowOf: slices.Repeat([]int{none}, n),
		free:  slices.Repeat([]uint64{math.MaxUint64}, (n+63)/64),
		// A scattered order leaves free columns near every row until the very end.
		pending:   rand.New(rand.NewPCG(1, 1)).Perm(n),
		openPrice: slices.Clone(price),
		dist:      make([]float64, n),
		nearest:   make([]uint64, (n+63)/64),
	}
}

// run matches the pending rows, but stops early if that is taking more scans a row than allowed.
func (s *search) run(ctx context.Context, scansPerRow float64, progress func(float64)) error {
	n := len(s.m.Rows)
	for scans := 0; len(s.pending) > 0 && float64(scans) <= scansPerRow*float64(n-len(s.pending)+smallSize); scans += len(s.steps) {
		if err := ctx.Err(); err != nil {
			return err
		}
		row := s.pending[0]
		s.pending = s.pending[1:]
		if s.findPath(row) {
			s.augment()
		} else {
			s.unmatchable = append(s.unmatchable, row)
		}
		for _, st := range s.steps {
			s.openPrice[st.col] = s.price[st.col]
		}
		progress(1 - float64(len(s.pending))/float64(n))
	}
	return nil
}

// findPath settles columns in order of distance from row until one is free.
func (s *search) findPath(row int) bool {
	fill(s.dist, inf)
	s.steps = s.steps[:0]
	for offset := 0.0; ; {
		dist := relax(s.dist, s.m.Rows[row], s.m.Scale, s.openPrice, offset)
		if dist == inf {
			return false
		}
		col := s.nearestColumn(dist)
		s.steps = append(s.steps, step{row, offset, col, dist})
		if row = s.rowOf[col]; row == none {
			return true
		}
		s.openPrice[col], s.dist[col] = -inf, inf
		offset = dist - (s.m.cost(row, col) - s.price[col])
	}
}

// nearestColumn picks a column at the given distance. A free one ends the
// search, so it wins a tie; that is what makes constant matrices O(n²).
func (s *search) nearestColumn(dist float64) int {
	markEqual(s.nearest, s.dist, dist)
	col := none
	for i, marks := range s.nearest {
		if marks == 0 {
			continue
		}
		if free := marks & s.free[i]; free != 0 {
			return 64*i + bits.TrailingZeros64(free)
		}
		if col == none {
			col = 64*i + bits.TrailingZeros64(marks)
		}
	}
	return col
}

// augment shifts the rows along the path found, and restores the invariant.
func (s *search) augment() {
	end := s.steps[len(s.steps)-1]
	s.free[end.col/64] &^= 1 << (end.col % 64)

	// reproduces its distance to the last bit, so one backward pass finds them all.
	target := end
	for k, st := range slices.Backward(s.steps) {
		if s.m.cost(st.row, target.col)-s.price[target.col]+st.offset != target.dist {
			continue
		}
		s.colOf[st.row], s.rowOf[target.col] = target.col, st.row
		if k > 0 {
			target = s.steps[k-1]
		}
	}
	for _, st := range s.steps {
		s.price[st.col] -= end.dist - st.dist
	}
}

func fill(values []float64, with float64) {
	values[0] = with
	for done := 1; done < len(values); done *= 2 {
		copy(values[done:], values[:done])
	}
}
