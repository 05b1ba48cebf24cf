package session

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/duewindow/duewindow/internal/app/setup"
	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
)

// monkey does whatever a planner could, at any moment.
type monkey struct {
	*harness
	random *rand.Rand
	path   string
	// copies are the writes asked for and not yet accounted for, each to a file of its own, with how many notices had been drawn by then.
	copies                map[string]int
	asked, done, reported int
	failSave              atomic.Bool
}

func newMonkey(t *testing.T, seed uint64) *monkey {
	m := &monkey{harness: newHarness(t), random: rand.New(rand.NewPCG(seed, 0)), path: shop(4).Save(t), copies: map[string]int{}}
	m.save = func(w *workbook.Workbook, ctx context.Context, r *plan.Result, options workbook.SaveOptions) (workbook.Saved, error) {
		if r.Interim || r.Input != w.Input {
			t.Error("the plan to write is unfinished, or of another reading")
		}
		if m.failSave.Swap(false) {
			return workbook.Saved{}, errors.New("the disk failed, so nothing was written")
		}
		return w.Save(ctx, r, options)
	}
	m.drawn = m.accountForWrites
	m.Open(m.path)
	return m
}

func (m *monkey) askForWrite() {
	path := filepath.Join(filepath.Dir(m.path), fmt.Sprintf("copy %d.xlsx", m.asked))
	m.asked++
	m.copies[path] = len(m.notices)
	m.SaveCopy(path)
}

func (m *monkey) saveInExcel() {
	b := shop(3 + m.random.IntN(3))
	if m.random.IntN(4) == 0 {
		b.Sheet("Jobs").Set("B2", "soon")
	}
	saveOver(m.t, m.path, b)
}

func (m *monkey) act() {
	job, step := jobName(m.random.IntN(5)), 2*m.random.IntN(2)-1
	if m.screen.Question != nil {
		m.Answer(step > 0)
		return
	}
	key := facts.KeyOf(job, "")
	actions := []func(){
		m.askForWrite, m.askForWrite, m.askForWrite, m.Write, m.KeepPromises, m.SaveSettings,
		m.Undo, m.Undo, m.Reset, m.Cancel, m.Cancel, m.Reload, m.SearchLonger, m.Dismiss, m.Close,
		m.SetUp, m.ApplySetUp, m.ApplySetUp, m.CancelSetUp, m.saveInExcel, m.settle, m.settle, m.settle,
		func() { m.Open(m.path) },
		func() { m.Open(m.path) },
		func() { m.NewTemplate(m.path, tb.Fixed().Bytes) },
		func() { m.setStartCost(m.random.Float64()) },
		func() { m.setStartCost(m.random.Float64()) },
		func() { m.Place(key, m.random.IntN(2), 1+m.random.IntN(4)) },
		func() { m.MoveBy(key, step) },
		func() { m.MoveToNextMachine(key, step) },
		func() { m.Unpin(key) },
		func() { m.Release(job) },
		func() { m.Quote(whatif.Enquiry{Name: "Enquiry", Time: 1}) },
		func() { m.EditSetUp(func(f setup.Form) setup.Form { return f.Set(schema.DefaultWeight, "20") }) },
		func() { m.failSave.Store(true) },
	}
	actions[m.random.IntN(len(actions))]()
	m.checkScreen()
	if m.screen.Busy && m.random.IntN(2) == 0 {
		(<-m.inbox)()
		m.checkScreen()
	}
}

func saysNotWritten(n *Notice) bool {
	text := strings.ToLower(n.Text)
	return n.Warning && (strings.Contains(text, "nothing was written") || strings.Contains(text, "was not done"))
}

// accountForWrites checks, as soon as nothing waits, that each write was done or reported.
func (m *monkey) accountForWrites() {
	if m.write != nil || len(m.waiting) > 0 {
		return
	}
	for path, noticesBefore := range m.copies {
		_, err := os.Stat(path)
		switch {
		case err == nil:
			m.done++
		case slices.ContainsFunc(m.notices[noticesBefore:], saysNotWritten):
			m.reported++
		default:
			m.t.Errorf("the write to %s was dropped", filepath.Base(path))
		}
	}
	clear(m.copies)
}

func TestRandomActions(t *testing.T) {
	var done, reported int
	for seed := range uint64(max(tb.Rounds(40), 12)) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			m := newMonkey(t, seed)
			for range 60 {
				m.act()
			}
			for m.settle(); m.screen.Question != nil; m.settle() {
				m.Answer(false)
			}
			if m.write != nil || len(m.waiting) > 0 || m.screen.Screen == Opening {
				t.Errorf("nothing is running, but something waits: %+v", m.screen)
			}
			if r := m.screen.Result; r != nil && (r.Interim || r.Input != m.screen.Base.Input || fmt.Sprint(r.WhatIf) != fmt.Sprint(m.screen.Wanted)) {
				t.Errorf("the plan is of %+v, and %+v is wanted", r.WhatIf, m.screen.Wanted)
			}
			done, reported = done+m.done, reported+m.reported
		})
	}
	if done < 10 || reported < 10 {
		t.Errorf("only %d writes were done and %d reported, which tests too little", done, reported)
	}
}
