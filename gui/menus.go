package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/duewindow/duewindow/internal/plan/explain"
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

func always() bool { return true }

func (w *window) newMenus() *menus {
	m := &menus{w: w, updates: map[*fyne.MenuItem]func() (bool, bool){}}
	m.main = fyne.NewMainMenu(m.file(), m.edit(), m.view(), fyne.NewMenu("Help",
		m.item("Planner's guide (F1)", nil, always, w.showGuide),
		m.item("About", nil, always, w.showAbout)))
	w.win.SetMainMenu(m.main)
	return m
}

// item checks again when it is chosen, because Fyne runs the shortcuts of disabled items and under dialogs.
func (m *menus) item(label string, shortcut fyne.Shortcut, enabled func() bool, do func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() {
		if !m.passToEntry(shortcut) && enabled() && !m.w.dialogIsUp() {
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

// passToEntry gives Copy to a text box with a selection, as the menu would otherwise take it.
func (m *menus) passToEntry(shortcut fyne.Shortcut) bool {
	entry, ok := m.w.win.Canvas().Focused().(interface{ SelectedText() string })
	if _, isCopy := shortcut.(*fyne.ShortcutCopy); !isCopy || !ok || entry.SelectedText() == "" {
		return false
	}
	m.w.app.Clipboard().SetContent(entry.SelectedText())
	return true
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

func (m *menus) hasFile() bool   { return m.w.file != nil }
func (m *menus) hasResult() bool { return m.w.result != nil }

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
	controlShiftS := &desktop.CustomShortcut{KeyName: fyne.KeyS, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
	return fyne.NewMenu("File",
		m.item("New template…", control(fyne.KeyN), always, w.newTemplate),
		m.item("Open…", control(fyne.KeyO), always, w.chooseWorkbook),
		submenu("Examples", examples),
		m.item("Reload", control(fyne.KeyR), m.hasFile, w.reload),
		fyne.NewMenuItemSeparator(),
		m.item("Write to workbook", control(fyne.KeyS), m.hasResult, w.writeBack),
		m.item("Save a copy…", controlShiftS, m.hasResult, w.saveCopy),
		m.item("Save the chart as PNG…", control(fyne.KeyG), m.hasResult, w.saveChart),
		m.item("Open in Excel", control(fyne.KeyE), m.hasFile, func() { w.openInExcel(w.file.path) }),
		fyne.NewMenuItemSeparator(),
		m.item("Close", control(fyne.KeyW), m.hasFile, func() { w.leave(w.showStart) }),
		quit)
}

func (m *menus) edit() *fyne.Menu {
	w := m.w
	var types []*fyne.MenuItem
	for _, windowType := range windowTypes {
		inUse := func() bool { return w.result.result.Problem.WindowType == windowType }
		types = append(types, m.option(explain.WindowType(windowType), m.hasResult, inUse, func() { w.setWindowType(windowType) }))
	}
	return fyne.NewMenu("Edit",
		m.item("Undo", &fyne.ShortcutUndo{}, w.canUndo, w.undo),
		m.item("Reset the what-if", nil, w.canReset, w.reset),
		fyne.NewMenuItemSeparator(),
		m.item("Copy the table", &fyne.ShortcutCopy{}, m.hasResult, w.copyTable),
		fyne.NewMenuItemSeparator(),
		m.item("Move the job earlier", control(fyne.KeyUp), w.hasSelection, func() { w.moveBy(-1) }),
		m.item("Move the job later", control(fyne.KeyDown), w.hasSelection, func() { w.moveBy(1) }),
		m.item("Move the job to…", control(fyne.KeyM), w.hasSelection, w.askPosition),
		m.item("Unpin the job", control(fyne.KeyU), w.canUnpin, w.unpin),
		submenu("Window type", types))
}

func (m *menus) view() *fyne.Menu {
	w := m.w
	var looks []*fyne.MenuItem
	for _, look := range []appearance{followSystem, light, dark} {
		looks = append(looks, m.option(string(look), always, func() bool { return w.memory.appearance() == look }, func() {
			w.memory.setAppearance(look)
			w.app.Settings().SetTheme(newTheme(look))
			m.refresh()
		}))
	}
	return fyne.NewMenu("View",
		m.item("Zoom in", control(fyne.KeyEqual), m.hasResult, func() { w.result.chart.zoomIn() }),
		m.item("Zoom out", control(fyne.KeyMinus), m.hasResult, func() { w.result.chart.zoomOut() }),
		m.item("Fit", control(fyne.Key0), m.hasResult, func() { w.result.chart.fit() }),
		fyne.NewMenuItemSeparator(),
		submenu("Appearance", looks))
}
