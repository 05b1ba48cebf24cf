package setup

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/internal/workbook/formula"
)

// Trial is what a formula gives on a table's first rows, or else what is wrong with it.
type Trial struct {
	Problem string
	Rows    []string // such as "120   from Qty 60, Cycle 2"
}

// Try works a formula out for one of a table's columns, in the file at path.
func (f Form) Try(ctx context.Context, path string, t *schema.Table, meaning schema.Name, text string) Trial {
	const mostRows = 5
	if problem := FormulaProblem(text); problem != "" {
		return Trial{Problem: problem}
	}
	survey, err := workbook.SurveyFile(ctx, path, f.SetColumnOf(t, meaning, text).Choices)
	if err != nil {
		return Trial{Problem: fault.In(err)[0].String()}
	}
	g := Form{Survey: survey}.Glance(t)
	result := slices.Index(g.Headers, strings.TrimSpace(text))
	if problem := survey.Mistakes[t.ColumnSetting(meaning).String()]; problem != "" || result < 0 {
		return Trial{Problem: cmp.Or(problem, "This formula is not used here. Choose the Routings first.")}
	}
	var trial Trial
	for _, row := range g.Rows[:min(len(g.Rows), mostRows)] {
		var inputs []string
		for col, header := range g.Headers {
			if slices.Contains(columnsIn(text), header) {
				inputs = append(inputs, words.Shorten(header, longestName)+" "+cmp.Or(words.Shorten(row[col], longestName), "(empty)"))
			}
		}
		trial.Rows = append(trial.Rows, cmp.Or(row[result], "(empty)")+"   from "+cmp.Or(strings.Join(inputs, ", "), "no column"))
	}
	return trial
}

// FormulaProblem says what is wrong with a formula's spelling, if anything is.
func FormulaProblem(text string) string {
	switch _, mistake := formula.Parse(text); {
	case mistake != nil:
		return fmt.Sprintf("At character %d, %s", mistake.At, mistake.Problem)
	case !formula.IsMeant(text):
		return `A formula needs a [column], or "text" in quotation marks.`
	default:
		return ""
	}
}

// columnsIn returns the headers that a formula reads on its own row.
func columnsIn(text string) (headers []string) {
	if f, mistake := formula.Parse(text); mistake == nil {
		for _, column := range f.Columns {
			headers = append(headers, column.Header)
		}
	}
	return headers
}

// HeadersOf returns those of one of the [Form.OtherTables], or none if it cannot be read.
func (f Form) HeadersOf(ctx context.Context, path, table string) []string {
	headers, _ := workbook.HeadersOf(ctx, path, f.Choices, table) // trying the formula will say why not
	return headers
}

// Lookup spells the formula that finds a column's value under key in another table, and takes what that row has under result.
func Lookup(column, table, key, result string) string {
	return fmt.Sprintf("XLOOKUP(%s, %s, %s)", formula.Reference("", column), formula.Reference(table, key), formula.Reference(table, result))
}
