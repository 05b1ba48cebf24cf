package sense

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
)

// share is the work that some machines have between them, each operation at its least time.
type share struct {
	machines []int
	work     float64
}

func shares(in *facts.Input, operations []*facts.Operation) (all []*share) {
	byMachines := map[string]*share{}
	for _, op := range operations {
		key := fmt.Sprint(op.Machines)
		s := byMachines[key]
		if s == nil {
			s = &share{}
			for machine := range in.Machines {
				if in.MayRun(op, machine) {
					s.machines = append(s.machines, machine)
				}
			}
			byMachines[key], all = s, append(all, s)
		}
		least := math.Inf(1)
		for _, machine := range s.machines {
			least = min(least, in.TimeOn(op, machine))
		}
		s.work += least
	}
	return all
}

// Workplace is a machine as the planner names it, which may stand for several.
type Workplace struct {
	Name  string
	Count int // zero if it is unlimited
	Work  float64
}

// Workplaces returns those of a shop that names its machines, the busiest first. Work that several may run is spread evenly.
func Workplaces(in *facts.Input) (places []Workplace) {
	if in.MachineName(0) == "" {
		return nil
	}
	work := make([]float64, len(in.Machines))
	for _, s := range shares(in, in.Operations()) {
		for _, machine := range s.machines {
			work[machine] += s.work / float64(len(s.machines))
		}
	}
	for i, machine := range in.Machines {
		if name := cmp.Or(machine.OneOf, machine.Name); i == 0 || places[len(places)-1].Name != name {
			places = append(places, Workplace{Name: name})
		}
		place := &places[len(places)-1]
		if place.Work += work[i]; !machine.Unlimited {
			place.Count++
		}
	}
	slices.SortStableFunc(places, func(a, b Workplace) int { return cmp.Compare(b.Work, a.Work) })
	return places
}

// Work returns what the [Workplaces] add up to, or the work of a shop that names none.
func Work(in *facts.Input) (work float64) {
	if !in.HasMachines() {
		return in.Reading.Work
	}
	for _, s := range shares(in, in.Operations()) {
		work += s.work
	}
	return work
}
