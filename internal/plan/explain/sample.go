package explain

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// SampleOrder describes one order as it was read, so that a planner can see a misreading: the first with several operations, if any has.
func SampleOrder(in *plan.Input) string {
	const mostOperations, longestName = 6, 40
	jobs := in.Problem.Jobs
	first := max(0, slices.IndexFunc(jobs, func(job solver.Job) bool { return job.Continues })-1)
	end := first + 1
	for end < len(jobs) && jobs[end].Continues {
		end++
	}
	var steps []string
	for _, job := range jobs[first:min(end, first+mostOperations)] {
		steps = append(steps, describeOperation(in, job))
	}
	if more := end - first - len(steps); more > 0 {
		steps = append(steps, words.Count(more, "more operation"))
	}
	return fmt.Sprintf("%s: %s. %s", words.Shorten(jobs[first].Name, longestName), strings.Join(steps, "; then "), describePromise(in, end-1))
}

func describeOperation(in *plan.Input, job solver.Job) string {
	var machines, parts []string
	machineNumbers := job.Machines
	if len(machineNumbers) == 0 {
		machineNumbers = slices.Sorted(maps.Keys(job.TimeOn))
	}
	for _, machine := range machineNumbers {
		machines = append(machines, words.Line(in.Problem.Machines[machine].Name))
	}
	if len(machines) == 0 && len(in.Problem.Machines) > 1 {
		machines = []string{"any machine"}
	}
	if job.Operation != "" {
		parts = append(parts, "operation "+words.Line(job.Operation))
	}
	parts = append(parts, describeWork(in, job))
	if len(machines) > 0 {
		parts[len(parts)-1] += " on " + words.List(machines, "or")
	}
	if job.Started != 0 {
		parts = append(parts, "started")
	}
	if job.WaitAfter > 0 {
		parts = append(parts, "and a wait of "+in.Unit.Amount(job.WaitAfter))
	}
	return strings.Join(parts, ", ")
}

func describeWork(in *plan.Input, job solver.Job) string {
	if job.TimeLeft != nil {
		return in.Unit.Amount(*job.TimeLeft) + " left"
	}
	work := in.Unit.Amount(job.Time)
	if times := slices.Sorted(maps.Values(job.TimeOn)); len(times) > 0 {
		if work = in.Unit.Amount(times[0]); times[0] < times[len(times)-1] {
			work += " or more"
		}
	}
	if job.SetupTime > 0 {
		work += " with " + in.Unit.Amount(job.SetupTime) + " to set up"
	}
	return work
}

func describePromise(in *plan.Input, last int) string {
	switch window, by := in.Problem.Jobs[last].Promise, in.Promises[last].By; {
	case window == nil:
		return "It has no promise yet, and will be quoted one."
	case by.IsZero():
		return "Promised within " + in.Unit.Amount(window.End) + "."
	case by.Equal(by.Truncate(calendar.Day)):
		return "Promised by the end of " + by.Add(-time.Second).Format("Mon 2 Jan 2006") + "."
	default:
		return "Promised by " + words.Moment(by) + "."
	}
}
