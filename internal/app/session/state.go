package session

import (
	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// Screen is what fills the window.
type Screen int

// The screens.
const (
	Start Screen = iota
	Opening
	Faults
	SetUp
	Plan
)

// State is all that the window shows. What it points at never changes, so a
// screen can compare pointers to see what is new.
type State struct {
	Screen Screen
	Path   string
	// Unsaved is whether closing would lose what-if changes or settings.
	Unsaved, UnsavedSettings bool

	Faults      *fault.Error
	NewTemplate bool // its faults are only things yet to do
	Form        *setup.Form

	// Result is the plan shown, and Base the workbook's plan with no what-if but the morning check.
	Result, Base *plan.Result
	// Wanted is the what-if last asked for, which Result may not have caught up with.
	Wanted  whatif.WhatIf
	CanUndo bool
	// Morning is nil unless the plan waits for a morning check.
	Morning *Morning

	Busy     bool
	Progress *Progress // nil until work has lasted long enough to show
	Notice   *Notice
	Question *Question
}

// Notice says what has just happened.
type Notice struct {
	Text    string
	Warning bool
	Offers  []Offer
}

// Offer is a button on a notice.
type Offer struct {
	Label string
	Take  func()
}

// Question must be answered, through [Session.Answer], before anything else happens.
type Question struct {
	Title, Text string
	Accept      string // the label of the button that says yes
	accepted    func()
}

// State returns what the window should show.
func (s *Session) State() State {
	state := State{Busy: s.task != nil, Progress: s.progress(), Notice: s.notice, Question: s.question}
	f := s.file
	if f == nil {
		return state
	}
	state.Path, state.NewTemplate = f.path, f.isNew
	state.Unsaved, state.UnsavedSettings = f.unsaved() != "", !f.choices.IsZero()
	switch {
	case f.setUp != nil && f.setUp.form != nil:
		state.Screen, state.Form = SetUp, f.setUp.form
	case f.shown != nil:
		state.Screen, state.Result, state.Base = Plan, f.shown, f.comparison()
		state.Wanted, state.CanUndo = f.wanted(), f.canUndo()
		if f.mornings.isDue {
			state.Morning = f.mornings.latest
		}
	case f.faults != nil:
		state.Screen, state.Faults = Faults, f.faults
	default:
		state.Screen = Opening
	}
	return state
}

func (s *Session) tell(text string, offers ...Offer) { s.notice = &Notice{Text: text, Offers: offers} }

func (s *Session) warn(text string, offers ...Offer) {
	s.notice = &Notice{Text: text, Warning: true, Offers: offers}
}

// Notify shows a notice about something that the window did by itself.
func (s *Session) Notify(notice Notice) {
	s.notice = &notice
	s.advance()
}

func firstMessage(err error) string { return fault.In(err)[0].String() }
