package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

// window holds the open workbook and shows one screen at a time. Its fields
// belong to the UI thread; other goroutines come back through onUI.
type window struct {
	app    fyne.App
	win    fyne.Window
	memory memory
	guide  string
	onUI   func(func())
	launch func(path string) error

	screen *fyne.Container
	notice *noticeBar
	menus  *menus
	tasks  *tasks

	file   *openFile     // nil on the start screen
	result *resultScreen // nil unless a schedule is showing

	choosing    bool // a system file dialog is up
	guideWindow fyne.Window
}

func newWindow(a fyne.App, guide string, onUI func(func())) *window {
	w := &window{app: a, win: a.NewWindow(about.Name), memory: memory{a.Preferences()}, guide: guide, onUI: onUI, launch: desktop.Launch}
	a.Settings().SetTheme(newTheme(w.memory.appearance()))
	w.screen, w.notice, w.tasks, w.menus = container.NewStack(), w.newNoticeBar(), w.newTasks(), w.newMenus()

	w.win.SetMaster()
	w.win.SetIcon(icon)
	w.win.SetContent(container.NewBorder(nil, container.NewVBox(w.tasks.bar, w.notice.card), nil, nil, w.screen))
	w.win.Canvas().SetOnTypedKey(w.typedKey)
	w.win.SetOnDropped(w.dropped)
	w.win.SetCloseIntercept(w.quit)
	w.showStart()
	w.win.Resize(w.memory.size())
	w.win.CenterOnScreen()
	return w
}

// show replaces the screen, and gives the keyboard to focus.
func (w *window) show(screen fyne.CanvasObject, focus fyne.Focusable) {
	w.win.Canvas().Unfocus()
	w.screen.Objects = []fyne.CanvasObject{screen}
	w.screen.Refresh()
	if !w.dialogIsUp() {
		w.win.Canvas().Focus(focus)
	}
	w.refreshChrome()
}

// refreshChrome brings the title and the menus in line with the state.
func (w *window) refreshChrome() {
	title := about.Name
	if w.file != nil {
		title = filepath.Base(w.file.path) + " - " + title
		if w.file.hasUnwrittenChanges() {
			title = "*" + title
		}
	}
	w.win.SetTitle(title)
	w.menus.refresh()
}

func (w *window) dialogIsUp() bool { return w.choosing || w.win.Canvas().Overlays().Top() != nil }

func (w *window) dropped(_ fyne.Position, files []fyne.URI) {
	if len(files) > 0 && !w.dialogIsUp() {
		w.open(filepath.FromSlash(files[0].Path()))
	}
}

// typedKey handles the keys that Fyne does not count as shortcuts.
func (w *window) typedKey(key *fyne.KeyEvent) {
	if w.dialogIsUp() {
		return
	}
	switch key.Name {
	case fyne.KeyF1:
		w.showGuide()
	case fyne.KeyF5:
		w.reload()
	case fyne.KeyEscape:
		if !w.tasks.cancel() {
			w.notice.hide()
		}
	default:
		if w.result != nil {
			w.result.typedKey(key)
		}
	}
}

// leave does something that puts the workbook away, once it is safe to.
func (w *window) leave(then func()) {
	w.tasks.afterWriting(func() {
		if w.file == nil || !w.file.hasUnwrittenChanges() {
			then()
			return
		}
		w.confirm("Discard the what-if changes?", "They have not been written to the workbook.", "Discard", then)
	})
}

func (w *window) quit() {
	w.leave(func() {
		w.memory.setSize(w.win.Canvas().Size())
		w.closeFile()
		w.win.Close()
	})
}
