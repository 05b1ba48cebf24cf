package solver

import (
	"fmt"
	"math"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// The checker judges every schedule before it leaves the package. It reads only the public
// problem and the schedule's own times, and must share no timing code with an engine.

// Tolerance is the relative error within which every answer is checked: 10⁻⁹.
const Tolerance = model.Tolerance

// check returns [ErrCheckFailed], with the first fault, unless the schedule is a plan for the problem at the stated cost.
func check(p *Problem, s *Schedule) error {
	// Each rule may rely on those before it.
	rules := []func(*Problem, *Schedule) error{checkPlaces, checkStarted, checkHeld, checkClocks}
	if p.IsRouted() {
		rules = append(rules, checkOrders, checkMachineTimes, checkShopTimes)
	} else {
		rules = append(rules, checkTimes)
	}
	for _, rule := range append(rules, checkWindows, checkCosts) {
		if err := rule(p, s); err != nil {
			return fmt.Errorf("%w: %w", ErrCheckFailed, err)
		}
	}
	return nil
}

// checkPlaces wants every job once, where it may run, listed machine by machine with no position left out.
func checkPlaces(p *Problem, s *Schedule) error {
	if len(s.Slots) != len(p.Jobs) {
		return fmt.Errorf("it has %d slots for %d jobs", len(s.Slots), len(p.Jobs))
	}
	seen := make([]bool, len(p.Jobs))
	var machine, position int
	for k := range s.Slots {
		slot := &s.Slots[k]
		if slot.Machine > machine {
			machine, position = slot.Machine, 0
		}
		position++
		switch {
		case slot.Job < 0 || slot.Job >= len(seen) || seen[slot.Job]:
			return slotFault(slot, "is unknown or runs twice")
		case slot.Machine != machine || slot.Position != position:
			return slotFault(slot, "is out of sequence")
		case machine >= p.machineCount() || !p.mayRun(slot.Job, machine):
			return slotFault(slot, "is on a machine that may not run it")
		case p.Jobs[slot.Job].Started == 0 && !p.Jobs[slot.Job].allows(position):
			return slotFault(slot, "is outside its position limits")
		}
		seen[slot.Job] = true
	}
	return nil
}

// checkStarted wants each machine with a queue to run its started jobs first, by rank and then as listed.
func checkStarted(p *Problem, s *Schedule) error {
	for k := range s.Slots {
		slot := &s.Slots[k]
		rank := p.Jobs[slot.Job].Started
		if rank == 0 || slot.Position == 1 || p.machineAt(slot.Machine).Unlimited {
			continue
		}
		before := s.Slots[k-1].Job
		if rankBefore := p.Jobs[before].Started; rankBefore == 0 || rankBefore > rank || rankBefore == rank && before > slot.Job {
			return slotFault(slot, "has started, and is not first")
		}
	}
	return nil
}

// checkHeld wants each machine with a queue to run its held jobs by rank, behind none but started and pinned ones.
func checkHeld(p *Problem, s *Schedule) error {
	for m, order := range s.Orders() {
		if r := p.overtakesHeld(order); r >= 0 && !p.machineAt(m).Unlimited {
			return slotFault(&Slot{Job: order[r]}, "is held, and has been overtaken")
		}
	}
	return nil
}

// checkTimes wants each job to take its time, and to start once it and its machine are ready.
func checkTimes(p *Problem, s *Schedule) error {
	var free float64
	var family string
	for k := range s.Slots {
		slot := &s.Slots[k]
		job := &p.Jobs[slot.Job]
		if slot.Position == 1 {
			machine := p.machineAt(slot.Machine)
			free, family = machine.AvailableFrom, machine.SetUpFor
		}
		switch jobReady, machineReady := definedReadyAt(job), free+slot.Changeover; {
		case !agree(slot.Time, definedDuration(p, slot)):
			return slotFault(slot, "has the wrong duration")
		case !agree(slot.Changeover, definedChangeover(p, slot, family, job.Family)):
			return slotFault(slot, "has the wrong changeover")
		case !inOrder(jobReady, slot.Start):
			return slotFault(slot, "starts before it is ready")
		case !inOrder(machineReady, slot.Start):
			return slotFault(slot, "starts before its machine is free")
		case (!p.WaitIfEarly || job.Started != 0) && !agree(slot.Start, max(jobReady, machineReady)):
			return slotFault(slot, "waits for no reason")
		case !agree(slot.Completion, slot.Start+slot.Time):
			return slotFault(slot, "does not complete when its work is done")
		}
		free, family = slot.Completion, job.Family
	}
	return nil
}

func definedReadyAt(job *Job) float64 {
	if job.Started != 0 {
		return 0
	}
	return job.ReadyAt
}

func definedDuration(p *Problem, slot *Slot) float64 {
	job, speed := &p.Jobs[slot.Job], p.machineAt(slot.Machine).Speed
	if job.TimeLeft != nil {
		return *job.TimeLeft
	}
	if p.Times == Matrix {
		return job.SetupTime + job.Theta[slot.Position-1]/speed
	}
	time, given := job.TimeOn[slot.Machine]
	if !given {
		time = job.Time / speed
	}
	if p.Times == Learning {
		time *= max(math.Pow(float64(slot.Position), job.LearningIndex), p.LearningFloor)
	}
	return job.SetupTime + time
}

func definedChangeover(p *Problem, slot *Slot, from, to string) float64 {
	machine := p.machineAt(slot.Machine)
	if from == "" || to == "" || machine.Unlimited || p.Jobs[slot.Job].Started != 0 {
		return 0
	}
	table := ChangeoverTable{p.Changeovers, p.ChangeoverTime}
	if machine.Changeovers != nil {
		table = *machine.Changeovers
	}
	time, given := table.Times[Changeover{from, to}]
	if !given && from != to {
		return table.Other
	}
	return time
}

func slotFault(slot *Slot, fault string) error {
	return fmt.Errorf("the job at index %d %s", slot.Job, fault)
}

// agree reports whether a stated value is the defined one, which is finite.
func agree(stated, defined float64) bool { return agreeWithin(stated, defined, 0) }

func agreeWithin(stated, defined, slack float64) bool {
	const underflow = 1e-300 // smaller values have too few digits for the tolerance
	return math.Abs(stated-defined) <= Tolerance*math.Abs(defined)+slack+underflow && !math.IsInf(defined, 0)
}

// inOrder reports whether the second moment is no sooner than the first. It is false of NaN.
func inOrder(first, second float64) bool { return first <= second || agree(first, second) }
