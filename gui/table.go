package gui

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	cellPadding = 6
	widestText  = 260
)

// jobTable shows the schedule's rows. It selects whole rows, where Fyne's selects cells.
type jobTable struct {
	widget.Table
	result   *plan.Result
	columns  []table.Column
	rows     []plan.OperationID // ascending: those that are listed
	selected plan.OperationID
	column   int // the one kept in sight
	onKey    func(*fyne.KeyEvent)
}

func newTable(onSelect func(row plan.OperationID), onKey func(*fyne.KeyEvent)) *jobTable {
	t := &jobTable{selected: gantt.None, onKey: onKey}
	t.ShowHeaderRow, t.StickyColumnCount, t.HideSeparators = true, 2, true
	t.Length = t.size
	t.CreateCell, t.CreateHeader = newCell, newCell
	t.UpdateCell, t.UpdateHeader = t.fillCell, t.fillCell
	t.OnSelected = func(id widget.TableCellID) {
		t.UnselectAll()
		t.column = id.Col
		onSelect(t.rows[id.Row])
	}
	t.ExtendBaseWidget(t)
	return t
}

func (t *jobTable) size() (rows, columns int) { return len(t.rows), len(t.columns) }

// arrange puts first the columns that a planner looks at first. The rest follow in the sheet's order.
func arrange(r *plan.Result) []table.Column {
	all := table.Columns(r)
	if r.Timeline == nil && !r.Problem.IsShop() {
		return all
	}
	times := []string{schema.OutStart, schema.OutCompletion, schema.OutWindowStart, schema.OutWindowEnd}
	if r.Timeline != nil {
		times = []string{schema.OutStartAt, schema.OutCompletionAt, schema.OutWindowStartAt, schema.OutWindowEndAt}
	}
	leading := slices.Concat([]string{schema.OutPosition, schema.OutJob, schema.Operation.String(), schema.OutMachine, schema.Started.String(), schema.OutHeld}, times,
		[]string{schema.OutPromise, schema.OutChance, schema.OutEarliness, schema.OutTardiness, schema.OutCost, schema.OutFamily})
	var own, rest []table.Column
	for _, c := range all {
		if c.Own {
			own = append(own, c)
		} else if !slices.Contains(leading, c.Header) {
			rest = append(rest, c)
		}
	}
	return slices.Concat(table.Pick(all, leading), own, rest)
}

// setResult lists no rows until setRows is called.
func (t *jobTable) setResult(r *plan.Result) {
	columns := arrange(r)
	resize := t.result == nil || t.result.Input != r.Input || len(t.result.Operations) != len(r.Operations) || len(columns) != len(t.columns)
	t.result, t.rows, t.selected = r, nil, gantt.None
	t.columns, t.column = columns, min(t.column, len(columns)-1)
	if resize {
		t.fitColumns()
	}
}

func (t *jobTable) setRows(rows []plan.OperationID) {
	t.rows = rows
	t.revealSelection()
	t.Refresh()
}

// measure returns whole pixels, which leave no seams in a selected row.
func measure(text string, bold bool) float32 {
	return float32(int(fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{Bold: bold}).Width) + 1)
}

// kindOf judges a column by an order's last operation, on which none of ours is left blank.
func (t *jobTable) kindOf(c table.Column) plan.Kind {
	return c.Value(int(t.result.Orders[0].Last())).Kind
}

// fitColumns leaves room for what a what-if may bring, so that the columns stay put.
func (t *jobTable) fitColumns() {
	widestTime := measure(words.Decimal(t.result.Horizon()), false)
	for i, c := range t.columns {
		width := min(measure(c.Widest(len(t.result.Operations)), false), widestText)
		switch kind := t.kindOf(c); {
		case c.Header == schema.OutReason:
			width = 2 * widestText
		case kind == plan.Figure && c.Header != schema.OutPosition:
			width = max(width, widestTime) + measure("0", false)
		default:
			width += measure("0", false)
		}
		t.SetColumnWidth(i, max(width, min(measure(c.Header, true), widestText))+2*cellPadding)
	}
}

func (t *jobTable) selectRow(row plan.OperationID) {
	if row != t.selected {
		t.selected = row
		t.revealSelection()
	}
	t.Refresh()
}

func (t *jobTable) revealSelection() {
	if at, listed := slices.BinarySearch(t.rows, t.selected); listed {
		t.ScrollTo(widget.TableCellID{Row: at, Col: t.column})
	}
}

func (t *jobTable) TypedKey(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyLeft:
		t.column = max(t.column-1, 0)
	case fyne.KeyRight:
		t.column = min(t.column+1, len(t.columns)-1)
	default:
		t.onKey(key)
		return
	}
	at, _ := slices.BinarySearch(t.rows, t.selected)
	t.ScrollTo(widget.TableCellID{Row: min(at, len(t.rows)-1), Col: t.column})
}

type cell struct {
	widget.BaseWidget
	background *canvas.Rectangle
	text       *text
}

func newCell() fyne.CanvasObject {
	c := &cell{background: canvas.NewRectangle(color.Transparent), text: newMuted("").shrinking()}
	c.ExtendBaseWidget(c)
	return c
}

func (c *cell) CreateRenderer() fyne.WidgetRenderer {
	// The background reaches over the table's gaps, to make a row one stripe.
	gap := theme.Padding() / 2
	return widget.NewSimpleRenderer(container.NewStack(inset(-gap, -gap, c.background), inset(0, cellPadding, c.text)))
}

func (t *jobTable) fillCell(id widget.TableCellID, object fyne.CanvasObject) {
	c, ok := object.(*cell)
	if rows, columns := t.size(); !ok || id.Col < 0 || id.Col >= columns || id.Row >= rows {
		return
	}
	column := t.columns[id.Col]
	c.text.value, c.text.bold, c.text.colour, c.text.align = words.Line(column.Header), true, theme.ColorNameForeground, fyne.TextAlignTrailing
	if t.kindOf(column) == plan.Text {
		c.text.align = fyne.TextAlignLeading
	}
	c.background.FillColor = color.Transparent
	if id.Row >= 0 {
		t.fillValue(c, column, t.rows[id.Row])
	}
	c.Refresh()
}

func (t *jobTable) fillValue(c *cell, column table.Column, row plan.OperationID) {
	c.text.value, c.text.bold = column.Value(int(row)).String(), false
	switch order := t.result.OrderOf(row); {
	case column.Own || !t.result.EndsOrder(row):
	case column.Header == schema.OutTardiness && order.Late() && order.Tardiness == 0:
		c.text.value, c.text.colour = "late", theme.ColorNameError
	case column.Header == schema.OutTardiness && order.Late():
		c.text.colour = theme.ColorNameError
	case column.Header == schema.OutChance && order.Late():
		c.text.value, c.text.bold, c.text.colour = "late, "+c.text.value, true, theme.ColorNameError
	case column.Header == schema.OutChance && order.AtRisk():
		c.text.value, c.text.bold, c.text.colour = "at risk, "+c.text.value, true, theme.ColorNameWarning
	}
	if row == t.selected {
		c.background.FillColor = theme.Color(theme.ColorNameSelection)
	}
}
