package headings

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// StageTitles returns the headers that the Stage columns setting lists, if it counts.
func (m *Meanings) StageTitles() []string {
	if !m.Counts(schema.Operation) || strings.EqualFold(m.Stages.Value, schema.NoColumn) {
		return nil
	}
	return content.SplitList(m.Stages.Value)
}

func (m *Meanings) stagesIn(row grid.Row) []table.Column {
	stages := titled(row, m.StageTitles(), m.Notes)
	for i := range stages {
		if c := &stages[i]; StageName(*c) == c.Title && c.Label.Ratio == parse.NoRatio && len(strings.Fields(c.Title)) > 1 {
			c.Label = table.WithNote("", m.Notes[c.Title]) // its last word is part of its name
			c.Unit = c.Label.Unit
		}
	}
	return stages
}

// StageName returns the machine that a stage column is named for: Cut for "Cut (h)", "Cut hours" or "Time on Cut".
func StageName(c table.Column) string {
	if on, ok := (&Meanings{}).TimeOn(grid.Cell{Kind: grid.Text, Text: c.Title}); ok && c.Label.Ratio != parse.PerTime {
		return on.Title
	}
	at := strings.LastIndexAny(c.Title, "([")
	if at < 0 {
		at = strings.LastIndexAny(c.Title, " _")
	}
	if at <= 0 {
		return c.Title
	}
	afterSeparator := c.Title[at+1:]
	unit := table.WithNote("", strings.Trim(afterSeparator, " _()[]"))
	// A lone capital is likelier to end a name, as in Line D, than to be a unit.
	isLoneCapital := len(afterSeparator) == 1 && afterSeparator == strings.ToUpper(afterSeparator)
	if isUnit := unit.Unit != 0 || unit.Ratio != parse.NoRatio; !isUnit || isLoneCapital {
		return c.Title
	}
	return strings.TrimRight(c.Title[:at], " _,-")
}
