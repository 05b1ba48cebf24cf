package gantt

import (
	"iter"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
)

func (s *scene) drawClosedTime() {
	r, p, from, to := s.result, s.plot(), moment(s.from), moment(s.to)
	if !r.IsRouted() {
		if s.showsNights() {
			s.drawBreaks(r.Timeline.Breaks(from, to), p.Y, p.H)
		}
		return
	}
	for line := s.FirstLine(); s.shows(line); line++ {
		machine, y, h := line, s.y(line), s.lineHeight()
		if !s.Lanes() {
			machine = r.Operations[line].Machine
		}
		if s.showsNights() {
			s.drawBreaks(r.ClosedOn(machine, from, to), y, h)
		}
		for _, stop := range r.DowntimeOn(machine) {
			from, to := s.stopOnAxis(stop)
			s.stretch(Down, from, to, y, h, 1)
		}
	}
}

func (v *View) showsNights() bool {
	const secondsPerPixelToShow = 6 * 3600 // any coarser, and nights are a blur
	return v.result.Timeline != nil && (v.to-v.from)/v.plot().W <= secondsPerPixelToShow
}

func (s *scene) drawBreaks(breaks iter.Seq2[time.Time, time.Time], y, height float64) {
	for from, to := range breaks {
		if from, to := onAxis(from), onAxis(to); s.x(to)-s.x(from) >= 0.5 {
			s.stretch(Closed, from, to, y, height, 1)
		}
	}
}

func (v *View) stopOnAxis(stop plan.Stop) (from, to float64) {
	if v.result.Timeline == nil {
		return stop.From, stop.To
	}
	return onAxis(stop.FromAt), onAxis(stop.ToAt)
}
