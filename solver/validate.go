package solver

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/solver/internal/parallel"
)

const notAnAmount = "must be from 0 to MaxValue"

// outOfRange is true of NaN too.
func outOfRange(amount float64) bool { return !(amount >= 0 && amount <= MaxValue) }

func (p *Problem) validate() error {
	switch {
	case len(p.Jobs) == 0:
		return &InputError{"Jobs", -1, "is empty"}
	case len(p.Weights) != len(p.Jobs):
		return &InputError{"Weights", -1, "must hold one weight for each job"}
	case outOfRange(p.WindowStartCost):
		return &InputError{"WindowStartCost", -1, notAnAmount}
	case outOfRange(p.WindowSizeCost):
		return &InputError{"WindowSizeCost", -1, notAnAmount}
	case !slices.Contains([]WindowType{DIF, CON, SLK}, p.WindowType):
		return &InputError{"WindowType", -1, "must be DIF, CON or SLK"}
	case !slices.Contains([]TimeSource{Fixed, Learning, Matrix}, p.Times):
		return &InputError{"Times", -1, "must be Fixed, Learning or Matrix"}
	case outOfRange(p.LearningFloor) || p.LearningFloor > 1:
		return &InputError{"LearningFloor", -1, "must be from 0 to 1"}
	}
	if r := slices.IndexFunc(p.Weights, outOfRange); r >= 0 {
		return &InputError{"Weights", r, notAnAmount}
	}
	errs := make([]error, len(p.Jobs))
	parallel.Ranges(len(p.Jobs), func(from, to int) {
		for i := from; i < to; i++ {
			errs[i] = validateJob(p, i)
		}
	})
	if err := cmp.Or(errs...); err != nil {
		return err
	}
	if err := validateShop(p); err != nil || !p.IsRouted() {
		return err
	}
	return validateRouted(p)
}

func validateOptions(p *Problem, options Options) error {
	if _, ok := countJobs(p, options.From); !ok {
		return &InputError{"From", -1, "must hold only the problem's jobs and machines, and no job twice"}
	}
	if options.Effort < Quick || options.Effort > Thorough {
		return &InputError{"Effort", -1, "must be Quick, Normal or Thorough"}
	}
	return nil
}

func validateJob(p *Problem, i int) error {
	job, n := &p.Jobs[i], len(p.Jobs)
	switch {
	case p.Times != Matrix && outOfRange(job.Time):
		return &InputError{"Time", i, notAnAmount}
	case p.Times == Learning && !(math.Abs(job.LearningIndex) <= MaxLearningIndex):
		return &InputError{"LearningIndex", i, "must be within MaxLearningIndex of 0"}
	case p.Times == Matrix && len(job.Theta) != n:
		return &InputError{"Theta", i, "must hold one time for each position"}
	case p.Times == Matrix && slices.ContainsFunc(job.Theta, outOfRange):
		return &InputError{"Theta", i, notAnAmount}
	case job.Pin < 0 || job.Pin > n:
		return &InputError{"Pin", i, "must be a position"}
	case job.Earliest < 0:
		return &InputError{"Earliest", i, "must not be negative"}
	case job.Latest < 0:
		return &InputError{"Latest", i, "must not be negative"}
	case slices.ContainsFunc(job.Forbidden, func(position int) bool { return position < 1 || position > n }):
		return &InputError{"Forbidden", i, "must hold positions"}
	}
	return validateShopJob(p, i)
}

// validateOrders returns an error unless every job runs once, within its limits.
func validateOrders(p *Problem, orders Orders) error {
	if count, ok := countJobs(p, orders); !ok || count != len(p.Jobs) {
		return &InputError{"order", -1, "must hold each job once"}
	}
	for m, order := range orders {
		for r, i := range order {
			if !p.mayRun(i, m) || !p.mayStand(m, order[:r], i) {
				return &LimitError{Job: i, Position: r + 1, Machine: m, WrongMachine: !p.mayRun(i, m)}
			}
		}
		if r := p.overtakesHeld(order); r >= 0 && !p.machineAt(m).Unlimited {
			return &LimitError{Job: order[r], Position: r + 1, Machine: m}
		}
	}
	return nil
}

// mayStand reports whether job i may come next on machine m. A started job has no limits but
// that it follows only those started before it, and not even that where there is no queue.
func (p *Problem) mayStand(m int, before []int, i int) bool {
	job := &p.Jobs[i]
	switch {
	case job.Started == 0:
		return job.allows(len(before) + 1)
	case len(before) == 0 || p.machineAt(m).Unlimited:
		return true
	default:
		last := before[len(before)-1]
		return p.Jobs[last].Started != 0 && cmp.Or(cmp.Compare(p.Jobs[last].Started, job.Started), last-i) < 0
	}
}

// countJobs returns how many jobs the orders hold, and whether those are
// the problem's own jobs on its own machines, none of them twice.
func countJobs(p *Problem, orders Orders) (count int, ok bool) {
	seen := make([]bool, len(p.Jobs))
	for _, order := range orders {
		for _, job := range order {
			if job < 0 || job >= len(seen) || seen[job] {
				return 0, false
			}
			seen[job] = true
		}
		count += len(order)
	}
	return count, len(orders) <= p.machineCount()
}
