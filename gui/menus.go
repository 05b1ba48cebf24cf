package gui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/solver"
	"github.com/duewindow/duewindow/templates"
)

// menus is the main menu, and with it every shortcut.
type menus struct {
	w    *window
	main *fyne.MainMenu
	// updates bring an item in line with the window's state.
	updates map[*fyne.MenuItem]func() (enabled, checked bool)
}

func control(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault}
}

func controlShift(key fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

func always() bool { return true }

func newMenus(w *window) *menus {
	m := &menus{w: w, updates: map[*fyne.MenuItem]func() (bool, bool){}}
	m.main = fyne.NewMainMenu(m.file(), m.edit(), m.view(), fyne.NewMenu("Help",
		m.item("Planner's guide (F1)", nil, always, w.guide.show),
		m.item("About", nil, always, w.showAbout)))
	w.win.SetMainMenu(m.main)
	return m
}

// item checks again when it is chosen, because Fyne runs the shortcuts of disabled items and under dialogs.
func (m *menus) item(label string, shortcut fyne.Shortcut, enabled func() bool, do func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() {
		if !m.passToTextBox(shortcut) && enabled() && !m.w.dialogIsUp() {
			do()
		}
	})
	item.Shortcut = shortcut
	m.updates[item] = func() (bool, bool) { return enabled(), false }
	return item
}

func (m *menus) option(label string, enabled, chosen func() bool, do func()) *fyne.MenuItem {
	item := m.item(label, nil, enabled, do)
	m.updates[item] = func() (bool, bool) { return enabled(), enabled() && chosen() }
	return item
}

// textBox is a widget that is typed into.
type textBox interface {
	SelectedText() string
	Undo()
}

// passToTextBox lets the focused text box have Copy and Undo, as Fyne offers every shortcut to the menu first.
func (m *menus) passToTextBox(shortcut fyne.Shortcut) (passed bool) {
	box, isTyping := m.w.win.Canvas().Focused().(textBox)
	if !isTyping {
		return false
	}
	switch shortcut.(type) {
	case *fyne.ShortcutUndo:
		box.Undo()
		return true
	case *fyne.ShortcutCopy:
		if box.SelectedText() != "" {
			m.w.app.Clipboard().SetContent(box.SelectedText())
			return true
		}
	}
	return false
}

// refresh rebuilds the menu bar only if something in it has changed, as that is slow.
func (m *menus) refresh() {
	changed := false
	for item, update := range m.updates {
		enabled, checked := update()
		changed = changed || item.Disabled == enabled || item.Checked != checked
		item.Disabled, item.Checked = !enabled, checked
	}
	if changed {
		m.main.Refresh()
	}
}

func (m *menus) hasFile() bool { return m.w.state.Path != "" }
func (m *menus) hasPlan() bool { return m.w.plan() != nil && m.w.plan().result != nil }

// planItem is an item that acts on the plan's screen. enabled may be nil.
func (m *menus) planItem(label string, shortcut fyne.Shortcut, enabled func(*planScreen) bool, do func(*planScreen)) *fyne.MenuItem {
	return m.item(label, shortcut, func() bool { return m.hasPlan() && (enabled == nil || enabled(m.w.plan())) }, func() { do(m.w.plan()) })
}

func submenu(label string, items []*fyne.MenuItem) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

func (m *menus) file() *fyne.Menu {
	w := m.w
	var examples []*fyne.MenuItem
	for _, example := range templates.Examples() {
		examples = append(examples, m.item(example.Title, nil, always, func() { w.openExample(example) }))
	}
	quit := m.item("Quit", control(fyne.KeyQ), always, w.quit)
	quit.IsQuit = true
	canKeep := func(s *planScreen) bool { return s.result.Problem.WindowType == solver.DIF }
	return fyne.NewMenu("File",
		m.item("New template…", control(fyne.KeyN), always, w.AskForTemplate),
		m.item("Open…", control(fyne.KeyO), always, w.askForWorkbook),
		submenu("Examples", examples),
		m.item("Reload", control(fyne.KeyR), m.hasFile, w.session.Reload),
		m.item("Set up…", control(fyne.KeyT), m.hasFile, w.session.SetUp),
		fyne.NewMenuItemSeparator(),
		m.planItem("Write to workbook", control(fyne.KeyS), nil, (*planScreen).write),
		m.planItem("Keep promises", control(fyne.KeyK), canKeep, (*planScreen).keepPromises),
		m.item("Save settings", controlShift(fyne.KeyT), func() bool { return w.state.UnsavedSettings || w.state.Form != nil }, w.session.SaveSettings),
		m.item("Save a copy…", controlShift(fyne.KeyS), m.hasPlan, w.AskForCopy),
		m.planItem("Save the chart as PNG…", control(fyne.KeyG), nil, (*planScreen).saveChart),
		m.item("Open in Excel", control(fyne.KeyE), m.hasFile, w.session.OpenInExcel),
		fyne.NewMenuItemSeparator(),
		m.item("Close", control(fyne.KeyW), m.hasFile, w.session.Close),
		quit)
}

func (m *menus) edit() *fyne.Menu {
	w := m.w
	var types []*fyne.MenuItem
	for _, windowType := range windowTypes {
		inUse := func() bool { return w.state.Result.Problem.WindowType == windowType }
		types = append(types, m.option(explain.WindowType(windowType), m.hasPlan, inUse, func() { w.session.Try(withWindowType(windowType)) }))
	}
	selection, machines := (*planScreen).hasSelection, (*planScreen).canChangeMachine
	return fyne.NewMenu("Edit",
		m.item("Undo", &fyne.ShortcutUndo{}, func() bool { return w.state.CanUndo }, w.session.Undo),
		m.item("Reset the what-if", controlShift(fyne.KeyU), func() bool { return canReset(w.state) }, w.session.Reset),
		m.planItem("Copy the table", &fyne.ShortcutCopy{}, nil, (*planScreen).copyTable),
		fyne.NewMenuItemSeparator(),
		m.planItem(deliverQuestion, control(fyne.KeyD), (*planScreen).canQuote, (*planScreen).askEnquiry),
		m.planItem("Morning check…", controlShift(fyne.KeyM), func(s *planScreen) bool { return session.CanCheck(s.result) }, func(*planScreen) { w.AskAboutMorning() }),
		m.eventItems(),
		m.planItem("Release the promise", controlShift(fyne.KeyP), (*planScreen).canRelease, (*planScreen).releasePromise),
		m.planItem("Keep this promise", controlShift(fyne.KeyK), (*planScreen).canInsist, (*planScreen).insist),
		m.planItem("Let go of the hold", controlShift(fyne.KeyL), func(s *planScreen) bool { return s.result.Hold != nil }, func(*planScreen) { w.session.LetGo() }),
		m.planItem("Take the advice", controlShift(fyne.KeyA), func(s *planScreen) bool { return len(s.warnings.advice) > 0 }, func(s *planScreen) { s.warnings.advice[0].Offer.Take() }),
		m.item("Search longer", control(fyne.KeyL), func() bool { return canSearchLonger(w.state) }, w.session.SearchLonger),
		fyne.NewMenuItemSeparator(),
		m.planItem("Move the job earlier", control(fyne.KeyUp), selection, func(s *planScreen) { s.moveBy(-1) }),
		m.planItem("Move the job later", control(fyne.KeyDown), selection, func(s *planScreen) { s.moveBy(1) }),
		m.planItem("Move it to the machine above", controlShift(fyne.KeyUp), machines, func(s *planScreen) { s.changeMachine(-1) }),
		m.planItem("Move it to the machine below", controlShift(fyne.KeyDown), machines, func(s *planScreen) { s.changeMachine(1) }),
		m.planItem("Move the job to…", control(fyne.KeyM), selection, (*planScreen).askPosition),
		m.planItem("Unpin the job", control(fyne.KeyU), (*planScreen).canUnpin, (*planScreen).unpinJob),
		submenu("Window type", types))
}

func (m *menus) tableItems() []*fyne.MenuItem {
	only := func(label string, key fyne.KeyName, group int) *fyne.MenuItem {
		return m.planItem(label, control(key), func(s *planScreen) bool { return s.finder.groups[group].button.Visible() },
			func(s *planScreen) { s.finder.toggle(s.finder.groups[group]) })
	}
	return []*fyne.MenuItem{
		only("Only the late", fyne.Key1, 0), only("Only those at risk", fyne.Key2, 1), only("Only the new", fyne.Key3, 2),
		m.planItem("Orders or operations", control(fyne.Key4), func(s *planScreen) bool { return s.table.canSwitch() }, func(s *planScreen) { s.finder.switchRows() }),
		fyne.NewMenuItemSeparator(),
		m.planItem("Sort by the previous column", control(fyne.Key5), nil, func(s *planScreen) { s.table.sortByNeighbour(-1) }),
		m.planItem("Sort by the next column", control(fyne.Key6), nil, func(s *planScreen) { s.table.sortByNeighbour(1) }),
		m.planItem("Sort the other way", control(fyne.Key7), nil, func(s *planScreen) { s.table.reverse() }),
	}
}

func (m *menus) view() *fyne.Menu {
	w := m.w
	var looks []*fyne.MenuItem
	for _, look := range []appearance{followSystem, light, dark} {
		looks = append(looks, m.option(string(look), always, func() bool { return cmp.Or(appearance(w.Appearance), followSystem) == look }, func() {
			w.SetAppearance(string(look))
			w.app.Settings().SetTheme(newTheme(look))
			m.refresh()
		}))
	}
	return fyne.NewMenu("View",
		m.planItem("Find an order", control(fyne.KeyF), nil, func(s *planScreen) { s.finder.focus() }),
		submenu("Table", m.tableItems()),
		m.planItem("Costs", controlShift(fyne.KeyC), nil, (*planScreen).toggleCosts),
		m.planItem("Warnings…", controlShift(fyne.KeyW), func(s *planScreen) bool { return s.warnings.count() > 0 }, func(s *planScreen) { s.warnings.showAll() }),
		m.planItem("What was read…", control(fyne.KeyI), nil, (*planScreen).showReading),
		m.planItem("What changed…", controlShift(fyne.KeyI), (*planScreen).hasChanges, (*planScreen).showChanges),
		m.planItem("By machine or by job", control(fyne.KeyJ), func(s *planScreen) bool { return s.result.HasMachines() }, func(s *planScreen) { s.chart.setLanes(!s.chart.view.Lanes()) }),
		fyne.NewMenuItemSeparator(),
		submenu("Chart", m.chartItems()),
		m.planItem("Zoom in", control(fyne.KeyEqual), nil, func(s *planScreen) { s.chart.zoomIn() }),
		m.planItem("Zoom out", control(fyne.KeyMinus), nil, func(s *planScreen) { s.chart.zoomOut() }),
		m.planItem("Fit", control(fyne.Key0), nil, func(s *planScreen) { s.chart.fit() }),
		fyne.NewMenuItemSeparator(),
		submenu("Appearance", looks))
}
