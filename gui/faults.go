package gui

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

func (w *window) showFaults(faults []fault.Fault) {
	w.result = nil
	heading := words.Count(len(faults), "thing") + " to mend before this can be solved"
	advice := "Mend the workbook in Excel and save it. It is then solved again by itself. Nothing in it has been changed."
	switch {
	case w.file.isNew:
		heading, advice = "Now fill in the template", "Its Instructions sheet says how. Save it in Excel, and the schedule appears here. Still to do:"
	case faults[0].Place.Sheet == "":
		heading, advice = "This file cannot be opened", "Nothing in it has been changed."
	}
	edit := w.newButton("Open in Excel", theme.DocumentIcon(), func() { w.openInExcel(w.file.path) }).primary()
	header := fileHeader(newHeading(filepath.Base(w.file.path), theme.SizeNameSubHeadingText), newMuted(filepath.Dir(w.file.path)),
		w.newButton("Open another…", theme.FolderOpenIcon(), w.chooseWorkbook),
		w.newButton("Reload", theme.ViewRefreshIcon(), w.reload), edit)
	top := stacked(14, header, newCard(colourCard, inset(12, 14, stacked(4,
		newHeading(heading, theme.SizeNameSubHeadingText), newMuted(advice).shrinking()))))
	w.show(inset(4, 8, container.NewBorder(top, nil, nil, nil, faultList(faults))), edit)
}

func fileHeader(name, detail *text, buttons ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewBorder(nil, nil, nil, container.NewCenter(container.NewHBox(buttons...)),
		stacked(0, name.shrinking(), detail.shrinking()))
}

func faultList(faults []fault.Fault) fyne.CanvasObject {
	list := stacked(0)
	for _, f := range faults {
		place := widget.NewLabelWithStyle(cmp.Or(words.Shorten(f.Place.String(), 44), "File"), fyne.TextAlignLeading, fyne.TextStyle{Bold: true})
		list.Add(container.NewBorder(nil, widget.NewSeparator(), atLeast(130, place), nil, newParagraph(f.Message)))
	}
	return container.NewVScroll(list)
}
