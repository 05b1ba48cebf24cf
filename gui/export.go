package gui

import (
	"bytes"
	"fmt"
	"image/color"
	"image/png"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/software"
	"fyne.io/fyne/v2/theme"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/app/planner"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

func (w *window) copyTable() {
	r := w.result.result
	w.app.Clipboard().SetContent(table.Clipboard(r, desktop.DecimalMark()))
	w.notice.tell("Copied the table of " + words.Count(len(r.Schedule.Slots), "job") + ". Paste it into Excel.")
}

func (w *window) saveChart() {
	// The picture is taken first: the workbook may be reloaded while the dialog is up.
	picture, err := w.result.chartPicture(filepath.Base(w.file.path))
	suggestion := strings.TrimSuffix(w.file.path, filepath.Ext(w.file.path)) + " - chart.png"
	w.chooseTarget("Save the chart", suggestion, true, func(path string) {
		if err == nil {
			err = planner.Export(path, picture)
		}
		if err != nil {
			w.notice.warn(fault.In(err)[0].Message)
			return
		}
		w.notice.tell("Saved the chart as " + path + ".")
	})
}

// chartPicture draws the whole chart or, if that is too long to read, the part
// from the top row in sight. It is always light, as it is meant for print and e-mail.
func (s *resultScreen) chartPicture(title string) ([]byte, error) {
	const width, titleHeight, margin, mostRows, scale = 1200, 28, 12, 100, 1.5
	view, jobs := s.chart.view, len(s.result.Schedule.Slots)
	height := gantt.HeightFor(min(jobs, mostRows))
	view.Resize(width, height, gantt.None)
	view.Fit()
	title += ", total cost " + words.Number(s.result.Total())
	if jobs > mostRows {
		title += fmt.Sprintf(", positions %d to %d of %d", view.FirstRow()+1, view.FirstRow()+view.PageRows(), jobs)
	}
	size := gantt.Box{W: width + 2*margin, H: height + titleHeight + margin}
	shapes := []gantt.Shape{{Box: size, Ink: gantt.Paper}, {Box: gantt.Box{X: margin, W: width, H: titleHeight}, Ink: gantt.Label, Text: title}}
	for _, shape := range view.Scene(gantt.None, gantt.None) {
		shape.X, shape.Y = shape.X+margin, shape.Y+titleHeight
		if shape.Ink != gantt.Thumb {
			shapes = append(shapes, shape)
		}
	}

	var p painter
	p.paint(shapes, func(name fyne.ThemeColorName) color.Color { return newTheme(light).Color(name, theme.VariantLight) })
	canvas := software.NewCanvas()
	canvas.SetPadded(false)
	canvas.SetScale(scale)
	canvas.SetContent(container.NewWithoutLayout(p.objects...))
	canvas.Resize(fyne.NewSize(float32(size.W), float32(size.H)))
	var picture bytes.Buffer
	err := png.Encode(&picture, canvas.Capture())
	return picture.Bytes(), err
}
