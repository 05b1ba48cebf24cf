package input_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/problem"
	"github.com/duewindow/duewindow/solver"
)

func TestAWholeShop(t *testing.T) {
	in := mustRead(t, typed(
		"Jobs: Job|Processing time|Promised from|Promised by|Ready at|Importance|Early cost|Late cost|Family|Machine|Time on saw (min)|Set-up time"+
			" / A|2|2027-01-05|2027-01-05|2027-01-04 10:00|3|0|7|red||30|0.5 / B|4||2027-01-01 12:00|2026-12-01|1|||Blue|Mill; SAW|x / C|1||9999-12-31",
		"Machines: Machine|Speed|Available from|Set up for / Saw||2027-01-05|Old / Mill|150% / Drill",
		"Changeovers: From (min)|Red|Blue / Red||30 / Blue||- / Old|60|90", weekdays,
		version2+" / Changeover time|0.25 / Wait if early|yes / Search effort|Quick / Time variation|20% / On-time target|99.9% / Promise in|Days / Work list|No",
	).Save(t), say(monday), "Jobs!D4: A date in the year 9999 is read as no date", `Jobs!I4: Job "C" has no Family`,
		"Settings!B6: This changeover has no unit")
	want := solver.Problem{
		Jobs: []solver.Job{
			{
				Name: "A", Time: 2, Promise: &solver.Window{Start: 8, End: 16}, ReadyAt: 2, Importance: new(3.0), EarlyCost: new(0.0), LateCost: new(7.0),
				Family: "Red", SetupTime: 0.5, TimeOn: map[int]float64{0: 0.5},
			},
			{Name: "B", Time: 4, Promise: &solver.Window{Start: -4, End: -4}, Family: "Blue", Machines: []int{1}},
			{Name: "C", Time: 1},
		},
		Weights: []float64{10, 10, 10}, WindowStartCost: 1, WindowSizeCost: 2, WindowType: solver.DIF, Times: solver.Fixed,
		Machines:       []solver.Machine{{Name: "Saw", Speed: 1, AvailableFrom: 8, SetUpFor: "Old"}, {Name: "Mill", Speed: 1.5}, {Name: "Drill", Speed: 1}},
		Changeovers:    map[solver.Changeover]float64{{From: "Red", To: "Blue"}: 0.5, {From: "Old", To: "Red"}: 1, {From: "Old", To: "Blue"}: 1.5},
		ChangeoverTime: 0.25, WaitIfEarly: true, Variation: 0.2, OnTimeTarget: 0.999,
	}
	if diff := cmp.Diff(want, *problem.InWorkingTime(in)); diff != "" {
		t.Error(diff)
	}
	day := func(d, hour int) time.Time { return time.Date(2027, 1, d, hour, 0, 0, 0, time.UTC) }
	ready, available := in.Orders[0].Last().ReadyAt.At, in.Machines[0].AvailableFrom.At
	if job := in.Problem().Jobs[0]; !ready.Equal(day(4, 10)) || !available.Equal(day(5, 0)) || job.ReadyAt != 0 || *job.Promise != (solver.Window{}) {
		t.Errorf("clock times are not kept as such: ready at %v, available from %v, and job %+v", ready, available, job)
	}
	at := func(col, row int) fault.Place { return fault.Place{Sheet: "Jobs", Col: col, Row: row} }
	if diff := cmp.Diff(map[int]facts.Promise{0: {From: day(5, 0), By: day(6, 0), Place: at(4, 2)}, 1: {By: day(1, 12), Place: at(4, 3)}}, testshop.Promises(in)); diff != "" {
		t.Error(diff)
	}
	var limits [][]fault.Place
	for _, op := range in.Operations() {
		limits = append(limits, op.LimitCells)
	}
	if diff := cmp.Diff([][]fault.Place{nil, {at(10, 3), at(11, 3)}, nil}, limits); diff != "" {
		t.Error(diff)
	}
	if in.Version != 2 || in.Effort != solver.Quick || in.PromiseIn != 24*time.Hour || !in.NoWorkList || *in.DefaultWeight != 10 || !in.Reading.SetUp {
		t.Errorf("got %+v", in)
	}
}

func TestWhatChangesNothingLeavesThePapersProblem(t *testing.T) {
	want := mustRead(t, typed("Jobs: Job|Processing time / A|2 / B|1", version1).Save(t), say("Window type=CON")).Problem()
	for name, sheets := range map[string][]string{
		"a template": list("Job|Processing time|Promised by|Ready at|Family|Machine|Time on X|Quantity|Time per piece / A|2||||||5 / B|1",
			"Machines: Machine|Speed", "Changeovers: From", "Promises: Job|Promised from|Promised by|Made on", version2+" / Wait if early|No / Time variation|0"),
		"defaults":    list("Job|Processing time|Importance|Ready at|Set-up time|Promised by / A|2|1|0|0|- / B|1", version2),
		"one machine": list("Job|Processing time|Machine|Time on Saw / A|9|Saw|2 / B|1|any", "Machines: Machine|Speed|Set up for / Saw|1|Red", version2),
	} {
		t.Run(name, func(t *testing.T) {
			got := mustRead(t, typed(sheets...).Save(t), say("Window type=CON")).Problem()
			if got.IsShop() || name == "one machine" && got.Machines[0].Name != "Saw" {
				t.Errorf("got %+v", got)
			}
			got.Machines = nil
			if diff := cmp.Diff(want, got); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestVersion1KeepsItsAnswers(t *testing.T) {
	in := mustRead(t, typed("Jobs: Name|Time|Sales order|Due date|Machine / A|2|7|1|Saw / B|1|7|9|Mill", "Machines: Machine / Saw",
		version1+" / On-time target|95% / Promise on|time").Save(t), nil,
		`Jobs!B1: "Time" is taken`, `Jobs!C1: "Name" is read as the Job column`, "Jobs!D1: Not used => Workbook version=2", "Jobs!E1: Not used => Workbook version=2",
		"Machines: Not used => Workbook version=2", "Settings!A5: Not used => Workbook version=2", `Settings!A6: Not used: "Promise on" is not a setting`)
	if in.Version != 1 || in.Problem().IsShop() || timesOf(in) != "A=2 B=1" || len(in.OwnHeaders) != 3 {
		t.Errorf("got %+v", in)
	}
}

func TestShopFaults(t *testing.T) {
	const saws, colours = "Machines: Machine|Speed / Saw / Mill", "Changeovers: From|Red|Blue / Red||1 / Blue|2"
	check(t, map[string]listCase{
		"unknown machine": {sheets: list("Job|Hours|Machine / A|1|Saw, Mil", saws), messages: say(`Jobs!C2: There is no machine "Mil" on the Machines sheet, which lists Saw and Mill`)},
		"unknown Time on": {sheets: list("Job|Hours|Time on Mil / A|1|2", saws), messages: say(`Jobs!C1: There is no machine "Mil"`)},
		"no machine left": {sheets: list("Job|Hours|Machine|Time on Saw / A|1|Saw|x", saws), messages: say(`Jobs!C2: No machine may run job "A". Give it a time on one, or loosen Jobs!C2 or Jobs!D2.`)},
		"x on the only":   {sheets: list("Job|Hours|Time on Saw / A|1|x"), messages: say("Jobs!C2: No machine may run")},
		"a blank time":    {sheets: list("Job|Time on Saw|Time on Mill / A|3|2 / B||4"), jobs: "A=2 B=4", messages: say(`Jobs!B3: Job "B" has no time on "Saw"`)},
		"two spellings":   {sheets: list("Job|Hours|Machine / A|1|Saw 1 / B|1|Saw1"), jobs: "A=1 B=1", messages: say(`Jobs!C3: "Saw1" and "Saw 1" are read as two machines`)},
		"a loose list":    {sheets: list("Job|Hours|Machine / A|1|Saw or Mill / B|1|Saw"), jobs: "A=1 B=1", messages: say(`Jobs!C2: "Saw or Mill" is read as one more`)},
		"speed of zero":   {sheets: list("Job|Hours / A|1", saws+"|0"), messages: say("Machines!B3: With a speed of 0 nothing would get done")},
		"a machine twice": {sheets: list("Job|Hours / A|1", saws+" / saw"), messages: say(`Machines!A4: Machine "saw" is listed twice`)},
		"its efficiency":  {sheets: list("Job|Hours / A|1", "Machines: Machine|Efficiency / Saw|0.8"), jobs: "A=1", messages: say("Machines!B1: Not used")},

		"unknown family":    {sheets: list("Job|Hours|Family / A|1|Red / B|1|Bleu", colours), messages: say(`Jobs!C3: There is no family "Bleu"`)},
		"unknown set-up":    {sheets: list("Job|Hours|Family / A|1|Red", colours, "Machines: Machine|Set up for / Saw|Pink"), messages: say(`Machines!B2: There is no family "Pink"`)},
		"a row, no column":  {sheets: list("Job|Hours|Family / A|1|Old", colours+" / Old|1|1"), messages: say(`Jobs!C2: Family "Old" has a row`)},
		"a blank time too":  {sheets: list("Job|Hours|Family / A|1|Red", colours+" / Old|1"), messages: say(`Changeovers!C4: The changeover from "Old" to "Blue" has no time`)},
		"a blank corner":    {sheets: list("Job|Hours|Family / A|1|2", "Changeovers: Changeovers /  / |1|2 / 1|0|3 / 2|4|0"), jobs: "A=1"},
		"families unused":   {sheets: list("Job|Hours|Family / A|1|Red"), jobs: "A=1", messages: say("Jobs!C2: Not used: families need")},
		"changeovers alone": {sheets: list("Job|Hours / A|1", colours), jobs: "A=1", messages: say("Changeovers!C2: Not used")},

		"backwards":          {sheets: list("Job|Hours|Promised from|Promised by / A|1|5|4"), messages: say("Jobs!D2: This window ends before it starts, in Jobs!C2")},
		"backwards, closed":  {sheets: list("Job|Hours|Promised from|Promised by / A|1|2027-01-10 12:00|2027-01-09", weekdays), settings: say(monday), messages: say("Jobs!D2: This window ends")},
		"no end":             {sheets: list("Job|Hours|Promised from / A|1|5"), messages: say("Jobs!C2: This window has a start and no end")},
		"dates, no Start":    {sheets: list("Job|Hours|Due date / A|1|2027-01-05 / B|1|46392{yyyy-mm-dd}"), messages: say(`Jobs!C2: "2027-01-05" is a date => Start=Now`)},
		"a number, a Start":  {sheets: list("Job|Hours|Ready at / A|1|5"), settings: say(monday), messages: say(`Jobs!C2: "5" is not a date`)},
		"an unformatted day": {sheets: list("Job|Hours|Due date / A|1|46392"), jobs: "A=1", messages: say("Jobs!C2: 46392 is read as hours from time 0")},
		"days, no Start":     {sheets: list("Job|Hours / A|1", version2+" / Promise in|Days"), messages: say("Settings!B6: Promising whole days needs a Start")},

		"under SLK": {
			sheets:   list("Job|Hours|Due|Machine|Importance / A|1|4|Saw / B|1|5|Mill|2", version2+" / Window type|SLK / Time variation|10%"),
			messages: say("Jobs!C2: A promise cannot be planned under SLK => Window type=DIF", "Jobs!D3: A second machine", "Jobs!E3: Importance", "Settings!B7: Time variation"),
		},
	})
}

func TestSettingsAndChoices(t *testing.T) {
	one := list("Job|Hours / A|1")
	check(t, map[string]listCase{
		"a newer version": {sheets: list("Job|Hours / A|x", version1+" / Workbook version|5"), messages: say("Settings!B5: Workbook version 5 is newer")},
		"no version":      {sheets: list("Job|Hours / A|1", version1+" / Workbook version|two"), messages: say(`Settings!B5: "two" is not a Workbook version`)},
		"a slip":          {sheets: one, settings: say("Time varation=5%"), messages: say(`The chosen setting "Time varation=5%": "Time varation" is not a setting. Did you mean => Time variation=5%`)},
		"a stranger":      {sheets: one, settings: say("Colour="), messages: say(`The chosen setting "Colour=": "Colour" is not a setting`)},
		"a bad value":     {sheets: one, settings: say("On-time target=95"), messages: say(`The chosen setting "On-time target=95": 95 is out of range. Type a target from 50% to 99.9%`)},
		"cleared":         {sheets: one, settings: say("Window size cost="), messages: say(`The chosen setting "Window size cost=": Window size cost is empty`)},
		"over a bad cell": {sheets: list("Job|Hours / A|1", version2+" / Time unit|Years"), settings: say("Time unit=Hours", "Time unit=min"), jobs: "A=60"},
		"three decimals":  {sheets: one, settings: say("Window size cost=1.125"), jobs: "A=1"},
		"a long day":      {sheets: one, settings: say("Hours per day=25"), messages: say("The chosen setting")},
		"all costs chosen": {
			sheets: list("Job|Hours / A|1", "Settings:"), settings: say("Window start cost=1", "Window size cost=1", "Default weight=1"), jobs: "A=1",
		},
	})
	for start, want := range map[string]string{"Now": "2027-01-04 09:30:00", "today": "2027-01-04 00:00:00"} {
		in := mustRead(t, typed(one[0], version1).Save(t), say("Start="+start))
		if got := in.Calendar.Start.Format(time.DateTime); got != want {
			t.Errorf("%s is %s", start, got)
		}
	}
}

func TestASearchHasLimits(t *testing.T) {
	rows := func(count int, format string) string {
		var text strings.Builder
		for i := range count {
			fmt.Fprintf(&text, format, i)
		}
		return text.String()
	}
	check(t, map[string]listCase{
		"jobs":     {sheets: list("Job|Hours|Due" + rows(solver.MaxSearchJobs+1, " / J%d|1|5")), messages: say("Jobs: There are 20,001 jobs on 1 machine")},
		"machines": {sheets: list("Job|Hours|Due|Machine" + rows(solver.MaxMachines+1, " / J%d|1|5|M%[1]d")), messages: say("Jobs: There are 201 jobs on 201 machines")},
	})
}
