package solver_test

import (
	"encoding/json"
	"reflect"
	"testing"

	"github.com/duewindow/duewindow/solver"
)

func asJSON(t *testing.T, p *solver.Problem) []byte {
	t.Helper()
	data, err := json.Marshal(p)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestARoutedProblemSurvivesJSON(t *testing.T) {
	p, _ := routedByHand()
	p.Machines[1].Changeovers.Times = map[solver.Changeover]float64{{From: "A", To: "B"}: 3}
	var back solver.Problem
	if err := json.Unmarshal(asJSON(t, p), &back); err != nil || !reflect.DeepEqual(p, &back) {
		t.Errorf("%s came back as %+v; %v", asJSON(t, p), back, err)
	}
}
