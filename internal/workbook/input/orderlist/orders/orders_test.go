package orders_test

import (
	"cmp"
	"fmt"
	"maps"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testlist"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/orders"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
)

func gather(t *testing.T, rows string, choices ...string) (planned, ended []orders.Order, warnedRows []int) {
	t.Helper()
	r, s := testlist.Export(t, rows, choices...)
	planned, ended = orders.Gather(orderlist.Read(r, sources.New(r, "", s), fault.Place{}), noMoreRows)
	for _, w := range r.Warnings.Faults() {
		if w.Place.Row > 1 {
			warnedRows = append(warnedRows, w.Place.Row)
		}
	}
	return planned, ended, warnedRows
}

func TestRowsAreGathered(t *testing.T) {
	const steps, marks = "Job,Operation,Hours,Status / ", "Job,Operation,Hours,Started,Finished / "
	for _, c := range []struct {
		name, rows, choice string
		want               string // each order with its rows' numbers, starred if started; then the rows that are warned of
	}{
		{"by number", steps + "A,20,1 / B,10,1 / a,10,5", "", "a 4 2, B 3, []"},
		{"by name as listed", steps + "A,Weld,1 / ,Cut,2", "", "A 2 3, []"},
		{"labels in reverse", steps + "A,Op 30,1 / A,Op 20,2 / A,Op 10,3", "", "A 2 3 4, [3]"},
		{"one number twice", steps + "A,10,1 / A,10,2", "", "A 2 3, [3]"},
		{"a heading", steps + "A,, / A,10,1 / A,20,2", "", "A 3 4, []"},
		{"a closed heading", steps + "A,,,Done / A,10,1 / B,10,2", "Skip statuses=Done", "B 4, []"},
		{"an order's total", steps + "A,,3 / A,10,1 / A,20,2", "", "A 3 4, [2]"},
		{"a step with no label", steps + "A,,4 / A,10,1 / A,20,2", "", "A 2 3 4, [2]"},
		{"a status on the first row only", steps + "A,10,1,Done / ,20,2", "Skip statuses=Done", "A 3, [2]"},
		{"a status on each row", steps + "A,10,1,Done / ,20,2,Open", "Skip statuses=Done", "A 3, []"},
		{"a name on each row", steps + "A,10,1,Done / A,20,2", "Skip statuses=Done", "A 3, []"},
		{"two running", steps + "A,10,1,In progress / A,20,2,In progress", "", "A 2* 3*, [3]"},
		{"started at one time", marks + "A,10,1,2027-01-04 / A,20,2,2027-01-04", "", "A 2* 3*, [3]"},
		{"started in turn", marks + "A,10,1,2027-01-04 / A,20,2,2027-01-05", "", "A 2* 3*, []"},
		{"one running and one started", "Job,Operation,Hours,Status,Started / A,10,1,In progress / A,20,2,,Yes", "", "A 2* 3*, []"},
		{"finished out of turn", marks + "A,10,1 / A,20,2,,Yes", "", "A 2, [3]"},
		{"a started copy", marks + "A,10,1 / A,10,1,Yes / A,10,1", "", "A 2*, [3]"},
		{"copies that are confirmed", steps + "A,10,1 / A,10,1", "Repeated rows=Once", "A 2, []"},
		{"copies that are work", steps + "A,10,1 / A,10,1", "Repeated rows=Each", "A 2 3, [3]"},
		{"copies in an older workbook", "Job,Hours / A,1 / A,1", "Workbook version=2", "A 2, A 3, []"},
		{"a second visit", steps + "A,Cut,1 / A,Weld,2 / A,Cut,1", "", "A 2 3 4, []"},
		{"a route twice", steps + "A,Cut,1 / A,Weld,2 / A,Cut,1 / A,Weld,2", "", "A 2 3 4 5, [4]"},
		{"a route once", steps + "A,Cut,1 / A,Weld,2 / A,Cut,1 / A,Weld,2", "Repeated rows=Once", "A 2 3, []"},
		{"each line", "Job,Hours / A,1 / A,1", "Repeated rows=Each", "A 2, A/2 3, []"},
		{"components", "Job,Hours,Item / A,1,Nut / A,1,Bolt / B,2,Nut / B,2,Pin", "", "A 2, B 4, [3]"},
		{"lines that may be real", "Job,Hours,Item / A,1,Nut / A,1,Bolt / B,2,Nut", "", "A 2, A 3, B 4, []"},
	} {
		t.Run(c.name, func(t *testing.T) {
			planned, _, warned := gather(t, c.rows, cmp.Or(c.choice, "Repeated rows=Auto"))
			var got strings.Builder
			for _, order := range planned {
				got.WriteString(order.Rows[0].Name)
				for _, row := range order.Rows {
					if fmt.Fprint(&got, " ", row.Number); row.Started.IsSet() {
						got.WriteString("*")
					}
				}
				got.WriteString(", ")
			}
			if fmt.Fprint(&got, warned); got.String() != c.want {
				t.Errorf("got %s, want %s", &got, c.want)
			}
		})
	}
}

func TestAnOrdersRowsShareItsCells(t *testing.T) {
	planned, _, _ := gather(t, "Job,Operation,Hours,Customer,Qty,Promised by,Finished / A,10,1,Acme,5,40,Yes / ,20,2 / ,30,4")
	if last := planned[0].Rows[1]; last.At(4).Text != "Acme" || last.At(5).Text != "5" {
		t.Errorf("the last row has %v, want the customer and the quantity too", last.Cells)
	}
	if row, ok := planned[0].RowWith(schema.PromisedBy); !ok || row.Number != 2 {
		t.Errorf("the promise is in row %d (%v), want the finished row 2", row.Number, ok)
	}
}

func TestAnOrderFinishedWithItsLastOperation(t *testing.T) {
	_, ended, _ := gather(t, "Job,Operation,Hours,Finished / A,20,1,2027-01-05 / A,10,1,2027-01-04 / B,10,1,Yes / C,10,1")
	want := map[string]time.Time{spelling.Key("A"): time.Date(2027, 1, 5, 0, 0, 0, 0, time.UTC)}
	if got := orders.FinishedAt(ended); len(ended) != 2 || !maps.Equal(got, want) {
		t.Errorf("%d orders ended, at %v; want 2, at %v", len(ended), got, want)
	}
}

func TestNothingToPlanIsAFault(t *testing.T) {
	for rows, want := range map[string]string{"Job,Hours": "no jobs.", "Job,Hours,Finished / A,1,Yes": "every row is finished"} {
		r, s := testlist.Export(t, rows)
		planned, _ := orders.Gather(orderlist.Read(r, sources.New(r, "", s), fault.Place{}), noMoreRows)
		if faults := fmt.Sprint(r.Faults.Faults()); planned != nil || !strings.Contains(faults, want) {
			t.Errorf("%s: %d orders and the faults %s, want %q", rows, len(planned), faults, want)
		}
	}
}

func noMoreRows(orders.Order) []orderlist.Row { return nil }
