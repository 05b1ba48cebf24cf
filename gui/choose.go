package gui

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/system/desktop"
)

// chooseNatively runs a system file dialog off the UI thread, or falls back on one of ours.
func (w *window) chooseNatively(choose func() (string, error), chosen func(path string), fallback func()) {
	if w.choosing {
		w.notice.warn("A file dialog is still open. It may be behind this window.")
		return
	}
	w.choosing = true
	go func() {
		path, err := choose()
		w.onUI(func() {
			w.choosing = false
			if err == nil {
				chosen(path)
			} else if !errors.Is(err, desktop.ErrCancelled) {
				fallback()
			}
		})
	}()
}

func (w *window) chooseWorkbook() {
	folder := w.memory.folder()
	chosen := func(path string) {
		w.memory.setFolderOf(path)
		w.open(path)
	}
	w.chooseNatively(func() (string, error) { return desktop.ChooseWorkbook(folder) }, chosen, func() { w.askWorkbook(folder, chosen) })
}

// askWorkbook takes a typed path as well, because Fyne's file dialog is hard to work by keys.
func (w *window) askWorkbook(folder string, chosen func(path string)) {
	name := newField("")
	name.PlaceHolder = "A path, or a name in " + words.Shorten(folder, 40)
	var dismiss func()
	browse := w.newButton("Browse…", theme.FolderOpenIcon(), func() {
		dismiss()
		d := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
			if err != nil {
				w.notice.warn("That file cannot be opened: " + err.Error())
			} else if file != nil {
				_ = file.Close()
				chosen(filepath.FromSlash(file.URI().Path()))
			}
		}, w.win)
		d.SetFilter(storage.NewExtensionFileFilter([]string{".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv"}))
		w.browse(d, folder)
	})
	dismiss = w.ask(prompt{
		title: "Open a workbook", field: name, accept: "Open", size: fyne.NewSize(600, 0),
		content: container.NewBorder(nil, nil, nil, browse, name),
		check:   name.require("Type the workbook's name, or browse for it."),
		done:    func() { chosen(name.pathIn(folder)) },
	})
}

func (f *field) require(problem string) func() string {
	return func() string {
		if strings.TrimSpace(f.Text) == "" {
			return problem
		}
		return ""
	}
}

func (f *field) pathIn(folder string) string {
	path := strings.TrimSpace(f.Text)
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}

func (w *window) browse(d *dialog.FileDialog, folder string) {
	if location, err := storage.ListerForURI(storage.NewFileURI(folder)); err == nil {
		d.SetLocation(location)
	}
	d.SetView(dialog.ListView)
	d.Show()
	d.Resize(fyne.NewSize(760, 520))
}

// chooseTarget asks where to save a file with the suggestion's extension. Fyne's
// save dialog is never used: it empties the chosen file before it says which.
func (w *window) chooseTarget(title, suggestion string, mayReplace bool, done func(path string)) {
	complete := func(path string) string {
		if ext := filepath.Ext(suggestion); !strings.EqualFold(filepath.Ext(path), ext) {
			return path + ext
		}
		return path
	}
	// agreed is the file that a system dialog has already asked about replacing.
	chosen := func(path, agreed string) {
		w.memory.setFolderOf(path)
		if _, err := os.Lstat(path); err == nil && mayReplace && path != agreed {
			w.confirm("Replace "+filepath.Base(path)+"?", "A file of that name is there already.", "Replace", func() { done(path) })
		} else {
			done(path)
		}
	}
	w.chooseNatively(
		func() (string, error) { return desktop.ChooseTarget(title, suggestion) },
		func(path string) { chosen(complete(path), path) },
		func() { w.askTarget(title, suggestion, func(path string) { chosen(complete(path), "") }) })
}

func (w *window) askTarget(title, suggestion string, done func(path string)) {
	name, folder := newField(filepath.Base(suggestion)), widget.NewLabel(filepath.Dir(suggestion))
	folder.Truncation = fyne.TextTruncateEllipsis
	change := w.newButton("Change…", theme.FolderOpenIcon(), func() {
		w.browse(dialog.NewFolderOpen(func(chosen fyne.ListableURI, _ error) {
			if chosen != nil {
				folder.SetText(filepath.FromSlash(chosen.Path()))
			}
		}, w.win), folder.Text)
	})
	w.ask(prompt{
		title: title, field: name, accept: "Save", size: fyne.NewSize(560, 0),
		content: widget.NewForm(widget.NewFormItem("Name", name), widget.NewFormItem("Folder", container.NewBorder(nil, nil, nil, change, folder))),
		check:   name.require("Type a name for the file."),
		done:    func() { done(name.pathIn(folder.Text)) },
	})
}
