package input_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/solver"
)

const twoFamilies = "Jobs: Job|Hours|Family / A|1|R / B|1|G"

// changeoversOf lists each machine's times from R to G and back, as "1/2".
func changeoversOf(in *facts.Input) string {
	var all []string
	for _, machine := range in.Problem().Machines {
		table := machine.Changeovers
		if table == nil {
			table = &solver.ChangeoverTable{Times: in.Model.Changeovers, Other: in.Model.ChangeoverTime}
		}
		time := func(from, to string) float64 {
			if time, listed := table.Times[solver.Changeover{From: from, To: to}]; listed {
				return time
			}
			return table.Other
		}
		all = append(all, fmt.Sprint(time("R", "G"), "/", time("G", "R")))
	}
	return strings.Join(all, " ")
}

func TestChangeoversAsAListAndForEachMachine(t *testing.T) {
	for _, c := range []struct{ sheet, usual, want, warning string }{
		{sheet: "From|To|Time / R|G|1 / g|r|2", want: "1/2 1/2 1/2"},
		{sheet: "To|From|Minutes / G|R|30 / R|G|90", want: "0.5/1.5 0.5/1.5 0.5/1.5"},
		{sheet: "From|To|Time (min) / R|G|30 / G|R", usual: "9", want: "0.5/9 0.5/9 0.5/9"},
		{sheet: "From|To|Time / R|G|1", want: "1/0 1/0 1/0", warning: `Jobs!C2: The changeover from "G" to "R" on "Saw" is not`},
		{sheet: "Machine|From|To|Time / Mill|R|G|1 / Mill|G|R|2", want: "0/0 1/2 1/2"},
		{sheet: "Machine|From|To|Time / Mill|R|G|1", usual: "9", want: "9/9 1/9 1/9"},
		{sheet: "From|To|Time|Machine / R|G|1 / G|R|2 / R|G|3|Mill / G|R|4|Mill 2", want: "1/2 3/2 3/4"},
		{sheet: "From|A|R|G / R|5||1 / G|5|2", want: "1/2 1/2 1/2"},
		{sheet: "Machine|From|R|G / |R||1 / |G|2 / Saw|R||3 / Saw|G|4", want: "3/4 1/2 1/2"},
		{sheet: "From (min)|R|G|Machine / R||60|Saw, Mill 2 / G|120||Saw, Mill 2", want: "1/2 0/0 1/2"},
		{sheet: "Work centre||R|G|B / Mill|R||1 / Mill|G|2", want: "0/0 1/2 1/2"},
	} {
		t.Run(c.sheet, func(t *testing.T) {
			in := mustRead(t, typed(twoFamilies, threeMachines, "Changeovers:"+c.sheet, shopSettings+" / Changeover time|"+c.usual).Save(t), nil,
				strings.FieldsFunc(c.warning, func(r rune) bool { return r == '\n' })...)
			if got := changeoversOf(in); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func TestAMachineNeedsOnlyTheFamiliesThatItRuns(t *testing.T) {
	const jobs = "Jobs: Job|Hours|Family|Machine / A|1|R|Mill / B|1|G|Mill / C|1|Steel|Saw / D|1|Brass|Saw"
	const sheet = "Changeovers: Machine|From|To|Time / Mill|R|G|1 / Mill|G|R|2"
	mustRead(t, typed(jobs, threeMachines, sheet, shopSettings).Save(t), nil)
	refused(t, say(jobs+" / E|1|Gren|Mill 2", threeMachines, sheet), nil, `Jobs!C6: There is no family "Gren"`)
}

func TestFaultsOfChangeovers(t *testing.T) {
	const both = "Machine|From|To|Time / |R|G|1 / |G|R|1 / "
	for sheet, want := range map[string]string{
		both + "|r|g|2":                      `Changeovers!B4: The changeover from "R" to "G" is listed twice`,
		both + "Saw|R|G|2 / Saw, Mill|R|G|3": `Changeovers!D5: The changeover from "R" to "G" is listed twice`,
		both + "Lathe|R|G|2":                 `Changeovers!A4: There is no machine "Lathe"`,
		both + "Saw|R||2":                    "Changeovers!C4: A changeover needs a family",
		both + "Saw|R|G":                     "Changeovers!D4: This cell is empty",
		both + "Saw|R|G|-1":                  "Changeovers!D4: -1 is negative",
		"From|To|Length / R|G|1":             "Changeovers!A1: There is no Time column",
	} {
		t.Run(sheet, func(t *testing.T) { refused(t, say(twoFamilies, threeMachines, "Changeovers:"+sheet), nil, want) })
	}
}
