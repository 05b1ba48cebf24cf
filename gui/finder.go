package gui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// fewJobs can be taken in at a glance, so they need no finding.
const fewJobs = 15

// finder narrows the table to the jobs that match a search, or that are late, at risk or new.
type finder struct {
	screen *planScreen
	row    *fyne.Container
	search *field
	groups []*group
	chosen *group // nil for all jobs
	count  *text
	views  *button
}

// group is a kind of order that a planner looks for.
type group struct {
	name   string
	holds  func(*plan.Order) bool
	button *button
}

func newFinder(s *planScreen) *finder {
	f := &finder{screen: s, search: newField(""), count: newMuted("")}
	f.search.PlaceHolder = "Find an order"
	f.search.OnChanged = func(string) { f.find() }
	f.search.OnSubmitted = func(string) { f.selectNext() }
	f.search.escape = func() {
		f.search.SetText("")
		s.w.win.Canvas().Focus(s.chart)
	}
	f.groups = []*group{
		{name: "late", holds: (*plan.Order).Late},
		{name: "at risk", holds: (*plan.Order).AtRisk},
		{name: "new", holds: (*plan.Order).IsNew},
	}
	f.row = container.NewHBox(atLeast(220, f.search))
	for i, icon := range []fyne.Resource{theme.NewErrorThemedResource(theme.ErrorIcon()), theme.NewWarningThemedResource(theme.QuestionIcon()), theme.ContentAddIcon()} {
		g := f.groups[i]
		g.button = s.w.newButton("", icon, func() { f.toggle(g) })
		f.row.Add(g.button)
	}
	f.views = s.w.newButton("", nil, f.switchView).quiet()
	f.row.Objects = append(f.row.Objects, inset(0, 6, f.count), layout.NewSpacer(), f.views)
	f.row.Hide()
	return f
}

func (f *finder) setResult(r *plan.Result) {
	for _, g := range f.groups {
		size := len(r.OrdersWhere(g.holds))
		// A group of all the orders narrows nothing.
		useful := size > 0 && size < len(r.Orders)
		if !useful && f.chosen == g {
			f.chosen = nil
		}
		g.button.SetText(words.Number(float64(size)) + " " + g.name)
		setVisible(g.button, useful)
	}
	if len(r.Operations) > fewJobs || r.HasMachines() || r.HasPromises() {
		f.row.Show()
	}
	setVisible(f.views, r.HasMachines())
	f.labelViews()
	f.narrow()
}

// focus shows the finder even for a few jobs.
func (f *finder) focus() {
	f.row.Show()
	f.screen.content.Refresh()
	f.screen.w.win.Canvas().Focus(f.search)
	f.search.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (f *finder) toggle(g *group) {
	if f.chosen == g {
		g = nil
	}
	f.chosen = g
	f.find()
}

func (f *finder) narrowed() bool { return f.chosen != nil || strings.TrimSpace(f.search.Text) != "" }

func (f *finder) narrow() {
	r, wanted := f.screen.result, strings.ToLower(strings.TrimSpace(f.search.Text))
	rows := r.OperationsWhere(func(row plan.OperationID) bool {
		return (f.chosen == nil || f.chosen.holds(r.OrderOf(row))) && mentions(r, row, wanted)
	})
	f.screen.table.setRows(rows)
	f.count.set("")
	if f.narrowed() {
		f.count.set(fmt.Sprintf("%d of %d in the table", len(rows), len(r.Operations)))
	}
	for _, g := range f.groups {
		g.button.Importance = widget.MediumImportance
		if g == f.chosen {
			g.button.Importance = widget.HighImportance
		}
	}
	f.row.Refresh()
}

// mentions looks in an operation's order name and family, and in the planner's own columns. wanted is in lower case.
func mentions(r *plan.Result, row plan.OperationID, wanted string) bool {
	has := func(text string) bool { return strings.Contains(strings.ToLower(text), wanted) }
	job := r.Operations[row].Job
	return wanted == "" || has(r.OrderOf(row).Name) || has(r.Job(row).Family) ||
		slices.ContainsFunc(r.Input.Own, func(own plan.OwnColumn) bool { return job < len(own.Values) && has(own.Values[job].Text) })
}

func (f *finder) find() {
	f.narrow()
	if rows := f.screen.table.rows; f.narrowed() && len(rows) > 0 {
		f.screen.selectRow(rows[0])
	}
}

// selectNext goes round the matches. With only one, the keyboard goes to the chart, ready to move it.
func (f *finder) selectNext() {
	s, rows := f.screen, f.screen.table.rows
	if len(rows) == 0 {
		return
	}
	s.selectRow(rows[(slices.Index(rows, s.selected)+1)%len(rows)])
	if len(rows) == 1 {
		s.w.win.Canvas().Focus(s.chart)
	}
}

func (f *finder) switchView() {
	f.screen.chart.setLanes(!f.screen.chart.view.Lanes())
	f.labelViews()
	f.row.Refresh()
}

func (f *finder) labelViews() {
	f.views.Text, f.views.Icon = "Show by machine", theme.StorageIcon()
	if f.screen.chart.view.Lanes() {
		_, operation := explain.Nouns(f.screen.result)
		f.views.Text, f.views.Icon = "Show by "+operation, theme.ListIcon()
	}
	f.views.Refresh()
}
