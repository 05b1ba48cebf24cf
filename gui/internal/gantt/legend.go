package gantt

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	swatchWidth, swatchHeight = 16, 9
	legendLine                = 20
)

// entry explains a colour or a mark. With no height, it has no swatch.
type entry struct {
	meaning      string
	ink          Ink
	height, wash float64
	mark         mark
}

func (e entry) width() float64 {
	if e.height == 0 {
		return textWidth(e.meaning) + gap
	}
	return swatchWidth + textWidth(e.meaning) + 4*gap
}

func widthOf(entries []entry) (width float64) {
	for _, e := range entries {
		width += e.width()
	}
	return width
}

// present is what a plan has that the legend may need to explain.
type present struct {
	marks [markCount]bool
	idle  bool // a machine stands idle before a job
}

func (v *View) survey() (has present) {
	for row := range plan.OperationID(len(v.result.Operations)) {
		top, other := v.marksOf(row)
		has.marks[top], has.marks[other] = true, true
		has.idle = has.idle || v.result.Operations[row].Wait() > 0
	}
	return has
}

// layLegend puts the colours and the signs on one line, or on two if they need it.
func (v *View) layLegend() {
	colours, signs := v.colourEntries(), v.signEntries()
	if v.ShowsLoad() {
		colours, signs = nil, []entry{
			{meaning: "Share of open time that is planned", ink: Work, height: swatchHeight, wash: barWash},
			{meaning: words.Percent(full) + " or more", ink: AtRisk, height: swatchHeight, wash: barWash},
		}
	}
	v.legend = [][]entry{slices.Concat(colours, signs)}
	if widthOf(v.legend[0]) > v.width {
		v.legend = [][]entry{colours, signs}
	}
}

func (v *View) colourEntries() (entries []entry) {
	add := func(ink Ink, meaning string) {
		e := entry{meaning: meaning, ink: ink, height: swatchHeight}
		if v.Lanes() {
			e.wash = barWash
		}
		entries = append(entries, e)
	}
	if v.hueOf != nil {
		entries = append(entries, entry{meaning: words.Shorten(string(v.Colouring()), longestName) + ":"})
		for i, name := range v.hueNames {
			add(FirstHue+Ink(i), words.Shorten(name, longestName))
		}
		if slices.Contains(v.hueOf, NoHue) {
			add(NoHue, "Other")
		}
		return entries
	}
	work, pinned := "Job", "Pinned job"
	if len(v.result.Orders) < len(v.result.Operations) {
		work, pinned = "Operation", "Pinned"
	}
	add(Work, work)
	if !v.Lanes() {
		add(PinnedWork, pinned)
	}
	if !v.Lanes() && v.has.marks[startedCap] {
		add(StartedWork, "Started")
	}
	return entries
}

func (v *View) signEntries() (entries []entry) {
	add := func(wanted bool, ink Ink, height float64, meaning string) {
		if wanted {
			entries = append(entries, entry{meaning: meaning, ink: ink, height: height})
		}
	}
	for _, e := range []entry{
		{meaning: lateMark + "Late", ink: Late, mark: lateStripe},
		{meaning: riskMark + "At risk", ink: AtRisk, mark: riskDashes},
		{meaning: "Started", ink: StartedWork, mark: startedCap},
		{meaning: "Pinned", ink: PinnedWork, mark: pinnedLine},
		{meaning: "Held", ink: Work, mark: heldLine},
	} {
		if e.height, e.wash = swatchHeight, barWash; v.hueOf != nil {
			e.ink, e.wash = NoHue, dimmedWash
		}
		if v.Lanes() && v.has.marks[e.mark] {
			entries = append(entries, e)
		}
	}
	r := v.result
	add(true, WindowArea, 13, "Due window")
	add(!v.Lanes(), Late, 2, "Late")
	add(!v.Lanes() && !r.IsRouted(), Early, 2, "Early")
	add(r.HasChangeovers(), Changeover, 5, "Changeover")
	add(v.has.idle, Faint, 1, "Waiting")
	add(v.Lanes() && len(r.Orders) < len(r.Operations), Wait, 2, "Selected order waits")
	add(r.Timeline != nil, Closed, 13, "Closed")
	add(r.HasDowntime(), Down, 13, "Downtime")
	return entries
}

func (v *View) legendHeight() float64 { return legendLine * float64(len(v.legend)) }

func (s *scene) drawLegend() {
	y := s.height - s.legendHeight()
	for _, entries := range s.legend {
		x := max(gap, min(s.plot().X, s.width-widthOf(entries)))
		for _, e := range entries {
			if x+e.width()-3*gap > s.width {
				break
			}
			s.drawEntry(e, x, y)
			x += e.width()
		}
		y += legendLine
	}
}

func (s *scene) drawEntry(e entry, x, y float64) {
	if e.height > 0 {
		swatch := Box{x, y + (legendLine-e.height)/2, swatchWidth, e.height}
		s.shapes = append(s.shapes, Shape{Box: swatch, Ink: e.ink, Wash: e.wash})
		s.drawMark(e.mark, swatch)
		if e.ink == WindowArea {
			s.box(WindowEdge, Box{x, swatch.Y, 2, e.height})
			s.box(WindowEdge, Box{x + swatchWidth - 2, swatch.Y, 2, e.height})
		}
		x += swatchWidth + gap
	}
	s.text(Faint, e.meaning, x, y, legendLine)
}
