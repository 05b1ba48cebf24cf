package input

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

var (
	jobsLayout      = layout{required: schema.JobColumns[:1], optional: schema.JobColumns[1:]}
	positionColumns = []schema.Name{schema.LearningIndex, schema.Pin, schema.Earliest, schema.Latest}
	version1Columns = append([]schema.Name{schema.Job, schema.ProcessingTime}, positionColumns...)
	jobWords        = sync.OnceValue(func() *parse.Vocabulary { return parse.NewVocabulary(schema.JobColumns...) })
)

// The ranks of an order list's columns. The usual spelling has 0, and its synonyms follow.
const (
	chosenRank    = -1
	qualifiedRank = 1000
	vagueRank     = 2000
	misfitRank    = 5000
)

func isAmong(name schema.Name, names ...schema.Name) bool {
	return name != nil && slices.ContainsFunc(names, func(other schema.Name) bool { return other.String() == name.String() })
}

// meanings decides what the columns of an order list mean.
type meanings struct {
	version int
	chosen  map[string]setting[string] // the header that a setting gives a column, by its usual spelling
	notes   map[string]string          // a unit that stands outside a header, by that header
}

func newMeanings(s *settings) *meanings {
	m := &meanings{version: s.r.input.Version, chosen: map[string]setting[string]{}, notes: map[string]string{}}
	for _, name := range schema.JobColumns {
		m.chosen[name.String()] = s.text(schema.ColumnSetting(name))
	}
	return m
}

func (m *meanings) counts(name schema.Name) bool {
	return m.version > 1 || isAmong(name, version1Columns...)
}

func (m *meanings) isChosen(name schema.Name) bool { return m.chosen[name.String()].given }

// wanted returns the header that a setting asks for, if it asks for one.
func (m *meanings) wanted(name schema.Name) (title string, ok bool) {
	chosen := m.chosen[name.String()]
	return chosen.value, chosen.given && !strings.EqualFold(chosen.value, schema.NoColumn)
}

func (m *meanings) labelOf(cell grid.Cell) parse.Label {
	return withNote(cell.Text, m.notes[cell.Label()])
}

func (m *meanings) readHeader(row grid.Row) *header {
	h := &header{row: row, candidates: map[string][]column{}}
	m.addChosen(h)
	taken := slices.DeleteFunc(slices.Clone(row.Cells), func(cell grid.Cell) bool { return !h.known(cell.Col) })
	for _, cell := range row.Cells {
		if !hasLetters(cell) || slices.Contains(taken, cell) {
			continue
		}
		if c, ok := m.timeOn(cell); ok && m.version > 1 {
			h.timesOn = append(h.timesOn, c)
		} else if name, c, ok := m.match(cell); ok && m.counts(name) && !m.isChosen(name) {
			h.candidates[name.String()] = append(h.candidates[name.String()], c)
		}
	}
	h.rank(jobsLayout)
	if len(h.timesOn) > 0 {
		h.score += 100
	}
	return h
}

// match returns the meaning of a header.
func (m *meanings) match(cell grid.Cell) (name schema.Name, c column, ok bool) {
	c = newColumn(cell.Col, cell.Label(), m.labelOf(cell))
	match, ok := jobWords().Find(c.label)
	if ok {
		c.rank, c.unit, c.vague = match.Rank, match.Unit, slices.Contains(schema.Vague, match.Spelling)
	}
	switch {
	case c.vague && (m.version > 1 || match.Qualified || !slices.Contains(schema.VagueInVersion1, match.Spelling)):
		c.rank += vagueRank
	case match.Qualified:
		c.rank += qualifiedRank
	}
	byRatio := meaningByRatio(c.label, match.Name)
	switch {
	case c.label.Ratio == parse.TimePerTime, match.Qualified && isAmong(match.Name, positionColumns...):
		return nil, c, false
	case byRatio == nil, isAmong(match.Name, byRatio):
		return match.Name, c, ok
	case m.version == 1 && isAmong(match.Name, schema.ProcessingTime):
		// Version 1 has no such column. It reads these as it always did, with a warning, if it has no better.
		c.rank += misfitRank
		if c.label.Ratio == parse.PerPiece {
			c.unit = 0
		}
		return match.Name, c, true
	default:
		c.rank, c.vague = qualifiedRank, false
		return byRatio, c, true
	}
}

// meaningByRatio returns what a unit such as min/pc or pcs/h makes of a column that otherwise has this name, or none.
func meaningByRatio(label parse.Label, name schema.Name) schema.Name {
	likeness, _ := label.Likeness()
	if name == nil {
		name = likeness.Column
	}
	isTime := isAmong(name, schema.ProcessingTime, schema.TimePerPiece)
	switch {
	case label.Ratio == parse.PerTime && (isTime || name == nil || isAmong(name, schema.Quantity, schema.Machine, schema.PiecesPerHour)):
		return schema.PiecesPerHour
	case label.Ratio == parse.PerPiece && (isTime || label.Unit != 0 && (name == nil || isAmong(name, schema.Machine))):
		return schema.TimePerPiece
	default:
		return nil
	}
}

var timeOnHeader = regexp.MustCompile(`(?i)^` + strings.ReplaceAll(schema.TimeOn, " ", "[ _]") + `[ _:]+(.+?) ?(?:[(\[]([^()\[\]]*)[)\]])?$`)

// timeOn reads a header such as "Time on Press 1 (min)". The column's title is the machine.
func (m *meanings) timeOn(cell grid.Cell) (c column, ok bool) {
	parts := timeOnHeader.FindStringSubmatchIndex(cell.Label())
	if parts == nil {
		return c, false
	}
	text := cell.Label()
	machine, label := text[parts[2]:], withNote("", m.notes[text])
	if parts[4] >= 0 {
		if own := withNote("", text[parts[4]:parts[5]]); own.Unit != 0 || own.Note == "" {
			machine, label = text[parts[2]:parts[3]], own
		}
	}
	return newColumn(cell.Col, machine, label), true
}
