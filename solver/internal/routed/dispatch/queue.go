package dispatch

// queue is a binary heap of operations, with the lowest key on top, and of equal keys the first listed.
// container/heap would allocate for each of up to four million entries.
type queue []entry

type entry struct {
	key float64
	op  int
}

func (a entry) precedes(b entry) bool { return a.key < b.key || a.key == b.key && a.op < b.op }

func (q *queue) push(key float64, op int) {
	*q = append(*q, entry{key, op})
	h := *q
	for at := len(h) - 1; at > 0 && h[at].precedes(h[(at-1)/2]); at = (at - 1) / 2 {
		h[at], h[(at-1)/2] = h[(at-1)/2], h[at]
	}
}

func (q *queue) pop() entry {
	h, last := *q, len(*q)-1
	top := h[0]
	h[0], *q = h[last], h[:last]
	for at, child := 0, 1; child < last; at, child = child, 2*child+1 {
		if child+1 < last && h[child+1].precedes(h[child]) {
			child++
		}
		if !h[child].precedes(h[at]) {
			break
		}
		h[at], h[child] = h[child], h[at]
	}
	return top
}
