package hours_test

import (
	"testing"

	"github.com/duewindow/duewindow/internal/hours"
)

func TestATasksDuration(t *testing.T) {
	task := hours.Task{Time: 6, SetupTime: 1, TimeOn: map[int]float64{1: 5, 2: 0}}
	for _, c := range []struct {
		machine     int
		speed, want float64
	}{{0, 0, 7}, {0, 2, 4}, {1, 2, 6}, {2, 2, 1}} {
		if got := task.On(c.machine, c.speed); got != c.want {
			t.Errorf("on machine %d at speed %v it takes %v, want %v", c.machine, c.speed, got, c.want)
		}
	}
	task.TimeLeft = new(0.5)
	if got := task.On(1, 2); got != 0.5 {
		t.Errorf("with 0.5 left it takes %v", got)
	}
}
