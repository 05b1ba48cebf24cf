package input_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
)

const (
	shopSettings = version1 + " / Workbook version|3"
	// threeMachines are Saw, and Mill 1 and Mill 2 in the work centre Mill.
	threeMachines = "Machines: Machine|Count / Saw / Mill|2"
	oneJob        = "Jobs: Job|Hours / A|1"
)

// refused checks a version 3 workbook's faults.
func refused(t *testing.T, sheets, settings []string, faults ...string) {
	t.Helper()
	in, messages := tryRead(t, typed(append(sheets, shopSettings)...).Save(t), settings...)
	if in != nil {
		t.Fatalf("accepted, with:\n%s", textOf(messages))
	}
	expect(t, messages, faults...)
}

// machinesOf lists the machines as "Saw, Mill 1 in Mill".
func machinesOf(in *facts.Input) string {
	var all []string
	for _, machine := range in.Machines {
		text := machine.Name
		if machine.Centre != "" {
			text += " in " + machine.Centre
		}
		if machine.Unlimited {
			text += " unlimited"
		}
		all = append(all, text)
	}
	return strings.Join(all, ", ")
}

func TestWorkCentresAndCounts(t *testing.T) {
	for sheet, want := range map[string]string{
		"Machine|Count / Saw / Mill|2":                              "Saw, Mill 1 in Mill, Mill 2 in Mill [1 2]",
		"Work centre|Count / Saw|1 / Mill|2":                        "Saw, Mill 1 in Mill, Mill 2 in Mill [1 2]",
		"Machine|Work centre / Saw / M1|Mill / M2|mill":             "Saw, M1 in Mill, M2 in Mill [1 2]",
		"Work center|Name / Mill|M1 / Cut|Saw / Mill|M2":            "M1 in Mill, Saw in Cut, M2 in Mill [0 2]",
		"Machine|Work centre|Count / Saw|Saw / |Mill|2":             "Saw, Mill 1 in Mill, Mill 2 in Mill [1 2]",
		"Machine|Work centre|Count / Mill|Metal|2 / Saw|Metal":      "Mill 1 in Metal, Mill 2 in Metal, Saw in Metal [0 1]",
		"Machine|Work centre|Count / Saw / Mill||2 / Old mill|Mill": "Saw, Mill 1 in Mill, Mill 2 in Mill, Old mill in Mill [1 2 3]",
		"Machine|Count / Saw|- / Mill|unlimited":                    "Saw, Mill unlimited [1]",
	} {
		t.Run(sheet, func(t *testing.T) {
			in := mustRead(t, typed("Jobs: Job|Hours|Machine / A|1|Mill", "Machines:"+sheet, shopSettings).Save(t), nil)
			if got := fmt.Sprint(machinesOf(in), " ", in.Problem().Jobs[0].Machines); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func TestCountedMachinesShareTheirRow(t *testing.T) {
	in := mustRead(t, typed("Jobs: Job|Hours|Family|Machine / A|1|R|Saw 1", "Machines: Machine|Count|Speed|Available from|Set up for / Mill|2|2|5|G / Saw|1",
		shopSettings+" / Changeover time|1").Save(t), nil)
	for _, m := range in.Problem().Machines[:2] {
		if m.Speed != 2 || m.AvailableFrom != 5 || m.SetUpFor != "G" {
			t.Errorf("got %+v", m)
		}
	}
	if got := fmt.Sprint(in.Problem().Jobs[0].Machines); got != "[2]" || in.IsRouted() {
		t.Errorf("Saw 1 is %s, routed %v; want the only saw, in a plain shop", got, in.IsRouted())
	}
}

func TestFaultsOfTheMachinesSheet(t *testing.T) {
	for sheet, want := range map[string]string{
		"Count / Mill|1000000000":            "Machines!B2: 1000000000 cannot be the number of machines",
		"Count / Mill|0":                     "Machines!B2: 0 cannot be the number of machines",
		"Count / Mill|2.5":                   "Machines!B2: 2.5 cannot be the number of machines",
		"Count / Mill|several":               `Machines!B2: "several" cannot be the number of machines`,
		"Count / Plating|Unlimited":          "Machines!A2: An unlimited machine runs only what names it",
		"Count / Mill|150 / Saw|51":          "Machines!B3: This makes 201 machines",
		"Count / Mill|2 / Mill 2":            `Machines!A3: Machine "Mill 2" is listed twice`,
		"Count / Mill|2 / Mill":              `Machines!A3: "Mill" names this machine, and also`,
		"Work centre / Mill|Mill / Old|Mill": `Machines!A2: "Mill" names this machine, and also`,
	} {
		t.Run(sheet, func(t *testing.T) { refused(t, say(oneJob, "Machines: Machine|"+sheet), nil, want) })
	}
	if in := mustRead(t, typed(oneJob, "Machines: Machine|Count / Mill|150 / Saw|50", shopSettings).Save(t), nil); len(in.Problem().Machines) != 200 {
		t.Errorf("got %d machines", len(in.Problem().Machines))
	}
}

func TestVersion2LeavesWhatIsNewUnused(t *testing.T) {
	const unused, remedy = "Not used: this is a version 2 workbook. To have ", " => Workbook version=3"
	in := mustRead(t, typed(oneJob,
		"Machines: Machine|Work centre|Count / Saw|Cut|3",
		"Calendar: Day|From|To|Machine / Mon-Fri|8:00|16:00|Saw",
		"Changeovers: From|To|Time / R|G|1",
		"Downtime: Machine|From|To / Saw|2027-01-05|2027-01-06",
		"Routings: Product|Operation|Machine|Hours / P|10|Saw|1",
		version2+" / Wait between operations|2 / Running statusses|mine",
	).Save(t), say(monday),
		"Calendar!D1: "+unused+remedy, "Changeovers: "+unused+remedy, "Downtime: "+unused+remedy, "Machines!B1: "+unused+remedy, "Machines!C1: "+unused+remedy,
		"Routings: "+unused+remedy, "Settings!A6: "+unused+remedy, `Settings!A7: Not used: "Running statusses" is not a setting`)
	if machinesOf(in) != "Saw" || in.IsRouted() || len(in.Calendar.Weekdays) != 5 || in.Version != 2 {
		t.Errorf("got %s in %+v", machinesOf(in), in)
	}
}

func TestTheOrdersSheetThatWeWriteHoldsNoJobs(t *testing.T) {
	const ours = "Orders: Written by DueWindow. / Job|Hours / Old|9"
	for _, sheet := range say("Backlog", "Jobs", "Sheet1") {
		if in := mustRead(t, typed(ours, sheet+": Job|Hours / A|1", shopSettings).Save(t), nil); timesOf(in) != "A=1" {
			t.Errorf("%s: got %s", sheet, timesOf(in))
		}
	}
	if in := mustRead(t, typed("Orders: Job|Hours / A|1", shopSettings).Save(t), nil); timesOf(in) != "A=1" {
		t.Errorf("the planner's own: got %s", timesOf(in))
	}
}
