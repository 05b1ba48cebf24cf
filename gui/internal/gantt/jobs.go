package gantt

import (
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// The view with a line for each job, which shows its window.

func (s *scene) drawJob(row int) {
	j, y, h := s.job(row), s.y(row), s.lineHeight()
	if row > 0 && s.result.Schedule.Slots[row].Position == 1 {
		s.box(Faint, Box{0, y, s.width - barThickness, 1}) // the next machine
	}
	if j.windowEnd > j.windowStart {
		s.stretch(WindowArea, j.windowStart, j.windowEnd, y+1, h-2, 0)
	}
	switch slot := s.result.Schedule.Slots[row]; {
	case slot.Tardiness() > 0:
		s.stretch(Late, j.windowEnd, j.completion, y+h/2-1, 2, 1)
	case slot.Earliness() > 0:
		s.stretch(Early, j.completion, j.windowStart, y+h/2-1, 2, 1)
	}
	s.drawChangeover(row, y+h*0.2, h*0.6)
	ink := Work
	if s.result.Job(row).Pin != 0 {
		ink = PinnedWork
	}
	s.stretch(ink, j.start, j.completion, y+h*0.2, h*0.6, 2)
	s.stretch(WindowEdge, j.windowStart, j.windowStart, y+1, h-2, 2)
	s.stretch(WindowEdge, j.windowEnd, j.windowEnd, y+1, h-2, 2)
}

const longestName = 22

func (v *View) name(row int) string { return words.Shorten(v.result.Job(row).Name, longestName) }

// place is "3", or "Lathe 3" if there are several machines.
func (v *View) place(row int) string {
	slot := v.result.Schedule.Slots[row]
	if v.result.HasMachines() {
		return words.Shorten(v.result.MachineName(slot.Machine), longestName/2) + " · " + strconv.Itoa(slot.Position)
	}
	return strconv.Itoa(slot.Position)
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

func (v *View) measureLabels() {
	if v.Lanes() {
		v.labelWidth = max(v.widest(v.machineName), v.widest(v.load), v.widest(v.changeovers)) + 3*gap
		return
	}
	v.placeWidth = gap + v.widest(v.place)
	v.labelWidth = v.placeWidth + v.widest(v.name) + 3*gap
}

// drawJobLabels says in words whatever a colour says.
func (s *scene) drawJobLabels(row int) {
	y, h := s.y(row), s.lineHeight()
	s.textBefore(Faint, s.place(row), s.placeWidth, y, h)
	s.text(Label, s.name(row), s.placeWidth+gap, y, h)

	j, notes, ink := s.job(row), []string{explain.Punctuality(s.result, row)}, Faint
	switch slot := s.result.Schedule.Slots[row]; {
	case slot.Tardiness() > 0:
		ink = Late
	case s.result.AtRisk(row):
		ink = AtRisk
	case slot.Earliness() > 0:
		ink = Early
	default:
		notes = nil
	}
	if s.result.Job(row).Pin != 0 {
		notes = append(notes, "pinned")
	}
	note := strings.Join(notes, ", ")
	p := s.plot()
	after, before := max(s.x(max(j.completion, j.windowStart)), p.X)+gap, min(s.x(j.start), p.X+p.W)-gap
	switch width := textWidth(note); {
	case note == "":
	case after+width <= p.X+p.W:
		s.text(ink, note, after, y, h)
	case before-width >= p.X:
		s.box(Paper, Box{before - width - 2, y + h/2 - 2, width + 4, 4}) // a gap in the line for the words
		s.textBefore(ink, note, before, y, h)
	}
}
