package plan

import (
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/duewindow/duewindow/internal/words"
)

// Clipboard returns the table as text that a spreadsheet pastes as cells.
// decimalMark is the one that it expects: elsewhere 2.5 would become the 2nd of May.
func (r *Result) Clipboard(decimalMark string) string {
	var text strings.Builder
	columns := r.Columns()
	cells := make([]string, len(columns))
	for row := -1; row < len(r.Schedule.Slots); row++ {
		for i, c := range columns {
			value := Value{Text: c.Header}
			if row >= 0 {
				value = c.Value(row)
			}
			cells[i] = value.pasted(decimalMark)
		}
		text.WriteString(strings.Join(cells, "\t") + "\r\n")
	}
	return text.String()
}

func (v Value) pasted(decimalMark string) string {
	switch v.Kind {
	case Moment:
		return v.Time.Format(time.DateTime)
	case Figure:
		return strings.Replace(words.Exact(v.Number), ".", decimalMark, 1)
	case OwnNumber:
		if _, err := strconv.ParseFloat(v.Text, 64); err != nil {
			return v.Text // a date or a duration
		}
		if v.Text == words.Exact(v.Number) {
			return Value{Kind: Figure, Number: v.Number}.pasted(decimalMark)
		}
	case Text:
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
