package dispatch

import (
	"slices"
	"testing"

	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
	"github.com/duewindow/duewindow/solver/internal/routed/splitmix"
	"github.com/duewindow/duewindow/solver/internal/routed/timing"
)

func TestWhatTheRuleRunsFirst(t *testing.T) {
	for name, c := range map[string]struct {
		change func(s *jobshop.Shop)
		want   []int
	}{
		"shortest of the urgent":  {func(*jobshop.Shop) {}, []int{2, 1, 0}},
		"weighted by rate":        {func(s *jobshop.Shop) { s.Orders[0].Rate = 2 }, []int{0, 2, 1}},
		"urgent before the rest":  {func(s *jobshop.Shop) { s.Orders[2].Due = 99 }, []int{1, 0, 2}},
		"the rest by least slack": {func(s *jobshop.Shop) { s.Orders[0].Due, s.Orders[1].Due, s.Orders[2].Due = 90, 99, 80 }, []int{2, 0, 1}},
		"urgent while it waits":   {func(s *jobshop.Shop) { s.Orders[2].Due = 15 }, []int{1, 2, 0}},
		"only what is ready":      {func(s *jobshop.Shop) { s.Operations[2].Ready = 1 }, []int{1, 2, 0}},
		"ready as it comes free":  {func(s *jobshop.Shop) { s.Operations[2].Ready, s.Machines[0].FreeAt = 1, 1 }, []int{2, 1, 0}},
		"held ones":               {func(s *jobshop.Shop) { s.Operations[0].Ahead = 1 }, []int{0, 2, 1}},
		"less changeover": {func(s *jobshop.Shop) {
			s.Machines[0] = jobshop.Machine{Family: 1, Changeovers: jobshop.NewChangeovers(3, nil, 5)}
			s.Operations[0].Family, s.Operations[1].Family, s.Operations[2].Family = 1, 1, 2
		}, []int{1, 0, 2}},
	} {
		s := shoptest.Of(1, []jobshop.Operation{shoptest.On(0, 6)}, []jobshop.Operation{shoptest.On(0, 5)}, []jobshop.Operation{shoptest.On(0, 4)})
		c.change(&s)
		if got := Usual(timing.NewBuilder(jobshop.New(s))).Sequence; !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestALeadMakesAnOrderUrgentSooner(t *testing.T) {
	s := shoptest.Of(1, []jobshop.Operation{shoptest.On(0, 6)}, []jobshop.Operation{shoptest.On(0, 5)})
	s.Orders[1].Due = 50
	b, r := timing.NewBuilder(jobshop.New(s)), usualRule
	r.leads = []float64{0, 50}
	if run(b, r); b.Sequence[0] != 1 {
		t.Errorf("got %v", b.Sequence)
	}
}

func TestTuningBeatsTheUsualRuleWithinItsWork(t *testing.T) {
	const work = 2e7
	r := splitmix.Random(1)
	given := shoptest.Random(&r, 30)
	given.Operations[0].Ahead = 1
	s := jobshop.New(given)
	b := timing.NewBuilder(s)
	usual := b.Evaluate(Usual(b).Clone())
	if stopped := Tune(b, &r, work, func() bool { return true }); stopped.Cost != usual.Cost {
		t.Errorf("stopped at once it costs %v, and by the usual rule %v", stopped.Cost, usual.Cost)
	}
	tuned := Tune(b, &r, work, func() bool { return b.Work > 2*work })
	if !shoptest.Runs(s, tuned.Plan) || tuned.Cost != b.Price(tuned.Plan) || tuned.Cost > 0.95*usual.Cost || b.Work > 1.1*work {
		t.Errorf("after %v work it costs %v, and by the usual rule %v", b.Work, tuned.Cost, usual.Cost)
	}
}

func TestTheQueueGivesTheLowestKeyAndThenTheFirstListed(t *testing.T) {
	var q queue
	r := splitmix.Random(1)
	for range 200 {
		q.push(float64(r.Below(20)), r.Below(50))
	}
	for last := q.pop(); len(q) > 0; {
		next := q.pop()
		if next.key < last.key || next.key == last.key && next.op < last.op {
			t.Fatalf("%v came after %v", next, last)
		}
		last = next
	}
}
