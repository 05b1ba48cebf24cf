package gui

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// try solves with a change to the what-if, which can then be undone.
func (w *window) try(change func(plan.WhatIf) plan.WhatIf) {
	w.editWhatIf(func(f *openFile) {
		before := f.shown.Result
		f.wanted = change(f.wanted)
		w.solve(func() {
			if !slices.Equal(before.Changes, f.shown.Result.Changes) {
				f.undo = append(f.undo, before.WhatIf)
				w.showResult(f.shown)
			}
		})
	})
}

func (w *window) editWhatIf(edit func(*openFile)) {
	w.tasks.afterWriting(func() {
		if w.result != nil {
			w.notice.hide()
			edit(w.file)
		}
	})
}

func (w *window) canUndo() bool { return w.result != nil && len(w.file.undo) > 0 }

func (w *window) undo() {
	w.editWhatIf(func(f *openFile) {
		if last := len(f.undo) - 1; last >= 0 {
			f.wanted, f.undo = f.undo[last], f.undo[:last]
			w.solve(func() {})
		}
	})
}

func (w *window) canReset() bool { return w.result != nil && len(w.file.shown.Result.Changes) > 0 }

func (w *window) reset() { w.try(func(plan.WhatIf) plan.WhatIf { return plan.WhatIf{} }) }

func (w *window) hasSelection() bool { return w.result != nil && w.result.selected >= 0 }

// moveTo pins the selected job to a position.
func (w *window) moveTo(position int) {
	if w.hasSelection() {
		job := w.result.selectedJob()
		w.try(func(whatIf plan.WhatIf) plan.WhatIf { return whatIf.Pin(job, position) })
	}
}

// moveBy moves the selected job one place earlier or later, over any that are closed to it.
func (w *window) moveBy(step int) {
	if !w.hasSelection() {
		return
	}
	r, row := w.result.result, w.result.selected
	// A key held down runs ahead of the solver, so the last wish counts, not the last result.
	position := cmp.Or(w.file.wanted.Pins[r.Job(row).Name], row+1) + step
	for ; position >= 1 && position <= len(r.Schedule.Slots); position += step {
		takenByOther := r.Job(position-1).Pin != 0 && position != row+1
		if !takenByOther && !slices.Contains(r.Job(row).Forbidden, position) {
			w.moveTo(position)
			return
		}
	}
}

func (w *window) canUnpin() bool {
	return w.hasSelection() && w.file.wanted.Pins[w.result.selectedJob()] != 0
}

func (w *window) unpin() {
	if w.canUnpin() {
		job := w.result.selectedJob()
		w.try(func(whatIf plan.WhatIf) plan.WhatIf { return whatIf.Unpin(job) })
	}
}

func (w *window) askPosition() {
	s := w.result
	w.askNumber("Move "+words.Shorten(s.selectedJob(), 30), "Position", "The job is pinned there, and the rest is solved again.",
		s.selected+1, len(s.result.Schedule.Slots), w.moveTo)
}
