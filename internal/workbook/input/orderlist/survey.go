package orderlist

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Preview is what the set-up screen shows of the list.
type Preview struct {
	Sheets  []string // those that could hold the jobs
	Sheet   string   // the one chosen or guessed
	Headers []string
	Rows    [][]string // the first rows under the header, a text for each of Headers
	// Columns holds the header chosen or guessed for each of schema.JobColumns, by its usual spelling.
	Columns map[string]string
	// TimesUnit is the unit that the sheet itself gives its times, or "".
	TimesUnit string
	Statuses  []Status
	Repeats   bool     // whether an order has several rows
	Stages    []string // the headers that are stages, or could be
	Offers
}

// Offers are what the list's values suggest, whatever its headers say. Each is a header, the likeliest first.
type Offers struct {
	Codes      []string // unused columns of a few codes that repeat, which may be the machine
	Numberings []string // unused columns that number each order's rows, which may be the operation
	// OperationsOrLines is set if the planner must be asked which an order's rows are. For operations it is
	// the Operation column; for lines it is joined to the Job column. Columns holds the safer answer.
	OperationsOrLines string
	// MayBeCopies is set if only the Repeated rows setting can say whether an order's rows are one job.
	MayBeCopies bool
	// WholeOrByPiece is set if a column could be the Processing time or the Time per piece. Columns holds the likelier answer.
	WholeOrByPiece string
	// SeemsInMinutes is set if the times have no unit, and are too long for hours.
	SeemsInMinutes bool
}

// Survey reads as much of the list as the set-up screen needs, and guesses where [Read] would ask.
func Survey(r *values.Reader, s *settings.Settings, routings fault.Place) *Preview {
	survey := &Preview{Columns: map[string]string{}}
	for _, sheet := range possibleLists(r) {
		survey.Sheets = append(survey.Sheets, sheet.Name)
	}
	l := openList(r, s, routings, true)
	if l == nil {
		return survey
	}
	defer l.Close()
	survey.Sheet = l.tab.Name
	if !slices.Contains(survey.Sheets, survey.Sheet) {
		survey.Sheets = append(survey.Sheets, survey.Sheet)
	}
	if l.Header != nil {
		l.survey(survey, s.Text(schema.SkipStatuses).Value)
	}
	return survey
}

func (l *List) survey(survey *Preview, skipStatuses string) {
	rows := 10 * sampleSize // only the statuses of a real list need all of them
	if isClear(l.Header) && l.Column(schema.Status).Index != 0 {
		rows = mostRows
	}
	isSkipped := isListedIn(skipStatuses)
	l.leavesOut = remembered(func(status string) bool {
		return rows == mostRows && (isSkipped(status) || readsAs(schema.FinishedStatuses, status))
	})
	l.gather(rows)
	l.settleColumns()
	b := l.Blocks[0]
	survey.Stages = b.possibleStages()
	l.guessColumns(b)
	l.guessByValues(b)
	l.offerBasis(b, &survey.Offers)
	l.preview(b, survey)
	jobs := l.siftedRows()
	survey.Statuses = l.statusesIn(jobs, l.folded.statuses...)
	l.showColumns(b.only(jobs), survey)
	if len(b.Columns.Times) > 0 {
		unit := l.unitOfColumn(b, b.Columns.Times[0])
		at := slices.IndexFunc(schema.TimeUnits, func(name schema.Name) bool { return parse.Unit(name.String()) == unit })
		if at >= 0 {
			survey.TimesUnit = schema.TimeUnits[at].String()
		}
	}
}

// guessColumns gives a meaning that has no column the one that is likeliest.
func (l *List) guessColumns(b *Block) {
	for _, name := range []schema.Name{schema.Job, schema.TimePerPiece, schema.SetupTime, schema.ProcessingTime, schema.Quantity, schema.PromisedBy, schema.Machine, schema.Status} {
		_, wanted := l.meanings.Wanted(name)
		isTimed := name.IsAmong(schema.ProcessingTime, schema.TimePerPiece) && len(workColumns(b.Header)) > 0
		lacksQuantity := name.IsAmong(schema.TimePerPiece) && b.Column(schema.Quantity).Index == 0
		if b.Column(name).Index != 0 || l.meanings.IsChosen(name) && !wanted || isTimed || lacksQuantity {
			continue
		}
		if c, ok := b.guess(name); ok {
			b.Candidates[name.String()] = []table.Column{c}
		}
	}
	b.lookUpColumns()
}

func (l *List) preview(b *Block, survey *Preview) {
	const previewRows = 50
	rows := b.Rows[:min(len(b.Rows), previewRows)]
	titles := map[int]string{}
	for _, row := range append([]grid.Row{b.Row}, rows...) {
		for _, cell := range row.Cells {
			titles[cell.Col] = ""
		}
	}
	cols := slices.Sorted(maps.Keys(titles))
	for _, col := range cols {
		titles[col] = headings.TitleOf(b.Row, col)
		survey.Headers = append(survey.Headers, titles[col])
	}
	for _, row := range rows {
		texts := make([]string, len(cols))
		for i, col := range cols {
			texts[i] = l.r.Grid.Display(row.At(col))
		}
		survey.Rows = append(survey.Rows, texts)
	}
}

func (l *List) showColumns(b *Block, survey *Preview) {
	for _, name := range schema.JobColumns {
		if c := b.Column(name); c.Index != 0 {
			survey.Columns[name.String()] = headings.TitleOf(b.Row, c.Index)
		}
	}
	job := schema.Job.String()
	for _, c := range b.Joined {
		survey.Columns[job] += " + " + headings.TitleOf(b.Row, c.Index)
	}
	orders := b.orders()
	survey.Codes = b.titlesOf(b.possibleMachines(orders))
	survey.Repeats = b.Columns.Name.Index != 0 && !b.tellsApart(b.Columns.Name)
	if !survey.Repeats {
		return
	}
	survey.Numberings = b.titlesOf(b.numberings(orders))
	if b.Columns.Operation.Index != 0 || len(b.Joined) > 0 {
		return
	}
	why := b.guessWhyRepeated()
	if why.unsure {
		survey.OperationsOrLines = headings.TitleOf(b.Row, why.by.Index)
	}
	switch {
	case why.by.Index == 0:
		survey.MayBeCopies = orders.OnlyCopies()
	case why.isOperations && !l.meanings.IsChosen(schema.Operation):
		survey.Columns[schema.Operation.String()] = headings.TitleOf(b.Row, why.by.Index)
	case !why.isOperations && !l.meanings.IsChosen(schema.Job):
		survey.Columns[job] += " + " + why.by.Title
	}
}

func (b *Block) titlesOf(columns []table.Column) (titles []string) {
	for _, c := range columns {
		titles = append(titles, headings.TitleOf(b.Row, c.Index))
	}
	return titles
}
