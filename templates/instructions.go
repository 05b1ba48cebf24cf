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
		{"1. Jobs", "List each job and its processing time, one in each row. Yellow cells are needed; the others are optional. " +
			"Add columns of your own, such as Customer, and they appear in the schedule."},
		{"2. Weights", "Give each position in the running order a weight. If they are all alike, leave them empty and fill in Default weight " +
			"on the Settings sheet; then adding a job is only adding a row."},
		{"3. Settings", "Fill in the two window costs. To get dates and times, fill in Start as well."},
		{"4. Solve", "Save, and open this workbook in DueWindow. Write to workbook adds a Schedule sheet and leaves your sheets as they are."},
	}},
	{"What the costs mean", []entry{
		{"Window", "The delivery promise for a job: no sooner than the window's start, no later than its end. " +
			"DueWindow chooses the order and the windows with the lowest total cost."},
		{"Weight", "What it costs when the job in this position misses its window by one hour, early or late. " +
			"Think of penalties, express freight and storage. It belongs to the position, whichever job runs there."},
		{"Window start cost", "What it costs to promise a job one hour later. Think of the discount, or the lost orders, that a longer lead time brings."},
		{"Window size cost", "What it costs to make a promise one hour vaguer. Think of a customer who must keep a dock free for longer."},
		{"How to choose them", "Only their sizes against each other matter, so rough figures will do. For exact promises that are all kept, " +
			"make the start cost the lowest: try start cost 1, size cost 2 and default weight 10. " +
			"Where a weight is the lowest of the three, being late is the cheapest choice, and that job is shown as due at once."},
	}},
	{"If you need more", []entry{
		{"Pins and limits", "On the Jobs sheet, pin a job to a position, or give it an earliest or latest one. Position 1 runs first."},
		{"Calendar", "List the shifts, one in each row: a weekday, from and to. A date's rows replace its weekday's, and a date with no times " +
			"is a closed day. With no rows the machine works round the clock. It needs a Start."},
		{"Learning index", "If jobs get quicker later in the run, give a negative index, for all jobs in Settings or for each on the Jobs sheet."},
		{"Theta", "If a job's time depends on its position, pick the job in column A and fill in its time for every position. " +
			"Type x where it may not run. Otherwise leave this sheet empty."},
	}},
}

func (c content) addInstructions(b *builder) {
	const termWidth, textWidth, charactersPerLine, lineHeight = 22, 96, 104, 15
	b.startSheet(instructionsSheet, "portrait")
	b.check(b.file.SetSheetView(b.sheet, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
	b.check(b.file.SetColWidth(b.sheet, "A", "A", termWidth))
	b.check(b.file.SetColWidth(b.sheet, "B", "B", textWidth))
	put(b, 1, 1, "DueWindow: the cheapest order and delivery windows for one machine")
	b.paint(1, 1, 1, excelize.Style{Font: font(16, true, accent)})
	b.check(b.file.SetRowHeight(b.sheet, 1, 26))

	sections := instructions
	if c.about != "" {
		sections = append([]section{{"About this example", []entry{{"The data", c.about}}}}, sections...)
	}
	row, top := 1, &excelize.Alignment{Vertical: "top", WrapText: true}
	for _, s := range sections {
		row += 2
		put(b, 1, row, s.title)
		b.check(b.file.SetCellStyle(b.sheet, b.cell(1, row), b.cell(2, row), b.style(headerStyle())))
		for _, e := range s.entries {
			row++
			put(b, 1, row, e.term)
			put(b, 2, row, e.text)
			b.paint(1, row, row, excelize.Style{Font: font(11, true, "000000"), Alignment: top})
			b.paint(2, row, row, excelize.Style{Alignment: top})
			b.check(b.file.SetRowHeight(b.sheet, row, float64((len(e.text)/charactersPerLine+1)*lineHeight+4)))
		}
	}
}
