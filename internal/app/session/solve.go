package session

import (
	"context"
	"errors"
	"io/fs"
	"os"

	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

// solve is what a task needs in order to solve, copied from the file so that the two share nothing that changes.
type solve struct {
	path        string
	choices     input.Choices
	watcher     *watcher
	book        *workbook.Workbook
	base, shown *plan.Result

	reload  *reload
	request request
	changed bool // the request is for another plan than the one shown
	seed    uint64
	// maySetUp is whether a list that is not set up goes to the set-up screen.
	maySetUp bool

	task     *task
	improved func(outcome)
}

// outcome is what a solve has come to, so far or in the end.
type outcome struct {
	book        *workbook.Workbook
	base, tried *plan.Result
	form        *setup.Form // if the list must be set up first

	readErr error // the workbook has no plan
	tryErr  error // the what-if has none
	gone    bool
}

func (s *Session) startSolve(f *file) {
	work := solve{
		path: f.path, choices: f.choices, watcher: f.watcher, book: f.book, base: f.base, shown: f.shown,
		reload: f.reload, request: request{whatIf: f.wanted()}, seed: f.searches,
		maySetUp: f.shown == nil && f.choices.IsZero(),
	}
	if f.request != nil {
		work.request, work.changed = *f.request, true
	}
	first := Solving
	if f.reload != nil {
		first = Reading
	}
	s.start(first, func(ctx context.Context, t *task) func() {
		work.task = t
		work.improved = func(o outcome) {
			s.postFrom(t, func() {
				t.improves = true
				f.accept(o)
			})
		}
		o := work.run(ctx)
		return func() { s.solved(f, &work, o) }
	})
	s.task.improves = f.reload == nil && (f.request == nil || f.request.longer)
}

func (w *solve) run(ctx context.Context) (o outcome) {
	o.book, o.base = w.book, w.base
	from := w.shown
	if w.reload != nil {
		o = w.read(ctx)
		if o.book == nil {
			return o
		}
		o.base, o.readErr = w.solveBase(ctx, o)
		if o.readErr != nil || w.request.whatIf.IsZero() {
			o.tried = o.base
			return o
		}
		if !w.reload.keepOrder {
			from = o.base
		}
	}
	search := w.search(func(interim *plan.Result) outcome { return outcome{book: o.book, base: o.base, tried: interim} })
	search.From, search.Effort = from, new(solver.Quick)
	search.KeepOrder, search.Steady = search.KeepOrder && !w.changed, w.changed && w.reload == nil && !w.request.longer
	if w.request.longer {
		search.Effort, search.Seed = new(min(o.book.Input.Effort+1, solver.Thorough)), w.seed
	}
	if w.startsFromKept() {
		search.From, search.Effort, search.Steady = nil, nil, false
	}
	o.tried, o.tryErr = planning.Solve(ctx, o.book.Input, w.request.whatIf, search)
	return o
}

// startsFromKept reports whether the plan at hand has other work done than the morning check says, and so is no place to start from.
func (w *solve) startsFromKept() bool {
	if w.reload != nil && !w.reload.keepOrder {
		return len(checkIn(w.request.whatIf)) > 0
	}
	return w.changed && !haveSameCheck(w.shown.WhatIf, w.request.whatIf)
}

// solveBase starts from the workbook alone, so that a workbook gives the same plan here as anywhere.
func (w *solve) solveBase(ctx context.Context, o outcome) (*plan.Result, error) {
	search := w.search(func(interim *plan.Result) outcome { return outcome{book: o.book, base: interim, tried: interim} })
	if !w.request.whatIf.IsZero() {
		search.Improved, search.KeepOrder = nil, false // this plan is only for comparing
	}
	if w.reload.keepOrder {
		search.From, search.Effort = w.shown, new(solver.Quick)
	}
	return planning.Solve(ctx, o.book.Input, whatif.WhatIf{}, search)
}

func (w *solve) search(soFar func(interim *plan.Result) outcome) planning.Options {
	return planning.Options{
		KeepOrder: w.reload != nil && w.reload.keepOrder,
		Stop:      w.task.stopped,
		Progress:  w.task.begin(Solving),
		Improved:  func(interim *plan.Result) { w.improved(soFar(interim)) },
	}
}

// read returns an outcome with a book, a form or an error.
func (w *solve) read(ctx context.Context) outcome {
	w.watcher.add(w.path) // first, so that a save during the reading is noticed
	options := input.Options{Choices: w.choices, Progress: w.task.begin(Reading)}
	if w.reload.keepOrder {
		options.Now = w.book.Now // or a Start of Now would move the plan off the promises just kept
	}
	if form := w.setUpForm(ctx); form != nil {
		return outcome{form: form}
	}
	book, err := workbook.Open(ctx, w.path, options)
	if err == nil {
		w.watcher.add(book.Files()...)
		return outcome{book: book}
	}
	if outline, err := workbook.ReadOutline(ctx, w.path, w.choices); err == nil {
		w.watcher.add(outline.Files...) // mending any of them may mend the plan
	}
	_, errStat := os.Stat(w.path)
	return outcome{readErr: err, gone: errors.Is(errStat, fs.ErrNotExist)}
}

// setUpForm returns the form for a list that is to be set up first, or nil. If the file cannot be surveyed, reading it will say why.
func (w *solve) setUpForm(ctx context.Context) *setup.Form {
	if !w.maySetUp {
		return nil
	}
	if outline, err := workbook.ReadOutline(ctx, w.path, w.choices); err != nil || outline.SetUp {
		return nil
	}
	survey, err := workbook.SurveyFile(ctx, w.path, w.choices)
	if err != nil {
		return nil
	}
	return new(setup.Suggest(survey).WithShop(ctx, w.path))
}
