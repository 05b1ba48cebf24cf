package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// newChartBar returns the chart's own controls: zoom, and a menu of the ways to look at it. The screen must have its chart.
func (s *planScreen) newChartBar() fyne.CanvasObject {
	w := s.w
	view := w.newButton("View", theme.MenuDropDownIcon(), nil).quiet()
	view.IconPlacement = widget.ButtonIconTrailingText
	view.OnTapped = func() {
		widget.ShowPopUpMenuAtRelativePosition(s.chartMenu(), w.win.Canvas(), fyne.NewPos(0, view.Size().Height), view)
	}
	s.chart.viewButton = view
	return container.NewHBox(view,
		w.newButton("", theme.ZoomOutIcon(), s.chart.zoomOut).quiet(),
		w.newButton("", theme.ZoomInIcon(), s.chart.zoomIn).quiet(),
		w.newButton("", theme.ZoomFitIcon(), s.chart.fit).quiet())
}

// chartOption is a way to look at the chart, which is on or off.
type chartOption struct {
	label    string
	shortcut fyne.Shortcut
	offered  func(*gantt.View) bool
	on       func(*gantt.View) bool
	toggle   func(*chart)
}

var chartOptions = []chartOption{
	{"Load by day", controlShift(fyne.KeyB), (*gantt.View).CanShowLoad, (*gantt.View).ShowsLoad, (*chart).toggleLoad},
	{"Fold closed time", control(fyne.Key8), (*gantt.View).CanFold, (*gantt.View).Folded, (*chart).toggleFolds},
}

func canColour(v *gantt.View) bool { return len(v.Colourings()) > 1 && !v.ShowsLoad() }

// chartItems are the chart's part of the main menu.
func (m *menus) chartItems() (items []*fyne.MenuItem) {
	view := func() *gantt.View { return &m.w.plan().chart.view }
	for _, o := range chartOptions {
		items = append(items, m.planItem(o.label, o.shortcut, func(*planScreen) bool { return o.offered(view()) }, func(s *planScreen) { o.toggle(s.chart) }))
	}
	return append(items, m.planItem("Colour by the next column", control(fyne.Key9),
		func(*planScreen) bool { return canColour(view()) }, func(s *planScreen) { s.chart.nextColouring() }))
}

// chartMenu holds only what this plan has use for.
func (s *planScreen) chartMenu() *fyne.Menu {
	c, menu := s.chart, fyne.NewMenu("")
	add := func(label string, shortcut fyne.Shortcut, checked bool, do func()) {
		menu.Items = append(menu.Items, &fyne.MenuItem{Label: label, Shortcut: shortcut, Checked: checked, Action: do})
	}
	if _, operation := explain.Nouns(s.result); s.result.HasMachines() {
		add("A line for each "+operation, control(fyne.KeyJ), !c.view.Lanes(), func() { c.setLanes(!c.view.Lanes()) })
	}
	for _, o := range chartOptions {
		if o.offered(&c.view) {
			add(o.label, o.shortcut, o.on(&c.view), func() { o.toggle(c) })
		}
	}
	if !canColour(&c.view) {
		return menu
	}
	if len(menu.Items) > 0 {
		menu.Items = append(menu.Items, fyne.NewMenuItemSeparator())
	}
	for _, by := range c.view.Colourings() {
		add("Colour by "+words.Shorten(string(by), 30), nil, by == c.view.Colouring(), func() { c.colourBy(by) })
	}
	return menu
}

// hasOptions reports whether the View button would offer anything.
func (c *chart) hasOptions(r *plan.Result) bool {
	return r.HasMachines() || c.view.CanShowLoad() || c.view.CanFold() || canColour(&c.view)
}
