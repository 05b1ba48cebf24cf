package gantt

import (
	"strconv"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/move"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Drop is where a dragged job would land. The zero value is nowhere.
type Drop struct{ Machine, Position int }

// DropAt returns where an operation lands if it is let go at a point. held is what it was picked up by.
func (v *View) DropAt(row plan.OperationID, held Part, x, y float64) Drop {
	line, _ := v.LineAt(y)
	machine := v.machineOn(line)
	if !v.Lanes() {
		op := &v.result.Operations[line]
		// A bar can be dragged to another line, or along its own to another time.
		if plan.OperationID(line) != row || held != JobBar || v.nearBar(row, x) {
			return Drop{op.Machine, op.Position}
		}
	}
	if v.result.Timeline != nil {
		return Drop{machine, move.PositionAt(v.result, machine, row, v.result.Time.Elapsed(moment(v.timeAt(x))))}
	}
	return Drop{machine, move.PositionAt(v.result, machine, row, v.timeAt(x))}
}

func (s *scene) drawDrop(drop Drop) {
	r, p := s.result, s.plot()
	first, end := r.OperationsOn(drop.Machine)
	line := int(first) + drop.Position - 1
	if s.Lanes() {
		for line = s.FirstLine(); s.shows(line) && s.machineOn(line) != drop.Machine; {
			line++
		}
	}
	if !s.shows(line) {
		return
	}
	text, ink := "Pin to position "+strconv.Itoa(drop.Position), Work
	switch obstacle := move.Obstacle(r, s.selected, drop.Machine, drop.Position); {
	case obstacle != "":
		text, ink = obstacle, Late
	case r.HasMachines():
		text += " on " + words.Shorten(r.MachineName(drop.Machine), longestName)
	}
	y, h, width := s.y(line), s.lineHeight(), s.width-barThickness
	s.box(ink, Box{0, y - 1, width, 2})
	s.box(ink, Box{0, y + h - 1, width, 2})
	if s.Lanes() {
		at := s.gapBefore(first, end, drop.Position)
		s.stretch(ink, at, at, y, h, 3)
		y, h = y+h-textHeight-1, textHeight
	}
	s.box(Paper, Box{p.X + p.W - textWidth(text) - 2*gap, y + 1, textWidth(text) + 2*gap, h - 2})
	s.textBefore(Label, text, width-gap, y, h)
}

// gapBefore returns where on the time axis the selected job would go in, to take a position among these rows.
func (s *scene) gapBefore(first, end plan.OperationID, position int) float64 {
	before := first + plan.OperationID(position-2)
	if s.selected >= first && s.selected <= before {
		before++ // the job's own place is about to close
	}
	if before < first || end == first {
		return s.firstWork()
	}
	return s.bar(min(before, end-1)).end
}
