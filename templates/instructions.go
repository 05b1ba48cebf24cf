package templates

import "github.com/xuri/excelize/v2"

const instructionsSheet = "Instructions"

type section struct {
	title   string
	entries []entry
}

type entry struct{ term, text string }

var instructions = []section{
	{"What to do", []entry{
		{"1. List the jobs", "On the Jobs sheet, type each job and its processing time. Only the yellow cells are needed. " +
			"Columns of your own, such as Customer, appear in the schedule."},
		{"2. Say when", "To get dates and times, fill in Start on the Settings sheet, and your shifts on the Calendar sheet."},
		{"3. Solve", "Save, and open this workbook in DueWindow. Write to workbook adds the schedule and leaves your sheets as they are."},
		{"Have a list already?", "Open it in DueWindow as it is, in Excel or CSV form. If you paste it here, paste one column at a time, as some columns are folded away."},
	}},
	{"If you need more", []entry{
		{"Due dates", "Fill in Promised by for an order that has a date already. DueWindow works out what to promise for the others."},
		{"Several machines", "List them on the Machines sheet. If only some can run a job, name them under Machine on the Jobs sheet."},
		{"Changeovers", "Give each job a Family. Then fill in Changeover time in Settings or, if the times differ, the Changeovers sheet."},
		{"Several operations", "Give each step of an order its own row, with the same Job, and number them under Operation: click the last + above the columns of Jobs. " +
			"Or list each product's steps once, on the Routings sheet, and give the order a Product and a Quantity."},
		{"Shifts and stops", "For a machine with its own hours, click the + on the Calendar sheet, and name it under Machine. A service or a repair goes on the Downtime sheet."},
		{"Promises that hold", "Fill in Time variation and On-time target in Settings, and each promise gets the margin that it needs. " +
			"Keep promises, in DueWindow, records them and the plan, for tomorrow to start from."},
		{"The rest", "Click a + above the columns of Jobs, or beside the rows of Settings, for importance, quantities, started work, pins, learning and more. " +
			"Select a column's header to see what it means."},
	}},
	{"What the costs mean", []entry{
		{"Window", "The delivery promise for a job: no sooner than its start, no later than its end. " +
			"DueWindow looks for the running order and the windows with the lowest total cost."},
		{"Window start cost", "What it costs to promise a job one hour later, in discounts or lost orders."},
		{"Window size cost", "What it costs to make a promise one hour vaguer."},
		{"Weight", "What it costs to miss a window by one hour, early or late. Default weight serves for every position in the running order " +
			"that has none on the Weights sheet."},
		{"How to choose them", "Only their sizes against each other matter, so the starter costs of 1, 2 and 10 will do at first. " +
			"Where a weight is the lowest of the three, being late is the cheapest choice, and that job is shown as due at once."},
	}},
}

func (c content) addInstructions(b *builder) {
	const termWidth, textWidth, charactersPerLine, lineHeight = 22, 96, 104, 15
	b.startSheet(instructionsSheet, "portrait")
	b.check(b.file.SetSheetView(b.sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	b.check(b.file.SetColWidth(b.sheet, "A", "A", termWidth))
	b.check(b.file.SetColWidth(b.sheet, "B", "B", textWidth))
	b.put(1, 1, text("DueWindow: what to run when, and what to promise"))
	b.paint(1, 1, 1, excelize.Style{Font: font(16, true, accent)})
	b.check(b.file.SetRowHeight(b.sheet, 1, 26))

	sections := instructions
	if c.about != "" {
		sections = append([]section{{"About this example", []entry{{"The data", c.about}}}}, sections...)
	}
	row, top := 1, &excelize.Alignment{Vertical: "top", WrapText: true}
	for _, s := range sections {
		row += 2
		b.put(1, row, text(s.title))
		b.check(b.file.SetCellStyle(b.sheet, b.cell(1, row), b.cell(2, row), b.style(headerStyle())))
		for _, e := range s.entries {
			row++
			b.put(1, row, text(e.term))
			b.put(2, row, text(e.text))
			b.paint(1, row, row, excelize.Style{Font: font(11, true, "000000"), Alignment: top})
			b.paint(2, row, row, excelize.Style{Alignment: top})
			b.check(b.file.SetRowHeight(b.sheet, row, float64((len(e.text)/charactersPerLine+1)*lineHeight+4)))
		}
	}
}
