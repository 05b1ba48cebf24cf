package session

import (
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Advice is something about the plan that the planner should know, with the click that answers it.
type Advice struct {
	Text  string
	Offer Offer
}

// Advice returns what a plan gives up or gets wrong, most pressing first.
func (s *Session) Advice(r *plan.Result) (advice []Advice) {
	advice = s.morningAdvice(r)
	if r.Interim {
		return advice // or one button could take the place of another as the search ends
	}
	if orders := r.OrdersWhere((*plan.Order).GivenUp); len(orders) > 0 {
		name, label := orders[0].Name, "Keep this promise"
		if len(orders) > 1 {
			label = "Keep the promise for " + words.Shorten(name, 20)
		}
		advice = append(advice, Advice{explain.GivenUp(r), Offer{label, func() { s.Insist(name) }}})
	}
	if doubt := explain.PaceDoubt(r); doubt != "" {
		advice = append(advice, Advice{doubt, Offer{"Plan at " + words.Percent(r.Pace.Shown.Setting()), s.PlanAtShownPace}})
	}
	return advice
}

// Insist makes meeting an order's promise come first, and tells who pays for that.
func (s *Session) Insist(name string) {
	s.actOnPlan(func(f *file) {
		if order := f.shown.OrderNamed(name); order != nil && !order.IsNew() && !order.ComesFirst() {
			s.want(f, request{whatIf: f.wanted().Insist(name), verdict: aboutOrder(name, explain.Insisted)})
		}
	})
}

// LetGo lifts the hold on the kept plan, and tells what that gains.
func (s *Session) LetGo() {
	s.actOnPlan(func(f *file) {
		if whatIf := f.wanted(); f.shown.Hold != nil {
			whatIf.LetGo = true
			s.want(f, request{whatIf: whatIf, verdict: explain.LetGo})
		}
	})
}

// PlanAtShownPace plans at the pace that History shows, in whole per cent.
func (s *Session) PlanAtShownPace() {
	s.actOnPlan(func(f *file) {
		if shown := f.shown.Pace.Shown; shown != nil {
			s.want(f, request{whatIf: f.wanted().AtPace(shown.Setting()), verdict: explain.AtNewPace})
		}
	})
}
