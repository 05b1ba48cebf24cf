package gantt

import (
	"iter"
	"math"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// The view with a lane for each machine: bars along the top, and names under them.

// A name begins with one of these, so that colour is not the only sign.
const lateMark, riskMark = "! ", "? "

func (v *View) machineName(machine int) string {
	return words.Shorten(v.result.MachineName(machine), longestName)
}

// load says how long a machine works, and what share that is of its hours in the whole plan.
func (v *View) load(machine int) string {
	load := v.result.LoadOn(machine)
	busy := load.Work + load.Changeovers
	_, operation := explain.Nouns(v.result)
	switch {
	case v.result.IsUnlimited(machine):
		return words.Count(load.Operations, operation) + ", no queue"
	case busy == 0:
		return words.Count(load.Operations, operation)
	default:
		return v.result.Input.Unit.Amount(math.Round(busy*10)/10) + ", " + words.Percent(min(1, busy/load.Open)) + " busy"
	}
}

func (v *View) changeovers(machine int) string {
	if load := v.result.LoadOn(machine); load.Changeovers > 0 {
		return words.Number(load.Changeovers) + " of it changeovers"
	}
	return ""
}

// rowsInSight yields a machine's rows whose bars or changeovers can be seen.
func (s *scene) rowsInSight(machine int) iter.Seq[plan.OperationID] {
	return func(yield func(plan.OperationID) bool) {
		first, end := s.result.OperationsOn(machine)
		if s.result.IsUnlimited(machine) { // they do not end in order
			for row := first; row < end; row++ {
				if b := s.bar(row); b.end >= s.from && b.start <= s.to && !yield(row) {
					return
				}
			}
			return
		}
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
	case r.Operations[row].Started:
		return StartedWork
	case r.OrderOf(row).Late():
		return Late
	case r.OrderOf(row).AtRisk():
		return AtRisk
	default:
		return Work
	}
}

func (s *scene) drawLane(machine int) {
	s.box(Grid, Box{0, s.y(machine) + s.lineHeight() - 1, s.width - barThickness, 1})
	if s.selected != None {
		s.drawSelection(machine)
	}
	const thinnest = 2
	drawnTo := math.Inf(-1)
	for row := range s.rowsInSight(machine) {
		b, ink := s.bar(row), s.inkOf(row)
		if s.x(b.end) < drawnTo+thinnest && ink == Work && !s.result.IsUnlimited(machine) {
			continue // it would be lost under the bar before
		}
		y, h := s.barBox(row)
		s.drawChangeover(row, y, h)
		s.stretch(ink, b.start, b.end, y, h, thinnest)
		if s.x(b.end)-s.x(b.start) > 2*thinnest {
			s.stretch(Paper, b.start, b.start, y, h, 1) // parts it from the bar before
		}
		drawnTo = s.x(b.end)
	}
}

// drawSelection marks those of the selected order's operations that are in a lane, and shows its window with the last.
func (s *scene) drawSelection(machine int) {
	order := s.result.OrderOf(s.selected)
	if s.lineOf(order.Last()) == machine {
		due, top, height := s.due(order), s.y(machine), s.lineHeight()-1
		s.stretch(WindowArea, due.windowStart, due.windowEnd, top, height, 0)
		s.drawWindowEdges(due, top, height)
	}
	for _, row := range order.Operations {
		if s.lineOf(row) != machine {
			continue
		}
		ink, b := Faint, s.bar(row)
		if row == s.selected {
			ink = Label
		}
		y, h := s.barBox(row)
		s.stretch(ink, b.start, b.end, y-3, h+6, 4)
	}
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

// drawNames puts each name under the start of its bar, on the first level with room. Late jobs go first, and those that are well go last.
func (s *scene) drawNames(machine int) {
	const levelHeight = TextSize + 3
	p := s.plot()
	y, h := s.barsBox(machine)
	top := y + h + 2
	taken := make([][]Box, max(1, int((s.y(machine)+s.lineHeight()-top)/levelHeight)))
	place := func(row plan.OperationID, mark string, ink Ink) {
		text := mark + s.name(row)
		if s.result.Operations[row].Started {
			text += " (started)"
		}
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
	for row := range s.rowsInSight(machine) {
		if s.result.OrderOf(row).Late() {
			place(row, lateMark, Late)
		}
	}
	var others []plan.OperationID
	for row := range s.rowsInSight(machine) {
		switch {
		case s.result.OrderOf(row).Late():
		case s.result.OrderOf(row).AtRisk():
			place(row, riskMark, AtRisk)
		case s.selected != None && s.result.OrderOf(row) == s.result.OrderOf(s.selected):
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
