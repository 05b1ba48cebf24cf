package gui

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/desktop"
	"github.com/duewindow/duewindow/templates"
)

func newStartScreen(w *window) screen {
	logo := canvas.NewImageFromResource(icon)
	logo.FillMode = canvas.ImageFillContain
	logo.SetMinSize(fyne.NewSquareSize(64))
	name := stacked(2, layout.NewSpacer(), newHeading(about.Name, theme.SizeNameHeadingText),
		newMuted("The cheapest running order, and delivery promises that hold, from your own order list."), layout.NewSpacer())

	open := w.newButton("Open a workbook…", theme.FolderOpenIcon(), w.askForWorkbook).primary()
	buttons := container.NewHBox(open, w.newButton("New template…", theme.DocumentCreateIcon(), w.AskForTemplate),
		inset(0, 8, newMuted("or drop a workbook or a CSV export on this window")))

	examples := stacked(4, newHeading("Examples", theme.SizeNameText))
	for _, example := range templates.Examples() {
		examples.Add(newChoice(w, example.Title, example.Summary, func() { w.openExample(example) }))
	}
	recent := stacked(4, newHeading("Recent", theme.SizeNameText))
	for _, path := range w.Recent {
		recent.Add(newChoice(w, filepath.Base(path), filepath.Dir(path), func() { w.session.Open(path) }))
	}
	if len(recent.Objects) == 1 {
		recent.Add(newMuted("Workbooks that you open will appear here."))
	}
	lists := container.NewGridWithColumns(2, inset(0, 4, examples), inset(0, 4, recent))
	page := stacked(18, container.NewHBox(logo, inset(0, 10, name)), inset(0, 4, buttons), lists)
	return fixedScreen{container.NewCenter(atLeast(900, page)), open}
}

// newChoice is a button with a title and a line under it.
func newChoice(w *window, title, detail string, chosen func()) fyne.CanvasObject {
	return container.NewStack(w.newButton("", nil, chosen), inset(6, 12, stacked(1,
		newHeading(title, theme.SizeNameText).shrinking(), newMuted(detail).shrinking())))
}

// newOpeningScreen stands in for the plan while the progress bar runs.
func newOpeningScreen(path string) screen {
	name := newHeading(filepath.Base(path), theme.SizeNameSubHeadingText).shrinking()
	doing := newMuted("Reading the workbook and finding the cheapest schedule")
	name.align, doing.align = fyne.TextAlignCenter, fyne.TextAlignCenter
	return fixedScreen{content: container.NewCenter(atLeast(600, stacked(8, name, doing)))}
}

func (w *window) askForWorkbook() { w.chooseWorkbook(w.session.Open) }

func (w *window) openExample(example templates.Example) {
	w.session.OpenExample(filepath.Join(desktop.Documents(), about.Name+" examples", example.Name+".xlsx"), example.Workbook)
}

func (w *window) AskForTemplate() {
	w.askNumber("New template", "Number of jobs", "A rough figure will do: you can add rows later.", templates.DefaultJobs, schema.MaxJobs, func(jobs int) {
		w.chooseTarget("Save the template", filepath.Join(w.LastFolder(), "Plan.xlsx"), false, func(path string) {
			w.session.NewTemplate(path, func() ([]byte, error) { return templates.Blank(jobs) })
		})
	})
}
