package gantt

import (
	"unicode"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// The bars in the lanes.

// A name begins with one of these, so that colour is not the only sign.
const lateMark, riskMark = "! ", "? "

// How much paper shows through a bar: enough to read its name, and more if it is not of the order that is followed.
const (
	barWash    = 0.5
	dimmedWash = 0.82
)

// sliver is the width in pixels below which a bar is only part of a run.
const sliver = 3

// mark is a sign along a bar's edge. Each has a shape of its own, so that it can be told without colour.
type mark int

const (
	noMark mark = iota
	lateStripe
	riskDashes
	heldLine
	pinnedLine
	startedCap
	markCount
)

func (v *View) marksOf(row plan.OperationID) (top, other mark) {
	r := v.result
	switch order := r.OrderOf(row); {
	case order.Late():
		top = lateStripe
	case order.AtRisk():
		top = riskDashes
	}
	switch op := &r.Operations[row]; {
	case op.Started:
		other = startedCap
	case r.IsPinned(row):
		other = pinnedLine
	case op.Held:
		other = heldLine
	}
	return top, other
}

func (s *scene) drawMark(m mark, bar Box) {
	const dash, thickness = 5, 3
	over := func(ink Ink, b Box) { s.overlay = append(s.overlay, Shape{Box: b, Ink: ink}) }
	switch m {
	case lateStripe:
		over(Late, Box{bar.X, bar.Y - 2, bar.W, thickness})
	case riskDashes:
		for x := 0.0; x < bar.W; x += 2 * dash {
			over(AtRisk, Box{bar.X + x, bar.Y - 2, min(dash, bar.W-x), thickness})
		}
	case heldLine:
		over(Label, Box{bar.X, bar.Y + bar.H - 1, bar.W, 1})
	case pinnedLine:
		over(PinnedWork, Box{bar.X, bar.Y + bar.H - 2, bar.W, thickness})
	case startedCap:
		over(Label, Box{bar.X, bar.Y, min(thickness, bar.W), bar.H})
	case noMark, markCount:
	}
}

func (s *scene) drawLane(line int) {
	for i, rows := range s.lanes[line].tracks {
		y, h := s.trackBox(seat{line, i})
		s.drawTrack(s.between(rows, s.from, s.to), y, h)
	}
}

// drawTrack joins slivers, and marks that meet, so that the number of shapes depends only on the chart's width.
func (s *scene) drawTrack(rows track, y, h float64) {
	var marked [markCount]spans // in pixels
	run := -1                   // the shape of the slivers just before
	for _, row := range rows {
		b := s.bar(row)
		box, inSight := s.clip(b.start, b.end, y, h, 2)
		if box.W >= sliver || !inSight {
			s.drawChangeover(row, y, h)
		}
		if !inSight {
			continue
		}
		top, other := s.marksOf(row)
		for _, m := range []mark{top, other} {
			marked[m] = marked[m].add(span{box.X, box.X + box.W}, 1)
		}
		shape := Shape{Box: box, Ink: s.inkOf(row), Wash: barWash}
		if s.dims(row) {
			shape.Wash = dimmedWash
		}
		switch {
		case box.W >= sliver:
			shape.W-- // parts it from the next
			s.shapes, run = append(s.shapes, shape), -1
			s.writeName(row, shape.Box)
		case run >= 0 && box.X <= s.shapes[run].X+s.shapes[run].W+1:
			joined := &s.shapes[run]
			if joined.W = box.X + box.W - joined.X; joined.Ink != shape.Ink {
				joined.Ink = NoHue
			}
		default:
			s.shapes, run = append(s.shapes, shape), len(s.shapes)
		}
	}
	for m, stretches := range marked {
		for _, along := range stretches {
			s.drawMark(mark(m), Box{along.from, y, along.to - along.from, h})
		}
	}
}

// writeName puts in a bar as much of its name as fits.
func (s *scene) writeName(row plan.OperationID, bar Box) {
	order, inset, sign, ink := s.result.OrderOf(row), 2.0, "", Label
	if s.result.Operations[row].Started {
		inset = 5
	}
	room := bar.W - inset
	if bar.H < TextSize || room < TextSize/2 {
		return
	}
	switch {
	case order.Late():
		sign = lateMark
	case order.AtRisk():
		sign = riskMark
	}
	if s.dims(row) {
		ink = Faint
	}
	name := s.name(row)
	if textWidth(sign+name) > room {
		name = abridged(words.Shorten(order.Name, longestName), room-textWidth(sign))
	}
	if text := sign + name; text != "" {
		s.overlay = append(s.overlay, textShape(ink, text, bar.X+inset, bar.Y, bar.H))
	}
}

// abridged fits a name into a width, or is empty. Order numbers differ at their ends, so they keep those.
func abridged(name string, width float64) string {
	const fewest = 2
	if textWidth(name) <= width {
		return name
	}
	runes := []rune(name)
	for keep := min(len(runes)-1, int(width/(TextSize/2))); keep >= fewest; keep-- {
		short := string(runes[:keep]) + "…"
		if unicode.IsDigit(runes[len(runes)-1]) {
			short = "…" + string(runes[len(runes)-keep:])
		}
		if textWidth(short) <= width {
			return short
		}
	}
	return ""
}
