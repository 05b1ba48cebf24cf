package solver

import (
	"encoding/json"
	"reflect"
	"testing"
)

// Programs store problems as JSON, so no field may be of a type that it refuses.
func TestAProblemSurvivesJSON(t *testing.T) {
	p := Problem{
		Jobs:        []Job{{Name: "A", Time: 2, Promise: &Window{End: 5}, Importance: new(3.0), TimeOn: map[int]float64{1: 4}}},
		Machines:    []Machine{{Name: "Saw"}, {Name: "Mill", Speed: 2}},
		Changeovers: map[Changeover]float64{{`2" to 3"`, "Steel"}: 1.5},
	}
	data, err := json.Marshal(p)
	if err != nil {
		t.Fatal(err)
	}
	var back Problem
	err = json.Unmarshal(data, &back)
	if err != nil || !reflect.DeepEqual(p, back) {
		t.Errorf("%s came back as %+v; %v", data, back, err)
	}
}
