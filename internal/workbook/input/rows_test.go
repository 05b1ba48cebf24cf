package input_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

const (
	isTotal  = "This row is taken for a total"
	isGroup  = "This row is taken for the total of the rows below"
	isFooter = "This row is taken for a figure"
	isNote   = "This row has no time"
	inDoubt  = "This row could be a total"
)

func TestTotalsAndGroups(t *testing.T) {
	check(t, map[string]listCase{
		"a language we lack": {sheets: list("Job|Hours / A|3 / B|1 / C|2 / Jumla|6"), jobs: "A=3 B=1 C=2", messages: say("Jobs!A5: " + isTotal)},
		"the same on top":    {sheets: list("Job|Hours / Cyfanswm|6 / 101|3 / 102|1 / 103|2"), jobs: "101=3 102=1 103=2", messages: say("Jobs!A2: " + isGroup)},
		"among words":        {sheets: list("Job|Hours / Pump|3 / Valve|1 / Yhteensä|4"), jobs: "Pump=3 Valve=1", messages: say("Jobs!A4: " + isTotal)},
		"a word that adds up": {
			sheets: list("Job|Hours / Pump|1 / Valve|2 / Shaft|3"), jobs: "Pump=1 Valve=2 Shaft=3", messages: say("Jobs!A4: " + inDoubt),
		},
		"codes that add up":   {sheets: list("Job|Hours|Customer / 7|1|N / 8|2|S / 9-A|3 / 10|6|N"), jobs: "7=1 8=2 9-A=3 10=6"},
		"a first job as well": {sheets: list("Job|Hours / Order 1|3 / Order 2|1 / Order 3|2"), jobs: "Order 1=3 Order 2=1 Order 3=2"},
		"a word among codes":  {sheets: list("Job|Hours / J1|3 / Maintenance|3 / J2|1 / J3|4"), jobs: "J1=3 Maintenance=3 J2=1 J3=4"},
		"a word that adds up among codes": {
			sheets: list("Job|Hours / J1|1 / J2|2 / Rework|3 / J3|4"), jobs: "J1=1 J2=2 Rework=3 J3=4", messages: say("Jobs!A4: " + inDoubt),
		},
		"a word with a customer": {
			sheets: list("Job|Hours|Customer / J1|1|N / J2|2|S / Rework|3|N"), jobs: "J1=1 J2=2 Rework=3", messages: say("Jobs!A4: " + inDoubt),
		},
		"counts and codes with SUM": {sheets: list("Job|Hours / Pin (4)|1 / SUM-7|1 / Nut (2)|2 / Cap (3)|5"), jobs: "Pin (4)=1 SUM-7=1 Nut (2)=2 Cap (3)=5"},
		"a count for a name":        {sheets: list("Customer|Job|Hours / N|101|3 / Total|102|3 / Total|2|6"), jobs: "101=3 102=3", messages: say("Jobs!B4: " + isTotal)},
		"a stale total":             {sheets: list("Job|Hours / A|3 / B|1 / C|5 / Grand total|6"), jobs: "A=3 B=1 C=5", messages: say("Jobs!A5: " + isTotal)},
		"a typed formula":           {sheets: list("Job|Hours / Pump|3 / Valve|1 / Shaft|2 / Week|6=B2+B3+B4"), jobs: "Pump=3 Valve=1 Shaft=2", messages: say("Jobs!A5: " + isTotal)},
		"a rounded export":          {sheets: list("Job|Hours / A|0.33 / B|1.33 / C|2.33 / |4"), jobs: "A=0.33 B=1.33 C=2.33", messages: say("Jobs!A5: " + isTotal)},
		"a running total":           {sheets: list("Job|Processing time|So far / A|3|3 / B|1|4=SUM(C2:C2,B3)"), jobs: "A=3 B=1"},
		"subtotals by customer": {
			sheets: list("Customer|Job|Hours / North|A|3 / North|B|1 / North Total||4 / South|C|2 / South Total||2 / Grand Total||6"), jobs: "A=3 B=1 C=2",
			messages: say("Jobs!B4: "+isTotal, "Jobs!B6: "+isTotal, "Jobs!B7: "+isTotal),
		},
		"a nameless subtotal of one": {
			sheets: list("Job|Hours / A|3 / |3 / B|1 / C|4 / |5"), jobs: "A=3 B=1 C=4", messages: say("Jobs!A3: "+isTotal, "Jobs!A6: "+isTotal),
		},
		"a pivot table": {
			sheets: list("Job|Hours / North|4 / 101|3 / 102|1 / South|2 / 103|2 / East|9 / 104|4 / 105|5 / Grand Total|15"), jobs: "101=3 102=1 103=2 104=4 105=5",
			messages: say("Jobs!A2: "+isGroup, "Jobs!A5: "+isGroup, "Jobs!A7: "+isGroup, "Jobs!A10: "+isTotal),
		},
		"groups within groups": {
			sheets: list("Job|Hours / Lathe (3)|6 / Ready (2)|4 / WO/1|3 / WO/2|1 / Waiting (1)|2 / WO/3|2 / Mill (1)|7 / Ready (1)|7 / WO/4|7"), jobs: "WO/1=3 WO/2=1 WO/3=2 WO/4=7",
			messages: say("Jobs!A2: This row is taken", "Jobs!A3: This row is taken", "Jobs!A6: This row is taken", "Jobs!A8: This row is taken", "Jobs!A9: This row is taken"),
		},
		"bare groups among words": {
			sheets: list("Job|Part|Hours / North||4 / Pump|P1|3 / Valve|P2|1 / South||7 / Shaft|P3|2 / Gear|P4|5"), jobs: "Pump=3 Valve=1 Shaft=2 Gear=5",
			messages: say("Jobs!A2: "+isGroup, "Jobs!A5: "+isGroup),
		},
		"a total of quantities": {sheets: list("Job|Qty|Cycle time (min) / A|60|1 / B|30|4 / Summe|90"), jobs: "A=1 B=2", messages: say("Jobs!A4: " + isTotal)},
		"a missing name":        {sheets: list("Job|Hours / A|3 / |3 / B|1"), messages: say("Jobs!A3: This row has no job name")},
	})
}

func TestFootersNotesAndHeaders(t *testing.T) {
	check(t, map[string]listCase{
		"footers among words": {
			sheets: list("Job|Hours / Pump|3 / Valve|1 / Total|4 / Available hours|40 / Utilisation|0.1"), jobs: "Pump=3 Valve=1",
			messages: say("Jobs!A4: "+isTotal, "Jobs!A5: "+isFooter, "Jobs!A6: "+isFooter),
		},
		"footers in a language we lack": {
			sheets: list("Job|Hours / A|3 / B|1 / Jumla|4 / Uwezo|40"), jobs: "A=3 B=1", messages: say("Jobs!A4: "+isTotal, "Jobs!A5: "+isFooter),
		},
		"a footer with no total": {sheets: list("Job|Hours / A|3 / B|1 /  / Capacity|40"), jobs: "A=3 B=1", messages: say("Jobs!A5: " + isFooter)},
		"a stranger at the end":  {sheets: list("Job|Hours / A|3 / B|1 /  / Budget|40"), jobs: "A=3 B=1 Budget=40", messages: say("Jobs!A5: " + inDoubt)},
		"a job under the total":  {sheets: list("Job|Hours / A|3 / B|1 / Total|4 / C|2"), jobs: "A=3 B=1 C=2", messages: say("Jobs!A4: " + isTotal)},
		"headings": {
			sheets: list("Job|Hours / Week 1 / WO-1|3 / Week 2 / WO-2|1"), jobs: "WO-1=3 WO-2=1", messages: say("Jobs!A2: "+isNote, "Jobs!A4: "+isNote),
		},
		"more notes than jobs": {
			sheets: list("Job|Hours / A|3 /  / Notes: / Call the customer / Printed by|jk"), jobs: "A=3", messages: say("Jobs!A4: "+isNote, "Jobs!A5: "+isNote, "Jobs!A6: "+isNote),
		},
		"a ruled line":             {sheets: list("Job|Hours / A|3 / -----|----- / B|1"), jobs: "A=3 B=1", messages: say("Jobs!A3: " + isNote)},
		"a job with no time":       {sheets: list("Job|Hours / WO-1|3 / WO-2|1 /  / WO-3"), messages: say("Jobs!B5: This cell is empty")},
		"a word with no time":      {sheets: list("Job|Hours / Pump|3 / Valve / Shaft|1"), messages: say("Jobs!B3: This cell is empty")},
		"a first job with a word":  {sheets: list("Job|Hours / A|two days / B|1 / C|2"), messages: say(`Jobs!B2: "two days" is not a number`)},
		"columns in another order": {sheets: list("Job|Hours / A|3 /  / Duration (min)|Note|Job / 30|x|B"), jobs: "A=3 B=0.5"},
		"a better header below":    {sheets: list("Order|Hours / A|3 /  / Job|Processing time / B|1"), jobs: "A=3 B=1", messages: say("Jobs!A4: This row is taken for a new header")},
		"a summary above": {
			sheets: list("Name|Hours / Early shift|40 /  / Job|Processing time / B|1"), jobs: "B=1", messages: say("Jobs!A1: Not used: this looks like another list"),
		},
		"sorted with its header": {sheets: list("A|3 / Job|Hours / K|1"), jobs: "K=1", messages: say("Jobs!A1: Not used: this row is above the header")},
		"an order's steps": {
			sheets: list("Order|Op|Hours / S1|10|3 / S1|20|1"), settings: say("Job column=Order+Op"), jobs: "S1/10=3 S1/20=1", messages: say(`Jobs!B1: Each "Op" is planned`),
		},
		"a form above":           {sheets: list("Order|Week 2|Time|10:30 / Plant|North|User|jk /  / Job|Hours / B|1"), jobs: "B=1"},
		"a header on each page":  {sheets: list("Job|Hours / A|3 / Page 2 / Job|Hours / B|1"), jobs: "A=3 B=1", messages: say("Jobs!A3: " + isNote)},
		"an order's later lines": {sheets: list("Order|Line|Hours / S1|10|3 / |20|1 / S2|10|2"), settings: say("Job column=Order + Line"), jobs: "S1/10=3 S1/20=1 S2/10=2"},
		"an order on two lines": {
			sheets: list("Order|Customer|Line|Hours / S1|N|10|3 / S1|S|20|1"), messages: say(`Jobs!A3: Job "S1" is listed twice => Job column=Order + Line`),
		},
	})
}

func TestStatuses(t *testing.T) {
	orders := list("Job|Hours|Status / A|3|Open / B||Done / C|2|on hold, credit / D|1|REL TECO / Total|6")
	check(t, map[string]listCase{
		"skipped": {sheets: orders, settings: say("Skip statuses=DONE; rel teco, On hold, credit"), jobs: "A=3", messages: say("Jobs!A6: " + isTotal)},
		"one forgotten": {
			sheets: orders, settings: say("Skip statuses=Done"), jobs: "A=3 C=2 D=1",
			messages: say("Jobs!C1: Jobs with the status REL TECO are planned => Skip statuses=Done, REL TECO", "Jobs!A6: "+isTotal),
		},
		"all open":    {sheets: list("Job|Hours|Status / A|3|Open / B|1|Released"), jobs: "A=3 B=1"},
		"codes":       {sheets: list("Job|Hours|Status / A|3|40"), jobs: "A=3", messages: say("Jobs!C1: Jobs with the status 40")},
		"all skipped": {sheets: list("Job|Hours|Status / A|3|Done"), settings: say("Skip statuses=Done"), messages: say("Jobs!A2: There are no jobs left")},
		"no column":   {sheets: list("Job|Hours / A|3"), settings: say("Skip statuses=Done"), jobs: "A=3", messages: say("The chosen setting")},
	})
}

// randomList returns a CSV file of jobs among all that is not one, the line of each job by its name, and all filled lines.
func randomList(random *rand.Rand) (text string, jobs map[string]int, filled []int) {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	header, style := pick("Job,Hours,Customer,Status", "Order,Processing time,Note,State"), pick("WO-%d", "%d", "Order %d", "Pump %c")
	lines, jobs := []string{header}, map[string]int{}
	var sum, all int
	for i := range 2 + random.IntN(20) {
		line := pick("", header, "Rush orders,,,", "Updated on Monday by planning,,,", ",,see the drawing,", ",,,,stray", "Capacity,40,,",
			fmt.Sprintf("Subtotal,%d,,", sum), fmt.Sprintf("Jumla,%d,,", all), fmt.Sprintf("North (2),%d,,", random.IntN(9)), "-,[h],,")
		if name := fmt.Sprintf(style, 'a'+i); i == 0 || random.IntN(3) > 0 {
			time := 1 + random.IntN(4)
			line, sum, all = fmt.Sprintf("%s,%d,%s,%s", name, time, pick("North", ""), pick("Open", "Open", "Done")), sum+time, all+time
			jobs[name] = len(lines) + 1
		} else if slices.Contains(lines[1:], line) {
			continue
		}
		lines = append(lines, line)
		if line != "" {
			filled = append(filled, len(lines))
		}
	}
	return strings.Join(lines, "\n"), jobs, filled
}

func TestNoFilledRowIsLostWithoutAWord(t *testing.T) {
	const lists = 1500
	planned := 0
	for seed := range uint64(lists) {
		text, jobs, filled := randomList(rand.New(rand.NewPCG(seed, 1)))
		b, err := book.ParseText("orders.csv", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		contents, err := input.Read(t.Context(), b, "orders.csv", choose("Skip statuses=Done"))
		if err != nil {
			if slices.ContainsFunc(fault.In(err), func(f fault.Fault) bool { return f.Place.Row == 0 }) {
				t.Fatalf("seed %d: a fault names no cell: %v\n%s", seed, err, text)
			}
			continue
		}
		planned++
		in, lines := contents.Input, strings.Split(text, "\n")
		if len(in.Problem().Jobs)+len(in.Reading.Skipped) != len(filled) {
			t.Fatalf("seed %d: %d jobs and %d skipped of %d rows\n%s", seed, len(in.Problem().Jobs), len(in.Reading.Skipped), len(filled), text)
		}
		for _, row := range filled {
			name, _, _ := strings.Cut(lines[row-1], ",")
			isJob := slices.ContainsFunc(in.Problem().Jobs, func(job solver.Job) bool { return job.Name == name })
			names := func(f fault.Fault) bool { return f.Place.Row == row && f.Message != "" }
			mustBeJob := jobs[name] == row && strings.HasSuffix(lines[row-1], "Open")
			if !isJob && (!slices.ContainsFunc(in.Reading.Skipped, names) || mustBeJob) {
				t.Fatalf("seed %d: row %d is lost\n%s\n%s", seed, row, text, textOf(in.Reading.Skipped))
			}
		}
	}
	if planned < lists/2 {
		t.Errorf("only %d of %d lists were planned, which proves little", planned, lists)
	}
}
