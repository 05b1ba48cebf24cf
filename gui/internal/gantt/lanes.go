package gantt

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// The view with a lane for each machine. The operations of an unlimited
// machine overlap, so they lie on several tracks, over several lanes.

// mostLanesOfAMachine keeps the other machines within reach. The last lane takes all the tracks that are left.
const mostLanesOfAMachine = 12

// track holds operations that do not overlap, in order of time.
type track []plan.OperationID

// lane is a line of the views by machine and of the load.
type lane struct {
	machine int
	centre  string // empty unless several machines share it
	name    string
	brief   string   // beside the name, in a low lane
	details []string // under the name, in a tall one
	tracks  []track
	days    []load.Use // in the view of the load
}

// seat is where an operation is among the lanes.
type seat struct{ line, track int }

// centresOf returns the machines of each work centre, as they are first listed. A machine in none stands alone.
func centresOf(r *plan.Result) (centres [][]int) {
	indexOf := map[string]int{}
	for machine := range len(r.Machines) {
		name := spelling.Key(r.Machines[machine].Centre)
		i, known := indexOf[name]
		if !known || name == "" {
			i, centres = len(centres), append(centres, nil)
			indexOf[name] = i
		}
		centres[i] = append(centres[i], machine)
	}
	return centres
}

func (v *View) layLanes() {
	r := v.result
	v.lanes, v.seats = nil, make([]seat, len(r.Operations))
	for _, machines := range centresOf(r) {
		for _, machine := range machines {
			l := v.describe(machine)
			if len(machines) > 1 {
				l.centre = words.Shorten(r.Machines[machines[0]].Centre, longestName)
			}
			tracks := v.tracksOf(machine)
			for n := range min(len(tracks), mostLanesOfAMachine) {
				if l.tracks = tracks[n : n+1]; n == mostLanesOfAMachine-1 {
					l.tracks = tracks[n:]
				}
				for i, rows := range l.tracks {
					for _, row := range rows {
						v.seats[row] = seat{len(v.lanes), i}
					}
				}
				v.lanes = append(v.lanes, l)
			}
		}
	}
}

// tracksOf puts each of a machine's operations on the first track that is free. There is at least one track.
func (v *View) tracksOf(machine int) []track {
	var rows track
	for row, end := v.result.OperationsOn(machine); row < end; row++ {
		rows = append(rows, row)
	}
	if !v.result.IsUnlimited(machine) || len(rows) == 0 {
		return []track{rows}
	}
	slices.SortStableFunc(rows, func(a, b plan.OperationID) int { return cmp.Compare(v.bar(a).start, v.bar(b).start) })
	var tracks []track
	var busyUntil []float64
	for _, row := range rows {
		b := v.bar(row)
		free := slices.IndexFunc(busyUntil, func(end float64) bool { return end <= b.start })
		if free < 0 {
			free, tracks, busyUntil = len(tracks), append(tracks, nil), append(busyUntil, 0)
		}
		tracks[free], busyUntil[free] = append(tracks[free], row), b.end
	}
	return tracks
}

// describe says how long a machine works, and what share that is of its hours in the whole plan.
func (v *View) describe(machine int) lane {
	r := v.result
	l, load := lane{machine: machine, name: words.Shorten(r.MachineName(machine), longestName)}, load.On(r, machine)
	_, operation := explain.Nouns(r)
	switch busy := load.Work + load.Changeovers; {
	case r.IsUnlimited(machine):
		l.details = []string{words.Count(load.Operations, operation) + ", no queue"}
	case busy == 0:
		l.details = []string{words.Count(load.Operations, operation)}
	default:
		l.brief = words.Percent(min(1, busy/load.Open))
		l.details = []string{r.Input.Unit.Amount(math.Round(busy*10)/10) + ", " + l.brief + " busy"}
	}
	if load.Changeovers > 0 {
		l.details = append(l.details, words.Number(load.Changeovers)+" of it changeovers")
	}
	return l
}

// between returns the rows of a track whose bars or changeovers may reach into a period.
func (v *View) between(rows track, from, to float64) track {
	firstEnding := func(time float64) int {
		return sort.Search(len(rows), func(i int) bool { return v.bar(rows[i]).end >= time })
	}
	return rows[firstEnding(from):min(firstEnding(to)+1, len(rows))]
}

// trackBox returns where a track's bars are. The margins are for marks and waits.
func (v *View) trackBox(at seat) (y, height float64) {
	const tallest = 30
	room, tracks := v.lineHeight()-7, float64(len(v.lanes[at.line].tracks))
	pitch := min(room/tracks, tallest)
	y = v.y(at.line) + 4 + (room-pitch*tracks)/2 + pitch*float64(at.track)
	if tracks > 1 {
		return y, max(1, pitch-1)
	}
	return y, pitch
}

func (v *View) barBox(row plan.OperationID) (y, height float64) { return v.trackBox(v.seats[row]) }

func (v *View) hasTallLanes() bool { return v.lineHeight() > 2*textHeight+2 }

func (v *View) measureLaneLabels() {
	var name, brief, detail float64
	v.placeWidth = 0
	for _, l := range v.lanes {
		name, brief = max(name, textWidth(l.name)), max(brief, textWidth(l.brief))
		for _, text := range l.details {
			detail = max(detail, textWidth(text))
		}
		if l.centre != "" {
			v.placeWidth = max(v.placeWidth, textWidth(l.centre)+gap)
		}
	}
	v.labelWidth = v.placeWidth + name + brief + 3*gap
	if v.hasTallLanes() {
		v.labelWidth = v.placeWidth + max(name, detail) + 3*gap
	}
}

// drawLaneLabels names a centre or a machine on the first of its lanes in sight, and rules it off after its last.
func (s *scene) drawLaneLabels(line int) {
	l, y, h, x := &s.lanes[line], s.y(line), s.lineHeight(), s.placeWidth+gap
	switch last, right := line+1 == len(s.lanes), s.width-barThickness; {
	case !last && s.lanes[line+1].machine == l.machine:
	case !last && s.lanes[line+1].centre == l.centre && l.centre != "":
		s.box(Grid, Box{x, y + h - 1, right - x, 1})
	case s.placeWidth > 0:
		s.box(Thumb, Box{0, y + h - 1, right, 1})
	default:
		s.box(Grid, Box{0, y + h - 1, right, 1})
	}
	top := line == s.FirstLine()
	if !top && s.lanes[line-1].machine == l.machine {
		return
	}
	var details []string
	if s.hasTallLanes() {
		details = l.details[:min(len(l.details), int((h-2)/textHeight)-1)]
	} else if l.brief != "" {
		s.textBefore(Faint, l.brief, s.labelWidth-gap, y, h)
	}
	y += (h - float64(1+len(details))*textHeight) / 2
	if l.centre != "" && (top || s.lanes[line-1].centre != l.centre) {
		s.text(Faint, l.centre, gap, y, textHeight)
	}
	s.text(Label, l.name, x, y, textHeight)
	for i, text := range details {
		s.text(Faint, text, x, y+float64(i+1)*textHeight, textHeight)
	}
}
