// Package gui is DueWindow's window.
package gui

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"github.com/duewindow/duewindow/gui/internal/hush"
	"github.com/duewindow/duewindow/internal/app/batch"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/crash"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

//go:embed icon.png
var iconPNG []byte

var icon = fyne.NewStaticResource("icon.png", iconPNG)

const appID = "io.github.duewindow"

// Run shows the window until it is closed, and returns the exit status. It opens
// the workbook unless that is empty. guide is the Markdown that Help shows.
// Run must be the first thing that main does, as it starts a copy of the program to report crashes.
func Run(workbook, guide string) int {
	crash.Monitor(desktop.Tell)
	switch err := probeGraphics(); {
	case errors.Is(err, errNoDisplay):
		fmt.Fprintln(os.Stderr, "There is no display to open the window on. To solve without one, run: duewindow solve BOOK.xlsx")
		return 1
	case err != nil:
		return runWithoutGraphics(workbook)
	}
	// go install reads no FyneApp.toml, so what matters in it is repeated here.
	app.SetMetadata(fyne.AppMetadata{ID: appID, Name: about.Name, Version: about.Version, Icon: icon, Migrations: map[string]bool{"fyneDo": true}})
	a := app.NewWithID(appID)
	hush.End()
	skipSavingOnExit(a)
	w := newWindow(a, guide, fyne.Do)
	a.Lifecycle().SetOnStarted(func() {
		fitToScreen(w.win)
		if workbook != "" {
			w.session.Open(workbook)
		}
	})
	w.win.ShowAndRun()
	return 0
}

// skipSavingOnExit stops Fyne from saving its own preferences, which we only read. It can hand
// that job to a UI thread that has just stopped, and the program then never ends.
func skipSavingOnExit(a fyne.App) {
	if lifecycle, ok := a.Lifecycle().(interface{ SetOnStoppedHookExecuted(func()) }); ok {
		lifecycle.SetOnStoppedHookExecuted(nil)
	}
}

const noGraphics = about.Name + " cannot show its window, because this computer has no working OpenGL 2.1 graphics. " +
	"That is common over Remote Desktop and in virtual machines.\n\n" +
	"To get the window, update the graphics driver, work at the computer itself, or on Windows put Mesa's opengl32.dll beside the program.\n\n"

func runWithoutGraphics(workbook string) int {
	if workbook == "" {
		desktop.Tell(noGraphics + "You can still get a schedule: drop a workbook on the " + about.Name + " icon.")
		return 1
	}
	if !desktop.Ask(noGraphics + "Solve " + filepath.Base(workbook) + " now, and write the schedule into it without the window?") {
		return 1
	}
	o, err := batch.Run{}.On(context.Background(), workbook)
	if err != nil {
		desktop.Tell(paragraphs([]string{"No schedule was written."}, fault.In(err)))
		return 1
	}
	done := fmt.Sprintf("The schedule is in %s, on the sheet %s. Its total cost is %s.", filepath.Base(o.Saved.Path), o.Saved.Sheet, words.Number(o.Result.Total()))
	desktop.Tell(paragraphs(append([]string{done}, o.Saved.Remarks...), fault.Gathered(o.Result.Input.Warnings)))
	return 0
}

// paragraphs joins text with as many faults as a message box has room for.
func paragraphs(text []string, faults []fault.Fault) string {
	const most = 8
	for _, f := range faults[:min(len(faults), most)] {
		text = append(text, f.String())
	}
	if len(faults) > most {
		text = append(text, fmt.Sprintf("And %d more.", len(faults)-most))
	}
	return strings.Join(text, "\n\n")
}
