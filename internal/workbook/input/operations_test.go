package input_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/solver"
)

const routed = version1 + " / Workbook version|3"

// routesOf lists the orders as "A: 10 Saw=2 > 20 Mill=1 by 5; B: ...".
func routesOf(in *facts.Input) string {
	var text strings.Builder
	for i, job := range in.Problem().Jobs {
		switch {
		case job.Continues && job.Name == in.Problem().Jobs[i-1].Name:
			text.WriteString(" > ")
		case i > 0:
			text.WriteString("; ")
			fallthrough
		default:
			text.WriteString(job.Name + ": ")
		}
		text.WriteString(sketchOf(in, job))
	}
	return text.String()
}

func sketchOf(in *facts.Input, job solver.Job) string {
	var machines []string
	for _, m := range job.Machines {
		machines = append(machines, in.Problem().Machines[m].Name)
	}
	text := strings.TrimSpace(fmt.Sprintf("%s %s=%.6g", job.Operation, strings.Join(machines, ","), job.Time))
	for _, m := range slices.Sorted(maps.Keys(job.TimeOn)) {
		text += fmt.Sprintf(" on %s %.6g", in.Problem().Machines[m].Name, job.TimeOn[m])
	}
	add := func(word string, value *float64, evenZero bool) {
		if value != nil && (evenZero || *value != 0) {
			text += fmt.Sprintf(" %s %.6g", word, *value)
		}
	}
	add("setup", &job.SetupTime, false)
	add("ready", &job.ReadyAt, false)
	add("left", job.TimeLeft, true)
	add("started", new(float64(job.Started)), false)
	add("wait", &job.WaitAfter, false)
	if job.Promise != nil {
		add("by", &job.Promise.End, true)
	}
	add("importance", job.Importance, true)
	add("late", job.LateCost, true)
	return strings.TrimSpace(text + " " + job.Family)
}

// checkRoutes is check for workbooks of version 3, with the jobs as routesOf gives them.
func checkRoutes(t *testing.T, cases map[string]listCase) {
	t.Helper()
	checkAs(t, routed, routesOf, cases)
}

func TestARowForEachOperation(t *testing.T) {
	const header = "Order|Operation|Machine|Hours"
	checkRoutes(t, map[string]listCase{
		"by number, wherever they stand": {
			list("Job|OprSeq|Resource|Hours / K7|100|Deburr|1 / K8|'0020|Deburr|2 / k7|20|Lathe|4 / K8|'0005|Lathe|1"), nil,
			"k7: 20 Lathe=4 > 100 Deburr=1; K8: 0005 Lathe=1 > 0020 Deburr=2", nil,
		},
		"names as listed, under one order's name": {
			list(header + " / A|Weld|Bay|1 / |Cut|Saw|1 / |Pack|Bay|2 / B|Cut|Saw|3"), nil, "A: Weld Bay=1 > Cut Saw=1 > Pack Bay=2; B: Cut Saw=3", nil,
		},
		"numbers beat names": {list("Order|Operation|Operation No.|Hours / A|Weld|20|1 / A|Cut|10|2"), nil, "A: 10 =2 > 20 =1", nil},
		"one number twice": {
			list(header + " / A|20|Saw|1 / A|10|Mill|2 / A|20|Mill|3"), nil, "A: 10 Mill=2 > 20 Saw=1 > 20 Mill=3", say(`Jobs!B4: "A" has operation "20" twice, here and in Jobs!B2`),
		},
		"numbers in words":  {list("Order|Op|Hours / A|Op 20|1 / A|Op 10|2"), nil, "A: Op 20 =1 > Op 10 =2", say(`Jobs!B3: "Op 10" runs after "Op 20"`)},
		"a blank operation": {list(header + " / A|10|Saw|1 / A||Mill|1"), nil, "A: 10 Saw=1 > Mill=1", say("Jobs!B3: This row has no Operation")},
		"no order above":    {list(header + " / |10|Saw|1 / A|10|Saw|2"), nil, "", say("Jobs!A2: This row has no job name")},
		"an empty column":   {list(header + " / A||Saw|1 / A||Saw|2"), nil, "", say(`Jobs!A3: Job "A" is listed twice`)},
		"totals": {
			list(header + " / A-1|10|Saw|1 / |20|Mill|2 / |||3 / A-2|10|Saw|4 / |20|Mill|4 / |Total||8 / Total|||11"), nil, "A-1: 10 Saw=1 > 20 Mill=2; A-2: 10 Saw=4 > 20 Mill=4",
			say("Jobs!A4: This row is taken for a total", "Jobs!A7: This row is taken for a total", "Jobs!A8: This row is taken for a total"),
		},
		"headings, with a time or none": {
			list(header + "|Due|Status|Ready at / A-1||||9||1 / |10|Saw|1 / |20|Mill|2 / A-2|||8 / A-2|10|Saw|3 / A-2|20|Mill|5 / A-3|||||Closed / |10|Saw|1"), say("Skip statuses=Closed"),
			"A-1: 10 Saw=1 ready 1 > 20 Mill=2 by 9; A-2: 10 Saw=3 > 20 Mill=5", say("Jobs!A5: This row is taken for the total"),
		},
		"the last operation speaks for the order": {
			list("Order|Op|Hours|Due|Importance|Late cost|Ready at|Family / A|30|1|||||Red / A|20|1|7||4|2|Blue / A|10|1|5|3|||Red"), say("Changeover time=1"),
			"A: 10 =1 Red > 20 =1 ready 2 Blue > 30 =1 by 7 importance 3 late 4 Red", nil,
		},
		"kept promises": {
			list("Order|Op|Hours|Due / '007|10|1 / '007|20|1 / B|10|1|4 / B|20|1", "Promises: Job|Promised by / 7|9 / B|8"), nil, "007: 10 =1 > 20 =1 by 9; B: 10 =1 > 20 =1 by 4", nil,
		},
		"waits are on the clock": {
			list("Order|Op|Hours|Wait after / A|10|1 / A|20|1|0 / A|30|1|2 days / A|40|1 / B|10|1|90 min", weekdays), say(monday, "Wait between operations=1 day"),
			"A: 10 =1 wait 24 > 20 =1 > 30 =1 wait 48 > 40 =1; B: 10 =1 wait 1.5", nil,
		},
		"the quantity of the first row": {list("Order|Qty|Op|Time per piece (min) / A|30|10|2 / ||20|4"), nil, "A: 10 =1 > 20 =2", nil},
		"work orders": {
			list("Manufacturing Order|Work Order|Hours / MO-1|Cut|1 / MO-1|Weld|2"), nil, "MO-1: Cut =1 > Weld =2", nil,
		},
		"machines for operations":   {list("Order|Machine|Hours / A|Saw|1 / A|Mill|2"), say("Operation column=Machine"), "A: Saw Saw=1 > Mill Mill=2", nil},
		"on a sheet called Routing": {say("Routing: Order|Part|Op|Hours / A|Lug|10|1 / A|Lug|20|2"), nil, "A: 10 =1 > 20 =2", nil},
		"too many for one order":    {list("Order|Op|Hours" + strings.Repeat(" / A|a|1 / A|b|1", 100) + " / A|c|1"), nil, "", say(`Jobs!A202: "A" has 201 operations`)},
	})
}

func TestAdviceOnRepeatedNamesKeepsOperationsInSequence(t *testing.T) {
	const steps = "Order|Op Seq|Machine|Hours / A|10|Saw|1 / A|20|Mill|2"
	checkRoutes(t, map[string]listCase{
		"an unknown header":   {list("Order|Kroki|Machine|Hours / A|10|Saw|1 / A|20|Mill|2"), nil, "", say(`Jobs!A3: Job "A" is listed twice => Operation column=Kroki`)},
		"only machines":       {list("Order|Machine|Hours / A|Saw|1 / A|Mill|2"), nil, "", say(`Jobs!A3: Job "A" is listed twice => Operation column=Machine`)},
		"lines":               {list("Order|Line|Machine|Hours / A|1|Saw|1 / A|2|Saw|2"), nil, "", say(`Jobs!A3: Job "A" is listed twice => Job column=Order + Line`)},
		"lines or operations": {list("Order|Line|Machine|Hours / A|1|Saw|1 / A|2|Mill|2"), nil, "", say(`Jobs!A3: Job "A" is listed twice, here and in Jobs!A2. If its rows are operations, set Operation column to "Line". If they are lines that may run in any order, set Job column to "Order + Line". => Operation column=Line`)},
		"version 2":           {list(steps, version2), nil, "", say(`Jobs!A3: Job "A" is listed twice => Workbook version=3`)},
		"joined": {
			list(steps), say("Job column=Order + Op Seq"), "A/10: Saw=1; A/20: Mill=2", say(`Jobs!B1: Each "Op Seq" is planned as a job of its own => Job column=Order`),
		},
	})
}

func TestAColumnForEachStage(t *testing.T) {
	stages := say("Stage columns=Cut (min), Line D, Paint (min/pc)")
	const header = "Order|Qty|Line D|Cut (min)|Paint (min/pc)"
	checkRoutes(t, map[string]listCase{
		"units and skips": {
			list(header + " / F-1|10|4|30|6 / F-2|20|-|60|3 / F-3|5|1|0 / F-4|5|0|0|0 / Total|40|5|90|9"), stages,
			"F-1: Cut Cut=0.5 > Line D Line D=4 > Paint Paint=1; F-2: Cut Cut=1 > Paint Paint=1; F-3: Line D Line D=1",
			say("Jobs!A5: This row has no time at any stage", "Jobs!A6: This row is taken for a total"),
		},
		"what the row says": {
			list("Order|Cut|Weld|Due|Ready at|Wait after|Started|Time left / A|1|2|9|3|5|Yes|1"), say("Stage columns=Cut, Weld", "Wait between operations=2"),
			"A: Cut Cut=1 ready 3 started 1 wait 2 > Weld Weld=2 wait 5 by 9", say("Jobs!H2: Not used"),
		},
		"one that is forgotten": {list("Order|Cut (h)|Weld (h) / A|1|2"), say("Stage columns=Cut"), "A: Cut =1", say(`Jobs!C1: Not used: "Weld (h)" is not among`)},
		"one that is missing":   {list("Order|Cut / A|1"), say("Stage columns=Cut, Weld"), "", say(`The chosen setting "Stage columns=Cut, Weld": There is no column "Weld"`)},
		"an unknown machine":    {list("Order|Cut|Weld / A|1|2 / B|1|1", "Machines: Machine / Cut"), say("Stage columns=Cut, Weld"), "", say(`Jobs!C1: There is no machine "Weld"`)},
		"a word":                {list("Order|Cut|Weld / A|done|2"), say("Stage columns=Cut, Weld"), "", say(`Jobs!B2: "done" is not a number`)},
	})
}

func TestRoutings(t *testing.T) {
	const routings = "Routings: Product|Operation|Machine|Set-up time (min)|Time per piece (min)|Wait after / Shaft|20|Lathe|30|6 / |10|Saw||3 / Flange|10|Lathe|15|9|4"
	checkRoutes(t, map[string]listCase{
		"by the piece": {
			list("Job|Product|Quantity|Quantity done|Due / R-1|shaft|25|5|9 / R-2|Flange|10 / Total||35", routings), say("Wait between operations=1"),
			"R-1: 10 Saw=1 wait 1 > 20 Lathe=2 setup 0.5 by 9; R-2: 10 Lathe=1.5 setup 0.25 wait 4",
			say(`Jobs!D2: These pieces are taken as done at every step, so they are not planned at "10" or "20".`, "Jobs!A4: This row is taken for a total"),
		},
		"beside plain jobs": {
			list("Job|Product|Quantity|Hours / R-1|Flange|10 / R-2|||3 / R-3|Repair||2", routings), nil,
			"R-1: 10 Lathe=1.5 setup 0.25 wait 4; R-2: =3; R-3: =2", say(`Jobs!B4: There is no product "Repair"`),
		},
		"step by step": {
			list("Job|Product|Quantity|Operation|Finished|Time left / R-1|Shaft|20|10|Yes / |||'020||0.5", routings), nil, "R-1: 20 Lathe=2 setup 0.5 left 0.5", nil,
		},
		"alternatives": {
			list("Job|Product|Quantity / R-1|Shaft|10", "Machines: Machine|Speed / Old / New|2 / Saw",
				"Routings: Product|Op|Machine|Set-up time|Time per piece|Family / Shaft|10|Old|0.5|0.3|Red / Shaft|10|New|2|0.1"),
			say("Changeover time=1", "Time unit=Hours"), "R-1: 10 Old,New=3 on Old 3 on New 2.5 setup 0.5 Red", nil,
		},
		"times on machines": {
			list("Job|Product|Quantity / R-1|Shaft|10", "Routings: Product|Time on Saw (min/pc)|Time on Mill (h) / Shaft|6|x / Shaft||2"), nil,
			"R-1: 1 Saw=1 on Saw 1 > 2 Mill=2 on Mill 2", say(`Routings!A3: The rows of "Shaft" do not all have an Operation`),
		},
		"one machine twice":  {list("Job|Product / R|P", "Routings: Product|Op|Machine|Processing time / P|Test|Rig|1 / P|Test|Rig|2"), nil, "", say(`Routings!C3: "P" has operation "Test" in several rows`)},
		"an unknown product": {list("Job|Product|Quantity / R-1|Shaf|1", routings), nil, "", say(`Jobs!B2: There is no product "Shaf"`)},
		"an unknown machine": {list("Job|Product|Quantity / R-1|Shaft|1", routings, "Machines: Machine / Lathe"), nil, "", say(`Routings!C3: There is no machine "Saw"`)},
		"no quantity":        {list("Job|Product|Quantity / R-1|Shaft / R-2|Shaft|1", routings), nil, "", say("Jobs!C2: This cell is empty")},
		"no time":            {list("Job|Product / R|P", "Routings: Product|Op|Processing time / P|10|1 / P|20"), nil, "", say("Routings!C3: This operation has no time")},
		"no such sheet":      {list("Job|Product|Hours / A|Shaft|1", "Routings: Product|Operation|Machine"), nil, "A: =1", nil},
		"no product":         {list("Job|Hours / A|1", routings), nil, "A: =1", say("Routings: Not used: no job names a Product")},
		"version 2":          {list("Job|Product|Hours / A|Shaft|1", routings, version2), nil, "A: =1", say("Routings: Not used => Workbook version=3")},
	})
}

func TestProductsAreKeptForEnquiries(t *testing.T) {
	in := mustRead(t, typed("Jobs: Job|Product|Quantity|Customer / A|Pin|1|North", routed+" / Wait between operations|2",
		"Routings: Product|Op|Machine|Time per piece (h) / Pin|1|Saw|1 / Cap|1|Saw|2 / Cap|2|Mill|3").Save(t), nil)
	enquiry := *in
	enquiry.Orders = []*facts.Order{{Name: "E"}}
	enquiry.Orders[0].SetOperations(in.Products[1].Operations(10))
	if got, want := routesOf(&enquiry), "E: 1 Saw=20 wait 2 > 2 Mill=30"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTooManyOperationsAreRefusedAtTheirOrder(t *testing.T) {
	var jobs strings.Builder
	for i := range solver.MaxOperations/solver.MaxOrderOperations + 1 {
		fmt.Fprintf(&jobs, " / A-%d|P", i)
	}
	checkRoutes(t, map[string]listCase{"": {
		list("Job|Product"+jobs.String(), "Routings: Product|Processing time"+strings.Repeat(" / P|1", solver.MaxOrderOperations)), nil, "",
		say("Jobs!A102: With this order there are more than 20,000 operations"),
	}})
}

func TestProgress(t *testing.T) {
	checkRoutes(t, map[string]listCase{
		"dates, and then as listed": {
			list("Job|Hours|Started|Time left (min) / A|4|Yes|30 / B|1|2027-01-03 / C|1|No / D|1|2027-01-02 10:00 / E||x|60"), nil,
			"A: =4 left 0.5 started 3; B: =1 started 2; C: =1; D: =1 started 1; E: =1 left 1 started 4", nil,
		},
		"dates that lost their format": {list("Job|Hours|Actual start / A|1|46390 / B|1|'46389"), nil, "A: =1 started 2; B: =1 started 1", nil},
		"ranks do not fall":            {list("Job|Op|Hours|Started / A|10|1|Yes / A|20|1|2027-01-01"), nil, "A: 10 =1 started 2 > 20 =1 started 2", say("Jobs!D3: This operation and the one before it")},
		"out of turn": {
			list("Job|Op|Hours|Started|Time left / A|10|1 / A|20|4|Yes|2"), nil, "A: 10 =1 > 20 =4 left 2", say("Jobs!D3: This operation has started, though the one before it, in Jobs!B2"),
		},
		"a finished row's promise": {
			list("Job|Op|Hours|Finished|Started|Due|Importance / A|10|1|2027-01-02||9|2 / |20|1||Yes / B|10|1|Yes"), nil, "A: 20 =1 started 1 by 9 importance 2", nil,
		},
		"a skipped row's promise": {
			list("Job|Op|Hours|Status|Due / A|10|1|Done|9 / A|20|1|Open"), say("Skip statuses=Done"), "A: 20 =1 by 9", nil,
		},
		"a status on the first row only": {
			list("Job|Op|Hours|Status / A|10|1|Void / |20|1"), say("Skip statuses=Void"), "A: 20 =1", say("Jobs!D2: This status leaves out this row only"),
		},
		"finished out of turn": {list("Job|Op|Hours|Finished / A|10|1 / A|20|1|Yes"), nil, "A: 10 =1", say("Jobs!D3: This operation is finished, though")},
		"finished tomorrow":    {list("Job|Hours|Finished / A|1|2027-01-06 / B|2|9999-12-31"), say(monday), "B: =2", say("Jobs!C2: This date is after the plan's Start")},
		"neither yes nor no":   {list("Job|Hours|Finished / A|1|half"), nil, "", say(`Jobs!C2: "half" does not say`)},
		"all finished":         {list("Job|Hours|Finished / A|1|Yes"), nil, "", say("Jobs!A2: There are no jobs left, as every row is finished")},
		"quantity done": {
			list("Job|Quantity|Qty Produced|Time per piece (min)|Processing time (h) / A|34|14|30 / B|10|12|30 / C|10|5||3"), nil, "A: =10; B: =0; C: =3",
			say("Jobs!C3: The whole quantity is done", "Jobs!C4: Not used"),
		},
		"running by its sound": {
			list("Job|Hours|Status / A|6|In Progress / B|2|Ready"), nil, "A: =6 started 1; B: =2", say("Jobs!C1: Rows with the status In Progress are taken as started => Running statuses=In Progress"),
		},
		"running as chosen": {list("Job|Hours|Status / A|6|Open / B|2|50"), say("Running statuses=50"), "A: =6; B: =2 started 1", nil},
		"a whole order running": {
			list("Job|Op|Hours|Status / A|1|1|WIP / A|2|1|WIP"), say("Running statuses=WIP"), "A: 1 =1 started 1 > 2 =1 started 2", say("Jobs!D3: By their status => Running statuses=none"),
		},
		"only remaining times": {list("Job|Time remaining|Set-up time (h) / A|2|1"), nil, "A: =2 setup 1", nil},
		"under CON":            {list("Job|Hours|Started / A|1|Yes"), say("Window type=CON"), "", say("Jobs!C2: Started work cannot be planned under CON")},
		"version 2": {
			list("Job|Time remaining|Started|Finished|Wait after|Operation|Status / A|2|Yes|Yes|3|Cut|Running", version2), nil, "A: =2",
			say(`Jobs!B1: "Time remaining" is taken`, "Jobs!C1: Not used => Workbook version=3", "Jobs!D1: Not used => Workbook version=3",
				"Jobs!E1: Not used => Workbook version=3", "Jobs!G1: Not used => Workbook version=3"),
		},
	})
}

func TestAnOrdersOwnColumnsReachAllItsOperations(t *testing.T) {
	in := mustRead(t, typed("Jobs: Order|Customer|Op|Hours|Tool / A|North|20|1|T1 / ||10|1 / B|South|10|1 / ||20|1|T2", routed).Save(t), nil)
	var got []string
	for _, own := range in.OwnColumns() {
		for _, value := range own.Values {
			got = append(got, value.Text)
		}
	}
	if want := say("North", "North", "South", "South", "", "T1", "", "T2"); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnOlderWorkbookMayKeepItsListOnASheetCalledRouting(t *testing.T) {
	in := mustRead(t, typed("Routing: Job|Processing time / A|2", "Notes: Ask about the saw", version1+" / Workbook version|2").Save(t), nil)
	if got, want := routesOf(in), "A: =2"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
