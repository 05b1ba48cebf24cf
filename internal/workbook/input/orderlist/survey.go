package orderlist

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/locate"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Preview is what the set-up screen shows of the list.
type Preview struct {
	Sheets []string // those that could hold the jobs
	// TimesUnit is the unit that the sheet itself gives its times, or "".
	TimesUnit string
	Statuses  []Status
	doubts.Guesses
}

// Survey reads as much of the list as the set-up screen needs, and guesses where [Read] would ask.
func Survey(r *values.Reader, s *sources.Sources, routings fault.Place) *Preview {
	survey := &Preview{}
	for _, sheet := range locate.PossibleLists(r) {
		survey.Sheets = append(survey.Sheets, sheet.Name)
	}
	t, _ := locate.Open(r, s.Settings, routings, true)
	if t == nil {
		return survey
	}
	l := &List{Table: t, formulas: s.FormulasOf(schema.JobsTable, r, t.Tab)}
	defer l.Close()
	survey.Sheet = l.Tab.Name
	if !slices.Contains(survey.Sheets, survey.Sheet) {
		survey.Sheets = append(survey.Sheets, survey.Sheet)
	}
	if l.Meanings.AreMet(t.Table); l.Header != nil {
		l.survey(survey, s.Text(schema.SkipStatuses).Value)
	}
	return survey
}

func (l *List) survey(survey *Preview, skipStatuses string) {
	rows := 10 * mapping.SampleSize // only the statuses of a real list need all of them
	if mapping.IsClear(l.Header) && l.Column(schema.Status).Index != 0 {
		rows = mostRows
	}
	isSkipped := l.isListedIn(skipStatuses)
	l.leavesOut = remembered(func(status string) bool {
		return rows == mostRows && (isSkipped(status) || readsAs(schema.FinishedStatuses, status))
	})
	l.gather(rows)
	l.SettleColumns(l.skip)
	b := l.Blocks[0]
	survey.GuessColumns(l.Table, b)
	survey.Glance = l.Glance(b.Header, b.Rows, schema.JobColumns)
	jobs := l.siftedRows()
	survey.Statuses = l.statusesIn(jobs, l.folded.tally.statuses...)
	survey.ShowColumns(l.Table, l.FirstBlockOf(jobs))
	if len(b.Columns.Times) > 0 {
		unit := l.unitOfColumn(b, b.Columns.Times[0])
		at := slices.IndexFunc(schema.TimeUnits, func(name schema.Name) bool { return parse.Unit(name.String()) == unit })
		if at >= 0 {
			survey.TimesUnit = schema.TimeUnits[at].String()
		}
	}
}
