package assign

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

const tolerance = 1e-9

// hungarian is the textbook O(n³) method, as a second opinion. It returns +Inf if there is no assignment.
func hungarian(m Matrix) (total float64) {
	n := len(m.Rows)
	u, v, rowOf, way := make([]float64, n+1), make([]float64, n+1), make([]int, n+1), make([]int, n+1)
	for row := 1; row <= n; row++ {
		rowOf[0] = row
		col, slack, used := 0, slices.Repeat([]float64{inf}, n+1), make([]bool, n+1)
		for rowOf[col] != 0 {
			used[col] = true
			delta, next := inf, 0
			for j := 1; j <= n; j++ {
				if reduced := m.cost(rowOf[col]-1, j-1) - u[rowOf[col]] - v[j]; !used[j] && reduced < slack[j] {
					slack[j], way[j] = reduced, col
				}
				if !used[j] && slack[j] < delta {
					delta, next = slack[j], j
				}
			}
			if next == 0 {
				return inf
			}
			for j := range used {
				if used[j] {
					u[rowOf[j]], v[j] = u[rowOf[j]]+delta, v[j]-delta
				} else {
					slack[j] -= delta
				}
			}
			col = next
		}
		for ; col != 0; col = way[col] {
			rowOf[col] = rowOf[way[col]]
		}
	}
	for j := 1; j <= n; j++ {
		total += m.cost(rowOf[j]-1, j-1)
	}
	return total
}

var shapes = map[string]func(rng *rand.Rand, size float64, row, col int) float64{
	"constant": func(*rand.Rand, float64, int, int) float64 { return 7 },
	"rank one": func(_ *rand.Rand, size float64, _, _ int) float64 { return size },
	"learning": func(_ *rand.Rand, size float64, row, col int) float64 {
		return size * math.Pow(float64(col+1), -0.03*float64(row%11))
	},
	"noisy": func(rng *rand.Rand, size float64, _, _ int) float64 {
		return math.Round(size*(90+20*rng.Float64())) / 100
	},
	"ties":      func(rng *rand.Rand, _ float64, _, _ int) float64 { return float64(rng.IntN(4)) },
	"12 orders": func(rng *rand.Rand, _ float64, _, _ int) float64 { return math.Pow(10, 12*rng.Float64()) },
	"banded": func(_ *rand.Rand, size float64, row, col int) float64 {
		return []float64{size, inf}[min(1, max(row-col, col-row)/4)]
	},
	"mostly forbidden": func(rng *rand.Rand, size float64, _, _ int) float64 {
		return []float64{size, inf}[min(1, rng.IntN(20))]
	},
	"walled": func(rng *rand.Rand, size float64, row, col int) float64 {
		return []float64{size * rng.Float64(), 1e18}[min(1, (row+2*col)%3)]
	},
}

func randomMatrix(rng *rand.Rand, shape string, n int) Matrix {
	m := Matrix{Rows: make([][]float64, n), Scale: make([]float64, n)}
	for col, sum := n-1, 0.0; col >= 0; col-- {
		sum += float64(rng.IntN(3))
		m.Scale[col] = sum
	}
	for row := range m.Rows {
		size := float64(1 + rng.IntN(100))
		for col := range n {
			m.Rows[row] = append(m.Rows[row], shapes[shape](rng, size, row, col))
		}
	}
	return m
}

func TestSolveAgreesWithTheHungarianMethod(t *testing.T) {
	for shape := range shapes {
		t.Run(shape, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 2))
			for _, n := range []int{1, 2, 15, 16, 17, 49, 64, 65, 129, 210, 530} {
				if testing.Short() && n > 200 {
					continue
				}
				m := randomMatrix(rng, shape, n)
				want := hungarian(m)
				columns, err := Solve(t.Context(), m, tolerance, func(float64) {})
				if want == inf && errors.Is(err, ErrInfeasible) {
					continue
				}
				got := 0.0
				for row, col := range columns {
					got += m.cost(row, col)
				}
				if err != nil || !(math.Abs(got-want) <= tolerance*want) {
					t.Fatalf("size %d: got %v, %v; want %v", n, got, err, want)
				}
				if again, _ := Solve(t.Context(), m, tolerance, func(float64) {}); !slices.Equal(again, columns) {
					t.Fatalf("size %d: a second run gave another assignment", n)
				}
			}
		})
	}
}

func TestProofRejectsWhatIsNotOptimal(t *testing.T) {
	m := Matrix{Rows: [][]float64{{1, 2}, {2, 1}}, Scale: []float64{1, 1}}
	for _, c := range []struct {
		name    string
		columns []int
		price   []float64
		want    bool
	}{
		{"the optimum", []int{0, 1}, []float64{0, 0}, true},
		{"a dearer assignment", []int{1, 0}, []float64{0, 0}, false},
		{"a column used twice", []int{0, 0}, []float64{1, 0}, false},
		{"prices that round the gap away", []int{1, 0}, []float64{1e20, 1e20}, false},
	} {
		if got := proven(m, c.columns, c.price, tolerance); got != c.want {
			t.Errorf("%s: proven is %v", c.name, got)
		}
	}
}

func TestScansMatchThePortableCodeToTheBit(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	draw := func(n int, special float64) []float64 {
		values := make([]float64, n)
		for i := range values {
			values[i] = []float64{special, 0, 1, 100 * rng.Float64()}[rng.IntN(4)]
		}
		return values
	}
	for n := 1; n < 200; n++ {
		dist, row, scale, price := draw(n, inf), draw(n, inf), draw(n, 0), draw(n, -inf)
		wantDist := slices.Clone(dist)
		want := relaxPortable(wantDist, row, scale, price, 0.1)
		if got := relax(dist, row, scale, price, 0.1); got != want || !slices.Equal(dist, wantDist) {
			t.Fatalf("%d columns: least %v, want %v", n, got, want)
		}
		marks, wantMarks := make([]uint64, (n+63)/64), make([]uint64, (n+63)/64)
		markEqual(marks, dist, 1)
		if markEqualPortable(wantMarks, dist, 1); !slices.Equal(marks, wantMarks) {
			t.Fatalf("%d columns: marks %x, want %x", n, marks, wantMarks)
		}
	}
}
