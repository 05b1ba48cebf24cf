package session

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/morning"
)

// keptAtEight opens a workbook of some version and keeps its plan. moveStart goes on to a time of that day.
func keptAtEight(t *testing.T, version int) (h *harness, moveStart func(to string)) {
	b := twoStages(8)
	b.Sheet("Settings").Set("B5", version)
	h, path := opened(t, b)
	h.do(h.KeepPromises)
	return h, func(to string) {
		tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellValue("Settings", "B6", "2127-01-06 "+to) })
		h.do(h.Reload)
	}
}

func (h *harness) expectDue(want bool) {
	h.t.Helper()
	advised := slices.ContainsFunc(h.Advice(h.screen.Result), func(a Advice) bool { return strings.HasPrefix(a.Text, "What has been done since Monday 08:00?") })
	if advised != want || (h.screen.Morning != nil) != want {
		h.t.Fatalf("the check is advised: %v, and the morning is %v; want %v", advised, h.screen.Morning, want)
	}
}

func TestEachMorningIsAskedAboutOnce(t *testing.T) {
	h, moveStart := keptAtEight(t, 4)
	h.expectDue(false)
	moveStart("14:30")
	h.expectDue(true)
	first := h.screen.Morning
	if moveStart("14:35"); h.screen.Morning != first {
		t.Error("a few minutes make another morning")
	}
	if moveStart("17:30"); h.screen.Morning == first {
		t.Error("a later start is the same morning")
	}
	check := h.NewCheck()
	check.Clear(0)
	h.do(func() { h.AnswerCheck(check) })
	h.expectNotice("Nothing is marked")
	h.do(h.Reload)
	h.expectDue(false)
}

func TestAnAnswerForAnEarlierStartIsPointedOut(t *testing.T) {
	h, moveStart := keptAtEight(t, 4)
	moveStart("14:30")
	h.do(func() { h.AnswerCheck(h.NewCheck()) })
	moveStart("17:30")
	tb.Contains(t, fmt.Sprint(h.Advice(h.screen.Result)), "Your answer was for another Start.")
}

func TestAnOlderWorkbookHasNoCheck(t *testing.T) {
	h, moveStart := keptAtEight(t, 3)
	moveStart("14:30")
	if h.expectDue(false); h.NewCheck() != nil {
		t.Error("there is a check")
	}
}

func TestACheckIsAWhatIfUntilItIsKept(t *testing.T) {
	h, moveStart := keptAtEight(t, 4)
	moveStart("14:30")
	asPlanned := func() {
		t.Helper()
		h.do(func() { h.AnswerCheck(h.NewCheck()) })
		h.expectNotice("nothing moved. No promise is newly late or at risk.")
		h.expectDue(false)
	}
	asPlanned()
	onPlan := timetable(h.screen.Result)
	if h.screen.Base != h.screen.Result {
		t.Error("the figures compare with a plan in which nothing was done")
	}
	h.do(h.Undo)
	h.expectDue(true)
	asPlanned()

	behind := h.NewCheck()
	behind.Run(morning.Place{})
	h.do(func() { h.AnswerCheck(behind) })
	h.expectNotice("Marked 0 operations as finished and 1 as running.")
	h.expectNotice("Newly late: J")
	again := h.NewCheck()
	if again.Reached(0) != 0 || !h.screen.Notice.Warning {
		t.Errorf("the check has forgotten its answer, or the notice is no warning: %+v", h.screen.Notice)
	}
	again.Reset()
	h.do(func() { h.AnswerCheck(again) })
	for _, next := range []func(){h.Reload, h.KeepPromises} {
		if h.do(next); timetable(h.screen.Result) != onPlan {
			t.Fatalf("the plan is\n%swant\n%s", timetable(h.screen.Result), onPlan)
		}
	}
	h.expectNotice("The workbook now has what is started or finished.")
	if h.expectDue(false); !h.screen.Wanted.IsZero() {
		t.Errorf("what is left is %+v", h.screen.Wanted)
	}
}
