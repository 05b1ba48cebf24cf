package gui

import (
	"bytes"
	"embed"
	"image/png"
	"path"
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/system/about"
)

// guide is the planner's guide. It has a window of its own, so that it can be read beside the work.
type guide struct {
	app  fyne.App
	text string      // Markdown
	win  fyne.Window // nil while it is closed
}

func (g *guide) show() {
	if g.win != nil {
		g.win.RequestFocus()
		return
	}
	page := container.NewVScroll(inset(4, 16, renderGuide(g.text)))
	g.win = g.app.NewWindow(about.Name + " guide")
	g.win.SetContent(page)
	g.win.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) {
		const line = 40
		if key.Name == fyne.KeyEscape {
			g.win.Close()
			return
		}
		screen := page.Size().Height - line
		steps := map[fyne.KeyName]float32{fyne.KeyUp: -line, fyne.KeyDown: line, fyne.KeyPageUp: -screen, fyne.KeyPageDown: screen}
		page.ScrollToOffset(page.Offset.AddXY(0, steps[key.Name]))
	})
	g.win.SetOnClosed(func() { g.win = nil })
	g.win.Resize(fyne.NewSize(pictureWidth+60, 600))
	g.win.Show()
}

//go:embed pictures
var guidePictures embed.FS

const pictureWidth = 840

var pictureLine = regexp.MustCompile(`(?m)^!\[.*\]\((.*)\)$`)

// renderGuide places the pictures itself, as Fyne would look for them on the disk.
func renderGuide(markdown string) fyne.CanvasObject {
	// Fyne breaks lines in the wrong places after bold words, and sets list items too tightly.
	markdown = strings.NewReplacer("**", "", "\n- ", "\n\n• ").Replace(markdown)
	page, pictures := stacked(0), pictureLine.FindAllStringSubmatch(markdown, -1)
	for i, part := range pictureLine.Split(markdown, -1) {
		text := widget.NewRichTextFromMarkdown(part)
		text.Wrapping = fyne.TextWrapWord
		page.Add(text)
		if i < len(pictures) {
			page.Add(guidePicture(pictures[i][1]))
		}
	}
	return page
}

func guidePicture(name string) fyne.CanvasObject {
	data, errRead := guidePictures.ReadFile("pictures/" + path.Base(name))
	decoded, errDecode := png.Decode(bytes.NewReader(data))
	if errRead != nil || errDecode != nil {
		return widget.NewLabel("The picture " + name + " is missing.")
	}
	picture, size := canvas.NewImageFromImage(decoded), decoded.Bounds().Size()
	picture.FillMode = canvas.ImageFillContain
	picture.SetMinSize(fyne.NewSize(pictureWidth, pictureWidth*float32(size.Y)/float32(size.X)))
	return picture
}

func (w *window) showAbout() {
	w.ask(prompt{title: about.Name + " " + about.Version, size: fyne.NewSize(500, 280), content: newParagraph(
		"The cheapest running order, and delivery promises that hold. It works offline and sends nothing anywhere.\n\n" +
			`The model is from Wang, Lv, Zhang, Liu and Wang, "Optimization for Due-Window Assignment Scheduling with Position-Dependent Weights", 2020.`)})
}
