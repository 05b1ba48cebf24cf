package gui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// What the buttons and keys of the plan's screen ask of the session.

func (s *planScreen) write() {
	s.whatIf.commit()
	s.w.session.Write()
}

func (s *planScreen) keepPromises() {
	s.whatIf.commit()
	s.w.session.KeepPromises()
}

func (s *planScreen) drop(at gantt.Drop) {
	if slot := s.result.Schedule.Slots[s.selected]; at.Machine != slot.Machine || at.Position != slot.Position {
		s.w.session.Place(s.selectedJob(), at.Machine, at.Position)
	}
}

func (s *planScreen) moveBy(step int) { s.w.session.MoveBy(s.selectedJob(), step) }

func (s *planScreen) canChangeMachine() bool { return s.hasSelection() && s.result.HasMachines() }

func (s *planScreen) changeMachine(step int) { s.w.session.MoveToNextMachine(s.selectedJob(), step) }

func (s *planScreen) askPosition() {
	job, slot := s.selectedJob(), s.result.Schedule.Slots[s.selected]
	s.w.askNumber("Move "+words.Shorten(job, 30), "Position", "The job is pinned there, and the rest is solved again.",
		slot.Position, s.result.LoadOn(slot.Machine).Jobs, func(position int) { s.w.session.Place(job, slot.Machine, position) })
}

func (s *planScreen) canUnpin() bool {
	return s.hasSelection() && s.w.state.Wanted.Pins[s.selectedJob()] != 0
}

func (s *planScreen) unpinJob() {
	if s.canUnpin() {
		s.w.session.Unpin(s.selectedJob())
	}
}

func (s *planScreen) canRelease() bool {
	if !s.hasSelection() {
		return false
	}
	promise, _ := s.result.Given(s.selected)
	return promise.Kept
}

func (s *planScreen) releasePromise() { s.w.session.Release(s.selectedJob()) }

// showReading lists all that was taken from the order list, and all that was not.
func (s *planScreen) showReading() {
	const mostSkipped = 200
	r := s.result
	read := r.Input.Reading
	var lines []fault.Fault
	for _, column := range read.Columns {
		lines = append(lines, fault.Fault{Place: column.Place, Message: explain.Column(column)})
	}
	for _, skipped := range read.Skipped[:min(len(read.Skipped), mostSkipped)] {
		lines = append(lines, fault.Fault{Place: skipped.Place, Message: "Skipped. " + skipped.Message})
	}
	about := []string{words.Sentence(explain.ReadingInBrief(r)), words.Sentence(explain.TimeSource(r)), words.Sentence(explain.Rule(r)), explain.Variation(r)}
	content := container.NewBorder(newParagraph(strings.Join(about, " ")), nil, nil, nil, faultList(lines))
	s.w.ask(prompt{title: "What was read", content: content, size: fyne.NewSize(760, 480)})
}
