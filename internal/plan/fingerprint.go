package plan

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/solver"
)

// Keeping promises changes what a plan costs, so a search could gain on the very plan that was kept,
// and the printed list would be wrong at once. A fingerprint tells that there is no reason to search.

// isAsKept reports whether nothing has changed since the plan was kept, but for a little of the shop's time going by.
func (in *Input) isAsKept() bool {
	const aWhile = time.Hour
	kept := in.Kept
	return !kept.Start.IsZero() && math.Abs(in.Calendar.WorkUntil(kept.Start)) <= aWhile.Seconds() &&
		kept.Fingerprint == in.fingerprint(in.Promises, kept.Operations)
}

// fingerprint digests the input with these promises, by job, and a plan for it. It leaves out
// the Start and History, and the order of the rows.
func (in *Input) fingerprint(promises map[int]Promise, operations []KeptOperation) string {
	in = in.InWorkingTime()
	lines := in.orderLines(promises)
	for _, op := range operations {
		lines = append(lines, fmt.Sprintf("%q %q %q %d", op.Key.order, op.Key.label, NameKey(op.Machine), op.Position))
	}
	for _, down := range in.Downtime {
		lines = append(lines, fmt.Sprint(down))
	}
	lines = append(lines, in.shopLine())
	slices.Sort(lines)
	digest := sha256.New()
	for _, line := range lines {
		_, _ = io.WriteString(digest, line+"\n") // a hash does not fail
	}
	const enough = 12
	return hex.EncodeToString(digest.Sum(nil)[:enough])
}

// orderLines returns a line for each order, with its clock times in place of the working times that move with the Start.
func (in *Input) orderLines(promises map[int]Promise) (lines []string) {
	for i, job := range in.Problem.Jobs {
		promise := promises[i]
		switch given := in.Promises[i]; {
		case given.By.IsZero():
		case job.Promise != nil && *job.Promise == *in.workingWindow(given):
			job.Promise = nil
		default:
			promise = Promise{} // a Go caller has changed it
		}
		job.ReadyAt = in.unlessDated(job.ReadyAt, in.ReadyAt[i])
		theta, _ := binary.Append(nil, binary.LittleEndian, job.Theta) // far quicker than JSON, for a large matrix
		job.Theta, job.Started = nil, min(job.Started, 1)              // the plan has the order of what is started
		text, _ := json.Marshal(job)                                   // a job that JSON cannot hold cannot be solved either
		line := fmt.Sprintf("%s %x %d %d %d", text, sha256.Sum256(theta), in.ReadyAt[i].Unix(), promise.From.Unix(), promise.By.Unix())
		if job.Continues && i > 0 {
			lines[len(lines)-1] += line
		} else {
			lines = append(lines, line)
		}
	}
	return lines
}

// unlessDated returns a working time, or zero if it only says what a clock time does.
func (in *Input) unlessDated(work float64, at time.Time) float64 {
	if !at.IsZero() && work == max(0, in.WorkUntil(at)) {
		return 0
	}
	return work
}

// shopLine describes the machines, their hours and the settings.
func (in *Input) shopLine() string {
	p := in.Problem
	p.Jobs, p.Machines = nil, slices.Clone(p.Machines)
	hours := []string{shiftsOf(in.Calendar)}
	for m := range p.Machines {
		p.Machines[m].AvailableFrom = in.unlessDated(p.Machines[m].AvailableFrom, in.AvailableFrom[m])
		hours = append(hours, fmt.Sprint(in.AvailableFrom[m].Unix(), shiftsOf(in.calendarOf(m))))
	}
	text, _ := json.Marshal(struct {
		solver.Problem
		Hours []string
	}{p, hours})
	return fmt.Sprint(string(text), in.Unit.Length, in.PromiseIn, in.Effort, in.HoldFor, in.Pace)
}

// shiftsOf describes a calendar, whatever rows its shifts are in.
func shiftsOf(c *calendar.Calendar) string {
	return fmt.Sprint(shiftLines(c.Weekdays), shiftLines(c.Dates))
}

func shiftLines[Day comparable](days map[Day][]calendar.Shift) (lines []string) {
	for day, shifts := range days {
		lines = append(lines, fmt.Sprint(day))
		for _, shift := range shifts {
			lines = append(lines, fmt.Sprint(day, shift.From, shift.Length()))
		}
	}
	slices.Sort(lines)
	return lines
}
