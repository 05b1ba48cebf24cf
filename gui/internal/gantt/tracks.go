package gantt

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
)

// The operations of an unlimited machine overlap, so its lane is split into tracks.

// layTracks puts each operation of an unlimited machine on the first track that is free.
func (v *View) layTracks() {
	r := v.result
	v.trackOf, v.tracks = map[plan.OperationID]int{}, map[int]int{}
	for machine := range r.Problem.Machines {
		if !r.IsUnlimited(machine) {
			continue
		}
		rows := r.OperationsWhere(func(row plan.OperationID) bool { return r.Operations[row].Machine == machine })
		slices.SortStableFunc(rows, func(a, b plan.OperationID) int { return cmp.Compare(v.bar(a).start, v.bar(b).start) })
		var busyUntil []float64
		for _, row := range rows {
			b := v.bar(row)
			track := slices.IndexFunc(busyUntil, func(end float64) bool { return end <= b.start })
			if track < 0 {
				track, busyUntil = len(busyUntil), append(busyUntil, 0)
			}
			v.trackOf[row], busyUntil[track] = track, b.end
		}
		v.tracks[machine] = len(busyUntil)
	}
}

// barsBox returns where a lane's bars are.
func (v *View) barsBox(machine int) (y, height float64) {
	const margin, tallest = 4, 26
	return v.y(machine) + margin, min(v.lineHeight()-textHeight-margin-2, tallest*float64(max(1, v.tracks[machine])))
}

// barBox returns where in its lane one bar is.
func (v *View) barBox(row plan.OperationID) (y, height float64) {
	machine := v.result.Operations[row].Machine
	y, height = v.barsBox(machine)
	if tracks := v.tracks[machine]; tracks > 1 {
		pitch := height / float64(tracks)
		return y + pitch*float64(v.trackOf[row]), max(1, pitch-1)
	}
	return y, height
}

// rowOnTracksAt returns the bar of an unlimited machine that is at x and nearest to y, or None.
func (v *View) rowOnTracksAt(machine int, x, y float64) plan.OperationID {
	nearest, distance := None, math.Inf(1)
	first, end := v.result.OperationsOn(machine)
	for row := first; row < end; row++ {
		if top, height := v.barBox(row); v.nearBar(row, x) && math.Abs(top+height/2-y) < distance {
			nearest, distance = row, math.Abs(top+height/2-y)
		}
	}
	return nearest
}
