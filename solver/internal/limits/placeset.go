package limits

import (
	"iter"
	"math"
	"math/bits"

	"github.com/duewindow/duewindow/solver/internal/model"
)

// placeSet has a bit for each place.
type placeSet []uint64

func newPlaceSet(n int) placeSet { return make(placeSet, (n+63)/64) }

func allowedPlaces(job *model.Job, n int) placeSet {
	set := newPlaceSet(n)
	first, last := job.Span(n)
	for position := first; position <= last; position++ {
		set.add(position - 1)
	}
	for _, position := range job.Forbidden() {
		if position <= n {
			set.remove(position - 1)
		}
	}
	return set
}

func (s placeSet) add(place int)    { s[place>>6] |= 1 << (place & 63) }
func (s placeSet) remove(place int) { s[place>>6] &^= 1 << (place & 63) }

func (s placeSet) has(place int) bool { return s[place>>6]&(1<<(place&63)) != 0 }

// firstFrom returns the first place in s that is no earlier than the given one, or [math.MaxInt].
func (s placeSet) firstFrom(place int) int {
	for ; place < 64*len(s); place = (place | 63) + 1 {
		if word := s[place>>6] >> (place & 63); word != 0 {
			return place + bits.TrailingZeros64(word)
		}
	}
	return math.MaxInt
}

func (s placeSet) count() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// without yields, in order, the places that are in s and not in other.
func (s placeSet) without(other placeSet) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range s {
			for word := s[i] &^ other[i]; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
