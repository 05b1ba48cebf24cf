package input

// Survey is what the set-up screen shows of a workbook, even one that cannot be planned yet.
type Survey struct {
	Sheets  []string // those that could hold the jobs
	Sheet   string   // the one chosen or guessed
	Headers []string
	Rows    [][]string // the first rows under the header, a text for each of Headers

	// Columns holds the header chosen or guessed for each of schema.JobColumns, by its usual spelling.
	Columns map[string]string
	// Settings holds each setting that is filled in or chosen, by its usual spelling, as a planner would type it.
	Settings map[string]string
	// TimesUnit is the unit that the sheet itself gives its times, as one of schema.TimeUnits; empty if it gives none.
	TimesUnit string
	Statuses  []Status
	Shifts    []Shift // the weekly ones
	SetUp     bool    // whether the workbook has a Settings sheet
}

// Status is a value of the Status column.
type Status struct {
	Name     string
	Rows     int
	Finished bool // it reads like done or cancelled, so skipping it is suggested
}
