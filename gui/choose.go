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
func (d *dialogs) chooseNatively(choose func(owner uintptr) (string, error), chosen func(path string), fallback func()) {
	if d.choosing {
		return
	}
	d.choosing = true
	owner := handleOf(d.win)
	go func() {
		path, err := choose(owner)
		d.post(func() {
			d.choosing = false
			if err == nil {
				chosen(path)
			} else if !errors.Is(err, desktop.ErrCancelled) {
				fallback()
			}
		})
	}()
}

func (d *dialogs) chooseWorkbook(open func(path string)) {
	folder := d.memory.LastFolder()
	chosen := func(path string) {
		d.memory.SetFolderOf(path)
		open(path)
	}
	d.chooseNatively(func(owner uintptr) (string, error) { return desktop.ChooseFileToOpen(owner, folder) }, chosen, func() { d.askWorkbook(folder, chosen) })
}

// askWorkbook takes a typed path as well, because Fyne's file dialog is hard to work by keys.
func (d *dialogs) askWorkbook(folder string, chosen func(path string)) {
	name := newField("")
	name.PlaceHolder = "A path, or a name in " + words.Shorten(folder, 40)
	var dismiss func()
	change := newButton("Browse…", theme.FolderOpenIcon(), func() {
		dismiss()
		files := dialog.NewFileOpen(func(file fyne.URIReadCloser, err error) {
			if err != nil {
				d.warn("That file cannot be opened: " + err.Error())
			} else if file != nil {
				_ = file.Close()
				chosen(filepath.FromSlash(file.URI().Path()))
			}
		}, d.win)
		files.SetFilter(storage.NewExtensionFileFilter([]string{".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".tsv", ".txt"}))
		browse(files, folder)
	}, name.passEscape)
	dismiss = d.ask(prompt{
		title: "Open a workbook", fields: []*field{name}, accept: "Open", size: fyne.NewSize(600, 0),
		content: container.NewBorder(nil, nil, nil, change, name),
		check:   name.require("Type the workbook's name, or browse for it."),
		done:    func() { chosen(name.pathIn(folder)) },
	})
}

// passEscape lets a button beside the field close the dialog as the field would.
func (f *field) passEscape(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		f.escape()
	}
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

// chooseTarget asks where to save a file with the suggestion's extension. Fyne's
// save dialog is never used: it empties the chosen file before it says which.
func (d *dialogs) chooseTarget(title, suggestion string, mayReplace bool, done func(path string)) {
	complete := func(path string) string {
		if ext := filepath.Ext(suggestion); !strings.EqualFold(filepath.Ext(path), ext) {
			return path + ext
		}
		return path
	}
	// agreed is the file that a system dialog has already asked about replacing.
	chosen := func(path, agreed string) {
		d.memory.SetFolderOf(path)
		if _, err := os.Lstat(path); err == nil && mayReplace && path != agreed {
			d.confirm("Replace "+filepath.Base(path)+"?", "A file of that name is there already.", "Replace", func() { done(path) }, nil)
		} else {
			done(path)
		}
	}
	d.chooseNatively(
		func(owner uintptr) (string, error) { return desktop.ChooseFileToSave(owner, title, suggestion) },
		func(path string) { chosen(complete(path), path) },
		func() { d.askTarget(title, suggestion, func(path string) { chosen(complete(path), "") }) })
}

func (d *dialogs) askTarget(title, suggestion string, done func(path string)) {
	name, folder := newField(filepath.Base(suggestion)), widget.NewLabel(filepath.Dir(suggestion))
	folder.Truncation = fyne.TextTruncateEllipsis
	change := newButton("Change…", theme.FolderOpenIcon(), func() {
		browse(dialog.NewFolderOpen(func(chosen fyne.ListableURI, _ error) {
			if chosen != nil {
				folder.SetText(filepath.FromSlash(chosen.Path()))
			}
		}, d.win), folder.Text)
	}, name.passEscape)
	d.ask(prompt{
		title: title, fields: []*field{name}, accept: "Save", size: fyne.NewSize(560, 0),
		content: widget.NewForm(widget.NewFormItem("Name", name), widget.NewFormItem("Folder", container.NewBorder(nil, nil, nil, change, folder))),
		check:   name.require("Type a name for the file."),
		done:    func() { done(name.pathIn(folder.Text)) },
	})
}
