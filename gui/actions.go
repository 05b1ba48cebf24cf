package gui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/load"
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
	if op := s.selectedOperation(); at.Machine != op.Machine || at.Position != op.Position {
		s.w.session.Place(op.Key, at.Machine, at.Position)
	}
}

func (s *planScreen) moveBy(step int) { s.w.session.MoveBy(s.selectedOperation().Key, step) }

func (s *planScreen) canChangeMachine() bool { return s.hasSelection() && s.result.HasMachines() }

func (s *planScreen) changeMachine(step int) {
	s.w.session.MoveToNextMachine(s.selectedOperation().Key, step)
}

func (s *planScreen) askPosition() {
	op := s.selectedOperation()
	s.w.askNumber("Move "+s.result.NameOf(s.selected), "Position", "It is pinned there, and the rest is solved again.",
		op.Position, load.On(s.result, op.Machine).Operations, func(position int) { s.w.session.Place(op.Key, op.Machine, position) })
}

func (s *planScreen) canUnpin() bool {
	return s.hasSelection() && s.w.state.Wanted.IsPinned(s.selectedOperation().Key)
}

func (s *planScreen) unpinJob() {
	if s.canUnpin() {
		s.w.session.Unpin(s.selectedOperation().Key)
	}
}

func (s *planScreen) canRelease() bool { return s.hasSelection() && s.selectedOrder().HasKeptPromise() }

func (s *planScreen) releasePromise() { s.w.session.Release(s.selectedOrder().Name) }

// showReading lists all that was taken from the order list, and all that was not.
func (s *planScreen) showReading() {
	const mostSkipped = 200
	r := s.result
	read := r.Input.Reading
	var lines []fault.Fault
	for _, order := range read.LeftOut {
		for _, f := range order.Faults {
			lines = append(lines, fault.Fault{Place: f.Place, Message: explain.LeftOutName(order) + " is left out. " + f.Message})
		}
	}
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
