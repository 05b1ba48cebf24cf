package gantt

import (
	"cmp"
	"math"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/load"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// The view of the load: a lane for each work centre, with a column for each day.

// full is the share of its open time from which a day has no room to speak of. It reads as 90%.
const full = 0.895

// CanShowLoad reports whether the plan has days, and a machine that can be full.
func (v *View) CanShowLoad() bool {
	r := v.result
	for machine := range len(r.Machines) {
		if r.Timeline != nil && !r.IsUnlimited(machine) {
			return true
		}
	}
	return false
}

// ShowsLoad reports whether the chart shows the load by day in place of bars.
func (v *View) ShowsLoad() bool { return v.wantsLoad && v.CanShowLoad() }

// SetShowsLoad switches between the load and the bars.
func (v *View) SetShowsLoad(load bool) {
	v.wantsLoad, v.firstLine = load, 0
	v.layLines()
	v.arrange()
}

func (v *View) layLoad() {
	r := v.result
	v.lanes, v.seats = nil, nil
	busiest, most := 0, 0.0
	for _, machines := range centresOf(r) {
		if machines = slices.DeleteFunc(machines, r.IsUnlimited); len(machines) == 0 {
			continue
		}
		l := lane{machine: machines[0], name: cmp.Or(r.MachineName(machines[0]), "Machine"), days: load.ByDay(r, machines)}
		var overall load.Use
		for _, machine := range machines {
			own := load.On(r, machine)
			overall = overall.Plus(load.Use{Busy: own.Work + own.Changeovers, Open: own.Open})
		}
		share := min(1, overall.Share())
		l.brief = words.Percent(share)
		l.details = []string{l.brief + " busy"}
		if len(machines) > 1 {
			l.name, l.details[0] = r.Machines[machines[0]].Centre, words.Count(len(machines), "machine")+", "+l.details[0]
		}
		if share > most {
			busiest, most = len(v.lanes), share
		}
		l.name = words.Shorten(l.name, longestName)
		v.lanes = append(v.lanes, l)
	}
	if len(v.lanes) > 1 {
		v.lanes[busiest].name += " (busiest)"
	}
}

func total(days []load.Use) (sum load.Use) {
	for _, use := range days {
		sum = sum.Plus(use)
	}
	return sum
}

// daysPerColumn is 1, or whole weeks if days would be too narrow to see.
func (v *View) daysPerColumn() int {
	const narrowest = 10
	if days := narrowest / v.dayWidth(); days > 1 {
		return 7 * int(math.Ceil(days/7))
	}
	return 1
}

func (s *scene) drawLoad(line int) {
	days, step, firstDay := s.lanes[line].days, s.daysPerColumn(), onAxis(load.FirstDay(s.result))
	sinceMonday := (int(load.FirstDay(s.result).Weekday()) + 6) % 7
	first := (max(0, int((s.from-firstDay)/day))+sinceMonday)/step*step - sinceMonday
	for i := first; i < len(days) && firstDay+float64(i)*day < s.to; i += step {
		use, from := total(days[max(i, 0):min(max(i+step, 0), len(days))]), firstDay+float64(i)*day
		cell, inSight := s.clip(from, from+float64(step)*day, s.y(line)+2, s.lineHeight()-4, 0)
		if !inSight || use.Open <= 0 || cell.W <= 2 {
			continue
		}
		ink, height := Work, cell.H*use.Share()
		if use.Share() >= full {
			ink = AtRisk
		}
		s.shapes = append(s.shapes,
			Shape{Box: Box{cell.X + 1, cell.Y, cell.W - 2, cell.H}, Ink: Grid, Wash: barWash},
			Shape{Box: Box{cell.X + 1, cell.Y + cell.H - height, cell.W - 2, height}, Ink: ink, Wash: barWash})
		if text := words.Percent(use.Share()); use.Busy > 0 && textWidth(text) <= cell.W {
			s.text(Label, text, cell.X+(cell.W-textWidth(text))/2, cell.Y, cell.H)
		}
	}
}
