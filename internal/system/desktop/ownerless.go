package desktop

// ChooseWorkbook is [ChooseFileToOpen] with no owner.
func ChooseWorkbook(folder string) (string, error) { return ChooseFileToOpen(0, folder) }

// ChooseTarget is [ChooseFileToSave] with no owner.
func ChooseTarget(title, suggestion string) (string, error) {
	return ChooseFileToSave(0, title, suggestion)
}
