package setup

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Question is something that this list's values leave open.
type Question struct {
	Text    string
	Answers []Answer
	// Others are the further columns that could be the answer, for a list to choose from.
	Others []Answer
}

// IsAnswered reports whether the planner has chosen. No answer is ever chosen for them.
func (q Question) IsAnswered() bool {
	return slices.ContainsFunc(slices.Concat(q.Answers, q.Others), func(a Answer) bool { return a.Chosen })
}

// Answer is one way to settle a [Question].
type Answer struct {
	Label  string
	Chosen bool
	Choose func(Form) Form
}

// doubts are what the surveys have raised. A survey drops a doubt once it is settled, but the planner may think again.
type doubts struct {
	operationsOrLines, wholeOrByPiece string
	// These hold the likely columns, and are nil if there is no question.
	names, times, machines, operations, sequences []string
	encoding, copies                              bool
}

// Surveyed returns the form with a new survey.
func (f Form) Surveyed(survey *input.Survey) Form {
	if f.Survey != nil && (f.Survey.Sheet != survey.Sheet || !slices.Equal(f.Survey.Headers, survey.Headers)) {
		f.doubts = doubts{encoding: f.doubts.encoding}
	}
	f.Survey, f.Outdated = survey, false
	d := &f.doubts
	d.operationsOrLines = cmp.Or(d.operationsOrLines, survey.OperationsOrLines)
	d.wholeOrByPiece = cmp.Or(d.wholeOrByPiece, survey.WholeOrByPiece)
	d.copies = d.copies || survey.MayBeCopies
	d.encoding = d.encoding || survey.Encodings.InDoubt
	isTimedHere := f.Value(schema.StageColumns) == "" && f.Column(schema.Product) == ""
	switch mayHaveMachines := len(survey.Codes) > 0 || survey.Repeats && f.Column(schema.Operation) != "" || len(survey.Rows) == input.GlanceRows && !survey.SetUp; {
	case !isTimedHere || survey.HasTimesOn:
		d.machines = nil
	case d.machines == nil && (f.isOpen(schema.Machine) && mayHaveMachines || slices.Contains(survey.Codes, f.Column(schema.Machine))):
		d.machines = append([]string{}, survey.Codes...)
	}
	d.names, d.times, d.sequences = orElse(d.names, survey.Names), orElse(d.times, survey.Times), orElse(d.sequences, survey.Sequences)
	if f.isOpen(schema.ProcessingTime) { // the times have been found elsewhere
		d.times = nil
	}
	if d.operations == nil && f.isOpen(schema.Operation) && survey.Repeats && d.operationsOrLines == "" && f.NameParts()[1] == "" {
		d.operations = survey.Numberings
	}
	return f
}

func orElse(headers, others []string) []string {
	if headers == nil {
		return others
	}
	return headers
}

// isOpen reports whether a meaning has no column, though the planner has not said so.
func (f Form) isOpen(meaning schema.Name) bool {
	return f.Column(meaning) == "" && f.Value(schema.ColumnSetting(meaning)) == ""
}

// Questions returns what must be asked of this list. Most lists have none.
func (f Form) Questions() []Question {
	return slices.DeleteFunc([]Question{
		f.whichEncoding(),
		f.whichColumn("Does a column name the job or the order?", schema.Job, f.doubts.names),
		f.whichColumn("Does a column give the time of the whole job?", schema.ProcessingTime, f.doubts.times),
		f.operationsOrLines(),
		f.onceOrEach(),
		f.wholeOrByPiece(),
		f.whichColumn("Does a column number each order's operations?", schema.Operation, f.doubts.operations),
		f.whichColumn("Does a column give the operations' sequence?", schema.Sequence, f.doubts.sequences),
		f.whichColumn("Does a column name the machine?", schema.Machine, f.doubts.machines),
	}, func(q Question) bool { return len(q.Answers) == 0 })
}

// Unanswered returns the first question that a new list must not be planned without, or "".
func (f Form) Unanswered() string {
	for _, q := range f.Questions() {
		if !q.IsAnswered() && !f.Survey.SetUp {
			return q.Text
		}
	}
	return ""
}

// chose reports whether a setting gives a meaning this header, or with "" none.
func (f Form) chose(meaning schema.Name, header string) bool {
	chosen := f.Value(schema.ColumnSetting(meaning))
	return chosen == cmp.Or(header, schema.NoColumn) || meaning.IsAmong(schema.Job) && strings.HasPrefix(chosen, header+joiner)
}

const (
	mostAnswers = 4
	longestName = 24
)

func (f Form) whichEncoding() Question {
	q, encodings := Question{Text: "Which of these reads correctly?"}, f.Survey.Encodings
	for _, e := range encodings.Candidates {
		inUse := e.Name == encodings.InUse
		if !f.doubts.encoding || len(q.Answers) >= mostAnswers && !inUse {
			continue
		}
		q.Answers = append(q.Answers, Answer{
			Label:  fmt.Sprintf("%s  (%s)", sampled(e.Names), strings.TrimPrefix(e.Region+", "+e.Name, ", ")),
			Chosen: inUse && f.Value(schema.Encoding) != "",
			Choose: func(f Form) Form { return f.Set(schema.Encoding, e.Name) },
		})
	}
	return q
}

func (f Form) operationsOrLines() Question {
	header := f.doubts.operationsOrLines
	if header == "" {
		return Question{}
	}
	return Question{Text: fmt.Sprintf("An order has several rows, numbered in %s. What are they?", words.Quote(header)), Answers: []Answer{
		{"Operations, made one after another", f.chose(schema.Operation, header), func(f Form) Form {
			return f.SetNameParts([2]string{f.NameParts()[0]}).SetColumn(schema.Operation, header)
		}},
		{"Lines, each made and promised by itself", f.NameParts()[1] == header && f.chose(schema.Operation, ""), func(f Form) Form {
			return f.SetColumn(schema.Operation, "").SetNameParts([2]string{f.NameParts()[0], header})
		}},
	}}
}

func (f Form) onceOrEach() Question {
	if !f.doubts.copies || f.Column(schema.Operation) != "" || f.NameParts()[1] != "" {
		return Question{}
	}
	answer := func(label string, choice schema.Name) Answer {
		chosen := parse.NewLabel(f.Value(schema.RepeatedRows)).Is(choice)
		return Answer{label, chosen, func(f Form) Form { return f.Set(schema.RepeatedRows, choice.String()) }}
	}
	return Question{
		"An order has several rows. What are they, or which column names them as its operations?",
		[]Answer{answer("One job listed again, as for each component", schema.Once), answer("Each is work of its own", schema.Each)},
		f.columnAnswers(schema.Operation, f.Headers(schema.JobsTable)),
	}
}

func (f Form) wholeOrByPiece() Question {
	header := f.doubts.wholeOrByPiece
	if header == "" {
		return Question{}
	}
	answer := func(label string, meaning schema.Name) Answer {
		return Answer{label, f.chose(meaning, header), func(f Form) Form { return f.SetColumn(meaning, header) }}
	}
	return Question{Text: fmt.Sprintf("What is the time under %s for?", words.Quote(header)), Answers: []Answer{
		answer("The whole quantity", schema.ProcessingTime),
		answer("Each piece, or each base quantity", schema.TimePerPiece),
	}}
}

// whichColumn offers the likely columns first, and then any.
func (f Form) whichColumn(text string, meaning schema.Name, likely []string) Question {
	if likely == nil {
		return Question{}
	}
	others := slices.DeleteFunc(slices.Clone(f.Headers(schema.JobsTable)), func(header string) bool { return slices.Contains(likely, header) })
	answers, shown := f.columnAnswers(meaning, slices.Concat(likely, others)), min(len(likely), mostAnswers-1)
	no := Answer{"No", f.chose(meaning, ""), func(f Form) Form { return f.SetColumn(meaning, "") }}
	if chosen := f.Value(schema.ColumnSetting(meaning)); formula.IsMeant(chosen) {
		answers = append(answers, Answer{"By its formula", true, func(f Form) Form { return f }})
	}
	return Question{text, append(answers[:shown:shown], no), answers[shown:]}
}

func (f Form) columnAnswers(meaning schema.Name, headers []string) (answers []Answer) {
	for _, header := range headers {
		label := words.Shorten(header, 2*longestName) + ": " + sampled(f.valuesUnder(header))
		answers = append(answers, Answer{label, f.chose(meaning, header), func(f Form) Form { return f.SetColumn(meaning, header) }})
	}
	return answers
}

// valuesUnder returns the different texts in a column of the preview.
func (f Form) valuesUnder(header string) (values []string) {
	column := slices.Index(f.Survey.Headers, header)
	for _, row := range f.Survey.Rows {
		if column >= 0 && row[column] != "" && !slices.Contains(values, row[column]) {
			values = append(values, row[column])
		}
	}
	return values
}

func sampled(values []string) string {
	const few = 3
	var shown []string
	for _, value := range values[:min(len(values), few)] {
		shown = append(shown, words.Shorten(value, longestName))
	}
	return strings.Join(shown, ", ")
}
