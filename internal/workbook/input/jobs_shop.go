package input

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/solver"
)

// readShop reads what a job has beyond the paper's model. What changes nothing is left at its zero value.
func (j *jobsSheet) readShop(i int) {
	r, job, row := j.r, &j.r.input.Problem.Jobs[i], j.rowOf[i]
	c := &row.block.columns
	if p, ok := j.others.promise(row.Row, c.promisedFrom, c.promisedBy); ok {
		r.setPromise(i, p)
	}
	if ready, ok := j.others.at(row.Row, c.readyAt, false); ok {
		job.ReadyAt = max(0, ready.work)
	}
	if !isPlaceholder(row.At(c.setup.index)) {
		job.SetupTime, _ = j.duration(j.others.numbers, row, c.setup, setupTime)
	}
	own := func(c column, q quantity) *float64 {
		if value, ok := j.others.optional(row.Row, c, q); ok && (q != importance || value != 1) {
			return new(value)
		}
		return nil
	}
	job.Importance, job.EarlyCost, job.LateCost = own(c.importance, importance), own(c.earlyCost, windowCost), own(c.lateCost, windowCost)
	r.noteShopInput(job.ReadyAt > 0, j.at(row, c.readyAt), schema.ReadyAt)
	r.noteShopInput(job.SetupTime > 0, j.at(row, c.setup), schema.SetupTime)
	r.noteShopInput(job.Importance != nil, j.at(row, c.importance), schema.Importance)
	r.noteShopInput(job.EarlyCost != nil, j.at(row, c.earlyCost), schema.EarlyCost)
	r.noteShopInput(job.LateCost != nil, j.at(row, c.lateCost), schema.LateCost)

	if cell, place := row.At(c.family.index), j.at(row, c.family); !isPlaceholder(cell) && !reportBroken(&r.faults, cell, place) {
		job.Family = j.changeovers.family(r.nameIn(cell, place), place, true)
		j.noteFirst(&j.firstFamily, row, c.family)
	}
	if cell, place := row.At(c.machine.index), j.at(row, c.machine); !isPlaceholder(cell) && !reportBroken(&r.faults, cell, place) {
		job.Machines = j.machines.named(r.textOf(cell), place)
	}
	for k, times := range row.block.timesOn {
		machine := j.timeOn[row.block][k]
		if cell := row.At(times.index); machine < 0 || isPlaceholder(cell) || isForbidden(cell) {
			continue
		}
		if job.TimeOn == nil {
			job.TimeOn = map[int]float64{}
		}
		job.TimeOn[machine], _ = j.duration(j.times, row, times, processingTime)
		if times.label.Pieces > 0 {
			quantity, _ := j.times.read(row.Row, c.quantity, pieceCount)
			job.TimeOn[machine] *= quantity / times.label.Pieces
		}
		j.noteFirst(&j.firstTimeOn, row, times)
	}
}

// findMachines finds the machine of each Time on column that is filled.
func (j *jobsSheet) findMachines() {
	for _, b := range j.blocks {
		for _, c := range b.timesOn {
			machine, place := -1, j.place(c.index, b.row.Number)
			if b.isUsed(c) {
				machine = j.machines.find(c.title, place)
			}
			if first := slices.Index(j.timeOn[b], machine); first >= 0 && machine >= 0 {
				j.r.faults.Add(place, "This is a second column for %s, after %s. Rename or remove one.", words.Quote(c.title), j.place(b.timesOn[first].index, b.row.Number))
			}
			j.timeOn[b] = append(j.timeOn[b], machine)
		}
	}
}

// limitMachines keeps each job off the machines where it has an x or no time. It waits until all machines are known.
func (j *jobsSheet) limitMachines() {
	count := len(j.machines.all)
	for i, row := range j.rowOf {
		job, c := &j.r.input.Problem.Jobs[i], &row.block.columns
		var cells []fault.Place
		if len(job.Machines) > 0 {
			cells = append(cells, j.at(row, c.machine))
		}
		for k, times := range row.block.timesOn {
			if machine := j.timeOn[row.block][k]; machine >= 0 && isForbidden(row.At(times.index)) {
				job.Machines = slices.DeleteFunc(allowed(job, count), func(m int) bool { return m == machine })
				cells = append(cells, j.at(row, times))
			}
		}
		if len(job.TimeOn) > 0 && !isFilled(row.Row, c.time) && !row.isTimedByPiece() {
			cells = append(cells, j.keepToTimedMachines(job, row)...)
		}
		switch {
		case job.Machines == nil || len(job.Machines) == count:
			job.Machines = nil
		case len(job.Machines) == 0:
			j.r.faults.Add(cells[0], "No machine may run job %s. Give it a time on one, or loosen %s.", words.Quote(job.Name), listPlaces(cells))
		default:
			j.r.input.LimitCells[i] = append(j.r.input.LimitCells[i], cells...)
		}
	}
}

// keepToTimedMachines is for a job with no time of its own. It returns the cell that limits the job, if any does.
func (j *jobsSheet) keepToTimedMachines(job *solver.Job, row listRow) []fault.Place {
	machines := allowed(job, len(j.machines.all))
	isUntimed := func(machine int) bool {
		_, timed := job.TimeOn[machine]
		return !timed
	}
	at := slices.IndexFunc(machines, isUntimed)
	if at < 0 {
		return nil
	}
	blank := row.block.columns.name
	if k := slices.Index(j.timeOn[row.block], machines[at]); k >= 0 {
		blank = row.block.timesOn[k]
	}
	j.r.warnings.Add(j.at(row, blank), "Job %s has no time on %s and no %s, so it does not run there. Type a time, or x.",
		words.Quote(job.Name), words.Quote(j.machines.all[machines[at]].Name), schema.ProcessingTime)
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
