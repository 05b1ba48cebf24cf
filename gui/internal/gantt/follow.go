package gantt

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
)

// Following the selected order through the shop.

// follows reports whether a row is of the selected order, or of one that it waits for.
func (s *scene) follows(row plan.OperationID) bool {
	return s.followed()[s.result.Operations[row].Order]
}

func (s *scene) followed() map[plan.OrderID]bool {
	if s.lit == nil && s.selected != None {
		order := s.result.Operations[s.selected].Order
		s.lit = map[plan.OrderID]bool{order: true}
		for _, part := range s.result.PartsOf(order) {
			s.lit[part] = true
		}
	}
	return s.lit
}

// dims reports whether a row steps back, so that an order of several operations stands out.
func (s *scene) dims(row plan.OperationID) bool {
	return s.selected != None && !s.follows(row) && (len(s.result.OrderOf(s.selected).Operations) > 1 || len(s.lit) > 1)
}

// drawDueWindow shows the selected order's window in the lane of its last operation.
func (s *scene) drawDueWindow() {
	order := s.result.OrderOf(s.selected)
	if line := s.lineOf(order.Last()); s.shows(line) && order.IsPriced() {
		due, top, height := s.due(order), s.y(line), s.lineHeight()-1
		s.stretch(WindowArea, due.windowStart, due.windowEnd, top, height, 0)
		s.drawWindowEdges(due, top, height)
	}
}

// drawRoute frames the operations of the selected order and its parts, and joins each to the next by its wait.
func (s *scene) drawRoute() {
	for _, order := range slices.Sorted(maps.Keys(s.followed())) {
		s.drawRouteOf(&s.result.Orders[order])
	}
}

func (s *scene) drawRouteOf(order *plan.Order) {
	for _, row := range order.Operations {
		b := s.bar(row)
		awaited := []plan.OperationID{s.result.Before(row)}
		for _, part := range s.result.Operations[row].WaitsFor {
			awaited = append(awaited, s.result.Orders[part].Last())
		}
		for _, before := range awaited {
			if before != None {
				s.drawStep(s.bar(before).end, before, row)
				s.drawWait(row, s.bar(before).end, b.start)
			}
		}
		y, h := s.barBox(row)
		if box, inSight := s.clip(b.start, b.end, y, h, 4); inSight && s.showsRow(row) {
			thickness := 1.0
			if row == s.selected {
				thickness = 2
			}
			s.frame(Label, box, thickness)
		}
	}
	s.drawWait(order.Last(), s.bar(order.Last()).end, s.due(order).completion)
}

// footOf returns the height just under a row's bar, or the plot's edge if that is out of sight.
func (s *scene) footOf(row plan.OperationID) float64 {
	y, h := s.barBox(row)
	return min(max(y+h, axisHeight), s.y(s.FirstLine()+s.PageLines()))
}

// drawStep leads from one row's lane to another's.
func (s *scene) drawStep(at float64, from, to plan.OperationID) {
	a, b := s.footOf(from), s.footOf(to)
	s.stretch(Wait, at, at, min(a, b), max(a, b)-min(a, b), 1)
}

// drawWait runs under the bars that the order waits behind.
func (s *scene) drawWait(row plan.OperationID, from, to float64) {
	if to > from && s.showsRow(row) {
		s.stretch(Wait, from, to, s.footOf(row), 2, 0)
	}
}

func (s *scene) frame(ink Ink, b Box, thickness float64) {
	s.box(ink, Box{b.X, b.Y, b.W, thickness})
	s.box(ink, Box{b.X, b.Y + b.H - thickness, b.W, thickness})
	s.box(ink, Box{b.X, b.Y, thickness, b.H})
	s.box(ink, Box{b.X + b.W - thickness, b.Y, thickness, b.H})
}
