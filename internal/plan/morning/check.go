package morning

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/precedence"
)

// Check is an answer in the making. After each change it is one that could be true:
// nothing has begun before what it waits for is done, and a machine with a queue runs one operation.
// An operation that the workbook has as started cannot be set back further than that.
type Check struct {
	Input  *facts.Input
	Queues Queues

	places  map[*facts.Operation]Place
	waiting map[*facts.Operation][]*facts.Operation // for each operation
	// What the planner has said in so many words, which moving another mark leaves alone.
	ticked map[Place]bool
	moved  map[int]bool // by machine
}

// Place is an entry's machine, and its index in that queue.
type Place struct{ Machine, Turn int }

// NewCheck begins with an earlier answer's marks or, if there are none, with what the kept plan expected.
func NewCheck(in *facts.Input, earlier []whatif.Mark) *Check {
	c := &Check{Input: in, Queues: QueuesOf(in), places: map[*facts.Operation]Place{}, waiting: map[*facts.Operation][]*facts.Operation{}}
	for _, op := range in.Operations() {
		for _, awaited := range op.Awaited() {
			c.waiting[awaited] = append(c.waiting[awaited], op)
		}
	}
	for machine, queue := range c.Queues {
		for turn, e := range queue {
			c.places[e.Operation] = Place{machine, turn}
		}
	}
	c.Reset()
	if len(earlier) > 0 {
		c.restore(earlier)
	}
	return c
}

// At returns the entry at a place.
func (c *Check) At(p Place) *Entry { return &c.Queues[p.Machine][p.Turn] }

// Reset goes back to what the kept plan expected, except where the workbook has something else running.
func (c *Check) Reset() {
	c.ticked, c.moved = map[Place]bool{}, map[int]bool{}
	for _, p := range c.places {
		c.At(p).State = c.At(p).Expected
	}
	for op, p := range c.places {
		if op.Started != 0 && c.At(p).State == Running {
			c.set(p, Running)
		}
	}
}

func (c *Check) restore(marks []whatif.Mark) {
	for _, p := range c.places {
		c.At(p).State = leastState(c.At(p))
	}
	listed := c.Input.ByKey()
	for _, mark := range marks {
		switch p, isQueued := c.places[listed[mark.Operation]]; {
		case isQueued && mark.Finished:
			c.set(p, Finished)
		case isQueued:
			c.set(p, Running)
		}
	}
}

// Reached returns the turn that a machine has come to: that of its first running operation, or else the one after its last finished.
func (c *Check) Reached(machine int) (reached int) {
	for turn, e := range c.Queues[machine] {
		switch e.State {
		case Running:
			return turn
		case Finished:
			reached = turn + 1
		case ToDo:
		}
	}
	return reached
}

// Run says that a machine has got to this operation. On an unlimited machine it starts that one alone, or takes its start back.
func (c *Check) Run(p Place) {
	switch {
	case !c.Input.IsUnlimited(p.Machine):
		c.moveMark(p, Running)
	case c.At(p).State == Running:
		c.setByHand(p, ToDo)
	default:
		c.setByHand(p, Running)
	}
}

// FinishUpTo says that a machine has finished this operation and those before it, and no more.
func (c *Check) FinishUpTo(p Place) { c.moveMark(p, Finished) }

// Clear says that a machine has done nothing.
func (c *Check) Clear(machine int) {
	c.moved[machine] = true
	for turn := range c.Queues[machine] {
		delete(c.ticked, Place{machine, turn})
		c.set(Place{machine, turn}, ToDo)
	}
}

// Tick finishes one operation, whatever its turn, or takes that back.
func (c *Check) Tick(p Place) {
	if c.At(p).State == Finished {
		c.setByHand(p, c.unfinished(p))
	} else {
		c.setByHand(p, Finished)
	}
}

func (c *Check) setByHand(p Place, state State) {
	c.ticked[p] = true
	c.set(p, state)
}

// unfinished is the state of an operation that is not finished. Work that was sent out is still away.
func (c *Check) unfinished(p Place) State {
	if c.Input.IsUnlimited(p.Machine) {
		return min(c.At(p).State, c.At(p).Expected, Running)
	}
	return ToDo
}

func (c *Check) moveMark(to Place, state State) {
	c.moved[to.Machine] = true
	delete(c.ticked, to)
	for turn := range c.Queues[to.Machine] {
		switch p := (Place{to.Machine, turn}); {
		case c.ticked[p]:
		case turn > to.Turn:
			c.set(p, c.unfinished(p))
		case turn < to.Turn && !c.isHeldUp(p):
			c.set(p, Finished)
		}
	}
	c.set(to, state)
}

// isHeldUp reports whether the planner has said that an earlier step or a part is not finished, so that the machine must have passed this one over.
func (c *Check) isHeldUp(p Place) bool {
	return slices.ContainsFunc(precedence.Reach(c.At(p).Operation, (*facts.Operation).Awaited), func(step *facts.Operation) bool {
		at, isQueued := c.places[step]
		return isQueued && c.At(at).State != Finished && (c.ticked[at] || c.moved[at.Machine])
	})
}

func leastState(e *Entry) State {
	if e.Operation.Started != 0 {
		return Running
	}
	return ToDo
}

// set changes an entry, and whatever else must change with it.
func (c *Check) set(p Place, state State) {
	e := c.At(p)
	e.State = max(state, leastState(e))
	if e.State != ToDo {
		c.follow(precedence.Reach(e.Operation, (*facts.Operation).Awaited), Finished)
	}
	if e.State != Finished {
		c.follow(precedence.Reach(e.Operation, func(op *facts.Operation) []*facts.Operation { return c.waiting[op] }), ToDo)
	}
	if e.State != Running || c.Input.IsUnlimited(p.Machine) {
		return
	}
	for turn, other := range c.Queues[p.Machine] {
		switch at := (Place{p.Machine, turn}); {
		case at == p || other.State != Running:
		case other.Operation.Started == 0:
			c.set(at, ToDo)
		case e.Operation.Started == 0:
			c.set(at, Finished)
		}
	}
}

// follow changes entries for the sake of another, which overrules their ticks.
func (c *Check) follow(operations []*facts.Operation, state State) {
	for _, op := range operations {
		if p, isQueued := c.places[op]; isQueued && c.At(p).State != state {
			c.At(p).State = state
			delete(c.ticked, p)
		}
	}
}
