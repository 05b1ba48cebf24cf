package gantt

import (
	"iter"
	"math"

	"github.com/duewindow/duewindow/internal/plan"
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
		return words.Count(load.Operations, "job")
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
func (s *scene) rowsInSight(machine int) iter.Seq[plan.OperationID] {
	return func(yield func(plan.OperationID) bool) {
		first, end := s.result.OperationsOn(machine)
		for row := s.firstEndingAfter(first, end, s.from); row < end; row++ {
			if !yield(row) || s.bar(row).end > s.to {
				return
			}
		}
	}
}

func (s *scene) inkOf(row plan.OperationID) Ink {
	switch r := s.result; {
	case r.IsPinned(row):
		return PinnedWork
	case r.OrderOf(row).Late():
		return Late
	case r.OrderOf(row).AtRisk():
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
		b, ink := s.bar(row), s.inkOf(row)
		if s.x(b.end) < drawnTo+thinnest && ink == Work {
			continue // it would be lost under the bar before
		}
		s.drawChangeover(row, y, h)
		s.stretch(ink, b.start, b.end, y, h, thinnest)
		if s.x(b.end)-s.x(b.start) > 2*thinnest {
			s.stretch(Paper, b.start, b.start, y, h, 1) // parts it from the bar before
		}
		drawnTo = s.x(b.end)
	}
}

// drawSelection marks the selected operation, and shows its order's window.
func (s *scene) drawSelection(machine int) {
	b, top, height := s.bar(s.selected), s.y(machine), s.lineHeight()-1
	y, h := s.barBox(machine)
	due := s.due(s.result.OrderOf(s.selected))
	s.stretch(WindowArea, due.windowStart, due.windowEnd, top, height, 0)
	s.drawWindowEdges(due, top, height)
	s.stretch(Label, b.start, b.end, y-3, h+6, 4)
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
	place := func(row plan.OperationID, mark string, ink Ink) {
		text := mark + s.name(row)
		start, width := s.x(s.bar(row).start), textWidth(text)+gap/2
		box := Box{X: min(max(start, p.X), p.X+p.W-width), W: width}
		for level := range taken {
			if start <= p.X+p.W && !overlaps(box, taken[level]) {
				taken[level] = append(taken[level], box)
				s.text(ink, text, box.X, top+float64(level)*levelHeight, levelHeight)
				return
			}
		}
	}
	var others []plan.OperationID
	for row := range s.rowsInSight(machine) {
		switch {
		case s.result.OrderOf(row).Late():
			place(row, lateMark, Late)
		case s.result.OrderOf(row).AtRisk():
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
