package gui

import (
	"cmp"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

func newFaultsScreen(w *window) screen {
	path, faults := w.state.Path, w.state.Faults.Faults
	heading := words.Count(len(faults), "thing") + " to mend before this can be solved"
	advice := "Mend the workbook in Excel and save it. It is then solved again by itself. Nothing in it has been changed."
	edit, setUp := w.newButton("Open in Excel", theme.DocumentIcon(), w.session.OpenInExcel), w.newButton("Set up…", nil, w.session.SetUp)
	first := edit
	switch {
	case w.state.NewTemplate:
		heading, advice = "Now fill in the template", "Its Instructions sheet says how. Save it in Excel, and the schedule appears here. Still to do:"
	case slices.ContainsFunc(faults, mendedBySetting):
		first, advice = setUp, "Choose Set up to say what the list means, or mend it in Excel and save it. Nothing in it has been changed."
	case faults[0].Place.Sheet == "" && !w.state.UnsavedSettings:
		heading, advice = "This file cannot be opened", "Nothing in it has been changed."
		setUp.Hide()
	}
	header := fileHeader(newHeading(filepath.Base(path), theme.SizeNameSubHeadingText), newMuted(filepath.Dir(path)),
		w.newButton("Open another…", theme.FolderOpenIcon(), w.askForWorkbook),
		w.newButton("Reload", theme.ViewRefreshIcon(), w.session.Reload), setUp, edit)
	top := stacked(14, header, newCard(colourCard, inset(12, 14, stacked(4,
		newHeading(heading, theme.SizeNameSubHeadingText), newMuted(advice).shrinking()))))
	if offer := w.state.Faults.Offer; offer != nil {
		without := w.newButton("Plan without them", theme.NavigateNextIcon(), w.session.SkipOddRows)
		const longest = 400 // the faults below name every row
		top.Add(container.NewBorder(nil, nil, nil, container.NewCenter(without), newParagraph(words.Shorten(offer.Message, longest))))
	}
	return fixedScreen{inset(4, 8, container.NewBorder(top, nil, nil, nil, faultList(faults))), first.primary()}
}

func mendedBySetting(f fault.Fault) bool { return f.Set != "" }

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
