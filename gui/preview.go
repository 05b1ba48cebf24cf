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
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// preview shows a list's first rows, under what each column is taken to mean. What is not used is greyed.
type preview struct {
	widget.Table
	form     *setup.Form
	glance   input.Glance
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
		return firstListRow + len(p.glance.Rows), len(p.meanings)
	}
	p.CreateCell, p.UpdateCell = newCell, p.fillCell
	p.OnSelected = func(widget.TableCellID) { p.UnselectAll() }
	p.ExtendBaseWidget(p)
	return p
}

func (p *preview) set(form *setup.Form, t *schema.Table) {
	p.form, p.glance = form, form.Glance(t)
	p.meanings = make([]string, len(p.glance.Headers))
	for col, header := range p.glance.Headers {
		p.meanings[col] = form.MeaningOf(t, header)
		if isTime := p.meanings[col] == schema.ProcessingTime.String() || p.meanings[col] == schema.TimePerPiece.String(); isTime && t == schema.JobsTable {
			p.meanings[col] += ", in " + strings.ToLower(form.TimesUnit())
		}
		var width float32
		for row := range firstListRow + len(p.glance.Rows) {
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
		return words.Line(p.glance.Headers[col])
	default:
		return words.Line(p.glance.Rows[row-firstListRow][col])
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
