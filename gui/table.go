package gui

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/gui/internal/gantt"
	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/explain"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/table"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const (
	cellPadding = 6
	widestText  = 260
	atRiskMark  = "at risk, "
)

// jobTable lists orders or operations. It selects whole rows, where Fyne's selects cells.
type jobTable struct {
	widget.Table
	result     *plan.Result
	operations bool // the planner has asked for these, in place of orders
	columns    []table.Column
	aligns     []fyne.TextAlign // by column
	sorting    sorting
	matches    []plan.OperationID // in the plan's order
	rows       []plan.OperationID // as listed; an order goes by its last operation
	selected   plan.OperationID   // the row, listed or not
	column     int                // the one kept in sight
	onKey      func(*fyne.KeyEvent)
}

// sorting goes by a column's header, as columns come and go. The zero value is the plan's own order.
type sorting struct {
	header     string
	descending bool
}

func newTable(onSelect func(row plan.OperationID), onKey func(*fyne.KeyEvent)) *jobTable {
	t := &jobTable{selected: gantt.None, onKey: onKey}
	t.ShowHeaderRow, t.HideSeparators = true, true
	t.Length = t.size
	t.CreateCell, t.CreateHeader = newCell, newHeader
	t.UpdateCell, t.UpdateHeader = t.fillCell, t.fillHeader
	t.OnSelected = func(id widget.TableCellID) {
		t.UnselectAll()
		t.column = id.Col
		onSelect(t.rows[id.Row])
	}
	t.ExtendBaseWidget(t)
	return t
}

func (t *jobTable) size() (rows, columns int) { return len(t.rows), len(t.columns) }

// canSwitch reports whether orders and operations differ.
func (t *jobTable) canSwitch() bool   { return len(t.result.Orders) < len(t.result.Operations) }
func (t *jobTable) listsOrders() bool { return t.canSwitch() && !t.operations }

// noun says what a row is, and all how many there are in the plan.
func (t *jobTable) noun() (noun string, all int) {
	order, operation := explain.Nouns(t.result)
	if t.listsOrders() {
		return order, len(t.result.Orders)
	}
	return operation, len(t.result.Operations)
}

// setResult lists no rows until setRows is called.
func (t *jobTable) setResult(r *plan.Result) {
	before, columnsBefore := t.result, t.columns
	t.result, t.matches, t.rows, t.selected = r, nil, nil, gantt.None
	if t.listsOrders() {
		t.columns = table.ByOrder(r)
	} else {
		t.columns = table.ByOperation(r)
	}
	t.column, t.StickyColumnCount = min(t.column, len(t.columns)-1), t.columnCalled(schema.OutJob)+1
	t.aligns = make([]fyne.TextAlign, len(t.columns))
	for i, c := range t.columns {
		if kind := t.kindOf(c); kind == facts.Figure || kind == facts.OwnNumber {
			t.aligns[i] = fyne.TextAlignTrailing
		}
	}
	sameHeader := func(a, b table.Column) bool { return a.Header == b.Header }
	if before == nil || before.Input != r.Input || len(before.Operations) != len(r.Operations) || !slices.EqualFunc(columnsBefore, t.columns, sameHeader) {
		t.fitColumns()
	}
}

func (t *jobTable) columnCalled(header string) int {
	return slices.IndexFunc(t.columns, func(c table.Column) bool { return c.Header == header })
}

// rowOf returns the row that stands for an operation.
func (t *jobTable) rowOf(id plan.OperationID) plan.OperationID {
	if id != gantt.None && t.listsOrders() {
		return t.result.OrderOf(id).Last()
	}
	return id
}

// setRows lists some operations, or their orders as they complete.
func (t *jobTable) setRows(matches []plan.OperationID) {
	if r := t.result; t.listsOrders() {
		for i, id := range matches {
			matches[i] = t.rowOf(id)
		}
		slices.SortFunc(matches, func(a, b plan.OperationID) int {
			first, second := r.OrderOf(a), r.OrderOf(b)
			return cmp.Or(first.At.Completion.Compare(second.At.Completion), cmp.Compare(first.Completion, second.Completion), cmp.Compare(a, b))
		})
	}
	t.matches = slices.Compact(matches)
	t.sort(t.sorting)
}

func (t *jobTable) sort(by sorting) {
	t.sorting, t.rows = by, slices.Clone(t.matches)
	if at := t.columnCalled(by.header); at >= 0 {
		t.columns[at].Sort(t.rows, by.descending)
	}
	t.revealSelection()
	t.Refresh()
}

// cycleSort sorts up by a column, then down, and then not at all.
func (t *jobTable) cycleSort(header string) {
	t.column = t.columnCalled(header)
	switch {
	case t.sorting.header != header:
		t.sort(sorting{header: header})
	case !t.sorting.descending:
		t.reverse()
	default:
		t.sort(sorting{})
	}
}

func (t *jobTable) reverse() {
	t.sort(sorting{cmp.Or(t.sorting.header, t.columns[0].Header), !t.sorting.descending})
}

// sortByNeighbour goes round the columns, with the plan's own order between the last and the first.
func (t *jobTable) sortByNeighbour(step int) {
	stops := len(t.columns) + 1
	next := (t.columnCalled(t.sorting.header) + step + stops) % stops
	if next == len(t.columns) {
		t.sort(sorting{})
		return
	}
	t.cycleSort(t.columns[next].Header)
	t.revealColumn()
}

// measure returns whole pixels, which leave no seams in a selected row.
func measure(text string, bold bool) float32 {
	return float32(int(fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{Bold: bold}).Width) + 1)
}

// kindOf judges a column by its first value.
func (t *jobTable) kindOf(c table.Column) facts.Kind {
	for row := range t.result.Operations {
		if value := c.Value(row); !value.IsBlank() {
			return value.Kind
		}
	}
	return facts.Text
}

// fitColumns leaves room for what a what-if may bring, so that the columns stay put.
func (t *jobTable) fitColumns() {
	widestTime, arrow := measure(words.Decimal(t.result.Horizon()), false), theme.IconInlineSize()+theme.Padding()
	for i, c := range t.columns {
		width := min(measure(c.Widest(len(t.result.Operations)), false), widestText)
		switch {
		case c.Header == schema.OutReason:
			width = 2 * widestText
		case c.Header == schema.OutChance:
			width = measure(atRiskMark+"100%", true)
		case t.kindOf(c) == facts.Figure && c.Header != schema.OutPosition:
			width = max(width, widestTime) + measure("0", false)
		default:
			width += measure("0", false)
		}
		t.SetColumnWidth(i, max(width, min(measure(c.Header, true), widestText)+arrow)+2*cellPadding)
	}
}

func (t *jobTable) selectRow(id plan.OperationID) {
	if row := t.rowOf(id); row != t.selected {
		t.selected = row
		t.revealSelection()
	}
	t.Refresh()
}

// place returns where the selection is listed, or -1.
func (t *jobTable) place() int { return slices.Index(t.rows, t.selected) }

func (t *jobTable) revealSelection() {
	if t.place() >= 0 {
		t.revealColumn()
	}
}

func (t *jobTable) revealColumn() {
	t.ScrollTo(widget.TableCellID{Row: max(t.place(), 0), Col: t.column})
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
	t.revealColumn()
}
