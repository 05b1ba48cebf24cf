package jobs

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// readShop reads what a job has beyond the paper's model. What changes nothing is left at its zero value.
func (j *Jobs) readShop(i int) {
	r, job, row := j.r, &j.out.Problem.Jobs[i], j.rowOf[i]
	c := &row.Block.Columns
	if p, ok := j.others.Promise(row.Row, c.PromisedFrom, c.PromisedBy); ok {
		j.out.SetPromise(i, p)
	}
	ready, hasReady := j.others.At(row.Row, c.ReadyAt, false)
	if hasReady {
		j.out.SetReadyAt(i, ready)
	}
	if !content.IsPlaceholder(row.At(c.Setup.Index)) {
		job.SetupTime, _ = j.duration(j.others.Numbers, row, c.Setup, values.SetupTime)
	}
	own := func(c table.Column, q values.Quantity) *float64 {
		if value, ok := j.others.Optional(row.Row, c, q); ok && (q != values.Importance || value != 1) {
			return new(value)
		}
		return nil
	}
	job.Importance, job.EarlyCost, job.LateCost = own(c.Importance, values.Importance), own(c.EarlyCost, values.WindowCost), own(c.LateCost, values.WindowCost)
	j.out.NoteShopInput(ready.AfterStart, j.at(row, c.ReadyAt), schema.ReadyAt)
	j.out.NoteShopInput(job.SetupTime > 0, j.at(row, c.Setup), schema.SetupTime)
	j.out.NoteShopInput(job.Importance != nil, j.at(row, c.Importance), schema.Importance)
	j.out.NoteShopInput(job.EarlyCost != nil, j.at(row, c.EarlyCost), schema.EarlyCost)
	j.out.NoteShopInput(job.LateCost != nil, j.at(row, c.LateCost), schema.LateCost)

	if cell, place := row.At(c.Family.Index), j.at(row, c.Family); !content.IsPlaceholder(cell) && !content.ReportBroken(&r.Faults, cell, place) {
		job.Family = j.changeovers.Family(r.NameIn(cell, place), place, true)
		j.noteFirst(&j.firstFamily, row, c.Family)
	}
	if cell, place := row.At(c.Machine.Index), j.at(row, c.Machine); !content.IsPlaceholder(cell) && !content.ReportBroken(&r.Faults, cell, place) {
		job.Machines = j.machines.Named(r.TextOf(cell), place)
	}
	for k, times := range row.Block.TimesOn {
		machine := j.timeOn[row.Block][k]
		if cell := row.At(times.Index); machine < 0 || content.IsPlaceholder(cell) || content.IsForbidden(cell) {
			continue
		}
		if job.TimeOn == nil {
			job.TimeOn = map[int]float64{}
		}
		job.TimeOn[machine], _ = j.duration(j.Times, row, times, values.ProcessingTime)
		if times.Label.Pieces > 0 {
			quantity, _ := j.Times.Read(row.Row, c.Quantity, values.PieceCount)
			job.TimeOn[machine] *= quantity / times.Label.Pieces
		}
		j.noteFirst(&j.FirstTimeOn, row, times)
	}
}

// findMachines finds the machine of each Time on column that is filled.
func (j *Jobs) findMachines() {
	for _, b := range j.Blocks {
		for _, c := range b.TimesOn {
			machine, place := -1, j.Place(c.Index, b.Row.Number)
			if b.IsUsed(c) {
				machine = j.machines.Find(c.Title, place)
			}
			if first := slices.Index(j.timeOn[b], machine); first >= 0 && machine >= 0 {
				j.r.Faults.Add(place, "This is a second column for %s, after %s. Rename or remove one.", words.Quote(c.Title), j.Place(b.TimesOn[first].Index, b.Row.Number))
			}
			j.timeOn[b] = append(j.timeOn[b], machine)
		}
	}
}

// limitMachines keeps each job off the machines where it has an x or no time. It waits until all machines are known.
func (j *Jobs) limitMachines() {
	count := j.machines.Count()
	for i, row := range j.rowOf {
		job, c := &j.out.Problem.Jobs[i], &row.Block.Columns
		var cells []fault.Place
		if len(job.Machines) > 0 {
			cells = append(cells, j.at(row, c.Machine))
		}
		for k, times := range row.Block.TimesOn {
			if machine := j.timeOn[row.Block][k]; machine >= 0 && content.IsForbidden(row.At(times.Index)) {
				job.Machines = slices.DeleteFunc(allowed(job, count), func(m int) bool { return m == machine })
				cells = append(cells, j.at(row, times))
			}
		}
		if len(job.TimeOn) > 0 && !table.IsFilled(row.Row, c.Time) && !row.IsTimedByPiece() {
			cells = append(cells, j.keepToTimedMachines(job, row)...)
		}
		switch {
		case job.Machines == nil || len(job.Machines) == count:
			job.Machines = nil
		case len(job.Machines) == 0:
			j.r.Faults.Add(cells[0], "No machine may run job %s. Give it a time on one, or loosen %s.", words.Quote(job.Name), listPlaces(cells))
		default:
			j.out.LimitCells[i] = append(j.out.LimitCells[i], cells...)
		}
	}
}

// keepToTimedMachines is for a job with no time of its own. It returns the cell that limits the job, if any does.
func (j *Jobs) keepToTimedMachines(job *solver.Job, row orderlist.Row) []fault.Place {
	machines := allowed(job, j.machines.Count())
	isUntimed := func(machine int) bool {
		_, timed := job.TimeOn[machine]
		return !timed
	}
	at := slices.IndexFunc(machines, isUntimed)
	if at < 0 {
		return nil
	}
	blank := row.Block.Columns.Name
	if k := slices.Index(j.timeOn[row.Block], machines[at]); k >= 0 {
		blank = row.Block.TimesOn[k]
	}
	j.r.Warnings.Add(j.at(row, blank), "Job %s has no time on %s and no %s, so it does not run there. Type a time, or x.",
		words.Quote(job.Name), words.Quote(j.machines.Name(machines[at])), schema.ProcessingTime)
	job.Machines = slices.DeleteFunc(machines, isUntimed)
	return []fault.Place{j.at(row, blank)}
}

// allowed lists the machines that may run a job so far.
func allowed(job *solver.Job, machines int) []int {
	if job.Machines != nil {
		return job.Machines
	}
	all := make([]int, machines)
	for i := range all {
		all[i] = i
	}
	return all
}

func listPlaces(places []fault.Place) string {
	cells := make([]string, len(places))
	for i, place := range places {
		cells[i] = place.String()
	}
	return words.List(cells, "or")
}
