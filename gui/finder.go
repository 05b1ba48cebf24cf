package gui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// fewJobs can be taken in at a glance, so they need no finding.
const fewJobs = 15

// finder narrows the table to the jobs that match a search, or that are late, at risk or new.
type finder struct {
	screen *planScreen
	// filters stand at the head of the figures, and row under the table.
	filters, row *fyne.Container
	groups       []*group
	chosen       *group // nil for all jobs
	open, views  *button
	box          *fyne.Container // of search, shown while it is in use
	search       *field
	count        *text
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
		f.showSearch(false)
		s.w.win.Canvas().Focus(s.chart)
	}
	f.groups = []*group{
		{name: "late", holds: (*plan.Order).Late},
		{name: "at risk", holds: (*plan.Order).AtRisk},
		{name: "new", holds: func(o *plan.Order) bool { return o.IsQuoted() || o.IsOffered() }},
	}
	f.filters = container.NewHBox()
	for i, icon := range []fyne.Resource{theme.NewErrorThemedResource(theme.ErrorIcon()), theme.NewWarningThemedResource(theme.QuestionIcon()), theme.ContentAddIcon()} {
		g := f.groups[i]
		g.button = s.w.newButton("", icon, func() { f.toggle(g) })
		f.filters.Add(g.button)
	}
	f.views = s.w.newButton("", theme.ListIcon(), f.switchRows).quiet()
	f.open, f.box = s.w.newButton("", theme.SearchIcon(), f.focus).quiet(), atLeast(150, f.search)
	f.row = container.NewHBox(f.views, f.open, f.box, f.count)
	f.box.Hide()
	f.row.Hide()
	return f
}

func (f *finder) setResult(r *plan.Result) {
	needed := len(r.Operations) > fewJobs || r.HasMachines() || r.HasPromises()
	for _, g := range f.groups {
		orders := r.OrdersWhere(g.holds)
		// That every order is new is no news.
		useful := needed && len(orders) > 0 && (len(orders) < len(r.Orders) || r.HasPromises())
		if !useful && f.chosen == g {
			f.chosen = nil
		}
		g.button.SetText(words.Number(float64(len(orders))) + " " + g.name)
		setVisible(g.button, useful)
	}
	if needed {
		f.row.Show()
	}
	setVisible(f.views, f.screen.table.canSwitch())
	f.narrow()
}

func (f *finder) showSearch(shown bool) {
	setVisible(f.box, shown)
	setVisible(f.open, !shown)
	f.screen.content.Refresh()
}

// focus shows the search box even for a few jobs.
func (f *finder) focus() {
	f.row.Show()
	f.showSearch(true)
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
	if _, all := f.screen.table.noun(); f.narrowed() {
		f.count.set(fmt.Sprintf("%d of %d in the table", len(f.screen.table.rows), all))
	}
	f.views.Text = "Show orders"
	if f.screen.table.listsOrders() {
		f.views.Text = "Show operations"
	}
	for _, g := range f.groups {
		g.button.Importance = widget.MediumImportance
		if g == f.chosen {
			g.button.Importance = widget.HighImportance
		}
	}
	f.filters.Refresh()
	f.row.Refresh()
}

// mentions looks in an operation's order name and family, and in the planner's own columns. wanted is in lower case.
func mentions(r *plan.Result, row plan.OperationID, wanted string) bool {
	has := func(text string) bool { return strings.Contains(strings.ToLower(text), wanted) }
	return wanted == "" || has(r.OrderOf(row).Name) || has(r.Job(row).Family) ||
		slices.ContainsFunc(r.Operations[row].Facts.Own, func(own facts.Value) bool { return has(own.Text) })
}

func (f *finder) find() {
	f.narrow()
	f.screen.foot.Refresh()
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
	s.selectRow(rows[(s.table.place()+1)%len(rows)])
	if len(rows) == 1 {
		s.w.win.Canvas().Focus(s.chart)
	}
}

// switchRows turns the table from orders to operations, or back.
func (f *finder) switchRows() {
	s := f.screen
	s.table.operations = !s.table.operations
	s.table.setResult(s.result)
	f.narrow()
	s.selectRow(s.selected)
}
