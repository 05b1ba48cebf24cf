package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// newChartBar returns the chart's own controls: zoom, and a menu of the ways to look at it. The screen must have its chart.
func (s *planScreen) newChartBar() fyne.CanvasObject {
	w := s.w
	view := w.newButton("View", theme.MenuDropDownIcon(), nil).quiet()
	view.IconPlacement = widget.ButtonIconTrailingText
	view.OnTapped = func() {
		widget.ShowPopUpMenuAtRelativePosition(s.chartMenu(), w.win.Canvas(), fyne.NewPos(0, view.Size().Height), view)
	}
	return container.NewHBox(view,
		w.newButton("", theme.ZoomOutIcon(), s.chart.zoomOut).quiet(),
		w.newButton("", theme.ZoomInIcon(), s.chart.zoomIn).quiet(),
		w.newButton("", theme.ZoomFitIcon(), s.chart.fit).quiet())
}

func (s *planScreen) chartMenu() *fyne.Menu {
	c := s.chart
	return fyne.NewMenu("", fyne.NewMenuItem("By machine or by job", func() { c.setLanes(!c.view.Lanes()) }))
}
