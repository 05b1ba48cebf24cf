package waiting

// bend is an idle time at which the cost's slope rises.
type bend struct{ at, rise float64 }

// bends is a heap with the last bend on top; past that one the cost is level.
// It does without container/heap, which would allocate in the search's inner loop.
type bends []bend

func (h *bends) push(b bend) {
	*h = append(*h, b)
	heap, at := *h, len(*h)-1
	for at > 0 && heap[(at-1)/2].at < b.at {
		heap[at] = heap[(at-1)/2]
		at = (at - 1) / 2
	}
	heap[at] = b
}

func (h *bends) pop() {
	heap, n := *h, len(*h)-1
	last, at := heap[n], 0
	for child := 1; child < n; child = 2*at + 1 {
		if child+1 < n && heap[child+1].at > heap[child].at {
			child++
		}
		if heap[child].at <= last.at {
			break
		}
		heap[at], at = heap[child], child
	}
	heap[at] = last
	*h = heap[:n]
}
