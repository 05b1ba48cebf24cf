package jobs

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// readShop reads what a job has beyond the paper's model. What changes nothing is left at its zero value.
func (j *Jobs) readShop(i int) {
	r, job, row := j.r, j.out.Jobs[i], j.rowOf[i]
	c := &row.Block.Columns
	if !content.IsNoNumber(row.At(c.Setup.Index)) {
		job.SetupTime, _ = row.Duration(r, j.others.Numbers, c.Setup, values.SetupTime)
	}
	j.out.NoteShopInput(job.SetupTime > 0, j.at(row, c.Setup), schema.SetupTime)
	job.Family = j.familyOf(row)
	if cell, place := row.At(c.Machine.Index), j.at(row, c.Machine); !content.IsPlaceholder(cell) && !content.ReportBroken(&r.Faults, cell, place) {
		job.Machines = j.machines.Named(r.TextOf(cell), place)
	}
	for k, times := range row.Block.TimesOn {
		machines := j.timeOn[row.Block][k]
		if cell := row.At(times.Index); machines == nil || content.IsPlaceholder(cell) || content.IsForbidden(cell) {
			continue
		}
		if job.TimeOn == nil {
			job.TimeOn = map[int]float64{}
		}
		time, _ := row.Duration(r, j.Times, times, values.ProcessingTime)
		if times.Label.Pieces > 0 {
			quantity, _ := j.quantityLeft(j.Times, row)
			time *= quantity / times.Label.Pieces
		}
		for _, machine := range machines {
			if _, set := job.TimeOn[machine]; !set || len(machines) == 1 { // a machine's own column beats its work centre's
				job.TimeOn[machine] = time
			}
		}
		j.noteFirst(&j.FirstTimeOn, row, times)
	}
}

func (j *Jobs) familyOf(row orderlist.Row) string {
	c := row.Block.Columns.Family
	cell, place := row.At(c.Index), j.at(row, c)
	if content.IsPlaceholder(cell) || content.ReportBroken(&j.r.Faults, cell, place) {
		return ""
	}
	j.noteFirst(&j.firstFamily, row, c)
	return j.changeovers.Family(j.r.NameIn(cell, place), place, true)
}

func (j *Jobs) readReadyAt(i int) {
	row := j.rowOf[i]
	c := row.Block.Columns.ReadyAt
	if ready, given := j.others.At(row.Row, c, false); given {
		j.out.Jobs[i].ReadyAt = ready.Moment
		j.out.NoteShopInput(ready.AfterStart, j.at(row, c), schema.ReadyAt)
	}
}

// findMachines finds the machines of each Time on column that is filled.
func (j *Jobs) findMachines() {
	for _, b := range j.Blocks {
		for _, c := range b.TimesOn {
			var machines []int
			place := j.Place(c.Index, b.Row.Number)
			if b.IsUsed(c) {
				machines = j.machines.FindAll(c.Title, place)
			}
			if first := slices.IndexFunc(j.timeOn[b], func(other []int) bool { return slices.Equal(other, machines) }); first >= 0 && machines != nil {
				j.r.Faults.Add(place, "This is a second column for %s, after %s. Rename or remove one.", words.Quote(c.Title), j.Place(b.TimesOn[first].Index, b.Row.Number))
			}
			j.timeOn[b] = append(j.timeOn[b], machines)
		}
	}
}

// limitMachines keeps each job off the machines where it has an x or no time. It waits until all machines are known.
func (j *Jobs) limitMachines() {
	anyMachine := j.machines.WithQueue()
	for i, row := range j.rowOf {
		job := j.out.Jobs[i]
		cells := []fault.Place{j.stepCells[i]}
		if cells[0].Row == 0 {
			cells = j.limitByTimes(job, row)
		}
		switch {
		case job.Machines == nil || slices.Equal(job.Machines, anyMachine):
			job.Machines = nil
		case len(job.Machines) == 0:
			j.r.Faults.Add(cells[0], "No machine may run job %s. Give it a time on one, or loosen %s.", words.Quote(job.Order.Name), listPlaces(cells))
		default:
			j.out.Jobs[i].LimitCells = append(j.out.Jobs[i].LimitCells, cells...)
		}
	}
}

// limitByTimes returns the cells that limit a job that has a row of its own.
func (j *Jobs) limitByTimes(job *facts.Operation, row orderlist.Row) (cells []fault.Place) {
	c := &row.Block.Columns
	if len(job.Machines) > 0 {
		cells = append(cells, j.at(row, c.Machine))
	}
	for k, times := range row.Block.TimesOn {
		if machines := j.timeOn[row.Block][k]; machines != nil && content.IsForbidden(row.At(times.Index)) {
			job.Machines = slices.DeleteFunc(j.allowed(job), func(m int) bool { return slices.Contains(machines, m) })
			cells = append(cells, j.at(row, times))
		}
	}
	if len(job.TimeOn) > 0 && !table.IsFilled(row.Row, c.Time) && !row.IsTimedByPiece() {
		cells = append(cells, j.keepToTimedMachines(job, row)...)
	}
	return cells
}

// keepToTimedMachines is for a job with no time of its own. It returns the cell that limits the job, if any does.
func (j *Jobs) keepToTimedMachines(job *facts.Operation, row orderlist.Row) []fault.Place {
	machines := j.allowed(job)
	if job.Machines == nil { // a time on an unlimited machine names it
		machines = slices.Compact(slices.Sorted(slices.Values(slices.AppendSeq(machines, maps.Keys(job.TimeOn)))))
		job.Machines = machines
	}
	isUntimed := func(machine int) bool {
		_, timed := job.TimeOn[machine]
		return !timed
	}
	at := slices.IndexFunc(machines, isUntimed)
	if at < 0 {
		return nil
	}
	blank := row.Block.Columns.Name
	if k := slices.IndexFunc(j.timeOn[row.Block], func(on []int) bool { return slices.Contains(on, machines[at]) }); k >= 0 {
		blank = row.Block.TimesOn[k]
	}
	j.r.Warnings.Add(j.at(row, blank), "Job %s has no time on %s and no %s, so it does not run there. Type a time, or x.",
		words.Quote(job.Order.Name), words.Quote(j.machines.Name(machines[at])), schema.ProcessingTime)
	job.Machines = slices.DeleteFunc(machines, isUntimed)
	return []fault.Place{j.at(row, blank)}
}

// allowed lists the machines that may run a job so far.
func (j *Jobs) allowed(job *facts.Operation) []int {
	if job.Machines != nil {
		return job.Machines
	}
	return j.machines.WithQueue()
}

func listPlaces(places []fault.Place) string {
	cells := make([]string, len(places))
	for i, place := range places {
		cells[i] = place.String()
	}
	return words.List(cells, "or")
}
