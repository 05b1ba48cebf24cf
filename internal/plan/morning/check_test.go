package morning

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/workbook"
)

const saw, mill, plater = 0, 1, 2

// laterThatDay has orders A to E, of which each takes an hour on Saw, an hour on Mill and ten at the Plater, kept in that order at 08:00.
// It is now 11:30. started is a cell of Jobs to put Yes in, or empty.
func laterThatDay(t *testing.T, started string) *Check {
	b := &tb.Book{}
	jobs := b.Sheet("Jobs")
	jobs.Add(tb.Row{"Job", "Operation", "Machine", "Processing time", "Started"})
	for _, name := range []string{"A", "B", "C", "D", "E"} {
		jobs.Add(tb.Row{name, 10, "Saw", 1}, tb.Row{name, 20, "Mill", 1}, tb.Row{name, 30, "Plater", 10})
	}
	b.Sheet("Machines").Add(tb.Row{"Machine", "Count"}, tb.Row{"Saw"}, tb.Row{"Mill"}, tb.Row{"Plater", "Unlimited"})
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Start", "2127-01-06 08:00"}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 10}, tb.Row{"Workbook version", 4}, tb.Row{"Search effort", "Quick"})
	path := b.Save(t)
	book, err := workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	result, err := planning.Solve(t.Context(), book.Input, whatif.WhatIf{}, planning.Options{})
	tb.Must(t, err)
	_, err = book.Save(t.Context(), result, workbook.SaveOptions{WriteOptions: workbook.WriteOptions{KeepPromises: true}})
	tb.Must(t, err)
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellValue("Settings", "B2", "2127-01-06 11:30") })
	if started != "" {
		tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellValue("Jobs", started, "Yes") })
	}
	book, err = workbook.Read(t.Context(), path, nil)
	tb.Must(t, err)
	return NewCheck(book.Input, nil)
}

// picture has a word for each machine, with x for finished, r for running and a dot for the rest.
func picture(c *Check) string {
	var machines []string
	for _, queue := range c.Queues {
		word := ""
		for _, e := range queue {
			word += string(".rx"[e.State])
		}
		machines = append(machines, word)
	}
	return strings.Join(machines, " ")
}

func TestEditingACheck(t *testing.T) {
	c := laterThatDay(t, "")
	for name, test := range map[string]struct {
		edit func()
		want string
	}{
		"as planned":                {func() {}, "xxxr. xxr.. rr..."},
		"behind":                    {func() { c.Run(Place{saw, 1}) }, "xr... x.... r...."},
		"ahead":                     {func() { c.Run(Place{mill, 4}) }, "xxxxx xxxxr rr..."},
		"between two":               {func() { c.FinishUpTo(Place{mill, 0}) }, "xxxr. x.... r...."},
		"nothing done":              {func() { c.Tick(Place{saw, 4}); c.Clear(saw) }, "..... ..... ....."},
		"out of turn":               {func() { c.Tick(Place{mill, 4}) }, "xxxrx xxr.x rr..."},
		"a tick outlasts the mark":  {func() { c.Tick(Place{saw, 4}); c.Run(Place{saw, 2}) }, "xxr.x xx... rr..."},
		"a tick that was overruled": {func() { c.Tick(Place{mill, 1}); c.Run(Place{plater, 1}); c.Run(Place{mill, 0}) }, "xxxr. r.... ....."},
		"a mark on a tick":          {func() { c.Tick(Place{saw, 4}); c.Run(Place{saw, 4}); c.Run(Place{saw, 3}) }, "xxxr. xxr.. rr..."},
		"passed over":               {func() { c.Tick(Place{saw, 1}); c.Run(Place{mill, 3}) }, "x.xx. x.xr. r...."},
		"passed over, by a mark":    {func() { c.Run(Place{saw, 2}); c.Run(Place{mill, 3}) }, "xxrx. xx.r. rr..."},
		"several away":              {func() { c.Run(Place{plater, 2}); c.Run(Place{plater, 0}) }, "xxxr. xxx.. .rr.."},
		"one is back":               {func() { c.FinishUpTo(Place{plater, 0}) }, "xxxr. xxr.. xr..."},
		"it is not back after all":  {func() { c.Tick(Place{plater, 1}); c.Tick(Place{plater, 1}) }, "xxxr. xxr.. rr..."},
	} {
		c.Reset()
		if test.edit(); picture(c) != test.want {
			t.Errorf("%s: got %s, want %s", name, picture(c), test.want)
		}
	}
}

func TestWhereAMachineHasReached(t *testing.T) {
	c := laterThatDay(t, "")
	c.FinishUpTo(Place{mill, 1})
	c.Clear(plater)
	if got := [3]int{c.Reached(saw), c.Reached(mill), c.Reached(plater)}; got != [3]int{3, 2, 0} {
		t.Errorf("got %v in %s", got, picture(c))
	}
}

func TestWhatTheWorkbookHasStartedStaysStarted(t *testing.T) {
	c := laterThatDay(t, "E2")
	first := c.places[c.Input.Orders[0].Operations[0]]
	if c.Clear(saw); c.At(first).State != Running {
		t.Errorf("it was set back: %s", picture(c))
	}
	if c.Run(Place{saw, (first.Turn + 1) % 5}); c.At(first).State != Finished {
		t.Errorf("it has not made room: %s", picture(c))
	}
}

func TestAnyClicksGiveAnAnswerThatCouldBeTrue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []*Check{laterThatDay(t, ""), laterThatDay(t, "E2"), laterThatDay(t, "E14")} {
		edits := []func(Place){c.Run, c.FinishUpTo, c.Tick, func(p Place) { c.Clear(p.Machine) }, func(Place) { c.Reset() }}
		for range 2000 {
			machine := random.IntN(len(c.Queues))
			edits[random.IntN(len(edits))](Place{machine, random.IntN(len(c.Queues[machine]))})
			for op, p := range c.places {
				if before := op.Before(); before != nil && c.At(p).State != ToDo && c.At(c.places[before]).State != Finished {
					t.Fatalf("%s is ahead of its order: %s", op.Name(), picture(c))
				}
			}
			if words := strings.Fields(picture(c)); strings.Count(words[saw], "r") > 1 || strings.Count(words[mill], "r") > 1 {
				t.Fatalf("a machine runs two: %s", picture(c))
			}
			if marks := c.Queues.Events(c.Input).Marks; len(marks) > 0 && picture(NewCheck(c.Input, marks)) != picture(c) {
				t.Fatalf("%s comes back as %s", picture(c), picture(NewCheck(c.Input, marks)))
			}
		}
	}
}
