package input_test

import (
	"fmt"
	"testing"
)

func TestSpeedsInPerCent(t *testing.T) {
	for sheet, want := range map[string][]string{
		"Speed (%) / Saw|100 / Mill|50":     {"1 0.5"},
		"Speed in % / Saw|100 / Mill|'50":   {"1 0.5"},
		"Speed % / Saw|100 / Mill|0.5{0%}":  {"1 0.5"},
		"Speed (%) / Saw|120% / Mill|80":    {"1.2 0.8"},
		"Speed (%) / Saw|1 / Mill|0.5":      {"1 0.5", "Machines!B2: These speeds are too small"},
		"Speed (%) / Saw|100 / Mill|0.5":    {"1 0.005", "Machines!B3: This machine is read as working at 0.005 times"},
		"Speed / Saw|100 / Mill|80":         {"1 0.8", "Machines!B2: These speeds are read as percentages"},
		"Speed / Saw / Mill|80{0\"%\"}":     {"1 0.8", "Machines!B3: These speeds are read as percentages"},
		"Speed / Saw|1 / Mill|80":           {"1 80", "Machines!B3: This machine is read as working at 80 times"},
		"Speed (pcs/h) / Saw|60 / Mill|100": {"60 100", "Machines!B2: This machine", "Machines!B3: This machine"},
		"Speed / Saw|2 / Mill|0.5":          {"2 0.5"},
	} {
		t.Run(sheet, func(t *testing.T) {
			machines := mustRead(t, typed("Jobs: Job|Hours / A|1", "Machines: Machine|"+sheet, version2).Save(t), nil, want[1:]...).Problem().Machines
			if got := fmt.Sprint(machines[0].Speed, machines[1].Speed); got != want[0] {
				t.Errorf("got %s, want %s", got, want[0])
			}
		})
	}
}

func TestAnUndecidedMachineIsNone(t *testing.T) {
	const jobs = "Jobs: Job|Hours|Machine / A|1|Saw / B|1|Mill / C|1|"
	for _, word := range say("TBD", "t.b.a.", "#N/A", "(none)", "To be decided", "offen") {
		p := mustRead(t, typed(jobs+word, version2).Save(t), nil, fmt.Sprintf("Jobs!C4: %q is read as no machine", word)).Problem()
		if len(p.Machines) != 2 || p.Jobs[2].Machines != nil {
			t.Errorf("%s: got %+v", word, p)
		}
	}
	p := mustRead(t, typed(jobs+"TBD", "Machines: Machine / Saw / Mill / TBD", version2).Save(t), nil).Problem()
	if got := fmt.Sprint(p.Jobs[2].Machines); got != "[2]" {
		t.Errorf("a listed machine: got %s", got)
	}
}

func TestDoubtfulChangeovers(t *testing.T) {
	const minutes, matrix, usual = "Job|Duration (min)|Family / A|60|R / B|30|G", "|R|G / R||30 / G|45", version2 + " / Changeover time|"
	const bare = "This changeover has no unit, so it is read in hours, though the jobs have times in minutes"
	check(t, map[string]listCase{
		"a bare sheet":       {sheets: list(minutes, "Changeovers: From"+matrix), jobs: "A=1 B=0.5", messages: say("Changeovers!C2: " + bare)},
		"a bare setting":     {sheets: list(minutes, usual+"30"), jobs: "A=1 B=0.5", messages: say("Settings!B6: " + bare)},
		"a unit in a cell":   {sheets: list("Job|Duration|Family / A|60 min|R", usual+"30"), jobs: "A=1", messages: say("Settings!B6: " + bare)},
		"a unit in a corner": {sheets: list(minutes, "Changeovers: From (min)"+matrix, usual+"30 min"), jobs: "A=1 B=0.5"},
		"all in minutes":     {sheets: list(minutes, usual+"30 / Time unit|Minutes"), jobs: "A=60 B=30"},
		"hours and minutes":  {sheets: list("Job|Duration|Family / A|1:30|R", usual+"1"), jobs: "A=1.5"},
		"no family":          {sheets: list("Job|Hours|Family / A|1|R / B|1|G / C|1|-", usual+"1"), jobs: "A=1 B=1 C=1", messages: say(`Jobs!C4: Job "C" has no Family`)},
		"nothing to skip":    {sheets: list("Job|Hours|Family / A|1|R / B|1", usual+"1"), jobs: "A=1 B=1"},
	})
}
