package input_test

import (
	"fmt"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func TestAnExportsHeadersAndMarks(t *testing.T) {
	v3 := version1 + " / Workbook version|3"
	check(t, map[string]listCase{
		"a guess is said": {sheets: list("JobHead_JobNum|JobOper_ProdHours / A1|2", v3), jobs: "A1=2",
			messages: say(`Jobs!A1: Read by a guess: "JobHead_JobNum" as Job and "JobOper_ProdHours" as Processing time.`)},
		"version 2 does not guess": {sheets: list("Job|Processing time|MachSetupTime / A|2|1"), jobs: "A=2", messages: say(`Jobs!C1: Not used: "MachSetupTime"`)},
		"a count is no mark": {sheets: list("WONumber|Processing time|Completed / A1|2|0 / A2|1|0 / A3|1|4", v3), jobs: "A1=2 A2=1 A3=1",
			messages: say(`Jobs!A1: Read by a guess: "WONumber" as Job.`, `Jobs!C1: Not used: "Completed"`)},
		"a name beats a guess":      {sheets: list("Job|Processing time|ProductionOrderNumber / A|2|P1", v3), jobs: "A=2"},
		"a forecast is no record":   {sheets: list("Job|Processing time|Scheduled complete / A|2|Yes", v3), jobs: "A=2", messages: say("Jobs!C1: Not used")},
		"a rate in minutes for one": {sheets: list("Job|Quantity|Run rate (min/unit) / A|20|3", v3), jobs: "A=1"},
		"the same in version 2":     {sheets: list("Job|Quantity|Run rate (min/unit) / A|20|3"), jobs: "A=1"},
		"an error for a name": {sheets: list("Job|Operation|Processing time / A|10|1 / #N/A|20|2 / NULL|30|1", v3),
			messages: say("Jobs!A3: #N/A stands where", "Jobs!A4: NULL stands where")},
		"NULL for a number": {sheets: list("Job|Processing time|Set-up time|Importance|Wait after|Time left / A|2|NULL|NULL|NULL|NULL", v3+" / Time unit|Hours"), jobs: "A=2"},
	})
}

func TestAHeadingClosesItsOrderInALongList(t *testing.T) {
	var text strings.Builder
	text.WriteString("Order,Operation,Hours,Status\n")
	for i := range 102_000 {
		fmt.Fprintf(&text, "WO-%d,10,1,Closed\n", i)
	}
	text.WriteString("WO-200000,,,Closed\nWO-200000,10,5,\nWO-200001,10,2,Open\n")
	b, err := book.ParseText("orders.csv", []byte(text.String()))
	tb.Must(t, err)
	contents, err := input.Read(t.Context(), b, "orders.csv", choose("Skip statuses=Closed"))
	if err != nil {
		t.Fatal(textOf(fault.In(err)))
	}
	if got := timesOf(contents.Input); got != "WO-200001=2" {
		t.Errorf("got %s", got)
	}
}
