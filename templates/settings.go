package templates

import (
	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// setting is a row of the Settings sheet.
type setting struct {
	name    schema.Name
	value   value
	format  string
	role    role
	rule    *rule
	meaning string
}

func (c content) settings() []setting {
	usual := func(choices []schema.Name) value { return text(choices[0].String()) }
	floorRole := rare
	if c.learningFloor != 0 {
		floorRole = optional
	}
	return []setting{
		{schema.WindowStartCost, number(c.startCost), "", needed, amountRule, "What it costs to promise a delivery one time unit later."},
		{schema.WindowSizeCost, number(c.sizeCost), "", needed, amountRule, "What it costs to make a promised window one time unit wider."},
		{schema.DefaultWeight, number(c.defaultWeight), "", neededIf(c.defaultWeight != 0), amountRule, "What it costs to miss a window by one time unit, unless the Weights sheet says otherwise."},
		{schema.WindowType, usual(schema.WindowTypes), "", rare, choiceRule(schema.WindowTypes), "DIF: each job has its own window. CON: one for all. SLK: each job's time plus a shared slack."},
		{schema.Charged, usual(schema.Charges), "", rare, choiceRule(schema.Charges), "For CON and SLK: pay for the shared window once, or once for each job."},
		{schema.TimeSource, usual(schema.TimeSources), "", rare, choiceRule(schema.TimeSources), "Auto uses Theta if it holds times, else a learning curve if there is an index, else fixed times."},
		{schema.LearningIndex, value{}, "", rare, indexRule, "For jobs with none of their own. At -0.15, times fall by 10% each time the position doubles."},
		{schema.LearningFloor, number(c.learningFloor), "", floorRole, floorRule, "The least share of its normal time that a job can take, such as 0.6."},
		{schema.TimeUnit, usual(schema.TimeUnits), "", optional, choiceRule(schema.TimeUnits), "The unit of every time, and of every cost per time."},
		{schema.Start, moment(c.start), momentFormat, optional, startRule, "When work can start: Now, Today, or such as 2027-01-04 08:00. Fill it in to get dates and times."},

		{schema.TimeVariation, number(c.variation), "0%", optional, variationRule, "How far a job's real time typically is from its planned time, such as 20%."},
		{schema.OnTimeTarget, number(c.onTimeTarget), "0.0%", optional, targetRule, "The least chance that a new promise is kept, such as 95%."},
		{schema.PromiseIn, text(c.promiseIn), "", optional, choiceRule(schema.Roundings), "Rounds new promises to whole Hours or Days. It needs a Start. Empty is Exact."},
		{schema.ChangeoverTime, value{}, "", optional, amountRule, "Between any two different families, unless the Changeovers sheet says otherwise."},
		{schema.WaitIfEarly, value{}, "", rare, choiceRule(schema.NoOrYes), "Yes lets a machine stand idle so that a job does not finish early. Empty is No."},
		{schema.SearchEffort, value{}, "", rare, choiceRule(schema.Efforts), "How long to look for a cheaper plan: Quick, Normal or Thorough. Empty is Normal."},
		{schema.WriteWorkList, value{}, "", rare, choiceRule(schema.YesOrNo), "No leaves out the Work list sheet, which is for the shop floor. Empty is Yes."},
		{schema.HoursPerDay, value{}, "", rare, hoursRule, "What a day of work means. Empty is the usual working day on the Calendar sheet, or else 24."},
		{schema.SkipStatuses, value{}, "", rare, nil, "Jobs with one of these statuses are left out, such as Done, Cancelled."},
		{schema.JobsFile, value{}, "", rare, nil, "An .xlsx or CSV file in this folder to take the jobs from, in place of the Jobs sheet."},
		{schema.WorkbookVersion, number(schema.Version), "", optional, versionRule, "Tells DueWindow which columns and sheets to read. Leave it as it is."},

		{schema.StageColumns, value{}, "", rare, nil, "If Jobs has a column of times for each machine that orders pass: their headers, such as Saw, Mill."},
		{schema.WaitBetween, value{}, "", rare, amountRule, "Time on the clock between an order's operations, unless Wait after says otherwise."},
		{schema.RunningStatuses, value{}, "", rare, nil, "Jobs with one of these statuses are under way, such as Running, In progress."},
		{schema.HoldPlanFor, value{}, "", rare, amountRule, "The working time for which the kept plan stays as it is. Empty is one working day, and 0 is no hold."},
		{schema.Pace, value{}, "0%", rare, nil, "The share of its planned work that the shop really does, such as 85%, or Learn. Empty is 100%."},
	}
}

func (c content) addSettings(b *builder) {
	settings := c.settings()
	b.table(schema.Settings, len(settings),
		column{header: schema.Setting.String(), width: 23, role: label, values: each(settings, func(s setting) value { return text(s.name.String()) })},
		column{header: schema.Value.String(), width: 19},
		column{header: "What it means", width: 88, role: label, values: each(settings, func(s setting) value { return text(s.meaning) })})
	b.paint(3, 2, 1+len(settings), excelize.Style{Font: font(11, false, "595959"), Alignment: &excelize.Alignment{Horizontal: "left"}})
	for i, s := range settings {
		row := i + 2
		b.paint(2, row, row, cellStyle(s.role, s.format))
		b.put(2, row, s.value)
		b.enforce(s.rule, b.cell(2, row))
		if s.role == rare {
			b.foldRow(row)
		}
	}
	// The last group's button sits on the first free row, which must be in the file to hold it.
	b.check(b.file.SetRowHeight(b.sheet, len(settings)+2, 18))
}
