package orderlist

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/locate"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Preview is what the set-up screen shows of the list.
type Preview struct {
	Sheets  []string // those that could hold the jobs
	Sheet   string   // the one chosen or guessed
	Headers []string
	Rows    [][]string // the first rows under the header, a text for each of Headers
	// TimesUnit is the unit that the sheet itself gives its times, or "".
	TimesUnit string
	Statuses  []Status
	doubts.Guesses
}

// Survey reads as much of the list as the set-up screen needs, and guesses where [Read] would ask.
func Survey(r *values.Reader, s *settings.Settings, routings fault.Place) *Preview {
	survey := &Preview{Guesses: doubts.Guesses{Columns: map[string]string{}}}
	for _, sheet := range locate.PossibleLists(r) {
		survey.Sheets = append(survey.Sheets, sheet.Name)
	}
	t, _ := locate.Open(r, s, routings, true)
	if t == nil {
		return survey
	}
	l := &List{Table: t}
	defer l.Close()
	survey.Sheet = l.Tab
	if !slices.Contains(survey.Sheets, survey.Sheet) {
		survey.Sheets = append(survey.Sheets, survey.Sheet)
	}
	if l.Header != nil {
		l.survey(survey, s.Text(schema.SkipStatuses).Value)
	}
	return survey
}

func (l *List) survey(survey *Preview, skipStatuses string) {
	rows := 10 * mapping.SampleSize // only the statuses of a real list need all of them
	if mapping.IsClear(l.Header) && l.Column(schema.Status).Index != 0 {
		rows = mostRows
	}
	isSkipped := isListedIn(skipStatuses)
	l.leavesOut = remembered(func(status string) bool {
		return rows == mostRows && (isSkipped(status) || readsAs(schema.FinishedStatuses, status))
	})
	l.gather(rows)
	l.SettleColumns(l.skip)
	b := l.Blocks[0]
	survey.GuessColumns(l.Table, b)
	l.preview(b, survey)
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

func (l *List) preview(b *mapping.Block, survey *Preview) {
	const previewRows = 50
	rows := b.Rows[:min(len(b.Rows), previewRows)]
	used := map[int]bool{}
	for _, row := range append([]grid.Row{b.Row}, rows...) {
		for _, cell := range row.Cells {
			used[cell.Col] = true
		}
	}
	cols := slices.Sorted(maps.Keys(used))
	for _, col := range cols {
		survey.Headers = append(survey.Headers, headings.TitleOf(b.Row, col))
	}
	for _, row := range rows {
		texts := make([]string, len(cols))
		for i, col := range cols {
			texts[i] = l.Reader.Grid.Display(row.At(col))
		}
		survey.Rows = append(survey.Rows, texts)
	}
}
