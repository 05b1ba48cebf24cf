package input

import (
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// SettingNamed returns the setting that a name stands for, however it is spelt.
func SettingNamed(title string) (name schema.Name, known bool) {
	name = newEntry(title, grid.Cell{}, fault.Place{}, fault.Place{}).name
	return name, name != nil
}
