// Package schema declares, once, the name of every sheet, column, setting and
// choice in a workbook. Planners' files depend on them: add, never remove.
package schema

// Name is what the template calls something, then what else planners call it, best guess first.
type Name []string

func (n Name) String() string { return n[0] }

// Spellings returns the usual spelling of each name.
func Spellings(names []Name) []string {
	spellings := make([]string, len(names))
	for i, name := range names {
		spellings[i] = name.String()
	}
	return spellings
}

// The input sheets.
var (
	Jobs     = Name{"Jobs", "Job", "Job list", "Orders", "Order list", "Work orders", "Production orders", "Tasks", "Aufträge"}
	Weights  = Name{"Weights", "Weight", "Position weights", "Positions", "ψ", "Psi", "Penalties", "Gewichte"}
	Theta    = Name{"Theta", "θ", "Theta matrix", "θ matrix", "Time matrix", "Matrix"}
	Settings = Name{"Settings", "Setting", "Parameters", "Params", "Config", "Configuration", "Options", "Einstellungen"}
	Calendar = Name{"Calendar", "Shifts", "Shift calendar", "Working hours", "Kalender"}
)

// The columns of the input sheets.
var (
	Job = Name{
		"Job", "Job name", "Job ID", "Job number", "Job no", "Order", "Order number", "Order no", "Order ID", "Work order",
		"Production order", "WO", "Task", "Jobs", "Orders", "Auftrag", "Name", "ID",
	}
	ProcessingTime = Name{
		"Processing time", "Processing times", "Process time", "Proc time", "Duration", "Run time", "Production time",
		"Machine time", "Processing", "p", "p_i", "Bearbeitungszeit", "Dauer", "Time", "Hours", "Minutes",
	}
	LearningIndex = Name{"Learning index", "Learning exponent", "α", "α_i", "Alpha"}
	Pin           = Name{"Pin to position", "Pinned to position", "Pinned position", "Pin position", "Fixed position", "Pin"}
	Earliest      = Name{"Earliest position", "Earliest pos", "First position", "Min position"}
	Latest        = Name{"Latest position", "Latest pos", "Last position", "Max position"}

	Position = Name{"Position", "Pos", "Position number", "Positions", "Slot", "Sequence", "Seq", "Rank", "r"}
	Weight   = Name{"Weight", "Position weight", "Weights", "ψ", "ψ_r", "ψ_i", "Psi", "Penalty", "Gewicht"}

	Setting = Name{"Setting", "Settings", "Parameter", "Option", "Name", "Key"}
	Value   = Name{"Value", "Values", "Wert"}

	Day  = Name{"Day", "Weekday", "Day or date", "Date", "Days"}
	From = Name{"From", "Shift start", "Start time", "Start", "Begin"}
	To   = Name{"To", "Shift end", "End time", "End", "Until"}
)

// The settings. [LearningIndex] is one too.
var (
	WindowStartCost = Name{"Window start cost", "Due window start cost", "Window starting time cost", "Start cost", "ψ0", "Psi0"}
	WindowSizeCost  = Name{"Window size cost", "Due window size cost", "Window width cost", "Size cost", "ψn+1", "Psi n+1"}
	WindowType      = Name{"Window type", "Due window type", "Window rule", "Window method"}
	Charged         = Name{"Window costs charged", "Window cost charged", "Costs charged"}
	DefaultWeight   = Name{"Default weight", "Default position weight"}
	TimeSource      = Name{"Processing times", "Source of times", "Time source"}
	LearningFloor   = Name{"Learning floor", "Truncation", "β", "Beta"}
	TimeUnit        = Name{"Time unit", "Time units", "Unit", "Units"}
	Start           = Name{"Start", "Start date", "Start time", "Start date and time", "Schedule start", "Plan start"}
)

// Measured are the names that a unit of time may follow, as in "Duration min".
var Measured = []Name{ProcessingTime, Weight, DefaultWeight, WindowStartCost, WindowSizeCost}

// The choices of the settings that are picked from a list, the default first.
var (
	WindowTypes = []Name{{"DIF", "Different", "DIF-DW"}, {"CON", "Common", "CON-DW"}, {"SLK", "Slack", "SLK-DW"}}
	Charges     = []Name{{"Once"}, PerJob}
	TimeSources = []Name{Auto, {"Fixed"}, {"Learning", "Learning curve"}, {"Matrix", "Theta", "θ"}}
	TimeUnits   = []Name{{"Hours", "Hour", "h", "hr", "hrs"}, {"Minutes", "Minute", "min", "mins"}, {"Days", "Day", "d"}}

	PerJob = Name{"Per job", "Each job"}
	Auto   = Name{"Auto", "Automatic"}
)

// Forbidden is what a Theta cell holds where the job may not run.
const Forbidden = "x"

// MaxJobs is the most jobs that a workbook may hold.
const MaxJobs = 100_000
