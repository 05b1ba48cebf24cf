package batch

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// The rule under test: if the floor does exactly what was planned, tomorrow's plan is the rest of today's.

type layout string

const (
	oneStep    layout = "one step"
	inRows     layout = "rows"
	products   layout = "products"
	stages     layout = "stages"
	export     layout = "export"
	assemblies layout = "assemblies"
)

// way is how the planner says what has been done.
type way string

const (
	asPlanned  way = "as planned"
	onProgress way = "Progress"
	withTime   way = "Progress with time left"
	byTicks    way = "ticks"
	byMarks    way = "marked rows"
	byDeleting way = "deleted rows"
)

// floor is a random shop that follows its plan.
type floor struct {
	t      *testing.T
	layout layout
	path   string
	list   []tb.Row // under its header
}

var stageNames = []string{"Saw", "Mill", "Plater"}

func newFloor(t *testing.T, rng *rand.Rand, l layout) *floor {
	b, f := &tb.Book{}, &floor{t: t, layout: l}
	pick := func(among ...any) any { return among[rng.IntN(len(among))] }
	time := func() float64 { return float64(4+rng.IntN(70)) / 10 }
	b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 4}, tb.Row{"Window start cost", 1}, tb.Row{"Window size cost", 2},
		tb.Row{"Default weight", 20}, tb.Row{"Search effort", "Quick"}, tb.Row{"Hold plan for", 900}, tb.Row{"Pace", pick(nil, "80%", "Learn", "Learn")},
		tb.Row{"Promise in", pick(nil, "Days")}, tb.Row{"Changeover time", 1.5})
	b.Sheet("Calendar").Add(tb.Row{"Day", "From", "To"}, tb.Row{"Mon-Fri", "8:00", pick("16:00", "14:30")})
	b.Sheet("Machines").Add(tb.Row{"Machine", "Count", "Set up for"}, tb.Row{"Saw", 1, "Red"}, tb.Row{"Mill", 2})
	if l != oneStep {
		b.Sheet("Machines").Add(tb.Row{"Plater", "Unlimited"})
		b.Sheet("Settings").Add(tb.Row{"Wait between operations", pick(0, 5, 30)})
		b.Sheet("Downtime").Add(tb.Row{"Machine", "From", "To"}, tb.Row{"Saw", "2027-01-05 07:00", "2027-01-05 10:00"})
	}
	switch f.list = []tb.Row{{"Job", "Promised by", "Importance", "Family"}}; l {
	case products:
		f.list[0] = append(f.list[0], "Product", "Quantity")
		b.Sheet("Routings").Add(tb.Row{"Product", "Operation", "Machine", "Time per piece", "Set-up time"})
		for i, machine := range []string{"Saw", "Mill", "Plater", "Mill"} {
			b.Sheet("Routings").Add(tb.Row{"P", 10 * (i + 1), machine, time() / 10, 0.25})
		}
	case stages:
		f.list[0] = append(f.list[0], "Saw", "Mill", "Plater")
		b.Sheet("Settings").Add(tb.Row{"Stage columns", strings.Join(stageNames, ", ")})
	default:
		f.list[0] = append(f.list[0], "Operation", "Machine", "Processing time", "Started", "Finished", "Part of", "Needed at", "Wait after")
	}
	for order := range 9 {
		head := tb.Row{fmt.Sprintf("%03d", order), pick(nil, "2027-01-12"), pick(nil, 3), pick("Red", "Blue")}
		switch l {
		case products:
			f.list = append(f.list, append(head, "P", 5+rng.IntN(10)))
		case stages:
			f.list = append(f.list, append(head, time(), time(), 4*time()))
		case oneStep:
			f.list = append(f.list, append(head, nil, pick("Saw", "Mill"), 4*time(), nil, nil, nil, nil, nil))
		case assemblies: // each third order is the assembly of the next two, whose links are on their first rows only
			if head = append(head, "Saw", "Saw", time(), nil, nil, nil, nil, nil); order%3 != 0 {
				head[1], head[9], head[10] = nil, fmt.Sprintf("%03d", order-order%3), pick(nil, "Mill")
			}
			f.list = append(f.list, head, tb.Row{head[0], nil, nil, head[3], "Mill", "Mill", 2 * time(), nil, nil, nil, nil, pick(nil, 40)})
		default:
			for _, machine := range []string{"Mill", "Plater", "Saw", "Mill"} { // the terms are on the first row only
				f.list, head = append(f.list, append(head, machine, machine, 1.5*time(), nil, nil, nil, nil, nil)), tb.Row{head[0], nil, nil, head[3]}
			}
		}
	}
	if l == export {
		b.Sheet("Settings").Add(tb.Row{"Jobs file", "orders.csv"})
	}
	f.path = b.Save(t)
	f.saveList()
	return f
}

func (f *floor) saveList() {
	if f.layout != export {
		f.replace("Jobs", f.list)
		return
	}
	var text strings.Builder
	for _, row := range f.list {
		for _, cell := range row {
			fmt.Fprint(&text, cmp.Or(cell, ""), ",")
		}
		text.WriteString("\n")
	}
	tb.Must(f.t, os.WriteFile(filepath.Join(filepath.Dir(f.path), "orders.csv"), []byte(text.String()), 0o600))
}

func (f *floor) replace(sheet string, rows []tb.Row) {
	tb.Edit(f.t, f.path, func(file *excelize.File) error {
		_, err := file.NewSheet(sheet)
		old, _ := file.GetRows(sheet)
		for i := range max(len(rows), len(old)) {
			cells := make(tb.Row, 12)
			if i < len(rows) {
				copy(cells, rows[i])
			}
			err = cmp.Or(err, file.SetSheetRow(sheet, fmt.Sprint("A", i+1), &cells))
		}
		return err
	})
}

func (f *floor) keep(start time.Time, takesAsPlanned bool) *plan.Result {
	f.t.Helper()
	run := Run{Choices: input.Choices{}.With(schema.Start, start.Format(time.DateTime)), AsPlanned: takesAsPlanned}
	run.Save.KeepPromises = true
	o, err := run.On(f.t.Context(), f.path)
	tb.Must(f.t, err)
	return o.Result
}

// report says how far the first day's plan has got by now.
func (f *floor) report(how way, first *plan.Result, now time.Time) {
	progress, list := []tb.Row{{"Job", "Operation", "Repeats after", "Finished", "Time left"}}, slices.Clone(f.list[:1])
	for _, order := range first.Input.Orders {
		var latest tb.Row
		for _, listed := range order.Operations {
			op := first.Operations[first.Find(listed.Key)]
			hasStarted, hasFinished := op.At.Start.Before(now), op.At.Start.Before(now) && !op.At.End.After(now)
			if hasStarted && (how != byTicks || !hasFinished) {
				latest = tb.Row{order.Name, listed.Label, listed.Key.Repeats(), hasFinished, nil}
			}
			if hasStarted && !hasFinished && how == withTime {
				latest[4] = first.Hours[op.Machine].Between(first.Time.Elapsed(now), op.Elapsed.End) * op.ListedTime() / op.Duration
			}
			if at := listed.Row.Number - 1; how == byMarks || how == byDeleting && !hasFinished {
				list = append(list, slices.Concat(f.list[at][:7], tb.Row{hasStarted, hasFinished}, f.list[at][9:]))
			}
		}
		if latest != nil {
			progress = append(progress, latest)
		}
	}
	switch how {
	case byMarks, byDeleting:
		(&floor{f.t, f.layout, f.path, list}).saveList()
	case onProgress, withTime:
		f.replace("Progress", progress)
	case byTicks:
		f.tick(now, progress[1:])
	case asPlanned:
	}
}

// tick marks the Work list, which cannot say what is running. That goes under the rows that Progress has, in place of their orders'.
func (f *floor) tick(now time.Time, running []tb.Row) {
	tb.Edit(f.t, f.path, func(file *excelize.File) error {
		rows, err := file.GetRows("Work list", excelize.Options{RawCellValue: true})
		finish := slices.Index(rows[3], "Finish")
		for i, row := range rows {
			if serial, _ := strconv.ParseFloat(append(row, make([]string, finish+1)...)[finish], 64); serial > 0 {
				if at, _ := excelize.ExcelDateToTime(serial, false); !at.After(now) {
					err = cmp.Or(err, file.SetCellStr("Work list", fmt.Sprint("A", i+1), "x"))
				}
			}
		}
		return err
	})
	_, err := Run{Choices: input.Choices{}.With(schema.Start, now.Format(time.DateTime))}.On(f.t.Context(), f.path) // a plain write must not lose them
	tb.Must(f.t, err)
	rows := []tb.Row{{"Job", "Operation", "Repeats after", "Finished"}}
	book, err := workbook.Open(f.t.Context(), f.path, input.Options{Choices: input.Choices{}.With(schema.Start, now.Format(time.DateTime))})
	tb.Must(f.t, err)
	for _, report := range book.Input.Progress {
		if !slices.ContainsFunc(running, func(row tb.Row) bool { return row[0] == report.Order }) {
			rows = append(rows, tb.Row{report.Order, report.Label, report.Key.Repeats(), report.Stage == facts.Finished})
		}
	}
	f.replace("Progress", append(rows, running...))
}

// expectTheRest fails unless a plan has just those operations of the first that are not over, where and when they were, and the same promises.
func expectTheRest(t *testing.T, first, today *plan.Result, now time.Time) {
	t.Helper()
	near := func(a, b time.Time) bool { return a.Sub(b).Abs() <= 5*time.Second }
	if today.Pace.InUse != first.Pace.InUse {
		t.Fatalf("on %v the pace has gone from %v to %v", now, first.Pace.InUse, today.Pace.InUse)
	}
	left := 0
	for id, was := range first.Operations {
		at := today.Find(was.Key)
		if isOver := was.At.Start.Before(now) && !was.At.End.After(now); isOver != (at == plan.NoOperation) {
			t.Fatalf("on %v, %s is over: %v, and at %d in the plan", now, was.Facts.Name(), isOver, at)
		} else if isOver {
			continue
		}
		left++
		op, order, promised := today.Operations[at], today.OrderOf(at), first.OrderOf(plan.OperationID(id))
		if op.Machine != was.Machine || !near(op.At.End, was.At.End) || !op.Started && !near(op.At.Start, was.At.Start) {
			t.Fatalf("on %v, %s has gone from machine %d, %+v\nto %d, %+v", now, was.Facts.Name(), was.Machine, was.At, op.Machine, op.At)
		}
		if order.IsPart() && promised.IsPart() {
			continue
		}
		if order.IsNew() || !near(order.Given.By, promised.At.WindowEnd) || order.Importance != promised.Importance {
			t.Fatalf("on %v, %s is promised %+v at %v, and was by %v at %v", now, order.Name, order.Given, order.Importance, promised.At.WindowEnd, promised.Importance)
		}
	}
	if left != len(today.Operations) {
		t.Fatalf("on %v there are %d operations, want %d", now, len(today.Operations), left)
	}
}

func TestTomorrowsPlanIsTheRestOfTodays(t *testing.T) {
	ways, seed := []way{asPlanned, onProgress, withTime, byTicks, byMarks, byDeleting}, uint64(0)
	for round := range max(1, tb.Rounds(2)) {
		for i, l := range []layout{oneStep, inRows, products, stages, export, assemblies} {
			for k, how := range ways {
				seed++
				hasNoRowEach := (l == products || l == stages) && (how == byMarks || how == byDeleting)
				if hasNoRowEach || testing.Short() && (i+k)%4 != 0 {
					continue
				}
				t.Run(fmt.Sprint(l, "/", how, "/", round), func(t *testing.T) { playWeek(t, rand.New(rand.NewPCG(seed, 28)), l, how) })
			}
		}
	}
}

func playWeek(t *testing.T, rng *rand.Rand, l layout, how way) {
	f, now := newFloor(t, rng, l), time.Date(2027, 1, 4, 8, 0, 0, 0, time.UTC)
	first := f.keep(now, false)
	for range 5 {
		// Some mornings begin late, in the middle of a job or a changeover.
		now = now.Truncate(24 * time.Hour).Add(time.Duration(32+rng.IntN(2)*rng.IntN(6)) * time.Hour)
		if !slices.ContainsFunc(first.Operations, func(op plan.Operation) bool { return op.At.End.After(now) }) {
			return
		}
		f.report(how, first, now)
		expectTheRest(t, first, f.keep(now, how == asPlanned), now)
		if rng.IntN(3) == 0 {
			expectTheRest(t, first, f.keep(now, how == asPlanned), now)
		}
	}
}
