package gantt

import (
	"math"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	axisLine = axisHeight / 2
	day      = 24 * 60 * 60
)

func (s *scene) drawAxis() {
	p := s.plot()
	s.box(Grid, Box{0, p.Y - 1, p.X + p.W, 1})
	if s.result.Timeline != nil {
		s.drawDates()
		return
	}
	s.text(Label, s.result.Input.Unit.Name+" from the start", p.X, 0, axisLine)
	step := roundStep((s.to - s.from) / p.W * (textWidth(words.Number(math.Round(s.to))) + 50))
	s.eachTick(step, 0, func(at float64) {
		label := words.Number(at)
		if step < 0.01 {
			label = strconv.FormatFloat(at, 'g', 12, 64)
		}
		s.drawTick(at, label)
	})
}

// roundStep returns the first of 1, 2, 5, 10, 20 … times a power of ten that is at least this large.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*power >= least {
			return multiple * power
		}
	}
	return 10 * power
}

// eachTick visits the visible times that are a whole number of steps from the origin. It leaves out the hours in folds.
func (s *scene) eachTick(step, origin float64, visit func(at float64)) {
	steps := math.Ceil((s.from - origin) / step)
	for range int(s.width) {
		at := origin + steps*step
		if at > s.to {
			return
		}
		if resume := s.scale.resume(at); resume > at && step < day {
			steps = math.Ceil((resume - origin) / step)
			continue
		}
		visit(at)
		steps++
	}
}

// drawTick leaves out a tick that a fold has brought too near to the one before.
func (s *scene) drawTick(at float64, label string) {
	p, x := s.plot(), s.x(at)
	if x < s.ticksEnd || at > s.to {
		return
	}
	s.ticksEnd = x + 3 + textWidth(label)
	s.box(Grid, Box{x, axisLine + 2, 1, p.H + axisLine - 2})
	if s.ticksEnd <= s.width {
		s.text(Faint, label, x+3, axisLine, axisLine)
	}
}

func moment(seconds float64) time.Time { return time.Unix(int64(seconds), 0).UTC() }

// drawDates draws days over hours when there is room, and otherwise only dates.
func (s *scene) drawDates() {
	p := s.plot()
	secondsPerPixel := (s.right - s.left) / p.W
	const roomForTime, roomForDate = 42, 62
	for _, minutes := range []float64{1, 5, 15, 30, 60, 2 * 60, 3 * 60, 6 * 60, 12 * 60} {
		if step := minutes * 60; step >= secondsPerPixel*roomForTime && s.dayWidth() >= roomForDate {
			if !s.ShowsLoad() {
				s.eachTick(step, 0, func(at float64) { s.drawTick(at, moment(at).Format("15:04")) })
			}
			s.drawDays()
			return
		}
	}
	const aMonday = 4 * day
	days := math.Ceil(roomForDate / s.dayWidth())
	if days > 3 {
		days = 7 * max(1, roundStep(days/7))
	}
	months := moment(s.from).Format("January 2006")
	if last := moment(s.to).Format("January 2006"); last != months {
		months += " to " + last
	}
	s.text(Label, months, p.X, 0, axisLine)
	layout := "Mon 2 Jan"
	if days > 7 {
		layout = "2 Jan 2006"
	}
	s.eachTick(days*day, aMonday, func(at float64) {
		at = max(at, math.Floor(s.scale.resume(at)/day)*day) // a folded day gives way to the next that is open
		s.drawTick(at, moment(at).Format(layout))
	})
}

func (s *scene) drawDays() {
	for midnight := math.Floor(s.from/day) * day; midnight < s.to; midnight += day {
		left, right := s.x(max(midnight, s.from)), s.x(min(midnight+day, s.to))
		if midnight >= s.from {
			s.box(Faint, Box{left, 2, 1, axisHeight - 3})
		}
		for _, layout := range []string{"Mon 2 Jan", "Mon 2"} {
			if label := moment(midnight).Format(layout); left+4+textWidth(label) <= right {
				s.text(Label, label, left+4, 0, axisLine)
				break
			}
		}
	}
}
