package gui

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/internal/app/planner"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/desktop"
	"github.com/duewindow/duewindow/templates"
)

func (w *window) showStart() {
	w.closeFile()
	logo := canvas.NewImageFromResource(icon)
	logo.FillMode = canvas.ImageFillContain
	logo.SetMinSize(fyne.NewSquareSize(64))
	name := stacked(2, layout.NewSpacer(), newHeading(about.Name, theme.SizeNameHeadingText),
		newMuted("The cheapest order and delivery windows for one machine, from your Excel workbook."), layout.NewSpacer())

	open := w.newButton("Open a workbook…", theme.FolderOpenIcon(), w.chooseWorkbook).primary()
	buttons := container.NewHBox(open, w.newButton("New template…", theme.DocumentCreateIcon(), w.newTemplate),
		inset(0, 8, newMuted("or drop a workbook on this window")))

	examples := stacked(4, newHeading("Examples", theme.SizeNameText))
	for _, example := range templates.Examples() {
		examples.Add(w.newChoice(example.Title, example.Summary, func() { w.openExample(example) }))
	}
	recent := stacked(4, newHeading("Recent", theme.SizeNameText))
	for _, path := range w.memory.recent() {
		recent.Add(w.newChoice(filepath.Base(path), filepath.Dir(path), func() { w.open(path) }))
	}
	if len(recent.Objects) == 1 {
		recent.Add(newMuted("Workbooks that you open will appear here."))
	}
	lists := container.NewGridWithColumns(2, inset(0, 4, examples), inset(0, 4, recent))
	page := stacked(24, container.NewHBox(logo, inset(0, 10, name)), inset(0, 4, buttons), lists)
	w.show(container.NewCenter(atLeast(740, page)), open)
}

// newChoice is a button with a title and a line under it.
func (w *window) newChoice(title, detail string, chosen func()) fyne.CanvasObject {
	return container.NewStack(w.newButton("", nil, chosen), inset(7, 12, stacked(1,
		newHeading(title, theme.SizeNameText).shrinking(), newMuted(detail).shrinking())))
}

// showOpening stands in for the result while the progress bar runs.
func (w *window) showOpening() {
	name := newHeading(filepath.Base(w.file.path), theme.SizeNameSubHeadingText).shrinking()
	doing := newMuted("Reading the workbook and finding the cheapest schedule")
	name.align, doing.align = fyne.TextAlignCenter, fyne.TextAlignCenter
	w.show(container.NewCenter(atLeast(600, stacked(8, name, doing))), nil)
}

// openExample opens the planner's own copy of an example, which is made the first time.
func (w *window) openExample(example templates.Example) {
	path := filepath.Join(desktop.Documents(), about.Name+" examples", example.Name+".xlsx")
	_, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		if err = os.MkdirAll(filepath.Dir(path), 0o777); err == nil {
			err = planner.Create(path, example.Workbook)
		}
	}
	if err != nil {
		w.notice.warn(fault.In(err)[0].Message)
		return
	}
	w.open(path)
}

func (w *window) newTemplate() {
	w.askNumber("New template", "Number of jobs", "A rough figure will do: you can add rows later.", templates.DefaultJobs, schema.MaxJobs, func(jobs int) {
		w.chooseTarget("Save the template", filepath.Join(w.memory.folder(), "Plan.xlsx"), false, func(path string) {
			w.leave(func() { w.createTemplate(path, jobs) })
		})
	})
}

func (w *window) createTemplate(path string, jobs int) {
	w.tasks.start(&task{writes: true, work: func(context.Context, planner.Progress) func() {
		err := planner.Create(path, func() ([]byte, error) { return templates.Blank(jobs) })
		return func() {
			if err != nil {
				w.notice.warn(fault.In(err)[0].Message, action{"New template…", w.newTemplate})
				return
			}
			w.openNow(path)
			w.file.isNew = true
			w.openInExcel(path)
		}
	}})
}
