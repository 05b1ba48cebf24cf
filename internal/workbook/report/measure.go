package report

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Widths are in characters, and heights in points.
const columnMargin = 1.5

// widthOf returns a width at which no figure turns into ####. Text wraps beyond widestText.
func (rep *report) widthOf(c table.Column, format string, widestText int) float64 {
	widest := c.Widest(len(rep.result.Operations))
	width := utf8.RuneCountInString(widest)
	switch first := rep.firstFilled(c); first.Kind {
	case facts.Figure:
		if format == scientificFormat {
			width = len("0.00E+100")
		} else if format != countFormat && !strings.Contains(widest, ".") {
			width += len(".00")
		}
	case facts.Moment:
		width = formatWidth(format) + 1
	case facts.OwnNumber:
		const widestNumber = 38
		width = min(max(width+len(",.00"), formatWidth(rep.styles.FormatCode(first.Format))), widestNumber)
	case facts.Text:
		width = min(width+1, widestText)
	}
	for word := range strings.FieldsSeq(c.Header) {
		width = max(width, min(utf8.RuneCountInString(word)+1, widestText))
	}
	return float64(width) + columnMargin
}

func (s *schedule) measureColumns() {
	const (
		labels, figures = 20, 10 // the summary shares the first two columns
		widestText      = 38
	)
	for _, c := range s.columns {
		s.widths = append(s.widths, s.widthOf(c, s.styleOf(c).Format, widestText))
	}
	r := s.result
	largest := r.Total()
	if r.ListedCost != nil {
		largest = max(largest, *r.ListedCost)
	}
	largestWidth := float64(len(words.Decimal(largest))) + columnMargin
	s.widths[0], s.widths[1] = labels, max(s.widths[1], figures, largestWidth)
	if r.Schedule.Shared != nil {
		cost := s.index(schema.OutCost)
		s.widths[cost] = max(s.widths[cost], largestWidth)
	}
}

// formatWidth is about how wide a number format comes out: its length, with names of days and months in full.
func formatWidth(code string) int {
	code, _, _ = strings.Cut(code, ";")
	return len(strings.NewReplacer("dddd", "Wednesday", "mmmm", "September", `\`, "", `"`, "").Replace(code))
}

// linesOf estimates how many lines text wraps to. LibreOffice does not fit rows to it by itself.
func linesOf(text string, width float64) (lines int) {
	const lettersPerDigit = 1.07 // widths count digits, which are wider than most letters
	for line := range strings.Lines(text) {
		lines += int(math.Ceil(float64(utf8.RuneCountInString(line)) / (width * lettersPerDigit)))
	}
	return lines
}

func heightOf(lines int) float64 {
	const lineHeight, padding, mostLines = 15, 2, 8
	return float64(min(lines, mostLines)*lineHeight + padding)
}

func sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}
