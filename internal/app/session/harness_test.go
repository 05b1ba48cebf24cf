package session

import (
	"errors"
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/whatif"
)

// harness is a session with the test as its window. Nothing from another goroutine arrives until the test lets it.
type harness struct {
	*Session
	t       *testing.T
	inbox   chan func()
	screen  State
	notices []*Notice // every one that was drawn
	drawn   func()    // may be nil
}

func newHarness(t *testing.T) *harness {
	h := &harness{t: t, inbox: make(chan func(), 10_000)}
	h.Session = New(h)
	t.Cleanup(func() {
		h.until("the write to end", func() bool { return h.task == nil || !h.task.writes })
		h.close()
	})
	return h
}

func opened(t *testing.T, b *tb.Book) (h *harness, path string) {
	h, path = newHarness(t), b.Save(t)
	h.Open(path)
	h.settle()
	return h, path
}

func (h *harness) Post(do func())    { h.inbox <- do }
func (*harness) Remember(string)     {}
func (*harness) Forget(string)       {}
func (*harness) AskAboutMorning()    {}
func (*harness) AskForCopy()         {}
func (*harness) AskForTemplate()     {}
func (*harness) Launch(string) error { return errors.New("no Excel here") }

func (h *harness) Draw(state State) {
	if state.Notice != nil && state.Notice != h.screen.Notice {
		h.notices = append(h.notices, state.Notice)
	}
	h.screen = state
	if h.drawn != nil {
		h.drawn()
	}
}

// checkScreen fails if the state has changed without being drawn.
func (h *harness) checkScreen() {
	h.t.Helper()
	drawn, state := h.screen, h.State()
	drawn.Progress, state.Progress = nil, nil // it moves by itself
	samePlans := drawn.Result == state.Result && drawn.Base == state.Base
	drawn.Result, drawn.Base, state.Result, state.Base = nil, nil, nil, nil
	if !samePlans || !reflect.DeepEqual(drawn, state) {
		h.t.Fatalf("the screen shows %+v, but the state is %+v", drawn, state)
	}
}

func (h *harness) until(what string, done func() bool) {
	h.t.Helper()
	for giveUp := time.After(2 * time.Minute); !done(); h.checkScreen() {
		select {
		case do := <-h.inbox:
			do()
		case <-giveUp:
			h.t.Fatalf("still waiting for %s in %+v, with the notice %+v", what, h.screen, h.screen.Notice)
		}
	}
}

func (h *harness) settle() {
	h.t.Helper()
	h.until("the work to end", func() bool { return !h.screen.Busy })
}

func (h *harness) expectNotice(want string) {
	h.t.Helper()
	if h.screen.Notice == nil || !strings.Contains(h.screen.Notice.Text, want) {
		h.t.Fatalf("the notice is %+v, want %q", h.screen.Notice, want)
	}
}

func (h *harness) setStartCost(cost float64) {
	h.Try(func(w whatif.WhatIf) whatif.WhatIf {
		w.WindowStartCost = &cost
		return w
	})
}

func (h *harness) expectStartCost(want float64) {
	h.t.Helper()
	h.settle()
	if got := h.screen.Result.Problem.WindowStartCost; got != want {
		h.t.Fatalf("the start cost is %v, want %v", got, want)
	}
}

// saveOver replaces a file in one step, as Excel does.
func saveOver(t *testing.T, path string, b *tb.Book) {
	t.Helper()
	data, err := b.Bytes()
	tb.Must(t, errors.Join(err, os.WriteFile(path+".new", data, 0o600), os.Rename(path+".new", path)))
}

// shop has so many jobs on two machines, every other one promised.
func shop(jobs int) *tb.Book {
	b := &tb.Book{}
	b.Sheet("Jobs").Add(tb.Row{"Job", "Processing time", "Promised by", "Family"})
	for i := range jobs {
		row := tb.Row{jobName(i), 1 + i*7%5, nil, string(rune('A' + i%3))}
		if i%2 == 0 {
			row[2] = time.Date(2027, 1, 4, 10+i, 30, 0, 0, time.UTC).Format(time.DateTime)
		}
		b.Sheet("Jobs").Add(row)
	}
	b.Sheet("Machines").Add(tb.Row{"Machine"}, tb.Row{"Saw"}, tb.Row{"Mill"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2}, tb.Row{"Default weight", 10},
		tb.Row{"Workbook version", 2}, tb.Row{"Start", "2027-01-04 08:00"}, tb.Row{"Changeover time", 1})
	return b
}

func jobName(i int) string { return "J" + strconv.Itoa(i+1) }
