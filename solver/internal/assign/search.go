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
	free        []byte // a bit for each unmatched column
	unmatchable []int

	// One run of Dijkstra's algorithm. A settled column has an open price of
	// -Inf and a distance of +Inf, so that whole rows are scanned with no branch.
	openPrice []float64
	dist      []float64
	nearest   []byte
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
		m:         m,
		price:     price,
		colOf:     slices.Repeat([]int{none}, n),
		rowOf:     slices.Repeat([]int{none}, n),
		free:      slices.Repeat([]byte{0xff}, (n+7)/8),
		openPrice: slices.Clone(price),
		dist:      make([]float64, n),
		nearest:   make([]byte, (n+7)/8),
	}
}

// run matches the rows, and gives up once it has scanned more than
// scansPerRow times as many rows as the matrix has.
func (s *search) run(ctx context.Context, scansPerRow int, progress func(float64)) (finished bool, err error) {
	n, scans := len(s.m.Rows), 0
	// A scattered order leaves free columns near every row until the very end.
	for done, row := range rand.New(rand.NewPCG(1, 1)).Perm(n) {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		if scans/n >= scansPerRow {
			return false, nil
		}
		if s.findPath(row) {
			s.augment()
		} else {
			s.unmatchable = append(s.unmatchable, row)
		}
		for _, st := range s.steps {
			s.openPrice[st.col] = s.price[st.col]
		}
		scans += len(s.steps)
		progress(float64(done+1) / float64(n))
	}
	return true, nil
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
			return 8*i + bits.TrailingZeros8(free)
		}
		if col == none {
			col = 8*i + bits.TrailingZeros8(marks)
		}
	}
	return col
}

// augment shifts the rows along the path found, and restores the invariant.
func (s *search) augment() {
	end := s.steps[len(s.steps)-1]
	s.free[end.col/8] &^= 1 << (end.col % 8)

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
