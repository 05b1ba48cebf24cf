package solver

import (
	"cmp"
	"slices"
)

// isHeld reports whether the job keeps its place by its Held rank, which a start or a limit of its own overrules.
func (j *Job) isHeld() bool { return j.Held != 0 && j.Started == 0 && !j.Limited() }

// heldBefore reports whether job a may run ahead of job b, as far as holding goes.
func (p *Problem) heldBefore(a, b int) bool {
	first, second := &p.Jobs[a], &p.Jobs[b]
	return !second.isHeld() || first.Started != 0 || first.Pin != 0 || first.isHeld() && cmp.Or(cmp.Compare(first.Held, second.Held), a-b) < 0
}

// overtakesHeld returns the index of a held job in one machine's order that is behind a job that should follow it, or -1.
func (p *Problem) overtakesHeld(order []int) int {
	before := -1 // the last one that is not pinned
	for r, job := range order {
		if before >= 0 && !p.heldBefore(before, job) {
			return r
		}
		if p.Jobs[job].Pin == 0 {
			before = job
		}
	}
	return -1
}

// withHeldPinned restates holding as pins, for the first engine. That needs each started job's machine, so
// it settles those, by the given orders if it can, and reports whether a choice was taken away.
func (p *Problem) withHeldPinned(from Orders) (pinned *Problem, narrowed bool) {
	if !p.someJob((*Job).isHeld) {
		return p, false
	}
	compiled, pinned := compile(p), new(*p)
	pinned.Jobs = slices.Clone(p.Jobs)
	heads, taken := compiled.KeepingStarted(from).Heads(), map[[2]int]bool{}
	for m, head := range heads {
		for r, job := range head {
			pinned.Jobs[job].Machines, taken[[2]int{m, r + 1}] = []int{m}, true
		}
	}
	var held []int
	for i := range p.Jobs {
		switch job := &p.Jobs[i]; {
		case job.isHeld():
			held = append(held, i)
		case job.Pin != 0 && job.Started == 0 && (len(job.Machines) == 1 || p.machineCount() == 1):
			taken[[2]int{job.onlyMachine(), job.Pin}] = true
		}
	}
	slices.SortStableFunc(held, func(a, b int) int { return cmp.Compare(p.Jobs[a].Held, p.Jobs[b].Held) })
	last := map[int]int{} // by machine
	for _, i := range held {
		m := p.Jobs[i].onlyMachine()
		for last[m]++; taken[[2]int{m, last[m]}]; {
			last[m]++
		}
		pinned.Jobs[i].Pin = last[m]
	}
	return pinned, !compiled.HeadsAreSettled()
}

// onlyMachine returns the machine of a job that has no choice.
func (j *Job) onlyMachine() int {
	if len(j.Machines) == 0 {
		return 0
	}
	return j.Machines[0]
}
