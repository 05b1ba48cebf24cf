package report

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// measureColumns sets widths, in characters, at which no figure turns into ####.
func (s *sheet) measureColumns() {
	const (
		labels, figures = 20, 10 // the summary shares the first two columns
		margin          = 1.5
		widestText      = 38
	)
	r := s.result
	for _, c := range s.columns {
		widest := c.Widest(len(r.Schedule.Slots))
		width := utf8.RuneCountInString(widest)
		switch c.Value(0).Kind {
		case plan.Figure:
			if s.styleOf(c).Format != countFormat && !strings.Contains(widest, ".") {
				width += len(".00")
			}
			if strings.Contains(s.styleOf(c).Format, "E") {
				width = len("0.00E+100")
			}
		case plan.Moment:
			width = len(strings.ReplaceAll(s.look.moment, `\`, "")) + 1
		case plan.OwnNumber:
			width = min(max(width+len(",.00"), formatWidth(s.FormatCode(c.Value(0).Format))), widestText)
		case plan.Text:
			width = min(width+1, widestText)
		}
		for word := range strings.FieldsSeq(c.Header) {
			width = max(width, min(utf8.RuneCountInString(word)+1, widestText))
		}
		s.widths = append(s.widths, float64(width)+margin)
	}
	largest := r.Total()
	if r.ListedCost != nil {
		largest = *r.ListedCost
	}
	largestWidth := float64(len(words.Decimal(largest))) + margin
	s.widths[0], s.widths[1] = labels, max(s.widths[1], figures, largestWidth)
	if cost := s.index(schema.OutCost); r.Schedule.Shared != nil {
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
	for line := range strings.Lines(text) {
		lines += int(math.Ceil(float64(utf8.RuneCountInString(line)) / (width + 2)))
	}
	return lines
}

func heightOf(lines int) float64 {
	const lineHeight, padding, mostLines = 15, 2, 8
	return float64(min(lines, mostLines)*lineHeight + padding)
}
