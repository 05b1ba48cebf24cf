package templates

import (
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

func (c content) usesMatrix() bool { return c.jobs[0].theta != nil }

func inputIf(used bool) role {
	if used {
		return input
	}
	return optional
}

func (c content) addJobs(b *builder) {
	columns := []column{
		{schema.Job.String(), 18, textFormat, input, nil},
		{schema.ProcessingTime.String(), 17, "", inputIf(!c.usesMatrix()), amountRule},
		{schema.LearningIndex.String(), 16, "", optional, indexRule},
		{schema.Pin.String(), 16, "", optional, positionRule},
		{schema.Earliest.String(), 17, "", optional, positionRule},
		{schema.Latest.String(), 16, "", optional, positionRule},
	}
	if c.jobs[0].customer != "" {
		columns = append(columns, column{"Customer", 23, "", optional, nil}, column{"Part", 17, "", optional, nil}, column{"Quantity", 11, "", optional, nil})
	}
	b.table(schema.Jobs, len(c.jobs), columns...)
	for i, job := range c.jobs {
		row := i + 2
		put(b, 1, row, job.name)
		put(b, 2, row, job.time)
		put(b, 3, row, job.learningIndex)
		put(b, 4, row, job.pin)
		put(b, 5, row, job.earliest)
		put(b, 6, row, job.latest)
		put(b, 7, row, job.customer)
		put(b, 8, row, job.part)
		put(b, 9, row, job.quantity)
	}
}

func (c content) addWeights(b *builder) {
	b.table(schema.Weights, len(c.weights),
		column{schema.Position.String(), 12, "", optional, positionRule},
		column{schema.Weight.String(), 14, "", input, amountRule})
	for i, weight := range c.weights {
		put(b, 1, i+2, i+1)
		put(b, 2, i+2, weight)
	}
}

func (c content) addSettings(b *builder) {
	settings := []struct {
		name    schema.Name
		number  float64
		choices []schema.Name
		rule    *rule
		meaning string
	}{
		{schema.WindowStartCost, c.startCost, nil, amountRule, "Required. What it costs to promise a delivery one time unit later."},
		{schema.WindowSizeCost, c.sizeCost, nil, amountRule, "Required. What it costs to make a promised window one time unit wider."},
		{schema.DefaultWeight, c.defaultWeight, nil, amountRule, "The weight of any position that has none on the Weights sheet."},
		{schema.WindowType, 0, schema.WindowTypes, nil, "DIF: each job has its own window. CON: one for all. SLK: each job's time plus a shared slack."},
		{schema.Charged, 0, schema.Charges, nil, "For CON and SLK: pay for the shared window once, or once for each job."},
		{schema.TimeSource, 0, schema.TimeSources, nil, "Auto uses Theta if it holds times, else a learning curve if there is an index, else fixed times."},
		{schema.LearningIndex, 0, nil, indexRule, "For jobs with none of their own. At -0.15, times fall by 10% each time the position doubles."},
		{schema.LearningFloor, c.learningFloor, nil, floorRule, "The least share of its normal time that a job can take, such as 0.6."},
		{schema.TimeUnit, 0, schema.TimeUnits, nil, "The unit of every time, and of every cost per time. A day is 24 hours."},
		{schema.Start, 0, nil, dateRule, "When the first job can start, such as 2027-01-04 08:00. Fill it in to get dates and times."},
	}
	const required = 2
	value := column{schema.Value.String(), 19, "", optional, nil}
	b.table(schema.Settings, len(settings), column{schema.Setting.String(), 23, "", label, nil}, value, column{"What it means", 88, "", label, nil})
	b.paint(2, 2, 1+required, value.style(input))
	b.paint(3, 2, 1+len(settings), excelize.Style{Font: font(11, false, "595959"), Alignment: &excelize.Alignment{Horizontal: "left"}})
	for i, s := range settings {
		row := i + 2
		put(b, 1, row, s.name.String())
		put(b, 2, row, s.number)
		put(b, 3, row, s.meaning)
		if s.choices != nil {
			put(b, 2, row, s.choices[0].String())
			s.rule = choiceRule(s.choices)
		}
		if s.rule == dateRule {
			put(b, 2, row, c.start)
			b.paint(2, row, row, column{format: "yyyy-mm-dd hh:mm"}.style(optional))
		}
		b.enforce(s.rule, b.cell(2, row))
	}
}

func (c content) addTheta(b *builder) {
	const mostRuled = 100 // a million ruled cells would only make the file slow
	n, role := min(len(c.jobs), solver.MaxAssignmentJobs), inputIf(c.usesMatrix())
	b.table(schema.Theta, n, column{schema.Job.String(), 18, textFormat, role, jobNameRule})
	for position := 1; position <= n; position++ {
		put(b, position+1, 1, position)
	}
	b.check(b.file.SetCellStyle(b.sheet, "B1", b.cell(n+1, 1), b.style(headerStyle())))
	if n <= mostRuled {
		b.check(b.file.SetCellStyle(b.sheet, "B2", b.cell(n+1, n+1), b.style(column{}.style(role))))
	}
	b.enforce(thetaRule, "B2:"+b.cell(solver.MaxAssignmentJobs+1, solver.MaxAssignmentJobs+1))
	if !c.usesMatrix() {
		return
	}
	for i, job := range c.jobs {
		put(b, 1, i+2, job.name)
		for r, time := range job.theta {
			put(b, r+2, i+2, time)
		}
	}
}

func (c content) addCalendar(b *builder) {
	const rows = 14
	b.table(schema.Calendar, rows,
		column{schema.Day.String(), 16, "yyyy-mm-dd", optional, dayRule},
		column{schema.From.String(), 10, "hh:mm", optional, timeRule},
		column{schema.To.String(), 10, "hh:mm", optional, timeRule},
		column{"Note", 24, "", optional, nil})
	inDays := func(d time.Duration) float64 { return d.Seconds() / calendar.Day.Seconds() }
	for i, s := range c.shifts {
		row := i + 2
		if s.date.IsZero() {
			put(b, 1, row, s.weekday.String())
		} else {
			put(b, 1, row, s.date)
			b.paint(1, row, row, column{format: "yyyy-mm-dd"}.style(optional))
		}
		put(b, 2, row, inDays(s.from))
		put(b, 3, row, inDays(s.to))
		put(b, 4, row, s.note)
	}
}
