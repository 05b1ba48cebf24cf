package gantt

import (
	"iter"
	"time"

	"github.com/duewindow/duewindow/internal/plan/worktime"
)

// findClosedTime lists the breaks once, as a calendar can only be walked from its start.
func (v *View) findClosedTime() {
	r := v.result
	v.shopClosed, v.ownClosed = nil, map[int]spans{}
	if r.Timeline == nil {
		return
	}
	from, to := r.Period()
	if limit := r.FinishAt().AddDate(1, 0, 0); to.After(limit) {
		to = limit // a promise may be for the year 9999
	}
	v.shopClosed = spansOf(r.Input.Calendar.Closed(from, to))
	for machine := range len(r.Machines) {
		if r.Machines[machine].Shifts != nil {
			v.ownClosed[machine] = spansOf(r.Input.ShiftsOf(machine).Closed(from, to))
		}
	}
}

func spansOf(breaks iter.Seq2[time.Time, time.Time]) (all spans) {
	for from, to := range breaks {
		all = append(all, span{onAxis(from), onAxis(to)})
	}
	return all
}

func (s *scene) drawClosedTime() {
	r, p := s.result, s.plot()
	if len(s.ownClosed) == 0 {
		s.drawBreaks(s.shopClosed, p.Y, p.H)
	}
	for line := s.FirstLine(); s.shows(line); line++ {
		machine, y, h := s.machineOn(line), s.y(line), s.lineHeight()
		if own, has := s.ownClosed[machine]; has {
			s.drawBreaks(own, y, h)
		} else if len(s.ownClosed) > 0 {
			s.drawBreaks(s.shopClosed, y, h)
		}
		for _, stop := range r.Hours[machine].Stops {
			from, to := s.stopOnAxis(stop)
			s.stretch(Down, from, to, y, h, 1)
		}
	}
}

func (s *scene) drawBreaks(breaks spans, y, height float64) {
	const narrowestDay = 4 // pixels: any less, and nights are a blur
	if s.dayWidth() < narrowestDay {
		return
	}
	for _, b := range breaks.within(s.from, s.to) {
		if s.x(b.to)-s.x(b.from) >= 0.5 {
			s.stretch(Closed, b.from, b.to, y, height, 1)
		}
	}
}

func (v *View) stopOnAxis(stop worktime.Stop) (from, to float64) {
	if v.result.Timeline == nil {
		return stop.From, stop.To
	}
	return onAxis(stop.FromAt), onAxis(stop.ToAt)
}
