package search

// queue holds each job at most once, first in and first out.
type queue struct {
	ring       []int
	holds      []bool
	head, size int
}

func newQueue(jobs int) queue { return queue{ring: make([]int, jobs), holds: make([]bool, jobs)} }

func (q *queue) push(job int) {
	if !q.holds[job] {
		q.holds[job], q.ring[(q.head+q.size)%len(q.ring)] = true, job
		q.size++
	}
}

func (q *queue) pop() int {
	job := q.ring[q.head]
	q.holds[job], q.head, q.size = false, (q.head+1)%len(q.ring), q.size-1
	return job
}

// truncate drops the latest jobs, to leave so many.
func (q *queue) truncate(size int) {
	for ; q.size > size; q.size-- {
		q.holds[q.ring[(q.head+q.size-1)%len(q.ring)]] = false
	}
}
