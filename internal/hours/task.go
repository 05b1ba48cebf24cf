package hours

import "cmp"

// Task is what decides how much working time a job or an operation takes.
type Task struct {
	Time, SetupTime float64
	TimeOn          map[int]float64 // by machine: its own time there, which speed does not change
	TimeLeft        *float64        // if given, the whole duration on any machine
}

// On returns the task's duration on a machine, with its set-up time. A speed of zero is 1.
func (t *Task) On(machine int, speed float64) float64 {
	if t.TimeLeft != nil {
		return *t.TimeLeft
	}
	return t.SetupTime + t.RunTime(machine, speed)
}

// RunTime returns the whole task's time on a machine, without its set-up time.
func (t *Task) RunTime(machine int, speed float64) float64 {
	if time, given := t.TimeOn[machine]; given {
		return time
	}
	return t.Time / cmp.Or(speed, 1)
}
