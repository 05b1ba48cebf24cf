package cases

import "github.com/duewindow/duewindow/solver"

type routingLine struct {
	Name      string
	Optimal   bool
	Objective float64
	StartCost float64 `json:"window_start_cost"`
	SizeCost  float64 `json:"window_size_cost"`
	Weight    float64
	Machines  []routingMachine
	Orders    []order
}

type routingMachine struct {
	machine
	Centre      string
	Unlimited   bool
	Shift       *[2]float64 // its hours of each day
	Down        [][2]float64
	Changeovers changeovers
}

type order struct {
	Name, Family         string
	Ready                float64
	By, Late, Importance *float64
	Steps                []step
	PartOf               string `json:"part_of"`
	NeededAt             int    `json:"needed_at"` // a step of that order, from 1
}

type step struct {
	Machine           string // or a work centre
	Time, Setup, Wait float64
	Left              *float64           // given if it has started
	TimeOn            map[string]float64 `json:"time_on"`
	WaitsFor          []string           `json:"waits_for"`
}

// ReadRouting returns the cases in a file of orders with several operations. Times are hours.
func ReadRouting(path string) ([]Case, error) { return read[routingLine](path) }

func (l routingLine) asCase() Case {
	p := &solver.Problem{WindowStartCost: l.StartCost, WindowSizeCost: l.SizeCost, WindowType: solver.DIF, Times: solver.Fixed}
	for _, m := range l.Machines {
		p.Machines = append(p.Machines, m.built())
	}
	for _, o := range l.Orders {
		for k := range o.Steps {
			p.Jobs, p.Weights = append(p.Jobs, l.job(o, k)), append(p.Weights, l.Weight)
		}
	}
	l.link(p.Jobs)
	return Case{Name: l.Name, Problem: p, Objective: l.Objective, Proved: l.Optimal}
}

func (l routingLine) link(jobs []solver.Job) {
	first, last := map[string]int{}, map[string]int{}
	for i := range jobs {
		if last[jobs[i].Name] = i; !jobs[i].Continues {
			first[jobs[i].Name] = i
		}
	}
	for _, o := range l.Orders {
		for k, s := range o.Steps {
			for _, name := range s.WaitsFor {
				jobs[first[o.Name]+k].WaitsFor = append(jobs[first[o.Name]+k].WaitsFor, last[name])
			}
		}
		if o.PartOf != "" {
			needs := &jobs[first[o.PartOf]+max(0, o.NeededAt-1)]
			needs.WaitsFor, jobs[last[o.Name]].IsPart = append(needs.WaitsFor, last[o.Name]), true
		}
	}
}

func (m routingMachine) built() solver.Machine {
	built := m.machine.built()
	built.Unlimited = m.Unlimited
	if m.Changeovers != nil {
		built.Changeovers = &solver.ChangeoverTable{Times: m.Changeovers.built()}
	}
	if m.Shift != nil || m.Down != nil {
		built.Calendar = &solver.Calendar{}
	}
	if m.Shift != nil {
		built.Calendar.Period, built.Calendar.Shifts = 24, []solver.Window{{Start: m.Shift[0], End: m.Shift[1]}}
	}
	for _, stop := range m.Down {
		built.Calendar.Exceptions = append(built.Calendar.Exceptions, solver.Exception{Window: solver.Window{Start: stop[0], End: stop[1]}})
	}
	return built
}

func (l routingLine) job(o order, k int) solver.Job {
	s := o.Steps[k]
	built := solver.Job{
		Name: o.Name, Family: o.Family, Continues: k > 0, LateCost: o.Late, Importance: o.Importance,
		Time: s.Time, SetupTime: s.Setup, WaitAfter: s.Wait, TimeLeft: s.Left, TimeOn: map[int]float64{},
	}
	if k == 0 {
		built.ReadyAt = o.Ready
	}
	if o.By != nil {
		built.Promise = &solver.Window{Start: min(0, *o.By), End: *o.By}
	}
	if s.Left != nil {
		built.Started = 1
	}
	for index, m := range l.Machines {
		time, own := s.TimeOn[m.Name]
		if own {
			built.TimeOn[index] = time
		}
		if s.Machine == m.Name || s.Machine != "" && s.Machine == m.Centre || s.Machine == "" && own {
			built.Machines = append(built.Machines, index)
		}
	}
	return built
}
