package gantt

import (
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// The view with a line for each operation. An order's window and misses are on the line of its last.

func (s *scene) drawJob(line int) {
	row := plan.OperationID(line)
	b, y, h := s.bar(row), s.y(line), s.lineHeight()
	if s.follows(row) {
		s.box(Highlight, Box{0, y, s.width - barThickness, h})
		if row == s.selected && len(s.result.OrderOf(row).Operations) > 1 {
			s.box(Label, Box{0, y, 3, h})
		}
		if before := s.result.Before(row); before != None {
			s.stretch(Wait, s.bar(before).end, b.start, y+h*0.8-2, 2, 0)
		}
	}
	if row > 0 && s.result.Operations[row].Position == 1 {
		s.box(Faint, Box{0, y, s.width - barThickness, 1}) // the next machine
	}
	order := s.result.OrderOf(row)
	if s.result.EndsOrder(row) {
		if completion := s.due(order).completion; completion > b.end {
			s.stretch(Faint, b.end, completion, y+h/2-0.5, 1, 0) // its last wait
		}
		s.drawMiss(order, y, h)
	}
	s.drawChangeover(row, y+h*0.2, h*0.6)
	s.stretch(s.inkOf(row), b.start, b.end, y+h*0.2, h*0.6, 2)
	if s.result.HasWindow(row) {
		s.drawWindowEdges(s.due(order), y+1, h-2)
	}
}

// drawMiss draws an order's window, and a line from there to a completion outside it.
func (s *scene) drawMiss(order *plan.Order, y, h float64) {
	due := s.due(order)
	if due.windowEnd > due.windowStart {
		s.stretch(WindowArea, due.windowStart, due.windowEnd, y+1, h-2, 0)
	}
	switch {
	case order.Late():
		s.stretch(Late, due.windowEnd, due.completion, y+h/2-1, 2, 1)
	case order.Early():
		s.stretch(Early, due.completion, due.windowStart, y+h/2-1, 2, 1)
	}
}

func (s *scene) drawWindowEdges(due due, y, h float64) {
	s.stretch(WindowEdge, due.windowStart, due.windowStart, y, h, 2)
	s.stretch(WindowEdge, due.windowEnd, due.windowEnd, y, h, 2)
}

const longestName = 22

func (v *View) name(row plan.OperationID) string {
	order := v.result.OrderOf(row)
	name := words.Shorten(order.Name, longestName)
	if len(order.Operations) > 1 {
		name += "/" + words.Shorten(v.result.LabelOf(row), longestName/2)
	}
	return name
}

// place is "3", or "Lathe 3" if there are several machines.
func (v *View) place(row plan.OperationID) string {
	op := &v.result.Operations[row]
	if v.result.HasMachines() {
		return words.Shorten(v.result.MachineName(op.Machine), longestName/2) + " · " + strconv.Itoa(op.Position)
	}
	return strconv.Itoa(op.Position)
}

// widest measures a sample of the lines, with the last, whose position is the longest.
func (v *View) widest(label func(line int) string) float64 {
	const samples = 500
	width := textWidth(label(v.lines() - 1))
	for line := 0; line < v.lines(); line += 1 + v.lines()/samples {
		width = max(width, textWidth(label(line)))
	}
	return width
}

// byLine adapts a label to the view in which each operation has a line.
func byLine(label func(plan.OperationID) string) func(line int) string {
	return func(line int) string { return label(plan.OperationID(line)) }
}

func (v *View) measureJobLabels() {
	v.placeWidth = gap + v.widest(byLine(v.place))
	v.labelWidth = v.placeWidth + v.widest(byLine(v.name)) + 3*gap
}

// drawJobLabels says in words whatever a colour says.
func (s *scene) drawJobLabels(line int) {
	row := plan.OperationID(line)
	y, h := s.y(line), s.lineHeight()
	s.textBefore(Faint, s.place(row), s.placeWidth, y, h)
	s.text(Label, s.name(row), s.placeWidth+gap, y, h)

	b, order := s.bar(row), s.result.OrderOf(row)
	notes, ink, clearFrom := []string{explain.Punctuality(s.result, order)}, Faint, max(b.end, s.due(order).windowStart)
	switch {
	case !s.result.EndsOrder(row):
		notes, clearFrom = nil, b.end
	case order.Late():
		ink = Late
	case order.AtRisk():
		ink = AtRisk
	case order.Early():
		ink = Early
	default:
		notes = nil
	}
	if s.result.IsPinned(row) {
		notes = append(notes, "pinned")
	}
	if s.result.Operations[row].Started {
		notes = append(notes, "started")
	}
	if s.result.Operations[row].Held {
		notes = append(notes, "held")
	}
	note := strings.Join(notes, ", ")
	p := s.plot()
	after, before := max(s.x(clearFrom), p.X)+gap, min(s.x(b.start), p.X+p.W)-gap
	switch width := textWidth(note); {
	case note == "":
	case after+width <= p.X+p.W:
		s.text(ink, note, after, y, h)
	case before-width >= p.X:
		s.box(Paper, Box{before - width - 2, y + h/2 - 2, width + 4, 4}) // a gap in the line for the words
		s.textBefore(ink, note, before, y, h)
	}
}
