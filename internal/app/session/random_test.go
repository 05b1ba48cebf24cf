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
	"time"

	"github.com/xuri/excelize/v2"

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
	kept   []byte         // the workbook as it was yesterday, with its plan kept
	seen   map[string]int // how often a plan was drawn with each of the [planTraits]
	// copies are the writes asked for and not yet accounted for, each to a file of its own, with how many notices had been drawn by then.
	copies                map[string]int
	asked, done, reported int
	failSave              atomic.Bool
}

// keptYesterday returns a routed workbook with a kept plan. An order Rush, which it does not list yet, cannot be on time behind the hold.
func keptYesterday(t *testing.T) []byte {
	b := twoStages(3)
	b.Sheet("Jobs").Set("C2", "any")
	b.Sheet("Calendar").Add(tb.Row{"Day", "From", "To"}, tb.Row{"Mon-Fri", "8:00", "16:00"})
	b.Sheet("Promises").Add(tb.Row{"Job", "Promised by"}, tb.Row{"Rush", "2127-01-06 10:00"})
	h, path := opened(t, b)
	h.do(h.KeepPromises)
	h.do(h.Close)
	return tb.Content(t, path)
}

// planTraits are what the monkey must come across for the test to be of use.
var planTraits = map[string]func(*plan.Result) bool{
	"a routed, held plan":  func(r *plan.Result) bool { return r.IsRouted() && r.Hold != nil },
	"downtime":             func(r *plan.Result) bool { return len(r.Entries.Outages) > 0 },
	"overtime":             func(r *plan.Result) bool { return len(r.Entries.Days) > 0 },
	"a mark":               func(r *plan.Result) bool { return len(r.Entries.Rows) > 0 },
	"stored downtime":      func(r *plan.Result) bool { return r.WhatIf.IsZero() && r.HasDowntime() },
	"a promise that leads": func(r *plan.Result) bool { return len(r.WhatIf.Insisted) > 0 },
	"a hold let go":        func(r *plan.Result) bool { return r.WhatIf.LetGo },
}

func newMonkey(t *testing.T, seed uint64, kept []byte, seen map[string]int) *monkey {
	m := &monkey{harness: newHarness(t), random: rand.New(rand.NewPCG(seed, 0)), copies: map[string]int{}, kept: kept, seen: seen}
	m.path = filepath.Join(t.TempDir(), "orders.xlsx")
	m.saveToday(1, "1")
	m.save = func(w *workbook.Workbook, ctx context.Context, r *plan.Result, options workbook.SaveOptions) (workbook.Saved, error) {
		if r.Interim || !isOfReading(r, w.Input) {
			t.Error("the plan to write is unfinished, or of another reading")
		}
		if m.failSave.Swap(false) {
			return workbook.Saved{}, errors.New("the disk failed, so nothing was written")
		}
		return w.Save(ctx, r, options)
	}
	m.drawn = func() {
		m.accountForWrites()
		m.noteTraits()
	}
	m.Open(m.path)
	return m
}

func (m *monkey) askForWrite() {
	path := filepath.Join(filepath.Dir(m.path), fmt.Sprintf("copy %d.xlsx", m.asked))
	m.asked++
	m.copies[path] = len(m.notices)
	m.SaveCopy(path)
}

// isOfReading reports whether a plan was made from this very input. Events work on a copy, which shares the kept plan.
func isOfReading(r *plan.Result, in *facts.Input) bool {
	return r.Input == in || !r.WhatIf.Events.IsZero() && r.Input.Kept == in.Kept
}

func (m *monkey) noteTraits() {
	for trait, has := range planTraits {
		if r := m.screen.Result; r != nil && has(r) {
			m.seen[trait]++
		}
	}
}

// saveToday replaces the file, in one step, with yesterday's and so many new orders, of which Rush is the first.
func (m *monkey) saveToday(newOrders int, sawingTime string) {
	draft := m.path + ".new.xlsx"
	tb.Must(m.t, os.WriteFile(draft, m.kept, 0o600))
	tb.Edit(m.t, draft, func(f *excelize.File) (err error) {
		for i, name := range []string{"Rush", "J4"}[:newOrders] {
			err = errors.Join(err,
				f.SetSheetRow("Jobs", fmt.Sprint("A", 8+2*i), &tb.Row{name, 10, "Saw", sawingTime}),
				f.SetSheetRow("Jobs", fmt.Sprint("A", 9+2*i), &tb.Row{name, 20, "Mill", 1}))
		}
		return err
	})
	tb.Must(m.t, os.Rename(draft, m.path))
}

func (m *monkey) saveInExcel() {
	if m.random.IntN(4) == 0 {
		m.saveToday(1, "soon")
	} else {
		m.saveToday(m.random.IntN(3), "1")
	}
}

func (m *monkey) act() {
	job, step := []string{"J1", "J2", "J3", "J4", "Rush"}[m.random.IntN(5)], 2*m.random.IntN(2)-1
	if m.screen.Question != nil {
		m.Answer(step > 0)
		return
	}
	if m.screen.Result == nil && m.random.IntN(4) == 0 { // most actions need a plan
		m.saveToday(1, "1")
		m.Open(m.path)
		m.settle()
		return
	}
	stage, hour := m.random.IntN(2), time.Duration(8+m.random.IntN(8))
	label, machine := []string{"10", "20"}[stage], []string{"Saw", "Mill"}[stage]
	key := facts.KeyOf(job, label)
	actions := []func(){
		m.askForWrite, m.askForWrite, m.askForWrite, m.Write, m.KeepPromises, m.KeepPromises, m.LetGo, m.SaveSettings,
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
		func() { m.Insist(job) },
		func() { m.Insist("Rush") },
		func() { m.Suppose(down(machine, hour, hour+2)) },
		func() { m.settle(); m.Suppose(down(machine, hour, hour+1)); m.KeepPromises(); m.settle() },
		func() { m.Suppose(overtime(machine, 16, hour+9)) },
		func() { m.Suppose(started(job, label, machine, 0.5)) },
		func() { m.Suppose(finished(job, label)) },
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
	kept, seen := keptYesterday(t), map[string]int{}
	for seed := range uint64(max(tb.Rounds(40), 12)) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			m := newMonkey(t, seed, kept, seen)
			for range 60 {
				m.act()
			}
			for m.settle(); m.screen.Question != nil; m.settle() {
				m.Answer(false)
			}
			if m.write != nil || len(m.waiting) > 0 || m.screen.Screen == Opening {
				t.Errorf("nothing is running, but something waits: %+v", m.screen)
			}
			if r := m.screen.Result; r != nil && (r.Interim || !isOfReading(r, m.screen.Base.Input) || fmt.Sprint(r.WhatIf) != fmt.Sprint(m.screen.Wanted)) {
				t.Errorf("the plan is of %+v, and %+v is wanted", r.WhatIf, m.screen.Wanted)
			}
			done, reported = done+m.done, reported+m.reported
		})
	}
	for trait := range planTraits {
		if seen[trait] == 0 {
			t.Errorf("no plan had %s, which tests too little", trait)
		}
	}
	if done < 10 || reported < 10 {
		t.Errorf("only %d writes were done and %d reported, which tests too little", done, reported)
	}
}
