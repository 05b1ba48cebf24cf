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
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/system/desktop"
	"github.com/duewindow/duewindow/internal/system/safefile"
	"github.com/duewindow/duewindow/internal/workbook"
)

func (w *window) AskForCopy() {
	suggestion := safefile.Sibling(w.state.Path, "schedule")
	if !strings.HasPrefix(strings.ToLower(filepath.Ext(suggestion)), ".xl") {
		suggestion = withoutExtension(suggestion) + ".xlsx"
	}
	w.chooseTarget("Save a copy", suggestion, true, func(path string) {
		if s := w.plan(); s != nil {
			s.whatIf.commit()
		}
		w.session.SaveCopy(path)
	})
}

func withoutExtension(path string) string { return strings.TrimSuffix(path, filepath.Ext(path)) }

func (s *planScreen) copyTable() {
	s.w.app.Clipboard().SetContent(table.ClipboardOf(s.table.columns, s.table.rows, desktop.DecimalMark()))
	noun, _ := s.table.noun()
	s.w.tell("Copied the table of " + words.Count(len(s.table.rows), noun) + ". Paste it into Excel.")
}

func (s *planScreen) saveChart() {
	// The picture is taken first: the workbook may be reloaded while the dialog is up.
	w := s.w
	picture, err := s.chartPicture(filepath.Base(w.state.Path))
	w.chooseTarget("Save the chart", withoutExtension(w.state.Path)+" - chart.png", true, func(path string) {
		if err == nil {
			err = workbook.Overwrite(path, picture)
		}
		if err != nil {
			w.warn(fault.In(err)[0].Message)
			return
		}
		w.tell("Saved the chart as " + path + ".")
	})
}

// chartPicture draws the whole chart or, if that is too long to read, the part
// from the top row in sight. It is always light, as it is meant for print and e-mail.
func (s *planScreen) chartPicture(title string) ([]byte, error) {
	const width, titleHeight, margin, mostRows, scale = 1200, 28, 12, 100, 1.5
	view, jobs := s.chart.view, len(s.result.Operations)
	height := view.HeightFor(mostRows)
	view.Resize(width, height, gantt.None)
	view.Fit()
	title += ", total cost " + words.Number(s.result.Total())
	if jobs > mostRows && !view.Lanes() {
		title += fmt.Sprintf(", jobs %d to %d of %d", view.FirstLine()+1, view.FirstLine()+view.PageLines(), jobs)
	}
	size := gantt.Box{W: width + 2*margin, H: height + titleHeight + margin}
	shapes := []gantt.Shape{{Box: size, Ink: gantt.Paper}, {Box: gantt.Box{X: margin, W: width, H: titleHeight}, Ink: gantt.Label, Text: title}}
	for _, shape := range view.Scene(gantt.None, gantt.Drop{}) {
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
