package schema

import "slices"

// Version is the newest workbook format.
const Version = 4

// Feature is something that counts only from a version of the format on, so that older workbooks keep their answers.
// Its value is that version.
type Feature int

// What each version brought.
const (
	Shops            Feature = 2 // machines, families, ready times, promises and an order's own costs
	KeptPromises     Feature = 2
	WorkingDays      Feature = 2 // a day is as long as the calendar's
	HeadersByMeaning Feature = 2 // rates, vague synonyms and empty columns are told apart
	Statuses         Feature = 2

	Operations    Feature = 3
	WorkCentres   Feature = 3
	MachineHours  Feature = 3 // a machine's own shifts, downtime and changeovers
	KeptPlans     Feature = 3 // with the hold, the pace and promises that come first
	ExportHeaders Feature = 3 // guesses at an ERP's headers, and words run together as in SetupMin
	ExportValues  Feature = 3 // lists in brackets, NULL, time zones and guessed encodings

	ProgressSheet Feature = 4
	Continuing    Feature = 4 // waits, families, terms and running work carry over from the kept plan
	ProductSteps  Feature = 4 // rows that name some of a product's steps leave the rest to do
	SettingUp     Feature = 4 // formulas, other tables' settings, and the naming of all that is not used
	Links         Feature = 4 // between orders
	StatusCodes   Feature = 4 // any one of a cell's codes counts
)

// In reports whether a workbook of this version has the feature.
func (f Feature) In(version int) bool { return version >= int(f) }

// OperationColumns are those of [JobColumns] that came with [Operations].
var OperationColumns = []Name{Operation, WaitAfter, Product, QuantityDone, TimeLeft, Started, Finished}

// PaperColumns are those of [JobColumns] that count in every version.
var PaperColumns = []Name{Job, ProcessingTime, LearningIndex, Pin, Earliest, Latest}

// Brought lists the sheets and settings that each version after the first has added.
// The settings that only say how to read what is there count in every version.
var Brought = []struct {
	With             Feature
	Sheets, Settings []Name
}{
	{Shops, []Name{Machines, Changeovers, Promises}, []Name{
		ChangeoverTime, WaitIfEarly, SearchEffort, TimeVariation, OnTimeTarget, PromiseIn, JobsFile, SkipStatuses, WriteWorkList,
	}},
	{Operations, []Name{Routings, Downtime}, append(ColumnSettings(OperationColumns),
		StageColumns, WaitBetween, RunningStatuses, RepeatedRows, HoldPlanFor, Pace)},
	{SettingUp, []Name{Progress}, slices.Concat(RoutingsTable.Settings(), MachinesTable.Settings(),
		ColumnSettings(LinkColumns), []Name{ColumnSetting(Sequence), OwnColumns, OwnSheets, MachineCounts})},
}

// FirstVersion returns the version from which a column of the order list counts.
func FirstVersion(column Name) int {
	switch {
	case column.IsAmong(PaperColumns...):
		return 1
	case column.IsAmong(OperationColumns...):
		return int(Operations)
	case column.IsAmong(LinkColumns...):
		return int(Links)
	case column.IsAmong(Sequence):
		return int(SettingUp)
	default:
		return int(Shops)
	}
}

// IsAmong reports whether a name is one of these.
func (n Name) IsAmong(names ...Name) bool {
	return n != nil && slices.ContainsFunc(names, func(other Name) bool { return other.String() == n.String() })
}

// ColumnSettings returns the [ColumnSetting] of each column.
func ColumnSettings(columns []Name) (settings []Name) {
	for _, column := range columns {
		settings = append(settings, ColumnSetting(column))
	}
	return settings
}
