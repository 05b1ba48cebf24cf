package gantt

import (
	"iter"
	"math"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// The view with a lane for each machine: bars along the top, and names under them.

// A name begins with one of these, so that colour is not the only sign.
const lateMark, riskMark = "! ", "? "

func (v *View) machineName(machine int) string {
	return words.Shorten(v.result.MachineName(machine), longestName)
}

// load says how long a machine works, and what share of the whole plan that is.
func (v *View) load(machine int) string {
	load := v.result.LoadOn(machine)
	busy := load.Work + load.Changeovers
	if busy == 0 {
		return words.Count(load.Jobs, "job")
	}
	return v.result.Input.Unit.Amount(math.Round(busy*10)/10) + ", " + words.Percent(min(1, busy/v.result.Finish())) + " busy"
}

func (v *View) changeovers(machine int) string {
	if load := v.result.LoadOn(machine); load.Changeovers > 0 {
		return words.Number(load.Changeovers) + " of it changeovers"
	}
	return ""
}

// barBox returns where a lane's bars are.
func (s *scene) barBox(machine int) (y, height float64) {
	const margin, tallest = 4, 26
	return s.y(machine) + margin, min(s.lineHeight()-textHeight-margin-2, tallest)
}

// rowsInSight yields a machine's rows whose bars or changeovers can be seen.
func (s *scene) rowsInSight(machine int) iter.Seq[int] {
	return func(yield func(int) bool) {
		first, end := s.result.RowsOn(machine)
		for row := s.firstEndingAfter(first, end, s.from); row < end; row++ {
			if !yield(row) || s.job(row).completion > s.to {
				return
			}
		}
	}
}

func (s *scene) inkOf(row int) Ink {
	switch r := s.result; {
	case r.Job(row).Pin != 0:
		return PinnedWork
	case r.Late(row):
		return Late
	case r.AtRisk(row):
		return AtRisk
	default:
		return Work
	}
}

func (s *scene) drawLane(machine int) {
	y, h := s.barBox(machine)
	s.box(Grid, Box{0, s.y(machine) + s.lineHeight() - 1, s.width - barThickness, 1})
	if s.selected != None && s.lineOf(s.selected) == machine {
		s.drawSelection(machine)
	}
	const thinnest = 2
	drawnTo := math.Inf(-1)
	for row := range s.rowsInSight(machine) {
		j, ink := s.job(row), s.inkOf(row)
		if s.x(j.completion) < drawnTo+thinnest && ink == Work {
			continue // it would be lost under the bar before
		}
		s.drawChangeover(row, y, h)
		s.stretch(ink, j.start, j.completion, y, h, thinnest)
		if s.x(j.completion)-s.x(j.start) > 2*thinnest {
			s.stretch(Paper, j.start, j.start, y, h, 1) // parts it from the bar before
		}
		drawnTo = s.x(j.completion)
	}
}

// drawSelection marks the selected job, and shows its window.
func (s *scene) drawSelection(machine int) {
	j, top, height := s.job(s.selected), s.y(machine), s.lineHeight()-1
	y, h := s.barBox(machine)
	s.stretch(WindowArea, j.windowStart, j.windowEnd, top, height, 0)
	s.stretch(WindowEdge, j.windowStart, j.windowStart, top, height, 2)
	s.stretch(WindowEdge, j.windowEnd, j.windowEnd, top, height, 2)
	s.stretch(Label, j.start, j.completion, y-3, h+6, 4)
}

func (s *scene) drawLaneLabels(machine int) {
	y := s.y(machine) + 1
	for i, text := range []string{s.machineName(machine), s.load(machine), s.changeovers(machine)} {
		ink := Faint
		if i == 0 {
			ink = Label
		}
		if text != "" && float64(i+1)*textHeight < s.lineHeight() {
			s.text(ink, text, gap, y+float64(i)*textHeight, textHeight)
		}
	}
	s.drawNames(machine)
}

// drawNames puts each name under the start of its bar, on the first level with room. Jobs in trouble go first.
func (s *scene) drawNames(machine int) {
	const levelHeight = TextSize + 3
	p := s.plot()
	y, h := s.barBox(machine)
	top := y + h + 2
	taken := make([][]Box, max(1, int((s.y(machine)+s.lineHeight()-top)/levelHeight)))
	place := func(row int, mark string, ink Ink) {
		text := mark + s.name(row)
		start, width := s.x(s.job(row).start), textWidth(text)+gap/2
		box := Box{X: min(max(start, p.X), p.X+p.W-width), W: width}
		for level := range taken {
			if start <= p.X+p.W && !overlaps(box, taken[level]) {
				taken[level] = append(taken[level], box)
				s.text(ink, text, box.X, top+float64(level)*levelHeight, levelHeight)
				return
			}
		}
	}
	var others []int
	for row := range s.rowsInSight(machine) {
		switch {
		case s.result.Late(row):
			place(row, lateMark, Late)
		case s.result.AtRisk(row):
			place(row, riskMark, AtRisk)
		case row == s.selected:
			place(row, "", Label)
		default:
			others = append(others, row)
		}
	}
	if crowded := float64(len(others)) > p.W/8; !crowded {
		for _, row := range others {
			place(row, "", Faint)
		}
	}
}

func overlaps(box Box, others []Box) bool {
	for _, other := range others {
		if box.X < other.X+other.W && other.X < box.X+box.W {
			return true
		}
	}
	return false
}
