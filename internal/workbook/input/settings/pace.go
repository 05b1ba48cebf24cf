package settings

import (
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

func (s *Settings) readPace() {
	switch e := s.entry(schema.Pace); {
	case parse.NewLabel(e.cell.Text).Is(schema.Learn):
		s.out.Pace.Learn = true
	case content.HasLetters(e.cell):
		s.r.Faults.Suggest(remedy.Set(schema.Pace, schema.Learn.String()), e.place, "%s is not a pace. Type a share of the planned speed, such as 85%%, or %s.",
			words.Quote(e.cell.Label()), schema.Learn)
	default:
		s.out.Pace.Share = s.number(schema.Pace, values.Pace).Value
	}
}
