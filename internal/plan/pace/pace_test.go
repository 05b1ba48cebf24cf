package pace

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"time"
)

var monday = time.Date(2027, 1, 4, 8, 0, 0, 0, time.UTC)

// shop builds a History, one period after another.
type shop struct {
	rows []Row
	days int
}

func (s *shop) now() time.Time { return monday.AddDate(0, 0, s.days) }

// works adds a period in which each machine had these hours, and did so much.
func (s *shop) works(days int, hours float64, done ...float64) *shop {
	from := s.now()
	s.days += days
	for m, done := range done {
		s.rows = append(s.rows, Row{From: from, To: s.now(), Machine: fmt.Sprint("M", m), Hours: hours, Done: done})
	}
	return s
}

// steady adds days on which two machines work at 80%.
func (s *shop) steady(days int) *shop {
	for range days {
		s.works(1, 8, 6.4, 6.4)
	}
	return s
}

func (s *shop) learn(t *testing.T) Estimate {
	t.Helper()
	e, ok := Learn(s.rows, s.now())
	if !ok {
		t.Fatal("the rows say nothing")
	}
	return e
}

func TestWhatDoesNotWreckTheEstimate(t *testing.T) {
	for name, upset := range map[string]func(*shop){
		"nothing":                            func(*shop) {},
		"an old list, brought up to date":    func(s *shop) { s.works(1, 8, 0, 0).works(1, 8, 0, 0).works(1, 8, 19.2, 19.2) },
		"a long job with no time left":       func(s *shop) { s.works(1, 8, 0, 6.4).works(1, 8, 0, 6.4).works(1, 8, 19.2, 6.4) },
		"a day off that is in no calendar":   func(s *shop) { s.works(1, 8, 0, 0) },
		"a week off that is in no calendar":  func(s *shop) { s.works(10, 48, 6.4, 6.4) },
		"a machine that ran out of work":     func(s *shop) { s.works(1, 0, 2, 3) },
		"a slip of the hand":                 func(s *shop) { s.works(1, 8, 640, 6.4) },
		"a Start far ahead, since put right": func(s *shop) { s.works(365, 80, 80, 80).days -= 365 },
		"a row that runs backwards":          func(s *shop) { s.works(-1, 8, 1, 1).days++ },
	} {
		for _, before := range []int{0, 5} {
			s := new(shop).steady(before)
			upset(s)
			if got := s.steady(3).learn(t).Share; math.Abs(got-0.8) > 1e-9 {
				t.Errorf("%s after %d days: the share is %v", name, before, got)
			}
		}
	}
}

func TestABreakdownCounts(t *testing.T) {
	e := new(shop).steady(2).works(1, 8, 0, 6.4).steady(2).learn(t)
	if math.Abs(e.Share-0.72) > 1e-9 || e.Variation(3) != 0.46 {
		t.Errorf("%+v, with a variation of %v", e, e.Variation(3))
	}
}

func TestAVerySlowShopThatPlansWeeklyIsBelieved(t *testing.T) {
	if e := new(shop).works(7, 40, 16).works(7, 40, 16).learn(t); e.Share != 0.4 || e.Days != 10 {
		t.Errorf("%+v", e)
	}
}

func TestRowsThatSayNothing(t *testing.T) {
	old := new(shop).steady(5)
	old.days += 200
	for name, s := range map[string]*shop{"none": {}, "an old list": new(shop).works(1, 8, 0, 0), "ran out": new(shop).works(1, 0, 5), "long ago": old} {
		if e, ok := Learn(s.rows, s.now()); ok {
			t.Errorf("%s: %+v", name, e)
		}
	}
}

func TestCautionFadesAndTheOldPaceIsForgotten(t *testing.T) {
	s := new(shop).steady(1)
	if e := s.learn(t); e.Cautious() != 0.66 || e.Disagrees(0.9) || !e.Disagrees(1) {
		t.Errorf("after a day: %v from %+v", e.Cautious(), e)
	}
	if e := s.steady(40).learn(t); e.Cautious() != 0.8 || !e.Disagrees(0.9) || e.Disagrees(0.82) {
		t.Errorf("after 41 days: %v from %+v", e.Cautious(), e)
	}
	for range 45 {
		s.works(1, 8, 8, 8)
	}
	if e := s.learn(t); e.Share != 1 {
		t.Errorf("after speeding up: %+v", e)
	}
}

func TestSortingAndCopyingRowsChangesNothing(t *testing.T) {
	s := new(shop).steady(2).works(1, 8, 0, 5).works(1, 8, 13, 7)
	want := s.learn(t)
	s.rows = append(s.rows, s.rows[5])
	slices.Reverse(s.rows)
	if got := s.learn(t); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestTheCautiousPaceIsSeldomTooFast(t *testing.T) {
	const trials, truth = 400, 0.85
	rng, tooFast, variation := rand.New(rand.NewPCG(1, 2)), 0, 0.0
	for range trials {
		s, spread := new(shop), 0.3*math.Sqrt(2*8*truth) // two-hour jobs that vary by 30%
		for range 10 {
			s.works(1, 8, 8*truth+spread*rng.NormFloat64(), 8*truth+spread*rng.NormFloat64())
		}
		e := s.learn(t)
		if variation += e.Variation(2) / trials; e.Cautious() > truth {
			tooFast++
		}
	}
	if tooFast < trials/100 || tooFast > trials/20 || math.Abs(variation-0.3) > 0.02 {
		t.Errorf("too fast in %d of %d, with a variation of %v", tooFast, trials, variation)
	}
}

func TestOnlyRecentPromisesCount(t *testing.T) {
	s := new(shop).steady(40)
	for i := range s.rows {
		s.rows[i].Met, s.rows[i].Missed = 2, i%2
	}
	if met, missed := Promises(s.rows, s.now()); met != 120 || missed != 30 {
		t.Errorf("%d met and %d missed", met, missed)
	}
}

func TestUnreportedHours(t *testing.T) {
	s := new(shop).works(1, 8, 0, 0).steady(1).works(1, 8, 0, 0).works(1, 8, 0, 3)
	if a, b := Unreported(s.rows, "M0", s.now()), Unreported(s.rows, "M1", s.now()); a != 16 || b != 0 {
		t.Errorf("%v and %v", a, b)
	}
}

func TestPlannedTimesThatHistoryBearsOutGetNoCaution(t *testing.T) {
	s := new(shop).works(1, 8, 7, 8.5)
	if e := s.learn(t); e.Cautious() > 0.9 {
		t.Errorf("after a day: %v from %+v", e.Cautious(), e)
	}
	for range 20 {
		s.works(1, 8, 7, 8.7)
	}
	if e := s.learn(t); e.Cautious() != 1 {
		t.Errorf("after 21 days: %v from %+v", e.Cautious(), e)
	}
}
