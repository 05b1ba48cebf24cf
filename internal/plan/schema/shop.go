package schema

// Version is the newest workbook format. The names in this file came with version 2.
const Version = 2

// The input sheets.
var (
	Machines    = Name{"Machines"}
	Changeovers = Name{"Changeovers"}
	Promises    = Name{"Promises"}
)

// The columns of the Jobs sheet. The first two are on the Promises sheet too.
var (
	PromisedFrom  = Name{"Promised from"}
	PromisedBy    = Name{"Promised by"}
	ReadyAt       = Name{"Ready at"}
	Importance    = Name{"Importance"}
	EarlyCost     = Name{"Early cost"}
	LateCost      = Name{"Late cost"}
	Family        = Name{"Family"}
	Machine       = Name{"Machine"}
	SetupTime     = Name{"Set-up time"}
	Quantity      = Name{"Quantity"}
	TimePerPiece  = Name{"Time per piece"}
	PiecesPerHour = Name{"Pieces per hour"}
	RowUnit       = Name{"Unit"}
	Status        = Name{"Status"}
)

// TimeOn heads the column of a job's time on one machine, followed by the machine's name.
const TimeOn = "Time on"

// JobColumns are the columns that a setting can point at a header.
var JobColumns = []Name{
	Job, ProcessingTime, Quantity, TimePerPiece, PiecesPerHour, RowUnit, SetupTime, PromisedBy, PromisedFrom, ReadyAt,
	Machine, Family, Status, Importance, EarlyCost, LateCost, LearningIndex, Pin, Earliest, Latest,
}

// ColumnSetting returns the setting that names a column's header, such as "Job column".
func ColumnSetting(column Name) Name { return Name{column.String() + " column"} }

// NoColumn is the value of a column's setting that leaves it unused.
const NoColumn = "none"

// The columns of the other sheets. The Changeovers sheet begins with [From].
var (
	Speed         = Name{"Speed"}
	AvailableFrom = Name{"Available from"}
	SetUpFor      = Name{"Set up for"}
	MadeOn        = Name{"Made on"}
)

// The settings.
var (
	WorkbookVersion = Name{"Workbook version"}
	ChangeoverTime  = Name{"Changeover time"}
	WaitIfEarly     = Name{"Wait if early"}
	SearchEffort    = Name{"Search effort"}
	TimeVariation   = Name{"Time variation"}
	OnTimeTarget    = Name{"On-time target"}
	PromiseIn       = Name{"Promise in"}
	HoursPerDay     = Name{"Hours per day"}
	JobsSheet       = Name{"Jobs sheet"}
	JobsFile        = Name{"Jobs file"}
	SkipStatuses    = Name{"Skip statuses"}
	WriteWorkList   = Name{WorkList}
)

// The choices of the settings that are picked from a list, the default first.
var (
	NoOrYes   = []Name{No, Yes}
	YesOrNo   = []Name{Yes, No}
	Efforts   = []Name{{"Normal"}, {"Quick"}, {"Thorough"}}
	Roundings = []Name{{"Exact"}, {"Hours"}, {"Days"}}

	Yes = Name{"Yes"}
	No  = Name{"No"}
	// Now and Today may stand for a Start.
	Now   = Name{"Now"}
	Today = Name{"Today"}
)

// The starter costs, which give exact promises that are all kept.
const (
	StarterStartCost = 1
	StarterSizeCost  = 2
	StarterWeight    = 10
)
