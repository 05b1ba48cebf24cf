package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/duewindow/duewindow/internal/app/memory"
	"github.com/duewindow/duewindow/internal/app/session"
	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

// window draws a session's state, one screen at a time, and sends it what the planner does.
// It is the session's [session.Host].
type window struct {
	*memory.Memory
	*dialogs
	app     fyne.App
	session *session.Session
	launch  func(path string) error

	frame    *fyne.Container
	notice   *noticeBar
	progress *progressBar
	menus    *menus
	guide    *guide

	state   session.State // as last drawn
	screen  screen
	drawing bool
	// askedAbout is the last morning for which the check was shown.
	askedAbout *session.Morning
}

// screen fills the window for as long as the state calls for it.
type screen interface {
	// view returns what to show, and what gets the keyboard, which may be nil.
	view() (fyne.CanvasObject, fyne.Focusable)
	draw(session.State)
}

// fixedScreen shows the state that it was made from.
type fixedScreen struct {
	content fyne.CanvasObject
	focus   fyne.Focusable
}

func (s fixedScreen) view() (fyne.CanvasObject, fyne.Focusable) { return s.content, s.focus }
func (fixedScreen) draw(session.State)                          {}

func newWindow(a fyne.App, guideText string, post func(func())) *window {
	w := &window{Memory: memory.Load(firstReleaseMemory(a.Preferences())), app: a, launch: desktop.Launch, guide: &guide{app: a, text: guideText}}
	a.Settings().SetTheme(newTheme(appearance(w.Appearance)))
	w.session = session.New(w)
	w.dialogs = &dialogs{win: a.NewWindow(about.Name), memory: w.Memory, post: post, warn: w.warn}
	w.frame, w.notice, w.progress, w.menus = container.NewStack(), newNoticeBar(w), newProgressBar(w), newMenus(w)

	w.win.SetMaster()
	w.win.SetIcon(icon)
	w.win.SetContent(container.NewBorder(nil, container.NewVBox(w.progress.row, w.notice.card), nil, nil, w.frame))
	w.win.Canvas().SetOnTypedKey(w.typedKey)
	w.win.SetOnDropped(w.dropped)
	w.win.SetCloseIntercept(w.quit)
	w.Draw(w.session.State())
	w.win.Resize(wantedSize(w.Values))
	w.win.CenterOnScreen()
	return w
}

// firstReleaseMemory reads what version 1.0 kept in Fyne's preferences.
func firstReleaseMemory(p fyne.Preferences) memory.Values {
	return memory.Values{
		Width: float32(p.Float("width")), Height: float32(p.Float("height")),
		Appearance: p.String("appearance"), Folder: p.String("folder"), Recent: p.StringList("recent"),
	}
}

func (w *window) Post(do func())           { w.post(do) }
func (w *window) Launch(path string) error { return w.launch(path) }

// Draw brings everything in line with the state.
func (w *window) Draw(state session.State) {
	if w.drawing {
		// Moving the keyboard can make a text box send an action.
		w.post(func() { w.Draw(w.session.State()) })
		return
	}
	w.drawing = true
	defer func() { w.drawing = false }()

	before := w.state
	w.state = state
	isNew := w.screen == nil || state.Screen != before.Screen || state.Faults != before.Faults || state.Path != before.Path && state.Screen != session.Plan
	if isNew {
		w.screen = w.newScreen()
	}
	w.screen.draw(state)
	if isNew {
		w.show(w.screen.view())
	}
	w.progress.draw(state.Progress)
	w.notice.draw(state.Notice)
	w.menus.refresh()
	if title := titleOf(state); title != w.win.Title() {
		w.win.SetTitle(title)
	}
	if q := state.Question; q != nil && q != before.Question {
		w.confirm(q.Title, q.Text, q.Accept, func() { w.session.Answer(true) }, func() { w.session.Answer(false) })
	}
	if state.Morning != nil && state.Morning != w.askedAbout && !w.dialogIsUp() {
		w.AskAboutMorning()
	}
}

func (w *window) newScreen() screen {
	switch w.state.Screen {
	case session.Opening:
		return newOpeningScreen(w.state.Path)
	case session.Faults:
		return newFaultsScreen(w)
	case session.SetUp:
		return newSetUpScreen(w)
	case session.Plan:
		return newPlanScreen(w)
	default:
		return newStartScreen(w)
	}
}

func (w *window) show(content fyne.CanvasObject, focus fyne.Focusable) {
	w.win.Canvas().Unfocus()
	w.frame.Objects = []fyne.CanvasObject{content}
	w.frame.Refresh()
	if !w.dialogIsUp() {
		w.win.Canvas().Focus(focus)
	}
}

func titleOf(state session.State) string {
	switch {
	case state.Path == "":
		return about.Name
	case state.Unsaved:
		return "*" + filepath.Base(state.Path) + " - " + about.Name
	default:
		return filepath.Base(state.Path) + " - " + about.Name
	}
}

// plan returns the plan's screen, or nil if another is showing.
func (w *window) plan() *planScreen {
	s, _ := w.screen.(*planScreen)
	return s
}

func (w *window) tell(text string) { w.session.Notify(session.Notice{Text: text}) }
func (w *window) warn(text string) { w.session.Notify(session.Notice{Text: text, Warning: true}) }

func (w *window) dropped(_ fyne.Position, files []fyne.URI) {
	if len(files) > 0 && !w.dialogIsUp() {
		w.session.Open(filepath.FromSlash(files[0].Path()))
	}
}

// typedKey handles the keys that Fyne does not count as shortcuts.
func (w *window) typedKey(key *fyne.KeyEvent) {
	switch {
	case w.dialogIsUp():
	case key.Name == fyne.KeyF1:
		w.guide.show()
	case key.Name == fyne.KeyF5:
		w.session.Reload()
	case key.Name == fyne.KeyEscape:
		w.session.Cancel()
	case w.plan() != nil:
		w.plan().typedKey(key)
	}
}

func (w *window) quit() {
	w.session.Quit(func() {
		size := w.win.Canvas().Size()
		w.SetSize(size.Width, size.Height)
		w.win.Close()
	})
}
