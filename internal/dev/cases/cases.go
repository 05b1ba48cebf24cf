// Package cases reads shop problems with known optima, one JSON object a line.
package cases

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"

	"github.com/duewindow/duewindow/solver"
)

// Case is a problem and the least that it is known to cost.
type Case struct {
	Name      string
	Problem   *solver.Problem
	Objective float64
	Proved    bool // the file says that its objective is optimal
}

type line struct {
	Name        string
	Objective   float64
	StartCost   float64 `json:"window_start_cost"`
	SizeCost    float64 `json:"window_size_cost"`
	Wait        bool
	Weights     []float64
	Jobs        []job
	Machines    []machine
	Changeovers changeovers
}

// changeovers holds times by the family before, and then the family after.
type changeovers map[string]map[string]float64

func (c changeovers) built() map[solver.Changeover]float64 {
	times := map[solver.Changeover]float64{}
	for from, row := range c {
		for to, time := range row {
			times[solver.Changeover{From: from, To: to}] = time
		}
	}
	return times
}

type job struct {
	Name, Family                      string
	Time, Ready, Setup                float64
	From, By, Early, Late, Importance *float64
	LearningIndex                     float64 `json:"learning_index"`
	Pin                               int
	Machines                          []string
	TimeOn                            map[string]float64 `json:"time_on"`
}

type machine struct {
	Name          string
	Speed         float64
	AvailableFrom float64 `json:"available_from"`
	SetUpFor      string  `json:"set_up_for"`
}

func (m machine) built() solver.Machine {
	return solver.Machine{Name: m.Name, Speed: m.Speed, AvailableFrom: m.AvailableFrom, SetUpFor: m.SetUpFor}
}

// Read returns the cases in a file of jobs with one operation each.
func Read(path string) ([]Case, error) { return read[line](path) }

func read[Line interface{ asCase() Case }](path string) (all []Case, err error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	for lines := json.NewDecoder(f); lines.More(); {
		var l Line
		if err := lines.Decode(&l); err != nil {
			return nil, fmt.Errorf("%s, line %d: %w", path, len(all)+1, err)
		}
		all = append(all, l.asCase())
	}
	return all, nil
}

func (l line) asCase() Case {
	p := &solver.Problem{
		Weights: make([]float64, len(l.Jobs)), WindowStartCost: l.StartCost, WindowSizeCost: l.SizeCost,
		WindowType: solver.DIF, Times: solver.Fixed, WaitIfEarly: l.Wait, Changeovers: l.Changeovers.built(),
	}
	copy(p.Weights, l.Weights)
	for _, m := range l.Machines {
		p.Machines = append(p.Machines, m.built())
	}
	for _, j := range l.Jobs {
		if j.LearningIndex != 0 {
			p.Times = solver.Learning
		}
		p.Jobs = append(p.Jobs, l.job(j))
	}
	return Case{Name: l.Name, Problem: p, Objective: l.Objective}
}

func (l line) job(j job) solver.Job {
	built := solver.Job{
		Name: j.Name, Time: j.Time, LearningIndex: j.LearningIndex, Pin: j.Pin, ReadyAt: j.Ready, Importance: j.Importance,
		EarlyCost: j.Early, LateCost: j.Late, Family: j.Family, SetupTime: j.Setup, TimeOn: map[int]float64{},
	}
	if j.By != nil {
		built.Promise = &solver.Window{Start: min(0, *j.By), End: *j.By}
		if j.From != nil {
			built.Promise.Start = *j.From
		}
	}
	for index, m := range l.Machines {
		if slices.Contains(j.Machines, m.Name) {
			built.Machines = append(built.Machines, index)
		}
		if time, given := j.TimeOn[m.Name]; given {
			built.TimeOn[index] = time
		}
	}
	return built
}
