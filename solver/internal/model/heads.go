package model

import (
	"cmp"
	"slices"
)

// A machine's head is the jobs that it must run first, in their order. The
// methods know nothing of heads: [Problem.Headed] restates them as pins.

// IsStarted reports whether the job is running already.
func (j *Job) IsStarted() bool { return j.Started != 0 }

// MayFollow reports whether job i may run straight after job before, as far as started jobs go.
func (p *Problem) MayFollow(before, i int) bool {
	return !p.Jobs[i].IsStarted() || p.Jobs[before].IsStarted() && p.compareStarts(before, i) < 0
}

func (p *Problem) compareStarts(a, b int) int {
	return cmp.Or(cmp.Compare(p.Jobs[a].Started, p.Jobs[b].Started), a-b)
}

// HeadsAreSettled reports whether no started job has a choice of machines.
func (p *Problem) HeadsAreSettled() bool {
	return !p.SomeJob(func(j *Job) bool { return j.IsStarted() && len(p.machinesFor(j)) > 1 })
}

func (p *Problem) machinesFor(job *Job) []int {
	return slices.DeleteFunc(Indices(len(p.Machines)), func(m int) bool { return !job.RunsOn(m) })
}

// KeepingStarted returns the problem with each started job bound to its machine in
// the orders, if that may run it. It is the same problem if that takes no choice away.
func (p *Problem) KeepingStarted(orders Orders) *Problem {
	kept := p
	for m, order := range orders {
		for _, i := range order {
			if job := &p.Jobs[i]; job.IsStarted() && job.RunsOn(m) && len(p.machinesFor(job)) > 1 {
				if kept == p {
					kept = p.clone()
				}
				kept.Jobs[i].Machines = []int{m}
			}
		}
	}
	return kept
}

func (p *Problem) clone() *Problem {
	copied := *p
	copied.Jobs, copied.Machines = slices.Clone(p.Jobs), slices.Clone(p.Machines)
	return &copied
}

// Heads returns each machine's started jobs in running order. Those with the fewest machines
// choose first. Each takes one on which it displaces no pinned job, that has the fewest
// started jobs, and then the one that ends it first. It does not need a valid problem.
func (p *Problem) Heads() Orders {
	var started []int
	choices, firstPins := map[int][]int{}, slices.Repeat([]int{len(p.Jobs) + 1}, len(p.Machines))
	for i := range p.Jobs {
		switch job := &p.Jobs[i]; {
		case job.IsStarted():
			if choices[i] = p.machinesFor(job); len(choices[i]) > 0 {
				started = append(started, i)
			}
		case job.Pin() != 0 && len(job.Machines) == 1:
			for _, m := range p.machinesFor(job) {
				firstPins[m] = min(firstPins[m], job.Pin())
			}
		}
	}
	slices.SortFunc(started, func(a, b int) int { return cmp.Or(len(choices[a])-len(choices[b]), p.compareStarts(a, b)) })
	heads, busy := make(Orders, len(p.Machines)), make([]float64, len(p.Machines))
	displaced := func(m int) int { return max(0, len(heads[m])+2-firstPins[m]) }
	for _, i := range started {
		busyWith := func(m int) float64 { return busy[m] + p.Jobs[i].SetupTime + p.NormalTime(&p.Jobs[i], m) }
		m := slices.MinFunc(choices[i], func(a, b int) int {
			return cmp.Or(displaced(a)-displaced(b), len(heads[a])-len(heads[b]),
				cmp.Compare(p.Machines[a].AvailableFrom+busyWith(a), p.Machines[b].AvailableFrom+busyWith(b)))
		})
		heads[m], busy[m] = append(heads[m], i), busyWith(m)
	}
	for _, head := range heads {
		slices.SortFunc(head, p.compareStarts)
	}
	return heads
}

// Headed returns the problem with the jobs of [Problem.Heads] pinned to their places. What
// runs before a started job loses its family there, so that no changeover comes between them.
func (p *Problem) Headed() *Problem {
	if !p.SomeJob((*Job).IsStarted) {
		return p
	}
	headed := p.clone()
	for m, head := range p.Heads() {
		familyBefore := &headed.Machines[m].Family
		for place, i := range head {
			job := &headed.Jobs[i]
			job.Machines, job.Limits = []int{m}, &Limits{Pin: place + 1, First: place + 1, Last: place + 1}
			if job.IsStarted() {
				*familyBefore = NoFamily
			}
			familyBefore = &job.Family
		}
	}
	return headed
}
