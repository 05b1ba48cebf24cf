package plan

import (
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// NewPromise is a window that this plan gives an order, in clock times.
type NewPromise struct {
	Job      string
	From, By time.Time // From is zero for a due date
}

// IsSetUpToKeep reports whether the settings allow promises to be kept.
func (r *Result) IsSetUpToKeep() bool { return r.settingAgainstKeeping().Message == "" }

// KeepsPlan reports whether Keep promises also stores the plan, and so is of use even with no new promise.
func (r *Result) KeepsPlan() bool {
	return schema.KeptPlans.In(r.Input.Version) && r.IsSetUpToKeep() && !OverSearchLimit(r.Problem)
}

func (r *Result) settingAgainstKeeping() fault.Fault {
	switch {
	case r.Input.Calendar == nil:
		return fault.Fault{Message: "Promises are kept as dates, so the plan needs a Start. Fill in that setting.", Set: schema.Start.String() + "=" + schema.Now.String()}
	case !schema.KeptPromises.In(r.Input.Version):
		return fault.Fault{Message: "A version 1 workbook would not read its promises back. Set Workbook version to 2.", Set: schema.WorkbookVersion.String() + "=2"}
	case r.Problem.WindowType != solver.DIF:
		return fault.Fault{Message: "Promises can be kept only when each job has its own window. Set Window type to DIF.", Set: schema.WindowType.String() + "=DIF"}
	default:
		return fault.Fault{}
	}
}

// CheckKeeping returns the reason, if there is one, why this plan's promises cannot be kept.
func (r *Result) CheckKeeping() error {
	switch {
	case !r.IsSetUpToKeep():
		return &fault.Error{Faults: []fault.Fault{r.settingAgainstKeeping()}}
	case OverSearchLimit(r.Problem) && len(r.OrdersWhere((*Order).getsPromise)) > 0:
		return fault.InFile("These promises cannot be kept, as the next plan would be too large. %s", TooManyToSearch(r.Problem))
	default:
		return nil
	}
}

// NewPromises returns the windows to keep. The result must have a timeline.
func (r *Result) NewPromises() (promises []NewPromise) {
	for _, o := range r.OrdersWhere((*Order).getsPromise) {
		from, by := r.windowToKeep(o)
		promises = append(promises, NewPromise{o.nameToKeep(), from, by})
	}
	for _, o := range r.OrdersWhere((*Order).IsOffered) {
		promises = append(promises, NewPromise{Job: o.Name, By: o.Given.By})
	}
	return promises
}

// Withdrawn returns the orders whose kept promise is released, and which get no new one.
func (r *Result) Withdrawn() (names []string) {
	for _, o := range r.OrdersWhere(func(o *Order) bool { return o.released != nil && o.released.Kept && !o.getsPromise() }) {
		names = append(names, o.nameToKeep())
	}
	return names
}

// nameToKeep is the name under which a new promise replaces the old: the row for 007 may say 7.
func (o *Order) nameToKeep() string {
	if o.released != nil && o.released.KeptAs != "" {
		return o.released.KeptAs
	}
	return o.Name
}

// PastWarning says which of the promises are over by now, and is empty if none is.
func (r *Result) PastWarning(promises []NewPromise, now time.Time) string {
	var past []string
	for _, promise := range promises {
		if promise.By.Before(now) {
			past = append(past, words.Shorten(promise.Job, 30))
		}
	}
	if len(past) == 0 {
		return ""
	}
	return fmt.Sprintf("What was promised for %s lies in the past, as the plan starts on %s. To quote again, set %s to %s and release each promise, or clear its dates on the %s sheet.",
		words.List(past, "and"), words.Moment(r.StartAt()), schema.Start, schema.Now, schema.Promises)
}

// AfterKeeping returns what is left of w once its plan's promises are in the workbook.
func (w WhatIf) AfterKeeping(kept []NewPromise) WhatIf {
	w.Added = slices.Clone(w.Added)
	for i, enquiry := range w.Added {
		switch at := spelling.Index(enquiry.Name, len(kept), func(i int) string { return kept[i].Job }); {
		case at >= 0:
			w.Added[i].Promise = &Promise{From: kept[at].From, By: kept[at].By, Kept: true}
		case slices.Contains(w.Released, enquiry.Name):
			w.Added[i].Promise, w.Added[i].WantedBy = nil, time.Time{}
		}
	}
	w.Events = Events{}
	w.Released, w.Insisted, w.LetGo, w.Pace = nil, nil, false, PaceSetting{}
	return w
}
