// Package remedy spells the settings that a fault or a warning offers as its remedy.
package remedy

import (
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// Set writes a setting as [fault.Fault.Set] holds it.
func Set(name schema.Name, value string) string { return name.String() + "=" + value }

// ToVersion moves a workbook to a version.
func ToVersion(version int) string { return Set(schema.WorkbookVersion, strconv.Itoa(version)) }

// StartNow starts the plan at the present.
var StartNow = Set(schema.Start, schema.Now.String())

// PointAt returns the setting that gives a column a header.
func PointAt(name schema.Name, title string) string {
	return Set(schema.ColumnSetting(name), title)
}

// AnyHeader stands for a header in a remedy, where there is no sure one.
const AnyHeader = "HEADER"
