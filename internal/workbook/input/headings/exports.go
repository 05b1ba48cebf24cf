package headings

import (
	"slices"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

var exportWords = sync.OnceValue(func() *parse.Vocabulary {
	var names []schema.Name
	for _, export := range schema.ExportTerms {
		names = append(names, slices.Concat(export.Column, export.Terms))
	}
	return parse.NewVocabulary(names...)
})

// ReadsExports reports whether the workbook is new enough for its columns to be guessed at.
func (m *Meanings) ReadsExports() bool { return m.guesses }

func (m *Meanings) matchOrGuess(cell grid.Cell) (name schema.Name, c table.Column, ok bool) {
	if name, c, ok = m.Match(cell); ok || !m.guesses {
		return name, c, ok
	}
	return m.guess(cell)
}

// guess returns the meaning of a header that names no column, but holds a name or an export's term for one.
func (m *Meanings) guess(cell grid.Cell) (name schema.Name, c table.Column, ok bool) {
	c = table.NewColumn(cell.Col, cell.Label(), m.labelOf(cell))
	match, ok := exportWords().FindWithin(c.Label)
	name, c.Rank, c.Guessed = match.Name, GuessedRank+match.Rank, true
	if byRatio := MeaningByRatio(c.Label, name); byRatio != nil {
		name = byRatio
	} else if c.Label.Ratio == parse.PerPiece && name.IsAmong(schema.PiecesPerHour) {
		name = schema.TimePerPiece
	}
	isForecast := name.IsAmong(schema.Started, schema.Finished) && c.Label.Mentions(schema.Forecasts)
	return name, c, ok && !isForecast && c.Label.Ratio != parse.TimePerTime
}

// CouldMean reports whether a header names a column, or holds its name, in any version.
func CouldMean(label parse.Label, name schema.Name) bool {
	match, ok := JobWords().Find(label)
	if !ok {
		match, _ = exportWords().FindWithin(label)
	}
	return match.Name.IsAmong(name)
}

// Spelling returns the synonym by which a header is read, or "".
func Spelling(c table.Column) string {
	if c.Guessed {
		match, _ := exportWords().FindWithin(c.Label)
		return match.Spelling
	}
	match, _ := JobWords().Find(c.Label)
	return match.Spelling
}

// Resembles reports whether a header is a slip or two away from a column's name, or from an export's term for it.
func Resembles(label parse.Label, name schema.Name) bool {
	for _, export := range schema.ExportTerms {
		if export.Column.IsAmong(name) {
			name = slices.Concat(name, export.Terms)
		}
	}
	_, resembles := label.Resembles(name)
	return resembles
}
