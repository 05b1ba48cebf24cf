package table

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Clipboard returns the table as text that a spreadsheet pastes as cells.
// decimalMark is the one that it expects: elsewhere 2.5 would become the 2nd of May.
func Clipboard(r *plan.Result, decimalMark string) string {
	return ClipboardOf(Columns(r), r.OperationsWhere(func(plan.OperationID) bool { return true }), decimalMark)
}

// ClipboardOf is [Clipboard] for some columns and rows, in the order given.
func ClipboardOf(columns []Column, rows []plan.OperationID, decimalMark string) string {
	var text strings.Builder
	cells := make([]string, len(columns))
	for at := -1; at < len(rows); at++ {
		for i, c := range columns {
			value := facts.Value{Text: c.Header}
			if at >= 0 {
				value = c.Value(int(rows[at]))
			}
			cells[i] = pasted(value, decimalMark)
		}
		text.WriteString(strings.Join(cells, "\t") + "\r\n")
	}
	return text.String()
}

func pasted(v facts.Value, decimalMark string) string {
	switch v.Kind {
	case facts.Moment:
		if !strings.Contains(v.Text, ":") { // it is shown as a day
			return v.Time.Format(time.DateOnly)
		}
		return v.Time.Format(time.DateTime)
	case facts.Figure:
		return strings.Replace(words.Exact(v.Number), ".", decimalMark, 1)
	case facts.OwnNumber:
		if _, err := strconv.ParseFloat(v.Text, 64); err != nil {
			return v.Text // a date or a duration
		}
		if v.Text == words.Exact(v.Number) {
			return pasted(facts.Value{Kind: facts.Figure, Number: v.Number}, decimalMark)
		}
	case facts.Text:
	}
	return asText(words.Line(v.Text))
}

// asText writes text that could be taken for a number, a date or a formula as ="text".
func asText(text string) string {
	runes := []rune(text)
	isTruth := strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
	if len(runes) == 0 || unicode.IsLetter(runes[0]) && !isTruth && !slices.ContainsFunc(runes, unicode.IsDigit) {
		return text
	}
	const longestLiteral = 120 // Excel allows 255 UTF-16 units
	var literals []string
	for piece := range slices.Chunk(runes, longestLiteral) {
		literals = append(literals, `"`+strings.ReplaceAll(string(piece), `"`, `""`)+`"`)
	}
	return "=" + strings.Join(literals, "&")
}
