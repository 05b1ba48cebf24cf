package input_test

import (
	"errors"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/solver"
)

// FuzzList checks that any list can be surveyed, and that one which is read is a problem that the solver accepts.
func FuzzList(f *testing.F) {
	f.Add("Job,Hours\nA,3\nB,1\nTotal,4\n\nJob,Pin,Hours\nC,1,2", "")
	f.Add("In minutes\nOrder;Line;Qty;Cycle time;Unit;Status\n;;;min/pc\nS1;10;5;1,5;s;Open\n;20;1.200;2;h;Done", "Job column=Order + Line")
	f.Add("Job,Time on A (min),Time on B,Machine,Family,Due,Setup\nJ,x,2,B,Red,4,1\nK,3,,,Blue,-1,", "Changeover time=1")
	f.Add("Job,Qty,Pieces per hour,Ready at,Importance\nJ,1e50,1,2027-01-05,2", "Start=Now")
	f.Fuzz(func(t *testing.T, text, setting string) {
		b, err := book.ParseText("orders.csv", []byte(text))
		if err != nil {
			return
		}
		path, options := t.TempDir()+"/orders.csv", choose()
		if setting != "" {
			options = choose(setting)
		}
		_, err = input.SurveyBook(t.Context(), b, path, options)
		tb.Must(t, err)
		contents, err := input.Read(t.Context(), b, path, options)
		if err != nil {
			return
		}
		p := contents.Input.Problem()
		_, err = solver.PriceOrders(p, p.ListedOrders())
		if _, refused := errors.AsType[*solver.InputError](err); refused {
			t.Fatal(err)
		}
	})
}
