package plan

import (
	"fmt"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// Mark says that an operation has started or finished. Either way, those before it in its order are finished.
type Mark struct {
	Operation OperationKey
	// Namesakes is how many of the order's operations had its label when it was marked, or zero if that is not known.
	Namesakes int
	Finished  bool
	// For one that has started.
	Machine  string   // empty if the shop names none
	TimeLeft *float64 // nil for what the list says
}

// MarkFor returns a mark that says an operation has started.
func (r *Result) MarkFor(id OperationID) Mark {
	key := r.Operations[id].Key
	return Mark{Operation: key, Namesakes: namesakes(r.keys, key)}
}

// ListRow is a job's row on the order list. Stages and a product's steps share one.
type ListRow struct {
	Number  int
	Columns *ProgressColumns
}

// ProgressColumns says where the rows under one header tell their progress. Zero is a column that they lack.
type ProgressColumns struct {
	HeaderRow                   int
	Started, TimeLeft, Finished int
	TimeLeftUnit                time.Duration // zero for the plan's
}

// RowProgress is what a row of the list has to say for the marks to hold.
type RowProgress struct {
	ListRow
	Finished, Started bool
	TimeLeft          *float64
	// partOf names the order, if the row stands for several operations and the marks tell them apart.
	partOf string
}

// Obstacle says why the list cannot hold the progress, and is empty if it can.
func (e Entries) Obstacle() string {
	for _, row := range e.Rows {
		if row.partOf != "" {
			return fmt.Sprintf("The operations of %s share one row of the list, which can say only that the whole order has started or finished. To keep this, give each operation a row.",
				words.Shorten(row.partOf, longestName))
		}
	}
	return ""
}

// IsListed reports whether an operation is on the order list, and not an enquiry's.
func (r *Result) IsListed(id OperationID) bool { return r.enquiryOf(r.Operations[id].Job) == nil }

// ListedTime returns what the list says that an operation still takes on its machine.
func (r *Result) ListedTime(id OperationID) float64 {
	op := &r.Operations[id]
	return op.Duration * r.paceOf(r.Job(id))
}

// UnderWayOn returns the started operation that occupies a machine, or [NoOperation].
func (r *Result) UnderWayOn(machine int) OperationID {
	if id := r.OperationAt(machine, 1); id != NoOperation && r.Operations[id].Started && !r.IsUnlimited(machine) {
		return id
	}
	return NoOperation
}

func (r *Result) addMark(mark Mark) error {
	jobs := r.Problem.Jobs
	keys := keysOf(jobs)
	job := slices.Index(keys, mark.Operation)
	if job < 0 {
		return nil
	}
	if mark.Namesakes > 0 && namesakes(keys, mark.Operation) > mark.Namesakes {
		return fault.InFile("%s has gained an operation like the one that was marked. Mark it again.", words.Shorten(jobs[job].Name, longestName))
	}
	first := job
	for jobs[first].Continues {
		first--
	}
	if !mark.Finished {
		r.noteStart(job, mark)
		if err := r.finishJobs(first, job); err != nil {
			return err
		}
		r.start(first, mark)
		return nil
	}
	subject := r.subject(job)
	if endsOrder := job+1 == len(jobs) || !jobs[job+1].Continues; endsOrder && job > first {
		subject = "Order " + words.Line(jobs[job].Name)
	}
	r.noteChange(subject + " is finished.")
	return r.finishJobs(first, job+1)
}

func (r *Result) noteStart(job int, mark Mark) {
	change := r.subject(job) + " has started"
	if r.HasMachines() {
		change += " on " + words.Line(mark.Machine)
	}
	if mark.TimeLeft != nil {
		change += ", with " + r.Input.Unit.Amount(*mark.TimeLeft) + " left"
	}
	r.noteChange(change + ".")
}

// start ranks a job behind all that have started before it.
func (r *Result) start(i int, mark Mark) {
	jobs := slices.Clone(r.Problem.Jobs)
	r.Problem.Jobs = jobs
	row := r.entryFor(i)
	if jobs[i].Started == 0 {
		jobs[i].Started = 1 + slices.MaxFunc(jobs, func(a, b solver.Job) int { return a.Started - b.Started }).Started
	}
	row.Started = true
	if mark.TimeLeft != nil {
		jobs[i].TimeLeft, row.TimeLeft = mark.TimeLeft, mark.TimeLeft
		if i+1 < len(jobs) && jobs[i+1].Continues && r.Input.rowOf(i+1).Number == row.Number {
			row.partOf = jobs[i].Name
		}
	}
}

// bindStarted keeps what is marked as started on its machine. Once the mark is stored, the kept plan does that.
func (r *Result) bindStarted() {
	for _, mark := range r.WhatIf.Events.Marks {
		job, machine := slices.Index(r.keys, mark.Operation), r.MachineNamed(mark.Machine)
		if job >= 0 && machine >= 0 && !mark.Finished && r.HasMachines() && r.mayRun(job, machine) {
			r.Problem.Jobs[job].Machines = []int{machine}
		}
	}
}

// entryFor returns the entry for a job's row, which is good until the next call.
func (r *Result) entryFor(job int) *RowProgress {
	rows, row := &r.entries.Rows, r.Input.rowOf(job)
	at := slices.IndexFunc(*rows, func(entry RowProgress) bool { return entry.Number == row.Number })
	if at < 0 {
		at, *rows = len(*rows), append(*rows, RowProgress{ListRow: row})
	}
	return &(*rows)[at]
}

func (in *Input) rowOf(job int) ListRow {
	if job < len(in.Rows) {
		return in.Rows[job]
	}
	return ListRow{}
}

// finishJobs takes the first jobs of an order, from first to before end, out of the input.
func (r *Result) finishJobs(first, end int) error {
	in, p, left := r.Input, r.Problem, len(r.Problem.Jobs)-(end-first)
	switch {
	case first == end:
		return nil
	case left == 0:
		return fault.InFile("That would leave nothing to plan.")
	case p.Times == solver.Matrix:
		return fault.InFile("The time matrix has a row and a column for each job. Take the finished job out of the workbook instead.")
	}
	for job := first; job < end; job++ {
		row := r.entryFor(job)
		*row = RowProgress{ListRow: row.ListRow, Finished: true}
		if end < len(p.Jobs) && p.Jobs[end].Continues && in.rowOf(end).Number == row.Number {
			row.Finished, row.partOf = false, p.Jobs[end].Name
		}
	}
	p.Jobs, p.Weights = without(p.Jobs, first, end), p.Weights[:left]
	if first < left {
		p.Jobs[first].Continues = false
	}
	for i := range p.Jobs {
		job := &p.Jobs[i]
		if job.Latest = min(job.Latest, left); max(job.Pin, job.Earliest) > left {
			return fault.InFile("Too few jobs would be left for %s to have position %d. Clear that limit first.", r.nameOfJob(i), max(job.Pin, job.Earliest))
		}
	}
	in.Rows, in.Own = without(in.Rows, first, end), slices.Clone(in.Own)
	for i := range in.Own {
		in.Own[i].Values = without(in.Own[i].Values, first, end)
	}
	in.ReadyAt, in.Promises, in.LimitCells = renumbered(in.ReadyAt, first, end), renumbered(in.Promises, first, end), renumbered(in.LimitCells, first, end)
	return nil
}

// without returns a copy that lacks a stretch.
func without[T any](byJob []T, first, end int) []T {
	return slices.Concat(byJob[:min(first, len(byJob))], byJob[min(end, len(byJob)):])
}

// renumbered is [without] for a map.
func renumbered[T any](byJob map[int]T, first, end int) map[int]T {
	rest := make(map[int]T, len(byJob))
	for job, value := range byJob {
		if job < first {
			rest[job] = value
		} else if job >= end {
			rest[job-(end-first)] = value
		}
	}
	return rest
}

// workLeft describes how far each operation is.
func (in *Input) workLeft() map[OperationKey]string {
	work := map[OperationKey]string{}
	for i, key := range keysOf(in.Problem.Jobs) {
		job := &in.Problem.Jobs[i]
		left := job.SetupTime + job.Time
		if job.TimeLeft != nil {
			left = *job.TimeLeft
		}
		work[key] = fmt.Sprintf("%t %.9g %d", job.Started != 0, left, in.Promises[i].By.Unix())
	}
	return work
}
