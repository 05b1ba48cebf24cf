package setup

import (
	"fmt"
	"testing"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func list(due string) *input.Survey {
	return &input.Survey{
		Sheets: []string{"Sheet1"}, Sheet: "Sheet1", Headers: []string{"Order", "Processing time", "Due", "State"},
		Rows:     [][]string{{"A", "2", due, "Open"}},
		Columns:  map[string]string{"Job": "Order", "Processing time": "Processing time", "Promised by": "Due", "Status": "State"},
		Statuses: []input.Status{{Name: "Open", Rows: 1}, {Name: "Done", Rows: 1, Finished: true}},
	}
}

func TestTheGuessesThatWereShownAreSpeltOut(t *testing.T) {
	choices := Suggest(list("2027-01-05")).Final()
	want := "[{Window start cost 1} {Window size cost 2} {Default weight 10} {Start Now} " +
		"{Job column Order} {Promised by column Due} {Status column State} {Skip statuses Done}]"
	if got := fmt.Sprint(choices.Settings); got != want || len(choices.Shifts) != 5 {
		t.Errorf("got %s and %d shifts", got, len(choices.Shifts))
	}
}

func TestDueDatesThatCountFromZeroGetNoStart(t *testing.T) {
	choices := Suggest(list("12")).Final()
	if _, chosen := choices.Value(schema.Start); chosen || choices.Shifts != nil {
		t.Errorf("got %+v", choices)
	}
}

func TestAHeaderHasOneMeaning(t *testing.T) {
	f := Suggest(list("")).SetColumn(schema.ReadyAt, "Due")
	if due, ready := f.Value(schema.ColumnSetting(schema.PromisedBy)), f.Value(schema.ColumnSetting(schema.ReadyAt)); due != "none" || ready != "Due" || !f.Outdated {
		t.Errorf("promised by %q, ready at %q", due, ready)
	}
}

func TestUntickingTheLastStatusSkipsNone(t *testing.T) {
	choices := Suggest(list("")).SetSkip("Done", false).Final()
	if skipped, _ := choices.Value(schema.SkipStatuses); skipped != "" {
		t.Errorf("%q is skipped", skipped)
	}
}
