package gui

import "fyne.io/fyne/v2/dialog"

func browse(*dialog.FileDialog, string) {}
