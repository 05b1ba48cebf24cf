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
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// Keeping promises changes what a plan costs, so a search could gain on the very plan that was kept,
// and the printed list would be wrong at once. A fingerprint tells that there is no reason to search.

// isAsKept reports whether nothing has changed since the plan was kept, but for a little of the shop's time going by.
func (in *Input) isAsKept() bool {
	const aWhile = time.Hour
	kept := in.Kept
	if kept.Start.IsZero() || math.Abs(in.Calendar.WorkUntil(kept.Start)) > aWhile.Seconds() {
		return false
	}
	// Release 3.0 digested names and machines as they were listed.
	return kept.Fingerprint == in.fingerprint(in.Promises, kept.Operations) || kept.Fingerprint == in.digest(in.Promises, kept.Operations, spelling.Key)
}

// fingerprint digests the input with these promises, by job, and a plan for it. It leaves out
// the Start and History, the order of rows and machines, and leading zeros.
func (in *Input) fingerprint(promises map[int]Promise, operations []KeptOperation) string {
	return in.canonical().digest(promises, operations, spelling.LooseKey)
}

// canonical returns the input with its machines in the order of their names, and no leading zeros.
func (in *Input) canonical() *Input {
	c := *in
	p, listed := &c.Problem, in.Problem.Machines
	p.Jobs, p.Machines, c.Downtime = slices.Clone(p.Jobs), slices.Clone(listed), slices.Clone(c.Downtime)
	slices.SortFunc(p.Machines, func(a, b solver.Machine) int { return strings.Compare(spelling.Key(a.Name), spelling.Key(b.Name)) })
	rank := make([]int, max(1, len(listed)))
	for m := range listed {
		rank[m] = slices.IndexFunc(p.Machines, func(other solver.Machine) bool { return other.Name == listed[m].Name })
	}
	for m := range p.Machines {
		p.Machines[m].Name = spelling.LooseKey(p.Machines[m].Name)
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		job.Name, job.Operation, job.TimeOn, job.Machines = spelling.LooseKey(job.Name), spelling.LooseKey(job.Operation), ranked(job.TimeOn, rank), slices.Clone(job.Machines)
		for k, m := range job.Machines {
			job.Machines[k] = rank[m]
		}
		slices.Sort(job.Machines)
	}
	for i := range c.Downtime {
		c.Downtime[i].Machine = rank[c.Downtime[i].Machine]
	}
	c.AvailableFrom, c.MachineCalendars = ranked(c.AvailableFrom, rank), ranked(c.MachineCalendars, rank)
	return &c
}

func ranked[T any](byMachine map[int]T, rank []int) map[int]T {
	byRank := make(map[int]T, len(byMachine))
	for m, value := range byMachine {
		byRank[rank[m]] = value
	}
	return byRank
}

func (in *Input) digest(promises map[int]Promise, operations []KeptOperation, key func(name string) string) string {
	in = in.InWorkingTime()
	lines := in.orderLines(promises)
	for _, op := range operations {
		lines = append(lines, fmt.Sprintf("%q %q %q %d", key(op.Order), key(op.Label), key(op.Machine), op.Position))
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
