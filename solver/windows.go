package solver

import "slices"

// Reason says why a job has the window it has.
type Reason int

// The reasons. Those about a shared window belong to CON and SLK, and the others to DIF.
const (
	ExactPromise  Reason = iota + 1 // [C, C]: the window start cost is the cheapest of the three
	OpenPromise                     // [0, C]: the window size cost is
	LateIsCheaper                   // [0, 0]: the position's weight is
	BeforeShared                    // the job's position lies before the shared window
	InsideShared                    // or inside it, edges included
	AfterShared                     // or after it
	GivenPromise                    // the window was agreed already
	SpreadPromise                   // the window comes from the spread of the completion and the three costs
	TargetPromise                   // the window's end was moved out to meet the on-time target
)

// windowRule is the best way to place windows. It depends on the costs alone,
// not on the order, which is what lets the two be chosen apart.
type windowRule struct {
	// timeCost is λ: what a unit of processing time in each position adds to the total.
	timeCost []float64
	// A shared window opens when this many jobs are done, and closes when this many are.
	opensAfter, closesAfter int
}

func (p *Problem) windowRule() windowRule {
	if p.WindowType == DIF {
		return p.ownWindows()
	}
	return p.sharedWindow()
}

// ownWindows is equation (9) of the paper: a unit of time delays every job from
// its position on, and each of them pays the cheapest of its three prices.
func (p *Problem) ownWindows() windowRule {
	timeCost, sum := make([]float64, len(p.Weights)), 0.0
	for r, weight := range slices.Backward(p.Weights) {
		sum += min(weight, p.WindowStartCost, p.WindowSizeCost)
		timeCost[r] = sum
	}
	return windowRule{timeCost: timeCost}
}

// ownWindow is Lemmas 2 and 3. On a tie the job is on time.
func (p *Problem) ownWindow(weight float64) (reason Reason, tied bool) {
	start, size := p.WindowStartCost, p.WindowSizeCost
	switch min(start, size, weight) {
	case start:
		return ExactPromise, start == size || start == weight
	case size:
		return OpenPromise, size == weight
	default:
		return LateIsCheaper, false
	}
}

// sharedWindow prices a unit of time in each position before, inside and after
// the window, and takes the cheapest. The first price rises along the order and
// the last falls, so the three stretches come in that order.
func (p *Problem) sharedWindow() windowRule {
	n := len(p.Weights)
	after := make([]float64, n+1)
	for r, weight := range slices.Backward(p.Weights) {
		after[r] = after[r+1] + weight
	}
	rule := windowRule{timeCost: make([]float64, n)}
	before, inside := p.WindowStartCost*p.windowCharges(), p.WindowSizeCost*p.windowCharges()
	for r := range n {
		// CON compares completions with the window and SLK compares starts,
		// so under SLK the job in this position is not delayed by its own time.
		firstDelayed := r
		if p.WindowType == SLK {
			firstDelayed++
		}
		if firstDelayed > 0 {
			before += p.Weights[firstDelayed-1]
		}
		if firstDelayed == n {
			break
		}
		rule.timeCost[r] = min(before, inside, after[firstDelayed])
		switch rule.timeCost[r] {
		case before:
			rule.opensAfter, rule.closesAfter = r+1, r+1
		case inside:
			rule.closesAfter = r + 1
		}
	}
	return rule
}

// windowCharges returns how many times a shared window is paid for.
func (p *Problem) windowCharges() float64 {
	if p.ChargePerJob {
		return float64(len(p.Jobs))
	}
	return 1
}

// sharedReason places the moment when so many jobs are done against the shared window.
func (w windowRule) sharedReason(jobsDone int) Reason {
	switch {
	case jobsDone < w.opensAfter:
		return BeforeShared
	case jobsDone > w.closesAfter:
		return AfterShared
	default:
		return InsideShared
	}
}
