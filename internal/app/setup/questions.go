package setup

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Question is something that this list's values leave open.
type Question struct {
	Text    string
	Answers []Answer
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
	machines, operations              []string
	encoding, copies                  bool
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
	if d.machines == nil && f.isOpen(schema.Machine) && f.Value(schema.StageColumns) == "" {
		d.machines = survey.Codes
	}
	if d.operations == nil && f.isOpen(schema.Operation) && survey.Repeats && d.operationsOrLines == "" && f.NameParts()[1] == "" {
		d.operations = survey.Numberings
	}
	return f
}

// isOpen reports whether a meaning has no column, though the planner has not said so.
func (f Form) isOpen(meaning schema.Name) bool {
	return f.Column(meaning) == "" && f.Value(schema.ColumnSetting(meaning)) == ""
}

// Questions returns what must be asked of this list. Most lists have none.
func (f Form) Questions() []Question {
	return slices.DeleteFunc([]Question{
		f.whichEncoding(),
		f.operationsOrLines(),
		f.onceOrEach(),
		f.wholeOrByPiece(),
		f.whichColumn("Does a column number each order's operations?", schema.Operation, f.doubts.operations),
		f.whichColumn("Does a column name the machine?", schema.Machine, f.doubts.machines),
	}, func(q Question) bool { return len(q.Answers) == 0 })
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
			Chosen: inUse,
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
	return Question{fmt.Sprintf("An order has several rows, numbered in %s. What are they?", words.Quote(header)), []Answer{
		{"Operations, made one after another", f.Column(schema.Operation) == header, func(f Form) Form {
			return f.SetNameParts([2]string{f.NameParts()[0]}).SetColumn(schema.Operation, header)
		}},
		{"Lines, each made and promised by itself", f.NameParts()[1] == header, func(f Form) Form {
			return f.SetColumn(schema.Operation, "").SetNameParts([2]string{f.NameParts()[0], header})
		}},
	}}
}

func (f Form) onceOrEach() Question {
	if !f.doubts.copies {
		return Question{}
	}
	answer := func(label string, choice schema.Name) Answer {
		chosen := parse.NewLabel(f.Value(schema.RepeatedRows)).Is(choice)
		return Answer{label, chosen, func(f Form) Form { return f.Set(schema.RepeatedRows, choice.String()) }}
	}
	return Question{"Some rows repeat an order, its machine and its time. What are they?", []Answer{
		answer("One job listed again, as for each component", schema.Once),
		answer("Each is work of its own", schema.Each),
	}}
}

func (f Form) wholeOrByPiece() Question {
	header := f.doubts.wholeOrByPiece
	if header == "" {
		return Question{}
	}
	answer := func(label string, meaning schema.Name) Answer {
		return Answer{label, f.Column(meaning) == header, func(f Form) Form { return f.SetColumn(meaning, header) }}
	}
	return Question{fmt.Sprintf("What is the time under %s for?", words.Quote(header)), []Answer{
		answer("The whole quantity", schema.ProcessingTime),
		answer("Each piece, or each base quantity", schema.TimePerPiece),
	}}
}

func (f Form) whichColumn(text string, meaning schema.Name, headers []string) Question {
	if len(headers) == 0 {
		return Question{}
	}
	answer := func(label, header string) Answer {
		return Answer{label, f.Column(meaning) == header, func(f Form) Form { return f.SetColumn(meaning, header) }}
	}
	q := Question{Text: text}
	for _, header := range headers[:min(len(headers), mostAnswers-1)] {
		q.Answers = append(q.Answers, answer(words.Shorten(header, longestName)+": "+sampled(f.valuesUnder(header)), header))
	}
	q.Answers = append(q.Answers, answer("No", ""))
	return q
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
