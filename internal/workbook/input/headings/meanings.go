// Package headings says what the order list's headers mean, by their words or by settings such as Job column.
package headings

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

var (
	// Layout is that of the order list.
	Layout          = table.Layout{Required: schema.JobColumns[:1], Optional: schema.JobColumns[1:]}
	positionColumns = []schema.Name{schema.LearningIndex, schema.Pin, schema.Earliest, schema.Latest}
	// JobWords finds the column that a header names.
	JobWords = sync.OnceValue(func() *parse.Vocabulary { return parse.NewVocabulary(schema.JobColumns...) })
	// olderWords is JobWords before version 3, when "Time remaining" was a Processing time.
	olderWords = sync.OnceValue(func() *parse.Vocabulary {
		return parse.NewVocabulary(slices.DeleteFunc(slices.Clone(schema.JobColumns), func(name schema.Name) bool { return schema.FirstVersion(name) > 2 })...)
	})
)

// The ranks of an order list's columns. The usual spelling has 0, and its synonyms follow.
const (
	ChosenRank    = -1
	QualifiedRank = 1000
	GuessedRank   = 1500
	vagueRank     = 2000
	MisfitRank    = 5000
)

// Meanings decides what the columns of an order list mean.
type Meanings struct {
	Choices
	Notes  map[string]string // a unit that stands outside a header, by that header
	Stages settings.Value[string]
	// HasRoutings is whether there is a Routings sheet. Without one, Product is the planner's own column.
	HasRoutings bool
	// ownsJoined is set before version 3, when a header such as SetupMin was the planner's own.
	ownsJoined bool
	// guesses is set for the order list from version 3.
	guesses bool
}

// New returns the order list's meanings, under a workbook's version and its settings.
func New(s *settings.Settings) *Meanings {
	return &Meanings{
		Choices: ChoicesFor(schema.JobsTable, s), Notes: map[string]string{}, Stages: s.Text(schema.StageColumns),
		ownsJoined: !schema.ExportHeaders.In(s.Version), guesses: schema.ExportHeaders.In(s.Version),
	}
}

// ForRoutings returns the meanings of the routings' headers.
func ForRoutings(s *settings.Settings) *Meanings {
	return &Meanings{Choices: ChoicesFor(schema.RoutingsTable, s), Notes: map[string]string{}, HasRoutings: true}
}

// Counts reports whether the workbook's version has such a column.
func (m *Meanings) Counts(name schema.Name) bool { return m.Version >= schema.FirstVersion(name) }

func (m *Meanings) labelOf(cell grid.Cell) parse.Label {
	return table.WithNote(cell.Text, m.Notes[cell.Label()])
}

// ReadHeader reads a row as the order list's header.
func (m *Meanings) ReadHeader(row grid.Row) *table.Header {
	h := &table.Header{Row: row, Candidates: map[string][]table.Column{}}
	for _, name := range m.Table.Columns {
		if m.Counts(name) && (m.HasRoutings || !name.IsAmong(schema.Product)) {
			m.point(h, name, m.Notes)
		}
	}
	h.Stages = m.stagesIn(h.Row)
	taken := slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return !h.Known(cell.Col) })
	for _, cell := range row.Cells {
		if !content.HasLetters(cell) || slices.Contains(taken, cell) && !m.isMachineToo(h, cell) {
			continue
		}
		if c, ok := m.TimeOn(cell); ok && schema.Shops.In(m.Version) {
			h.TimesOn = append(h.TimesOn, c)
		} else if name, c, ok := m.matchOrGuess(cell); ok && m.Counts(name) && !m.IsChosen(name) && !wouldCountTwice(h, name, cell.Col) {
			h.Candidates[name.String()] = append(h.Candidates[name.String()], c)
		}
	}
	m.takeTimeLeftForTime(h)
	h.Rank(Layout)
	if len(h.TimesOn)+len(h.Stages) > 0 {
		h.Score += 100
	}
	return h
}

// wouldCountTwice reports whether a formula for a row's work has a column in it already, as when it adds the set-up.
func wouldCountTwice(h *table.Header, name schema.Name, col int) bool {
	work := []schema.Name{schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour, schema.SetupTime, schema.QuantityDone}
	return name.IsAmong(work...) && slices.ContainsFunc(h.Formulas, func(f table.Formula) bool {
		return f.Meaning.IsAmong(append(work, schema.Quantity)...) && slices.Contains(f.Reads, col)
	})
}

// isMachineToo reports whether the Operation column was pointed at the machines, which then name the operations.
func (m *Meanings) isMachineToo(h *table.Header, cell grid.Cell) bool {
	name, _, ok := m.Match(cell)
	return ok && h.Column(schema.Operation).Index == cell.Col && name.IsAmong(schema.Machine)
}

// takeTimeLeftForTime is for a list whose only times are headed "Time remaining" or the like.
func (m *Meanings) takeTimeLeftForTime(h *table.Header) {
	left := h.Column(schema.TimeLeft)
	if left.Rank <= 0 || m.IsChosen(schema.ProcessingTime) || len(TimeColumns(h)) > 0 || h.Column(schema.Product).Index != 0 {
		return
	}
	delete(h.Candidates, schema.TimeLeft.String())
	h.Candidates[schema.ProcessingTime.String()] = []table.Column{left}
}

// TimeColumns returns the columns that can give a job its time.
func TimeColumns(h *table.Header) []table.Column {
	own := []table.Column{h.Column(schema.ProcessingTime), h.Column(schema.TimePerPiece), h.Column(schema.PiecesPerHour)}
	return slices.Concat(h.Stages, slices.DeleteFunc(own, func(c table.Column) bool { return c.Index == 0 }), h.TimesOn)
}

// find returns the column that a label names in this workbook.
func (m *Meanings) find(label parse.Label) (parse.Match, bool) {
	match, ok := JobWords().Find(label)
	if !ok && m.Counts(schema.Started) {
		if name, isActual := actualDate(label); isActual {
			return parse.Match{Name: name, Qualified: true}, true
		}
	}
	switch {
	case match.Joined && m.ownsJoined:
		return parse.Match{}, false
	case !match.Name.IsAmong(schema.OperationColumns...):
		return match, ok
	case !m.Counts(match.Name),
		match.Name.IsAmong(schema.Product) && !m.HasRoutings,
		match.Name.IsAmong(schema.Started, schema.Finished) && match.Qualified: // "Planned finished" is no fact
		return olderWords().Find(label)
	default:
		return match, true
	}
}

// Match returns the meaning of a header.
func (m *Meanings) Match(cell grid.Cell) (name schema.Name, c table.Column, ok bool) {
	c = table.NewColumn(cell.Col, cell.Label(), m.labelOf(cell))
	match, ok := m.find(c.Label)
	if ok {
		c.Rank, c.Unit, c.Vague = match.Rank, match.Unit, slices.Contains(schema.Vague, match.Spelling)
	}
	switch {
	case c.Vague && (schema.HeadersByMeaning.In(m.Version) || match.Qualified || !slices.Contains(schema.VagueInVersion1, match.Spelling)):
		c.Rank += vagueRank
	case match.Qualified:
		c.Rank += QualifiedRank
	}
	byRatio := MeaningByRatio(c.Label, match.Name)
	if c.Label.Ratio == parse.PerPiece && match.Name.IsAmong(schema.PiecesPerHour) {
		byRatio = schema.TimePerPiece // as in "Run rate (min/unit)"
	}
	switch {
	case c.Label.Ratio == parse.TimePerTime, match.Qualified && match.Name.IsAmong(positionColumns...):
		return nil, c, false
	case byRatio == nil, match.Name.IsAmong(byRatio):
		return match.Name, c, ok
	case !schema.HeadersByMeaning.In(m.Version) && match.Name.IsAmong(schema.ProcessingTime):
		// Version 1 has no such column. It reads these as it always did, with a warning, if it has no better.
		c.Rank += MisfitRank
		if c.Label.Ratio == parse.PerPiece {
			c.Unit = 0
		}
		return match.Name, c, true
	default:
		c.Rank, c.Vague = QualifiedRank, false
		return byRatio, c, true
	}
}

// MeaningByRatio returns what a unit such as min/pc or pcs/h makes of a column that otherwise has this name, or none.
func MeaningByRatio(label parse.Label, name schema.Name) schema.Name {
	likeness, _ := label.Likeness()
	if name == nil {
		name = likeness.Column
	}
	isTime := name.IsAmong(schema.ProcessingTime, schema.TimePerPiece)
	switch {
	case label.Ratio == parse.PerTime && (isTime || name == nil || name.IsAmong(schema.Quantity, schema.Machine, schema.PiecesPerHour)):
		return schema.PiecesPerHour
	case label.Ratio == parse.PerPiece && (isTime || label.Unit != 0 && (name == nil || name.IsAmong(schema.Machine))):
		return schema.TimePerPiece
	default:
		return nil
	}
}

var timeOnHeader = regexp.MustCompile(`(?i)^` + strings.ReplaceAll(schema.TimeOn, " ", "[ _]") + `[ _:]+(.+?) ?(?:[(\[]([^()\[\]]*)[)\]])?$`)

// TimeOn reads a header such as "Time on Press 1 (min)". The column's title is the machine.
func (m *Meanings) TimeOn(cell grid.Cell) (c table.Column, ok bool) {
	parts := timeOnHeader.FindStringSubmatchIndex(cell.Label())
	if parts == nil {
		return c, false
	}
	text := cell.Label()
	machine, label := text[parts[2]:], table.WithNote("", m.Notes[text])
	if parts[4] >= 0 {
		if own := table.WithNote("", text[parts[4]:parts[5]]); own.Unit != 0 || own.Note == "" {
			machine, label = text[parts[2]:parts[3]], own
		}
	}
	return table.NewColumn(cell.Col, machine, label), true
}

// AtNewestVersion returns the meanings that the same headers would have in a new workbook.
func (m *Meanings) AtNewestVersion() *Meanings {
	newer := *m
	newer.Version = schema.Version
	return &newer
}
