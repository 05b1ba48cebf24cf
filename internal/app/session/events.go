package session

import (
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// cannotStoreMarks reports whether the list is an export, and the workbook too old for a Progress sheet.
func (f *file) cannotStoreMarks() bool {
	return f.book.ListIsElsewhere() && !schema.ProgressSheet.In(f.book.Input.Version)
}

// Suppose plans with downtime, overtime or progress that the workbook lacks, and tells which promises that saves or endangers.
func (s *Session) Suppose(events whatif.Events) {
	s.actOnPlan(func(f *file) {
		isExport := f.cannotStoreMarks()
		tell := func(before, after *plan.Result) (string, bool) {
			text, harms := explain.Event(before, after)
			switch obstacle := after.Entries.Obstacle(); {
			case len(events.Marks) == 0:
			case isExport:
				text += " An export is never changed, so this mark is not stored: it must come from the ERP."
			case obstacle != "":
				text += " " + obstacle
			}
			return text, harms
		}
		s.want(f, request{whatIf: f.wanted().With(events), verdict: tell})
	})
}
