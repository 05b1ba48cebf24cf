package orderlist

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// checkOperationSettings names those that were chosen for a workbook too old to use them.
func (l *List) checkOperationSettings() {
	if l.meanings.Counts(schema.Operation) {
		return
	}
	needed := schema.FirstVersion(schema.Operation)
	if stages := l.meanings.Stages; stages.Given {
		l.r.WarnOfVersion(stages.Place, schema.StageColumns.String(), l.meanings.Version, needed)
	}
	if l.runningStatuses.Given {
		l.r.WarnOfVersion(l.runningStatuses.Place, schema.RunningStatuses.String(), l.meanings.Version, needed)
	}
}

// checkStages wants each of the Stage columns to be there, once.
func (l *List) checkStages(b *Block) {
	place := l.meanings.Stages.Place
	for _, title := range l.meanings.StageTitles() {
		if !headings.HasTitle(b.Row, title) {
			l.r.Faults.Add(place, "There is no column %s. %s List some of them under %s, with commas between.", words.Quote(title), l.headersFound(b), schema.StageColumns)
		}
	}
	for i, stage := range b.Stages {
		if slices.ContainsFunc(b.Stages[:i], func(c table.Column) bool { return c.Index == stage.Index }) {
			l.r.Faults.Add(place, "%s lists %s twice. For a second visit, add a column of the same name, and list it by its letter, as \"%[3]s (column F)\".",
				schema.StageColumns, words.Quote(stage.Title), stage.Title)
		}
	}
}

// looksLikeStage reports whether a spare column has figures, and a unit of time or a place among the stages.
func (b *Block) looksLikeStage(c table.Column) bool {
	amid := slices.ContainsFunc(b.Stages, func(s table.Column) bool { return s.Index < c.Index }) &&
		slices.ContainsFunc(b.Stages, func(s table.Column) bool { return s.Index > c.Index })
	return len(b.Stages) > 0 && (c.Unit != 0 || amid) && b.mostly(c, content.IsAmount) && !b.mostly(c, content.IsDate)
}

// Skip records, with a warning, that a row of an order is not planned after all.
func (l *List) Skip(row Row, reason string) { l.skip(row.Block, row.Row, true, reason) }
