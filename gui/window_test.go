package gui

import (
	"bytes"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/templates"
)

func setTime(t *testing.T, path, time string) {
	t.Helper()
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellStr("Jobs", "B2", time) })
}

func TestDropSolveAndWrite(t *testing.T) {
	h, path := newHarness(t), tb.SaveAs(t, "план 1#.xlsx", tb.Fixed().Bytes)
	h.dropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(path)})
	h.see("13,202")
	h.press("Write to workbook")
	h.see("Written to план 1#.xlsx")
	h.press("Open in Excel")
	if total := tb.Read(t, path, "Schedule").RightOf("Total cost"); total != "13202" || <-h.launched != "план 1#.xlsx" {
		t.Errorf("the sheet says %s", total)
	}
}

func TestEveryScreenFitsASmallLaptop(t *testing.T) {
	h := newHarness(t)
	week, _ := templates.FindExample("week")
	long := strings.Repeat("A long name ", 15)
	b := tb.Fixed()
	b.Sheet("Jobs").Set("A2", long)
	b.Sheet("Settings").Add(tb.Row{long, 1})
	h.win.Resize(fyne.NewSize(1280, 640))
	for _, step := range []func(){
		func() { h.session.Open(tb.SaveAs(t, long+".xlsx", b.Bytes)) },
		func() { h.openExample(week) },
		func() { h.session.Open(tb.SaveAs(t, long+".xlsx", tb.Parts{"a": ""}.Bytes)) },
		func() { h.session.Open(tb.SaveAs(t, long+".csv", export)) },
		func() { h.press("More columns and settings") },
		func() { h.press("Plan it") },
		func() { h.warn(long + long) },
		func() { h.session.Close(); h.press("Discard") },
	} {
		step()
		h.settle()
		if size := h.win.Content().MinSize(); size.Width > 1100 || size.Height > 600 {
			t.Errorf("%q needs %v", h.win.Title(), size)
		}
	}
}

func TestANewTemplateIsSolvedOnceFilledIn(t *testing.T) {
	h := newHarness(t)
	h.press("New template…")
	h.enter("0")
	h.see("Type a whole number")
	h.enter("4")
	h.enter("Week 1")
	h.see("Now fill in the template")
	if name := <-h.launched; name != "Week 1.xlsx" {
		t.Errorf("Excel was given %s", name)
	}
	filled := tb.Content(t, tb.Fixed().Save(t))
	tb.Must(t, os.WriteFile(h.state.Path, filled, 0o600))
	h.see("13,202")

	h.choose("New template…")
	h.enter("4")
	h.enter("Week 1")
	h.see("never overwritten")
	if !bytes.Equal(tb.Content(t, h.state.Path), filled) {
		t.Error("the filled-in workbook was overwritten")
	}
}

func TestLiveReloadThroughHalfWrittenFilesAndFaults(t *testing.T) {
	h, path := openedFixed(t)
	whole := tb.Content(t, path)
	tb.Must(t, os.WriteFile(path, whole[:len(whole)/2], 0o600))
	h.see("cannot be read just now")
	h.see("13,202")
	tb.Must(t, os.WriteFile(path, whole, 0o600))
	h.see("solved again")

	setTime(t, path, "soon")
	h.see("Jobs!B2")
	setTime(t, path, "99")
	saved := tb.Content(t, path)
	h.see("Total cost")
	h.expectOrder("J10 J5")
	if !bytes.Equal(saved, tb.Content(t, path)) {
		t.Error("reloading wrote to the workbook")
	}
}

func TestAnOpenWorkbookIsOfferedOnceClosed(t *testing.T) {
	h, path := openedFixed(t)
	before, owner := tb.Content(t, path), filepath.Join(filepath.Dir(path), "~$plan.xlsx")
	tb.Must(t, os.WriteFile(owner, nil, 0o600))
	h.press("Write to workbook")
	h.see("went into a copy, plan - schedule.xlsx")
	tb.Must(t, os.Remove(owner))
	h.see("closed now")
	if !bytes.Equal(before, tb.Content(t, path)) {
		t.Error("the workbook was written unasked")
	}
	h.press("Write to workbook")
	h.see("Written to plan.xlsx")
}

func TestARecentFileThatHasGoneIsForgotten(t *testing.T) {
	h, path := openedFixed(t)
	h.choose("Close")
	h.see("plan.xlsx")
	tb.Must(t, os.Remove(path))
	h.session.Open(path)
	h.see("is not there")
	if slices.Contains(h.texts(), "plan.xlsx") || len(h.Recent) > 0 {
		t.Errorf("it is still listed: %q", h.texts())
	}
}

func TestCancelActsAtOnce(t *testing.T) {
	h := newHarness(t)
	h.session.Open(tb.Fixed().Save(t))
	h.typedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	(<-h.queue)() // the abandoned work reports back
	if h.state.Path != "" || !slices.Contains(h.texts(), "Examples") {
		t.Errorf("the window shows %q", h.texts())
	}
}

func TestCopyAndChartPicture(t *testing.T) {
	h, path := openedFixed(t)
	h.choose("Copy the table")
	if copied := h.app.Clipboard().Content(); !strings.Contains(copied, "\r\n1\t=\"J10\"\t14\t") {
		t.Errorf("copied %q", copied)
	}
	h.choose("Save the chart as PNG…")
	h.enter("chart")
	picture, err := png.Decode(bytes.NewReader(tb.Content(t, filepath.Join(filepath.Dir(path), "chart.png"))))
	tb.Must(t, err)
	bars := 0
	for x, bounds := 0, picture.Bounds(); x < bounds.Dx(); x++ {
		for y := range bounds.Dy() {
			if r, g, b, _ := picture.At(x, y).RGBA(); r>>8 == 0x1F && g>>8 == 0x5F && b>>8 == 0xA8 {
				bars++
			}
		}
	}
	if bars < 10_000 {
		t.Errorf("the picture has %d pixels of bars", bars)
	}
}
