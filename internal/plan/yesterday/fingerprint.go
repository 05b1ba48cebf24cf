package yesterday

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/solver"
)

// Keeping promises changes what a plan costs, so a search could gain on the very plan that was kept,
// and the printed list would be wrong at once. A fingerprint tells that there is no reason to search.

// IsAsKept reports whether nothing has changed since the plan was kept, but for a little of the shop's time going by.
func IsAsKept(in *facts.Input) bool {
	const aWhile = time.Hour
	kept := in.Kept
	if kept.Start.IsZero() || math.Abs(in.Calendar.WorkUntil(kept.Start)) > aWhile.Seconds() {
		return false
	}
	// Release 3.0 digested names and machines as they were listed.
	return kept.Fingerprint == Fingerprint(in, kept.Operations) || kept.Fingerprint == digest(in, kept.Operations, spelling.Key)
}

// Fingerprint digests an input and a plan for it. It leaves out the Start and the history, the order of rows and machines, and leading zeros.
func Fingerprint(in *facts.Input, plan []facts.KeptOperation) string {
	c := in.Clone()
	slices.SortFunc(c.Machines, func(a, b facts.Machine) int { return strings.Compare(spelling.Key(a.Name), spelling.Key(b.Name)) })
	rank := make([]int, len(in.Machines))
	for m := range rank {
		rank[m] = c.MachineNamed(in.MachineName(m))
	}
	for m := range c.Machines {
		c.Machines[m].Name = spelling.LooseKey(c.Machines[m].Name)
	}
	for _, op := range c.Operations() {
		machines, times := op.Machines, op.TimeOn
		op.Order.Name, op.Label, op.Machines, op.TimeOn, op.RunsOn = spelling.LooseKey(op.Order.Name), spelling.LooseKey(op.Label), nil, map[int]float64{}, nil
		for _, m := range machines {
			op.Machines = append(op.Machines, rank[m])
		}
		slices.Sort(op.Machines)
		for m, time := range times {
			op.TimeOn[rank[m]] = time
		}
	}
	return digest(c, plan, spelling.LooseKey)
}

func digest(in *facts.Input, plan []facts.KeptOperation, key func(name string) string) string {
	p := in.Problem()
	lines := append(orderLines(in, p.Jobs), shopLine(in, *p))
	for _, op := range plan {
		lines = append(lines, fmt.Sprintf("%q %q %q %d", key(op.Order), key(op.Label), key(op.Machine), op.Position))
	}
	for m := range in.Machines {
		for _, down := range in.Machines[m].Downtime {
			lines = append(lines, fmt.Sprintf("{%d %v %v}", m, down.From, down.To))
		}
	}
	slices.Sort(lines)
	const enough = 12
	sum := sha256.Sum256([]byte(strings.Join(lines, "\n") + "\n"))
	return hex.EncodeToString(sum[:enough])
}

// orderLines has clock times, and not the working times that move with the Start.
func orderLines(in *facts.Input, jobs []solver.Job) (lines []string) {
	for i, op := range in.Operations() {
		job, promise := jobs[i], &facts.Promise{}
		if job.Promise != nil && !op.Order.Promise.By.IsZero() {
			job.Promise, promise = nil, op.Order.Promise
		}
		// Links go by name, as jobs' numbers change with the order of the rows.
		job.WaitsFor, job.Name = nil, strings.Join(append([]string{job.Name}, slices.Sorted(slices.Values(op.AwaitedNames()))...), "\n")
		theta, _ := binary.Append(nil, binary.LittleEndian, job.Theta) // far quicker than JSON, for a large matrix
		job.Theta, job.Started = nil, min(job.Started, 1)              // the plan has the order of what is started
		text, _ := json.Marshal(job)                                   // a job that JSON cannot hold cannot be solved either
		if op.Step == 0 {
			lines = append(lines, "")
		}
		lines[len(lines)-1] += fmt.Sprintf("%s %x %d %d %d", text, sha256.Sum256(theta), op.ReadyAt.At.Unix(), promise.From.Unix(), promise.By.Unix())
	}
	return lines
}

// shopLine describes the machines, their hours and the settings.
func shopLine(in *facts.Input, p solver.Problem) string {
	p.Jobs = nil
	hours := []string{calendar.Describe(in.Calendar)}
	for m := range p.Machines {
		hours = append(hours, fmt.Sprint(in.Machines[m].AvailableFrom.At.Unix(), calendar.Describe(in.ShiftsOf(m))))
	}
	text, _ := json.Marshal(struct {
		solver.Problem
		Hours []string
	}{p, hours})
	return fmt.Sprint(string(text), in.Unit.Length, in.PromiseIn, in.Effort, in.HoldFor, in.Pace)
}
