package timing

import (
	"math"
	"slices"
	"testing"

	"github.com/duewindow/duewindow/internal/hours"
	"github.com/duewindow/duewindow/solver/internal/routed/jobshop"
	"github.com/duewindow/duewindow/solver/internal/routed/shoptest"
)

type route = []jobshop.Operation

var (
	on   = shoptest.On
	days = hours.New(24, []hours.Span{{Start: 8, End: 16}}, nil)
)

func TestAPlanWorkedOutByHand(t *testing.T) {
	given := shoptest.Of(2, route{on(0, 6), on(1, 5)}, route{on(0, 3), on(1, 2)}, route{on(1, 1)})
	changeovers := jobshop.NewChangeovers(3, nil, 3)
	given.Machines[0] = jobshop.Machine{FreeAt: 9, Family: 2, Hours: days, Changeovers: changeovers}
	given.Machines[1] = jobshop.Machine{FreeAt: 1, Family: 2, Unlimited: true, Changeovers: changeovers}
	ops := given.Operations
	ops[0].Family, ops[0].Started, ops[0].Ahead, ops[0].WaitAfter = 1, true, 1, 30
	ops[1].Family, ops[2].Family, ops[2].Ready, ops[3].Ready, ops[4].Ready = 1, 2, 4, 40, -5
	s := jobshop.New(given)
	want := []Times{
		{Ready: 0, Free: 9, ChangeoverAt: 9, Start: 9, End: 15},
		{Ready: 45, Free: 45, ChangeoverAt: 45, Start: 45, End: 50},
		{Ready: 4, Free: 15, ChangeoverAt: 15, Start: 34, End: 37, Changeover: 3},
		{Ready: 40, Free: 40, ChangeoverAt: 40, Start: 40, End: 42},
		{Ready: 0, Free: 1, ChangeoverAt: 1, Start: 1, End: 2},
	}
	if got := Time(s, Listed(s)); !slices.Equal(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestTheListedPlanTakesHeldOnesFirstAndTheMachineThatEndsSoonest(t *testing.T) {
	either := jobshop.Operation{Choices: []jobshop.Choice{{Machine: 0, Duration: 2}, {Machine: 1, Duration: 4}}}
	given := shoptest.Of(2, route{either}, route{either}, route{on(0, 3)})
	given.Operations[2].Ahead = 1
	if got := Listed(jobshop.New(given)).ByMachine(2); !slices.Equal(got[0], []int{2, 1}) || !slices.Equal(got[1], []int{0}) {
		t.Errorf("got %v", got)
	}
}

func TestWhatAnOrderCosts(t *testing.T) {
	for name, c := range map[string]struct {
		order          jobshop.Order
		shop           *hours.Calendar
		margin         float64
		want, trueCost float64
	}{
		"on time":            {jobshop.Order{Due: 25}, nil, 0, 0, 0},
		"late":               {jobshop.Order{Due: 15}, nil, 0, 10, 10},
		"within its margin":  {jobshop.Order{Due: 25}, nil, 6, 2, 0},
		"late after closing": {jobshop.Order{Due: 16}, days, 0, 8 * closedTimeWeight, 0},
		"new":                {jobshop.Order{New: true}, days, 0, 16, 16},
	} {
		given := shoptest.Of(1, route{on(0, 10), on(0, 9)}) // it completes at 20
		c.order.Last, c.order.Rate = 1, 2
		given.Orders[0], given.Hours, given.Operations[1].WaitAfter = c.order, c.shop, 1
		s := jobshop.New(given)
		b := NewBuilder(s)
		b.SetMargins([]float64{c.margin})
		if got := b.Price(Listed(s)); math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%s: it costs %v, want %v", name, got, c.want)
		}
		b.IgnoreClosedTime()
		if got := b.Price(Listed(s)); got != c.trueCost || b.Completion(&s.Orders[0]) != c.shop.Work(20) {
			t.Errorf("%s: it truly costs %v, want %v", name, got, c.trueCost)
		}
	}
}

func TestAChangeoverIsDoneJustBeforeItsOperation(t *testing.T) {
	given := shoptest.Of(1, route{on(0, 1)})
	given.Machines[0] = jobshop.Machine{Family: 1, Changeovers: jobshop.NewChangeovers(3, nil, 3)}
	given.Operations[0].Family, given.Operations[0].Ready = 2, 10
	s := jobshop.New(given)
	if got := Time(s, Listed(s))[0]; got.ChangeoverAt != 7 || got.Start != 10 {
		t.Errorf("got %+v", got)
	}
}
