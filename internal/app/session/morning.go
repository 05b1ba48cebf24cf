package session

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/morning"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Morning is a kept plan and a later start. The window asks about each one once.
type Morning struct {
	keptStart, start time.Time
	fingerprint      string
}

// isOf allows for a Start of Now, which moves a little with each reading.
func (m *Morning) isOf(in *facts.Input) bool {
	return m != nil && in.FollowsKept() && m.fingerprint == in.Kept.Fingerprint && m.keptStart.Equal(in.Kept.Start) &&
		m.start.Sub(in.Calendar.Start).Abs() < time.Hour
}

// mornings is how far the morning check of a file has come.
type mornings struct {
	latest   *Morning // the last that called for a check
	isDue    bool     // the plan on the screen still does
	answered *Morning
	wasIdle  bool // that answer was that nothing was done, which leaves no mark
}

func (m *mornings) follow(r *plan.Result) {
	in := r.Input
	isIdle := m.wasIdle && m.answered.isOf(in)
	m.isDue = len(checkIn(r.WhatIf)) == 0 && !isIdle && morning.MustAsk(in)
	if m.isDue && !m.latest.isOf(in) {
		m.latest = morningOf(in)
	}
}

func morningOf(in *facts.Input) *Morning {
	return &Morning{in.Kept.Start, in.Calendar.Start, in.Kept.Fingerprint}
}

func checkIn(w whatif.WhatIf) []whatif.Mark {
	return slices.DeleteFunc(slices.Clone(w.Events.Marks), func(mark whatif.Mark) bool { return !mark.InCheck })
}

func withoutCheck(w whatif.WhatIf) whatif.WhatIf {
	w.Events.Marks = slices.DeleteFunc(slices.Clone(w.Events.Marks), func(mark whatif.Mark) bool { return mark.InCheck })
	return w
}

func haveSameCheck(a, b whatif.WhatIf) bool { return slices.Equal(checkIn(a), checkIn(b)) }

// CanCheck reports whether a plan can have a morning check.
func CanCheck(r *plan.Result) bool {
	return schema.ProgressSheet.In(r.Input.Version) && r.Input.FollowsKept()
}

// MorningQuestion is what the morning check asks.
func MorningQuestion(in *facts.Input) string {
	const sixDays = 6 * 24 * time.Hour // beyond this, a weekday alone could be either of two
	since := in.Kept.Start.Format("Monday 15:04")
	switch {
	case in.Kept.Start.IsZero():
		since = "the plan was kept"
	case in.Calendar.Start.Sub(in.Kept.Start).Abs() > sixDays:
		since = in.Kept.Start.Format("Monday 2 January 15:04")
	}
	return "What has been done since " + since + "?"
}

func (s *Session) morningAdvice(r *plan.Result) []Advice {
	why := ""
	switch f := s.file; {
	case f == nil || !CanCheck(r):
		return nil
	case f.mornings.isDue:
		why = " The workbook does not say, so this plan does all of that work again."
	case len(checkIn(r.WhatIf)) > 0 && !f.mornings.answered.isOf(r.Input):
		why = " Your answer was for another Start."
	default:
		return nil
	}
	return []Advice{{MorningQuestion(r.Input) + why, Offer{"Morning check…", s.host.AskAboutMorning}}}
}

// NewCheck returns a morning check to fill in, with the what-if's answer if it has one. It is nil if there can be none.
func (s *Session) NewCheck() *morning.Check {
	f := s.file
	if f == nil || f.shown == nil || !CanCheck(f.shown) {
		return nil
	}
	rest, err := whatif.WhatIf{Events: withoutCheck(f.wanted()).Events}.Apply(f.book.Input)
	if err != nil {
		return nil
	}
	return morning.NewCheck(rest.Listed, checkIn(f.wanted()))
}

// AnswerCheck plans with what a check says, in place of any earlier answer.
func (s *Session) AnswerCheck(check *morning.Check) {
	events := check.Queues.Events(check.Input)
	s.actOnPlan(func(f *file) {
		f.mornings.answered, f.mornings.wasIdle = morningOf(check.Input), len(events.Marks) == 0
		if len(events.Marks)+len(checkIn(f.wanted())) == 0 {
			f.mornings.follow(f.shown)
			s.tell("Nothing is marked, so the plan stays as it is.")
			return
		}
		tell := func(_, after *plan.Result) (string, bool) { return checkVerdict(events.Marks, after) }
		s.want(f, request{whatIf: withoutCheck(f.wanted()).With(events), verdict: tell})
	})
}

// checkVerdict compares with the kept plan. The plan before the check did yesterday's work again, and is no measure.
func checkVerdict(marks []whatif.Mark, r *plan.Result) (text string, harms bool) {
	const mostNames = 5
	finished := 0
	for _, mark := range marks {
		if mark.Finished {
			finished++
		}
	}
	_, noun := explain.Nouns(r)
	sentences := []string{fmt.Sprintf("Marked %s as finished and %d as running.", words.Count(finished, noun), len(marks)-finished)}
	if r.Since == nil {
		return sentences[0], false
	}
	sentences = append(sentences, explain.Since(r))
	tell := func(label string, orders []plan.OrderID) {
		var names []string
		for _, id := range orders[:min(len(orders), mostNames)] {
			names = append(names, words.Shorten(r.Orders[id].Name, facts.LongestName))
		}
		if more := len(orders) - len(names); more > 0 {
			names = append(names, words.Number(float64(more))+" more")
		}
		if len(names) > 0 {
			sentences, harms = append(sentences, label+": "+words.List(names, "and")+"."), true
		}
	}
	tell("Newly late", r.Since.NewlyLate)
	tell("Newly at risk", r.Since.NewlyAtRisk)
	if !harms {
		sentences = append(sentences, "No promise is newly late or at risk.")
	}
	return strings.Join(append(sentences, "Keep promises stores the marks."), " "), harms
}

// comparison returns the plan that the figures are measured against: the workbook's own or, after a check, the first with that answer.
func (f *file) comparison() *plan.Result {
	if len(checkIn(f.whatIf)) == 0 {
		return f.base
	}
	for _, earlier := range f.history {
		if earlier.result != nil && haveSameCheck(earlier.whatIf, f.whatIf) {
			return earlier.result
		}
	}
	return f.shown
}
