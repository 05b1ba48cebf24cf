package gui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/system/about"
)

// showGuide uses a window of its own, so that it can be read beside the work.
func (w *window) showGuide() {
	if w.guideWindow != nil {
		w.guideWindow.RequestFocus()
		return
	}
	// Fyne breaks lines in the wrong places after bold words, and sets list items too tightly.
	plain := strings.NewReplacer("**", "", "\n- ", "\n\n• ").Replace(w.guide)
	text := widget.NewRichTextFromMarkdown(plain)
	text.Wrapping = fyne.TextWrapWord
	page := container.NewVScroll(inset(4, 16, text))

	guide := w.app.NewWindow(about.Name + " guide")
	guide.SetContent(page)
	guide.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) {
		const line = 40
		if key.Name == fyne.KeyEscape {
			guide.Close()
			return
		}
		screen := page.Size().Height - line
		steps := map[fyne.KeyName]float32{fyne.KeyUp: -line, fyne.KeyDown: line, fyne.KeyPageUp: -screen, fyne.KeyPageDown: screen}
		page.ScrollToOffset(page.Offset.AddXY(0, steps[key.Name]))
	})
	guide.SetOnClosed(func() { w.guideWindow = nil })
	guide.Resize(fyne.NewSize(760, 680))
	guide.Show()
	w.guideWindow = guide
}

func (w *window) showAbout() {
	w.ask(prompt{title: about.Name + " " + about.Version, size: fyne.NewSize(500, 280), content: newParagraph(
		"The cheapest order and delivery windows for one machine. It works offline and sends nothing anywhere.\n\n" +
			`The model is from Wang, Lv, Zhang, Liu and Wang, "Optimization for Due-Window Assignment Scheduling with Position-Dependent Weights", 2020.`)})
}
