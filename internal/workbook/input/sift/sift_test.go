package sift

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

// plainList returns jobs and nothing else. Their times are small and whole, so many add up by chance.
func plainList(random *rand.Rand, size int, shareOfWords, shareDescribed float64) []Row {
	rows := make([]Row, size)
	for i := range rows {
		name := fmt.Sprint("WO-", i)
		if random.Float64() < shareOfWords {
			name = fmt.Sprintf("Pump %c%c", 'a'+i/26, 'a'+i%26)
		}
		rows[i] = Row{Name: name, Amount: float64(1 + random.IntN(8)), HasAmount: true, Cells: 2, Described: random.Float64() < shareDescribed}
	}
	return rows
}

func TestJobsThatAddUpByChanceStayJobs(t *testing.T) {
	const lists = 2000
	for _, c := range []struct {
		shareOfWords, shareDescribed float64
		mostWrong                    int // of the lists
	}{{0, 0, 0}, {0, 0.7, 0}, {1, 0, 0}, {1, 0.7, 0}, {0.2, 0, lists / 500}, {0.2, 0.7, lists / 500}} {
		random, wrong := rand.New(rand.NewPCG(1, 2)), 0
		for range lists {
			kinds := Kinds(plainList(random, 3+random.IntN(60), c.shareOfWords, c.shareDescribed))
			if slices.ContainsFunc(kinds, func(kind Kind) bool { return kind != Job && kind != Doubtful }) {
				wrong++
			}
		}
		t.Logf("%+v: %d", c, wrong)
		if wrong > c.mostWrong {
			t.Errorf("%+v: a job was skipped in %d of %d lists", c, wrong, lists)
		}
	}
}

func TestSubtotalsAreFoundInAnyLanguageAndPlace(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for list := range 500 {
		var rows []Row
		var want []Kind
		label, above := []string{"Jumla", "Subtotal", ""}[list%3], list%2 == 0
		for group := range 2 + random.IntN(5) {
			jobs := plainList(random, max(1+random.IntN(5), 4-group), 0, 1)
			total := Row{Name: label, HasAmount: true, Cells: 2}
			for _, job := range jobs {
				total.Amount += job.Amount
			}
			at := len(jobs)
			if above {
				at = 0
			}
			rows, want = append(rows, slices.Insert(jobs, at, total)...), append(want, slices.Insert(make([]Kind, len(jobs)), at, Total)...)
		}
		for i, kind := range Kinds(rows) {
			if (kind == Total || kind == Group) != (want[i] == Total) {
				t.Fatalf("list %d: row %d is of kind %d in %+v", list, i, kind, rows)
			}
		}
	}
}
