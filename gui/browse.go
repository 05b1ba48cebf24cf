package gui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/storage"
)

// browse shows one of Fyne's file dialogs. The test of random clicks replaces this file, so that they cannot reach other folders.
func browse(files *dialog.FileDialog, folder string) {
	if location, err := storage.ListerForURI(storage.NewFileURI(folder)); err == nil {
		files.SetLocation(location)
	}
	files.SetView(dialog.ListView)
	files.Show()
	files.Resize(fyne.NewSize(760, 500))
}
