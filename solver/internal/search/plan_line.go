package search

// line is one machine's jobs, timed, with the running totals from which moves are priced.
type line struct {
	machine int
	order   []int
	slots   []slot // one for each job, and one more for the totals
	limited bool   // one of its jobs has limits
}

// slot is a job's place on a line.
type slot struct {
	before     cursor
	family     int
	changeover float64
	ready      float64
	start      float64
	nextIdle   int // the next position whose job the machine waits for, or the line's length

	// The rest are totals over the jobs before this one.

	idle                    float64
	slopeLater, slopeSooner float64 // cost for each unit of time, on either side of the completion
	slopeVariance           float64
	stepLater, stepSooner   step
}

// step is what it adds to run a job one position from where it is.
type step struct{ cost, time float64 }

func (l *line) cost() float64 { return l.slots[len(l.order)].before.cost }

// startsBatch reports whether the position is the first of a batch: a run of jobs of one family.
func (l *line) startsBatch(position int) bool {
	return l.slots[position].family != l.slots[position].before.family || position == 0
}

func (l *line) batchEnd(position int) int {
	for position++; position < len(l.order) && !l.startsBatch(position); {
		position++
	}
	return position
}

// around returns the jobs within reach of the position.
func (l *line) around(position, reach int) block {
	return block{l, max(0, position-reach), min(len(l.order), position+reach+1)}
}

// positionAt returns the position of the first job that starts at or after the time.
func (l *line) positionAt(time float64) int {
	low, high := 0, len(l.order)
	for low < high {
		if middle := (low + high) / 2; l.slots[middle].start < time {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}
