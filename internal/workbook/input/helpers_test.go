package input_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

var now = time.Date(2027, 1, 4, 9, 30, 45, 0, time.UTC)

func choose(settings ...string) input.Options {
	options := input.Options{Now: now}
	for _, setting := range settings {
		name, value, _ := strings.Cut(setting, "=")
		options.Choices.Settings = append(options.Choices.Settings, input.Setting{Name: name, Value: value})
	}
	return options
}

// tryRead returns the input and its warnings, or else no input and the faults.
// It leaves out the checks of the whole list, as few of these small ones look like a shop.
func tryRead(t testing.TB, path string, settings ...string) (*facts.Input, []fault.Fault) {
	t.Helper()
	b, err := book.Open(path)
	tb.Must(t, err)
	contents, err := input.Read(t.Context(), b, path, choose(settings...))
	if err != nil {
		return nil, fault.In(err)
	}
	return contents.Input, contents.Input.Warnings[len(fault.Checks(contents.Input.Warnings)):]
}

func textOf(faults []fault.Fault) string { return (&fault.Error{Faults: faults}).Error() }

// typed builds a workbook from lines such as "Jobs: Job|Hours / A|3". A cell is a number if it reads as one,
// unless it begins with an apostrophe. 90{0 "min"} has a number format, and 6=SUM(B2:B4) a formula.
func typed(sheets ...string) *tb.Book {
	b := &tb.Book{}
	for _, text := range sheets {
		name, rows, _ := strings.Cut(text, ":")
		sheet := b.Sheet(name)
		for line := range strings.SplitSeq(rows, " / ") {
			var row tb.Row
			for cell := range strings.SplitSeq(line, "|") {
				row = append(row, typedCell(strings.TrimSpace(cell)))
			}
			sheet.Add(row)
		}
	}
	return b
}

func typedCell(text string) any {
	digits := text[:strings.IndexAny(text+"{", "{=")]
	number, err := strconv.ParseFloat(digits, 64)
	switch rest := text[len(digits):]; {
	case text == "":
		return nil
	case err != nil:
		return strings.TrimPrefix(text, "'")
	case rest == "":
		return number
	case rest[0] == '=':
		return tb.Formula{Text: rest[1:], Stored: &number}
	default:
		return tb.Formatted{Value: number, Format: strings.Trim(rest, "{}")}
	}
}

// The Settings sheets of the two versions. More rows may be added to either.
const (
	version1 = "Settings: Setting|Value / Window start cost|1 / Window size cost|2 / Default weight|10"
	version2 = version1 + " / Workbook version|2"
	weekdays = "Calendar: Day|From|To / Mon-Fri|8:00|16:00"
	monday   = "Start=2027-01-04 08:00"
)

// mustRead also checks that the warnings begin as wanted.
func mustRead(t *testing.T, path string, settings []string, warnings ...string) *facts.Input {
	t.Helper()
	in, messages := tryRead(t, path, settings...)
	if in == nil {
		t.Fatalf("refused:\n%s", textOf(messages))
	}
	expect(t, messages, warnings...)
	return in
}

// expect checks that each message begins as wanted, in any order, and that there are no others. After " => " comes the wanted Set.
func expect(t *testing.T, messages []fault.Fault, want ...string) {
	t.Helper()
	ok, left := len(messages) == len(want), slices.Clone(messages)
	for i := 0; ok && i < len(want); i++ {
		start, set, hasSet := strings.Cut(want[i], " => ")
		at := slices.IndexFunc(left, func(f fault.Fault) bool { return strings.HasPrefix(f.String(), start) && (!hasSet || f.Set == set) })
		if ok = at >= 0; ok {
			left = slices.Delete(left, at, at+1)
		}
	}
	if !ok {
		var got strings.Builder
		for _, message := range messages {
			fmt.Fprintln(&got, message, "=>", message.Set)
		}
		t.Errorf("got:\n%swant:\n%s", &got, strings.Join(want, "\n"))
	}
}

// timesOf lists the jobs as "A=3 B=1".
func timesOf(in *facts.Input) string {
	var jobs []string
	for _, job := range in.Problem().Jobs {
		jobs = append(jobs, fmt.Sprintf("%s=%.6g", job.Name, job.Time+job.SetupTime))
	}
	return strings.Join(jobs, " ")
}

// listCase is an order list, and what reading it must give: the jobs and warnings or, with no jobs, the faults.
type listCase struct {
	sheets   []string // a Settings sheet of version 2 is added if there is none
	settings []string
	jobs     string
	messages []string
}

func list(rows string, more ...string) []string { return append([]string{"Jobs:" + rows}, more...) }

func say(messages ...string) []string { return messages }

func check(t *testing.T, cases map[string]listCase) {
	t.Helper()
	checkAs(t, version2, timesOf, cases)
}

func checkAs(t *testing.T, settings string, describe func(*facts.Input) string, cases map[string]listCase) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			sheets := c.sheets
			if !slices.ContainsFunc(sheets, func(s string) bool { return strings.HasPrefix(s, "Settings:") }) {
				sheets = append(slices.Clip(sheets), settings)
			}
			in, messages := tryRead(t, typed(sheets...).Save(t), c.settings...)
			got := ""
			if in != nil {
				got = describe(in)
			}
			if got != c.jobs {
				t.Errorf("got the jobs %q, want %q", got, c.jobs)
			}
			expect(t, messages, c.messages...)
		})
	}
}
