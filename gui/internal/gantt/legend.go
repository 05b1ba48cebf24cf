package gantt

func (s *scene) drawLegend() {
	const swatch = 16
	x, y := s.plot().X, s.height-legendHeight
	entry := func(ink Ink, height float64, meaning string) {
		s.box(ink, Box{x, y + (legendHeight-height)/2, swatch, height})
		if ink == WindowArea {
			s.box(WindowEdge, Box{x, y + (legendHeight-height)/2, 2, height})
			s.box(WindowEdge, Box{x + swatch - 2, y + (legendHeight-height)/2, 2, height})
		}
		s.text(Faint, meaning, x+swatch+gap, y, legendHeight)
		x += swatch + textWidth(meaning) + 4*gap
	}
	r := s.result
	work, pinned := "Job", "Pinned job"
	if len(r.Orders) < len(r.Operations) {
		work, pinned = "Operation", "Pinned"
	}
	entry(Work, 9, work)
	entry(PinnedWork, 9, pinned)
	if r.HasStarted() {
		entry(StartedWork, 9, "Started")
	}
	entry(WindowArea, 13, "Due window")
	if s.Lanes() {
		entry(Late, 9, lateMark+"Late")
	} else {
		entry(Late, 2, "Late")
	}
	if !s.Lanes() && !r.IsRouted() {
		entry(Early, 2, "Early")
	}
	if r.Problem.Variation > 0 && s.Lanes() {
		entry(AtRisk, 9, riskMark+"At risk")
	}
	if r.HasChangeovers() {
		entry(Changeover, 5, "Changeover")
	}
	if s.waits {
		entry(Faint, 1, "Waiting")
	}
	if r.Timeline != nil {
		entry(Closed, 13, "Closed")
	}
	if len(r.Input.Downtime) > 0 {
		entry(Down, 13, "Downtime")
	}
}
