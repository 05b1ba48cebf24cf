package gui

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

func (h *harness) expectColumn(name, want string) {
	h.t.Helper()
	var cells []string
	t := h.plan().table
	for _, row := range t.rows {
		cells = append(cells, t.columns[t.columnCalled(name)].Value(int(row)).String())
	}
	if got := strings.Join(cells, "|"); !strings.HasPrefix(got, want) {
		h.t.Errorf("%s is %s, want %s", name, got, want)
	}
}

func (h *harness) clickJobHeader() {
	for _, object := range h.visible() {
		if header, ok := object.(*header); ok && header.text.value == schema.OutJob {
			test.Tap(header)
			return
		}
	}
	h.t.Fatalf("there is no header %q", schema.OutJob)
}

func TestKeysAndCopyingFollowTheSortedTable(t *testing.T) {
	h, _ := openedFixed(t)
	h.clickJobHeader()
	h.expectColumn(schema.OutJob, "J1|J2|J3|J4|J5|J6|J7|J8|J9|J10")
	h.key(fyne.KeyDown)
	h.key(fyne.KeyDown)
	h.see("J2, position")
	h.clickJobHeader()
	h.choose("Copy the table")
	if lines := strings.Split(h.app.Clipboard().Content(), "\r\n"); !strings.Contains(lines[1], "J10") || !strings.Contains(lines[2], "J9") {
		t.Errorf("copied %q", lines)
	}
	h.choose("Sort by the previous column")
	h.choose("Sort the other way")
	h.expectColumn(schema.OutPosition, "10|9|8")
	h.choose("Sort by the next column")
	h.expectColumn(schema.OutJob, "J1|J2")
	h.clickJobHeader()
	h.clickJobHeader()
	h.expectColumn(schema.OutPosition, "1|2|3")
}

func TestTheTableListsOrdersOrOperations(t *testing.T) {
	h := opened(t, twoStages().Save(t))
	h.expectColumn(schema.OutJob, "A|B")
	h.expectColumn(schema.OutStartAt, "Mon 4 Jan 08:00|Mon 4 Jan 09:00")
	h.plan().selectRow(0) // the first operation of A
	h.key(fyne.KeyDown)
	h.see("B, operation 20")
	h.press("Show operations")
	h.expectColumn(schema.OutMachine, "Saw|Saw|Mill|Mill")
	h.choose("Orders or operations")
	if table := h.plan().table; len(table.rows) != 2 || table.place() != 1 || table.columnCalled(schema.OutMachine) >= 0 {
		t.Errorf("the rows are %v", table.rows)
	}
}

func TestTheTableShowsOnlyWhatSaysSomething(t *testing.T) {
	h := opened(t, threeDays("0%").Save(t))
	h.expectColumn(schema.PromisedBy.String(), "Mon 4 Jan|Wed 6 Jan")
	for _, name := range []string{schema.OutTardiness, schema.OutEarliness, schema.PromisedFrom.String()} {
		if h.plan().table.columnCalled(name) >= 0 {
			t.Errorf("there is a column %s", name)
		}
	}
	h.key(fyne.KeyDown)
	h.see("promised by Mon 4 Jan. ")
	if slices.Contains(h.buttons(), "Show operations") || slices.Contains(h.texts(), "Cost of limits") {
		t.Errorf("the window shows %q and %q", h.buttons(), h.texts())
	}
}

func TestFiltersAndCostsByKey(t *testing.T) {
	h := opened(t, twoMachines().Save(t))
	h.choose("Only the late")
	h.expectColumn("Customer", "Northbay")
	h.choose("Only the new")
	h.see("2 of 3 in the table")
	if at := h.plan().table.columnCalled("Customer"); at != 3 || h.plan().whatIf.costs.Visible() {
		t.Errorf("Customer is column %d, and the window shows %q", at, h.texts())
	}
	h.choose("Costs")
	h.enter("3")
	h.see("1 change")
}
