package solver

import "container/heap"

// putOffStarts delays one machine's slots, which start as soon as they can,
// wherever that lowers their cost, and no further. A promised job counts as
// late from its margin before its promise ends. It takes O(n log n) time.
//
// A job's idle time is all that its machine has stood still before it, and never
// falls along the order. The least cost of the jobs so far is a convex function
// of the idle time allowed, which is kept as the points where its slope changes.
func (p *Problem) putOffStarts(slots []Slot, margins []float64) {
	busy, idle := make([]float64, len(slots)), make([]float64, len(slots))
	var savings bends
	var worked float64
	for r := range slots {
		slot := &slots[r]
		worked += slot.Changeover + slot.Time
		if promise := p.Jobs[slot.Job].Promise; promise != nil {
			savings.add(promise.Start-worked, slot.Importance*slot.EarlyRate)
			savings.add(promise.End-margins[r]-worked, slot.Importance*slot.LateRate)
			savings.spend(slot.Importance * slot.LateRate)
		} else {
			savings.spend(slot.Importance * p.newWindowRate(slot.LateRate))
		}
		busy[r], idle[r] = worked, slot.Completion-worked
		if len(savings) > 0 {
			idle[r] = max(idle[r], savings[0].idle)
		}
	}
	for r := len(slots) - 2; r >= 0; r-- {
		idle[r] = min(idle[r], idle[r+1])
	}
	for r := range slots {
		slot := &slots[r]
		if r > 0 {
			slot.Start = max(slot.Start, slots[r-1].Completion+slot.Changeover)
		}
		if best := busy[r] + idle[r]; exceeds(best, slot.Start+slot.Time) {
			slot.Start = best - slot.Time
		}
		slot.Completion = slot.Start + slot.Time
	}
}

// bend says that each unit of idle time, up to so much, saves a rate.
type bend struct{ idle, rate float64 }

// bends is a heap with the most idle time on top.
type bends []bend

func (b *bends) add(idle, rate float64) {
	if rate > 0 {
		*b = append(*b, bend{idle, rate})
		heap.Fix(b, len(*b)-1)
	}
}

// spend sets a cost for each unit of idle time against the savings that reach furthest.
func (b *bends) spend(rate float64) {
	for len(*b) > 0 && rate > 0 {
		top := &(*b)[0]
		if exceeds(top.rate, rate) {
			top.rate -= rate
			return
		}
		rate -= top.rate
		heap.Pop(b)
	}
}

func (b *bends) Len() int           { return len(*b) }
func (b *bends) Less(i, j int) bool { return (*b)[i].idle > (*b)[j].idle }
func (b *bends) Swap(i, j int)      { (*b)[i], (*b)[j] = (*b)[j], (*b)[i] }
func (b *bends) Push(x any)         { *b = append(*b, x.(bend)) }

// Pop returns nothing, as no caller wants the bend.
func (b *bends) Pop() any {
	*b = (*b)[:len(*b)-1]
	return nil
}
