package solver

import (
	"encoding/json"
	"os"
	"strconv"
	"testing"
)

type referenceCase struct {
	WindowType      WindowType   `json:"window_type"`
	Weights         []float64    `json:"weights"`
	WindowStartCost float64      `json:"window_start_cost"`
	WindowSizeCost  float64      `json:"window_size_cost"`
	PerJob          bool         `json:"per_job"`
	Times           []float64    `json:"processing_times"`
	LearningIndex   []float64    `json:"learning_index"`
	LearningFloor   float64      `json:"learning_floor"`
	Theta           [][]*float64 `json:"theta"`
	Pins            []int        `json:"pins"`
	Objective       float64      `json:"objective"`
}

func (c referenceCase) problem() *Problem {
	p := &Problem{
		Jobs: make([]Job, len(c.Weights)), Weights: c.Weights, Times: Fixed, LearningFloor: c.LearningFloor,
		WindowType: c.WindowType, WindowStartCost: c.WindowStartCost, WindowSizeCost: c.WindowSizeCost, ChargePerJob: c.PerJob,
	}
	for i, time := range c.Times {
		p.Jobs[i].Time = time
	}
	for i, index := range c.LearningIndex {
		p.Times, p.Jobs[i].LearningIndex = Learning, index
	}
	for i, pin := range c.Pins {
		p.Jobs[i].Pin = pin
	}
	for i, row := range c.Theta {
		job := &p.Jobs[i]
		p.Times, job.Theta = Matrix, make([]float64, len(row))
		for r, time := range row {
			if time == nil {
				job.Forbidden = append(job.Forbidden, r+1)
			} else {
				job.Theta[r] = *time
			}
		}
	}
	return p
}

func TestReferenceCases(t *testing.T) {
	data, err := os.ReadFile("testdata/cases.json")
	if err != nil {
		t.Fatal(err)
	}
	var file struct{ Cases []referenceCase }
	if err := json.Unmarshal(data, &file); err != nil || len(file.Cases) != 240 {
		t.Fatalf("read %d cases: %v", len(file.Cases), err)
	}
	for i, c := range file.Cases {
		t.Run(strconv.Itoa(i), func(t *testing.T) {
			p := c.problem()
			checkSchedule(t, p, mustSolve(t, p), c.Objective)
		})
	}
}
