package input_test

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
)

func TestRowsOfTheOtherSheets(t *testing.T) {
	const job = "Job|Hours / A|1"
	named := func(sheet, message string, settings ...string) listCase {
		return listCase{sheets: list(job, sheet), settings: settings, jobs: "A=1", messages: say(message)}
	}
	check(t, map[string]listCase{
		"set up for M":      {sheets: list("Job|Hours|Machine / A|1|Saw", "Machines: Machine|Set up for / Saw|M / Mill|H"), jobs: "A=1"},
		"a job of family M": {sheets: list("Job|Family / A|M", "Theta: Job|1 / A|2"), jobs: "A=0", messages: say("Jobs!B2: Not used: families need")},
		"plain units":       {sheets: list(job, "Machines: Machine|Speed|Available from / |%|h / Saw|100"), jobs: "A=1"},
		"titles":            {sheets: list(job, "Machines: Our machines / Machine / Saw", "Weights: Plant 2 / Position|Weight / 1|3"), jobs: "A=1"},
		"doubtful units":    named("Machines: Machine|Available from / Saw|h / Mill", "Machines!A2: This row is taken for the columns' units"),
		"a sorted header":   named("Machines: Lathe / Machine / Saw", "Machines!A1: Not used: this row is above the header"),
		"a shifted machine": named("Machines: Machine / Saw / |Mill", "Machines!B3: Not used: this row has nothing under Machine"),
		"a weight in words": named("Weights: Position|Weight / 1|3 / second", "Weights!A3: Not used"),
		"times left as is":  named(weekdays+" / Sat|hh:mm|hh:mm", "Calendar!A3: Not used", monday),
		"nobody's promise":  named("Promises: Job|Promised by / |5", "Promises!B2: Not used"),
		"a nameless value":  named(version1+" / |CON", "Settings!B5: Not used"),
		"all in one cell":   named(version1+" / Window type: CON", "Settings!A5: Not used"),
		"a shifted value":   named(version1+" / Window type||CON", "Settings!A5: Not used"),
	})
}

// otherSheets holds each sheet's header and sound rows, and strays that may turn up anywhere on it.
// The rows that the manual calls quiet are not among them.
var otherSheets = []struct {
	name, header string
	rows, strays []string
}{
	{"Machines", "Machine|Speed|Available from|Set up for", say("Saw|2"), say("Mill|||M", "Unit|||H", "(spare)|||M", "Lathe|3", "Drill||h", "|||M", "||||Press")},
	{"Changeovers", "From (h)|M|H", say("M||1", "H|2"), say("Old|3|4", "|1|2", "|||9", "S|5|5")},
	{"Weights", "Position|Weight", say("1|3"), say("2|4", "second", "||7", "Total|3", "Nr|per day", "(2)")},
	{"Theta", "Job|1|2", say("A|1|2", "B|3|4"), say("C|5|6", "|7|8", "|||9", "D|h|h", "see the drawing")},
	{"Calendar", "Day|From|To", say("Mon-Fri|8:00|16:00"), say("Sat|8:00|12:00", "2027-01-06", "|||overtime", "Sun|hh:mm|hh:mm")},
	{"Promises", "Job|Promised by", say("A|2027-01-05"), say("B|2027-01-07", "|2027-01-08", "||call first")},
	{
		"Settings", "Setting|Value", say("Workbook version|2", "Window start cost|1", "Window size cost|2", "Default weight|10", "Start|2027-01-04 08:00"),
		say("Wait if early|Yes", "Time variation|10%", "|Quick", "Promise in: Days", "Search effort||Quick", "Colour|red", "||5"),
	},
}

// A row is used if the plan's input is another without it.
func TestEveryRowOfEverySheetIsUsedOrNamed(t *testing.T) {
	read := func(at int, rows []string) (*facts.Input, []fault.Fault) {
		sheets := list("Job|Family / A|M / B|H")
		for i, sheet := range otherSheets {
			lines := append(say(sheet.header), sheet.rows...)
			if i == at {
				lines = rows
			}
			sheets = append(sheets, sheet.name+": "+strings.Join(lines, " / "))
		}
		return tryRead(t, typed(sheets...).Save(t))
	}
	const trials = 140
	planned := 0
	for seed := range trials {
		random, at := rand.New(rand.NewPCG(uint64(seed), 2)), seed%len(otherSheets)
		sheet := otherSheets[at]
		rows := append(say(sheet.header), sheet.rows...)
		for _, i := range random.Perm(len(sheet.strays))[:2] {
			first := 1
			if cells := strings.Split(sheet.strays[i], "|"); cells[0] != "" && len(cells) > 1 && strings.ContainsAny(cells[1], "0123456789") {
				first = 0 // it could not be a title
			}
			header := slices.Index(rows, sheet.header)
			first *= header + 1
			rows = slices.Insert(rows, first+random.IntN(len(rows)+1-first), sheet.strays[i])
		}
		in, messages := read(at, rows)
		if in == nil {
			continue
		}
		planned++
		for i, row := range rows {
			isNamed := slices.ContainsFunc(messages, func(f fault.Fault) bool { return f.Place.Sheet == sheet.name && f.Place.Row == i+1 })
			if isNamed || !slices.Contains(sheet.strays, row) {
				continue
			}
			without, _ := read(at, slices.Replace(slices.Clone(rows), i, i+1, ""))
			if without != nil && reflect.DeepEqual([]any{in.Problem(), in.Calendar, in.Effort, in.PromiseIn}, []any{without.Problem(), without.Calendar, without.Effort, without.PromiseIn}) {
				t.Errorf("%s: row %d of %q is lost\n%s", sheet.name, i+1, rows, textOf(messages))
			}
		}
	}
	if planned < trials/2 {
		t.Errorf("only %d of %d workbooks were planned, which proves little", planned, trials)
	}
}
