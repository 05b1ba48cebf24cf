package input_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
)

func TestTheWorkThatIsReadIsWhatIsLeft(t *testing.T) {
	in := mustRead(t, typed("Jobs: Job|Hours|Set-up time|Time left|Started / A|1|1|6 / B|2|0.5 / C|9|1|0|Yes", routed).Save(t), nil)
	if in.Reading.Work != 8.5 {
		t.Errorf("got %v", in.Reading.Work)
	}
}

func TestAColumnThatIsAppliedCountsAsUsed(t *testing.T) {
	for unit, c := range map[string]listCase{
		"Setup unit":      {sheets: list("Job|Run time|Unit|Setup time|Setup unit / A|2|H|30|MIN / B|90|MIN|1|H / C|1|H|15|MIN"), jobs: "A=2.5 B=2.5 C=1.25"},
		"Run unit":        {sheets: list("Job|Setup time|Setup unit|Run time|Run unit / A|30|MIN|2|H / B|1|H|90|MIN / C|15|MIN|1|H"), jobs: "A=2.5 B=2.5 C=1.25"},
		"Changeover unit": {sheets: list("Job|Run time|Unit|Wait after|Changeover unit / A|2|H|30|MIN / B|90|MIN|1|H"), jobs: "A=2 B=1.5"},
		"Rate": {
			sheets:   list("Job|Quantity|Run time|Rate / A|30|2|min/pc / B|180|90|pcs/h / C|15|1|min/pc"),
			settings: say("Time per piece column=Run time"), jobs: "A=1 B=2 C=0.25",
		},
	} {
		in, messages := tryRead(t, typed(c.sheets...).Save(t), c.settings...)
		if in == nil || timesOf(in) != c.jobs || strings.Contains(textOf(messages), "Not used") {
			t.Fatalf("%s: got %+v, with:\n%s", unit, in, textOf(messages))
		}
		if !slices.ContainsFunc(in.Reading.Columns, func(c facts.ColumnRead) bool { return c.Header == unit && c.Meaning == "Unit" }) {
			t.Errorf("%s is not among %+v", unit, in.Reading.Columns)
		}
	}
}

func TestAColumnBesideTheTimesIsNotThereforeTheirUnit(t *testing.T) {
	in := mustRead(t, typed("Jobs: Job|Quantity|Time per piece|Customer / A|2|3|North", routed).Save(t), nil)
	if len(in.Reading.Columns) != 3 {
		t.Errorf("got %+v", in.Reading.Columns)
	}
}

func TestOnlyASheetOfThatNameIsTheHistory(t *testing.T) {
	const rows = ": From|To|Hours|Work done / 2027-01-01 08:00|2027-01-02 08:00|8|6"
	for name, want := range map[string]int{"Pace history": 1, "History": 1, "Copy": 0} {
		if in, _ := tryRead(t, typed("Jobs: Job|Hours / A|1", routed, name+rows).Save(t), monday); len(in.History) != want {
			t.Errorf("%s: got %+v", name, in.History)
		}
	}
}
