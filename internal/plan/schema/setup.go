package schema

import "strings"

// The names in this file came with version 4, and say how a planner's own tables are read.

// Sequence is a column of numbers that put named operations in order, on Jobs or on Routings.
var Sequence = Name{"Sequence", "Seq"}

// The columns of Jobs that link orders.
var (
	WaitsFor = Name{"Waits for"}
	PartOf   = Name{"Part of"}
	NeededAt = Name{"Needed at"}

	LinkColumns = []Name{WaitsFor, PartOf, NeededAt}
)

// The settings.
var (
	// OwnColumns and OwnSheets list what the planner has confirmed as information only.
	OwnColumns = Name{"Own columns"}
	OwnSheets  = Name{"Own sheets"}
	// MachineCounts is a [Count] for machines that only the list names, as in "Mill: 3, Plater: Unlimited".
	MachineCounts = Name{"Machine counts"}
)

// Table is an input that may be on any sheet or in any file, under any headers.
type Table struct {
	Sheet   Name
	Columns []Name // the first names a row
}

// The tables.
var (
	JobsTable     = &Table{Jobs, JobColumns}
	RoutingsTable = &Table{Routings, []Name{Product, Operation, Sequence, Machine, ProcessingTime, TimePerPiece, PiecesPerHour, RowUnit, SetupTime, Family, WaitAfter}}
	MachinesTable = &Table{Machines, []Name{Machine, WorkCentre, Count, Speed, AvailableFrom, SetUpFor}}

	Tables = []*Table{JobsTable, RoutingsTable, MachinesTable}
)

// SheetSetting returns the setting that names the table's sheet, such as "Routings sheet".
func (t *Table) SheetSetting() Name { return Name{t.Sheet.String() + " sheet"} }

// FileSetting returns the setting that names its file.
func (t *Table) FileSetting() Name { return Name{t.Sheet.String() + " file"} }

// ColumnSetting returns the setting that gives one of its columns a header or a formula, such as "Routings machine column".
func (t *Table) ColumnSetting(column Name) Name {
	if t == JobsTable {
		return ColumnSetting(column)
	}
	return Name{t.Sheet.String() + " " + strings.ToLower(column.String()) + " column"}
}

// Settings returns all that say where the table is, and what its columns are.
func (t *Table) Settings() []Name {
	settings := []Name{t.SheetSetting(), t.FileSetting()}
	for _, column := range t.Columns {
		settings = append(settings, t.ColumnSetting(column))
	}
	return settings
}

// What the tables' columns hold, where that is no plain figure.
var (
	ColumnsOfNames   = []Name{Job, Operation, Product, Machine, WorkCentre, Family, SetUpFor, Status, RowUnit, WaitsFor, PartOf, NeededAt}
	ColumnsOfMoments = []Name{PromisedFrom, PromisedBy, ReadyAt, AvailableFrom, Started, Finished}
)
