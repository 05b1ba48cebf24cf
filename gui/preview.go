package gui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// preview shows a list's first rows, under what each column is taken to mean. What is not used is greyed.
type preview struct {
	widget.Table
	form     *setup.Form
	meanings []string
}

// The preview's first two rows.
const (
	meaningRow = iota
	headerRow
	firstListRow
)

func newPreview() *preview {
	p := &preview{}
	p.StickyRowCount, p.HideSeparators = firstListRow, true
	p.Length = func() (rows, columns int) {
		if p.form == nil {
			return 0, 0
		}
		return firstListRow + len(p.form.Survey.Rows), len(p.meanings)
	}
	p.CreateCell, p.UpdateCell = newCell, p.fillCell
	p.OnSelected = func(widget.TableCellID) { p.UnselectAll() }
	p.ExtendBaseWidget(p)
	return p
}

func (p *preview) set(form *setup.Form) {
	p.form, p.meanings = form, make([]string, len(form.Survey.Headers))
	for col, header := range form.Survey.Headers {
		p.meanings[col] = form.MeaningOf(header)
		if unit := form.TimesUnit(); p.meanings[col] == schema.ProcessingTime.String() || p.meanings[col] == schema.TimePerPiece.String() {
			p.meanings[col] += ", in " + strings.ToLower(unit)
		}
		var width float32
		for row := range firstListRow + len(form.Survey.Rows) {
			width = max(width, measure(p.textAt(row, col), row < firstListRow))
		}
		p.SetColumnWidth(col, min(width, widestText)+2*cellPadding)
	}
	p.Refresh()
}

func (p *preview) textAt(row, col int) string {
	switch row {
	case meaningRow:
		return p.meanings[col]
	case headerRow:
		return words.Line(p.form.Survey.Headers[col])
	default:
		return words.Line(p.form.Survey.Rows[row-firstListRow][col])
	}
}

func (p *preview) skips(row int) bool {
	status := slices.Index(p.meanings, schema.Status.String())
	return row >= firstListRow && status >= 0 && p.form.Skips(p.textAt(row, status))
}

func (p *preview) fillCell(id widget.TableCellID, object fyne.CanvasObject) {
	c, ok := object.(*cell)
	if rows, columns := p.Length(); !ok || id.Row >= rows || id.Col >= columns {
		return
	}
	c.text.value, c.text.bold = p.textAt(id.Row, id.Col), id.Row < firstListRow
	switch {
	case id.Row == meaningRow:
		c.text.colour = theme.ColorNamePrimary
	case p.skips(id.Row):
		c.text.colour = theme.ColorNameDisabled
	case p.meanings[id.Col] == "":
		c.text.colour = colourMuted
	default:
		c.text.colour = theme.ColorNameForeground
	}
	c.Refresh()
}
