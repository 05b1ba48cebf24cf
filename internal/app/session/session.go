// Package session owns the window's state: the open workbook, the what-if
// history, the running task, the writes that wait, and live reload.
//
// Screens send it actions and draw the [State] that it hands back. An action
// only records what is wanted; after each one, advance starts whatever work is
// still needed. So work that is interrupted is taken up again, and never forgotten.
//
// A session belongs to one goroutine, and its own goroutines come back through [Host.Post].
package session

import (
	"context"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/workbook"
)

// Host is the window, as a session needs it.
type Host interface {
	// Post runs do, later, on the session's goroutine. It is called from any goroutine.
	Post(do func())
	Draw(State)

	// Remember and Forget keep the list of recent files.
	Remember(path string)
	Forget(path string)
	// Launch opens a file in Excel. It may block, and is called from any goroutine.
	Launch(path string) error
	// AskForCopy and AskForTemplate show the dialogs that lead to [Session.SaveCopy] and [Session.NewTemplate].
	AskForCopy()
	AskForTemplate()
	// AskAboutMorning shows the dialog that leads to [Session.AnswerCheck].
	AskAboutMorning()
}

// Session is one window's work.
type Session struct {
	host Host
	save func(*workbook.Workbook, context.Context, *plan.Result, workbook.SaveOptions) (workbook.Saved, error)

	file     *file // nil on the start screen
	task     *task
	write    *write   // asked for, and not yet done or reported
	waiting  []func() // actions that came after it
	notice   *Notice
	question *Question
}

// New returns a session with no workbook open.
func New(host Host) *Session { return &Session{host: host, save: (*workbook.Workbook).Save} }

// act runs an action as soon as the writes asked for before it are over.
func (s *Session) act(action func()) {
	s.waiting = append(s.waiting, action)
	s.advance()
}

// actOn is act for an action that needs a workbook, which may have been closed by then.
func (s *Session) actOn(action func(*file)) {
	s.act(func() {
		if s.file != nil {
			action(s.file)
		}
	})
}

// post brings news from another goroutine.
func (s *Session) post(news func()) {
	s.host.Post(func() {
		news()
		s.advance()
	})
}

func (s *Session) advance() {
	for len(s.waiting) > 0 && s.write == nil && s.question == nil && !s.surveying() {
		action := s.waiting[0]
		s.waiting = s.waiting[1:]
		action()
	}
	if s.mustCheckForChanges() {
		s.checkForChanges(s.file)
	}
	if s.task == nil {
		s.startNextTask()
	}
	s.host.Draw(s.State())
}

func (s *Session) startNextTask() {
	f := s.file
	switch {
	case s.write != nil && !s.write.needsPlan:
		s.startWrite()
	case f == nil:
	case s.surveying():
		s.startSurvey(f)
	case f.setUp != nil:
	case f.needsSolve():
		s.startSolve(f)
	case s.write != nil:
		s.startWrite()
	}
}

// Cancel does what Escape should: it ends a search with its best plan, gives up
// other work, or failing that dismisses the notice.
func (s *Session) Cancel() {
	switch t := s.task; {
	case t == nil:
		s.notice = nil
	case t.writes:
		t.cancel() // the task still reports, as the file may have been written already
	case s.canStop():
		t.stop()
	default:
		s.interrupt()
		s.solveCancelled(s.file)
		s.abandonWrite()
	}
	s.advance()
}

// Dismiss removes the notice.
func (s *Session) Dismiss() {
	s.notice = nil
	s.advance()
}

// Answer answers the question, if there is one.
func (s *Session) Answer(yes bool) {
	asked := s.question
	s.question = nil
	if asked != nil && yes {
		asked.accepted()
	}
	s.advance()
}
