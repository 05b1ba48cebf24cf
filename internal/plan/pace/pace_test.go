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
	if math.Abs(e.Share-0.72) > 1e-9 || e.Variation(3, false) != 0.6 || e.Variation(1, false) != 0.8 || e.Variation(0.1, false) != 1 {
		t.Errorf("%+v, with a variation of %v", e, e.Variation(3, false))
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

func TestTheRowsGainWeightAndTheOldPaceIsForgotten(t *testing.T) {
	s := new(shop).steady(1)
	if e := s.learn(t); e.Pace() != 0.83 || e.Disagrees(0.9) || !e.Disagrees(1) {
		t.Errorf("after a day: %v from %+v", e.Pace(), e)
	}
	if e := s.steady(40).learn(t); e.Pace() != 0.8 || !e.Disagrees(0.9) || e.Disagrees(0.82) {
		t.Errorf("after 41 days: %v from %+v", e.Pace(), e)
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

func TestThePaceIsRightOnAverage(t *testing.T) {
	const trials, truth = 400, 0.85
	rng, mean := rand.New(rand.NewPCG(1, 2)), 0.0
	for range trials {
		s, spread := new(shop), 0.2*math.Sqrt(2*8*truth) // two-hour jobs that vary by 20%
		for range 10 {
			s.works(1, 8, 8*truth+spread*rng.NormFloat64(), 8*truth+spread*rng.NormFloat64())
		}
		mean += s.learn(t).Pace() / trials
	}
	if math.Abs(mean-truth) > 0.01 {
		t.Errorf("the mean pace is %v", mean)
	}
}

func TestTheVariationWidensWithLostTimeAndWithSteps(t *testing.T) {
	const scatter = 0.2 * 0.2 * 3 // of three-hour jobs that vary by 20%
	for _, c := range []struct {
		Estimate
		hasSteps bool
		want     float64
	}{
		{Estimate{Share: 1, scatter: scatter}, false, 0.2},
		{Estimate{Share: 1, scatter: scatter}, true, 0.32},
		{Estimate{Share: 1, Error: 0.05, scatter: scatter}, false, 0.26},
		{Estimate{Share: 0.9, scatter: 0.9 * scatter}, false, 0.32},
		{Estimate{Share: 1.2, scatter: 1.2 * scatter}, false, 0.2},
		{Estimate{Share: 0.8, Error: 0.1}, true, 0},
	} {
		if got := c.Variation(3, c.hasSteps); got != c.want {
			t.Errorf("%+v: got %v", c, got)
		}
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

func TestThePaceLeaves100PercentOnlyBeyondChance(t *testing.T) {
	for done, want := range map[float64]float64{8: 1, 7.5: 1, 8.5: 1, 7: 0.92, 9: 1.09, 1: Slowest, 20: Fastest} {
		if e := new(shop).works(1, 8, done, done).learn(t); e.Pace() != want {
			t.Errorf("%v of 8 hours: %v from %+v", done, e.Pace(), e)
		}
	}
}

func TestWorkReportedAtAnInstantMakesUpOnlyItsOwnMachinesShortfall(t *testing.T) {
	s := new(shop).works(1, 8, 5, 4)
	s.rows = append(s.rows, Row{From: s.now(), To: s.now(), Machine: "M0", Done: 9})
	if e := s.learn(t); e.Share != 12.0/16 {
		t.Errorf("got %+v", e)
	}
}

func TestASettingIsSpeltAsItIsTyped(t *testing.T) {
	if got := fmt.Sprint(Setting{}, Setting{Share: 0.8}, Setting{Learn: true}); got != "100% 80% Learn" {
		t.Errorf("got %s", got)
	}
}
