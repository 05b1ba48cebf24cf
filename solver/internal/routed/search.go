package routed

// Options steer a search. Only From and Hint may be nil.
type Options struct {
	// From holds each machine's operations in a plan to start from and stay close to. It may be incomplete.
	From [][]int
	// Hint finds a good plan in some other way. It is asked once, after the first plan is shown.
	Hint    func() [][]int
	Effort  float64 // 1 is normal
	Seed    uint64
	Stopped func() bool // it is called from several goroutines

	Progress func(done float64)
	// Improved is given the best plan so far. If it has no time for that, it returns false and is asked again.
	Improved func(Plan) bool
}

// Search returns the cheapest plan that it finds, and whether it has tried them all. The error is a [*Deadlock].
func Search(shop *Shop, options Options) (plan Plan, proven bool, err error) {
	t := newTeam(shop, options)
	if err := t.start(); err != nil {
		return Plan{}, false, err
	}
	if !shop.needsMargins() {
		proven = t.round(t.budget, 1) && t.proveWithoutCreep()
		return t.best.Plan, proven, nil
	}
	best := t.best
	var margins []float64
	best.cost, margins = t.lead().builder.measure(best.Plan)
	heat := 1.0
	for _, share := range []float64{0.55, 0.7, 0.85, 1} {
		if best.cost <= t.dust || t.Stopped() {
			break
		}
		t.aimAt(margins)
		t.round(t.share(share), heat)
		var cost float64
		if cost, margins = t.lead().builder.measure(t.best.Plan); cost < best.cost-t.dust {
			best = solution{t.best.Plan, cost}
		}
		heat = gentleHeat
	}
	return best.Plan, false, nil
}

// gentleHeat scales the temperatures where a good plan is to be mended, and not made anew.
const gentleHeat = 0.3

// start finds the first plan: the given one, or else a dispatching rule's.
func (t *team) start() error {
	b, lanes := t.lead().builder, t.From
	if lanes == nil {
		b.dispatch(usualRule)
		lanes = b.ByMachine(len(t.Machines))
	}
	plan, err := t.repair(lanes, min(200, 2+100_000/len(t.Operations)))
	if err != nil && len(t.Operations) <= mostToProve {
		if found, _ := b.prove(noSolution, workToProve); found.Sequence != nil {
			plan, err = found.Plan, nil
		}
	}
	if err != nil {
		return err
	}
	t.lead().load(plan)
	t.lead().sortByTime()
	t.lead().saveTo(&plan)
	t.best, t.unshown = solution{plan, b.price(plan)}, true
	return nil
}

// round improves the best plan until so much work is done, and reports whether it tried every plan.
func (t *team) round(until int64, heat float64) (proven bool) {
	if !t.goesOn(until) {
		return false
	}
	work, home, n := float64(until-t.done()), t.best, float64(len(t.Operations))
	if heat == 1 {
		// In a small shop the rules soon have nothing more to give.
		t.compete(func(w *worker) Plan { return w.tuneRule(int64(shareForRules * min(work, 2000*n*n))).Plan })
	}
	if t.From == nil {
		home = t.best
	} else if t.best.cost >= home.cost {
		heat = gentleHeat
	}
	if n <= mostToProve {
		var best solution
		best, proven = t.lead().builder.prove(t.best, workToProve)
		t.offer(best)
		until += workToProve / workers
	}
	if !proven {
		if t.takeHint() {
			heat = gentleHeat
		}
		t.improve(until-int64(shareForTidying*work), heat)
	}
	if t.best.cost < home.cost {
		tidy := t.lead().breakTies(t.best.Plan, home.Plan, t.From == nil, int64(shareForTidying*work))
		if tidy.cost < t.best.cost+t.dust {
			t.best = tidy
		}
	}
	return proven
}

// takeHint reports whether the hint is the best plan so far.
func (t *team) takeHint() bool {
	if t.Hint == nil || t.best.cost <= t.dust {
		return false
	}
	before := t.best.cost
	if plan, err := t.repair(t.Hint(), 2); err == nil {
		t.offer(solution{plan, t.lead().builder.price(plan)})
	}
	t.Hint = nil
	return t.best.cost < before
}

// workToProve is spent on a tiny shop at any effort, so that a proof does not depend on that.
const workToProve = 100e6

func (t *team) improve(until int64, heat float64) {
	if heat == 1 && t.sharesRoute() && t.goesOn(until) {
		c := cooling{from: firstPermutationTemperature * t.unit(), to: lastPermutationTemperature * t.unit(), work: int64(shareForPermutation * float64(until-t.done()))}
		t.compete(func(w *worker) Plan { return w.annealPermutation(t.best.Plan, c).Plan })
	}
	if float64(len(t.Operations)) <= mostToEvolve {
		t.evolve(until, heat)
	} else {
		t.annealTogether(until, heat)
	}
}

// proveWithoutCreep proves the best plan again at the true costs.
func (t *team) proveWithoutCreep() (proven bool) {
	b := t.lead().builder
	if b.creep == 0 {
		return true
	}
	b.creep = 0
	b.setMargins(nil)
	t.best, proven = b.prove(solution{t.best.Plan, b.price(t.best.Plan)}, workToProve)
	return proven
}
