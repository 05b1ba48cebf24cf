package input_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

const aStop = "Downtime: From|To / 1|2"

func TestWhatARoutedPlanCannotHave(t *testing.T) {
	const two, cannot = "Job|Hours / A|1 / B|2", " cannot be planned together with downtime"
	routed := func(rows string, more ...string) []string { return list(rows, append(more, aStop, shopSettings)...) }
	withSetting := func(row string) []string { return list("Job|Hours|Due / A|1|5", aStop, shopSettings+" / "+row) }
	check(t, map[string]listCase{
		"weights":        {sheets: routed(two, "Weights: Position|Weight / 1|10 / 2|7"), messages: say("Weights!B3: Weights that differ by position" + cannot)},
		"equal weights":  {sheets: routed(two, "Weights: Position|Weight / 1|7 / 2|7 / 3|1"), jobs: "A=1 B=2"},
		"a matrix":       {sheets: routed(two, "Theta: Job|1|2 / A|1|2"), messages: say("Theta!B2: Times by position" + cannot + " => Processing times=Fixed")},
		"marks":          {sheets: routed(two, "Theta: Job|1|2 / B||x"), messages: say("Theta!C2: A forbidden position" + cannot)},
		"learning":       {sheets: withSetting("Learning index|-0.1"), messages: say("Settings!B6: Learning" + cannot + " => Processing times=Fixed")},
		"a job's index":  {sheets: routed("Job|Hours|Learning index / A|1 / B|1|-0.2"), messages: say("Jobs!C3: Learning" + cannot)},
		"CON":            {sheets: withSetting("Window type|CON"), messages: say("Settings!B6: CON" + cannot + " => Window type=DIF")},
		"SLK":            {sheets: withSetting("Window type|SLK"), messages: say("Settings!B6: SLK" + cannot)},
		"waiting":        {sheets: withSetting("Wait if early|Yes"), messages: say("Settings!B6: Wait if early" + cannot + " => Wait if early=No")},
		"pins":           {sheets: routed("Job|Hours|Pin / A|1 / B|1|1 / C|1|2"), messages: say("Jobs!C3: Pin to position" + cannot + " => Pin to position column=none")},
		"a limit":        {sheets: routed("Job|Hours|Latest position / A|1|1"), messages: say("Jobs!C2: Latest position" + cannot)},
		"an early cost":  {sheets: routed("Job|Hours|Early cost / A|1 / B|2|3"), jobs: "A=1 B=2", messages: say("Jobs!C3: Not used: Early cost")},
		"a stop is over": {sheets: list("Job|Hours|Pin / A|1|1", "Downtime: From|To / -5|0", shopSettings), jobs: "A=1"},
	})
}

func TestTheLimitOfARoutedPlan(t *testing.T) {
	jobs := func(n int) string {
		var rows strings.Builder
		for i := range n {
			fmt.Fprintf(&rows, " / J%d|1", i)
		}
		return "Jobs: Job|Hours" + rows.String()
	}
	mustRead(t, typed(jobs(solver.MaxOperations), aStop, threeMachines, shopSettings).Save(t), nil)
	refused(t, say(jobs(solver.MaxOperations+1), aStop), nil, "Jobs: There are 20,001 operations, and the most is 20,000")
}
