package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// exportOfOperations is laid out as an ERP system would: by work centre, with each order's details on every row.
func exportOfOperations(t *testing.T) string {
	t.Helper()
	return tb.SaveAs(t, "operations.csv", func() ([]byte, error) {
		return []byte(strings.ReplaceAll(`Order;Operation;Description;Work center;Setup (min);Duration (h);Wait time;Due date;Customer;Status
100231;0030;Paint;PAINT;15;1,5;4;09.03.2027;Northbay Pumps;Released
100232;0020;Paint;PAINT;15;2;4;;Ironvale Rail;Released
100233;0030;Paint;PAINT;15;1;4;;Summit Lifts;Released
100231;0010;Cut;SAW;10;1;;09.03.2027;Northbay Pumps;Finished
100232;0010;Cut;SAW;10;2,5;;;Ironvale Rail;Released
100233;0010;Cut;SAW;10;0,5;;;Summit Lifts;Released
100231;0020;Weld;WELD;30;3;;09.03.2027;Northbay Pumps;In progress
100233;0020;Weld;WELD;30;4;;;Summit Lifts;Released
`, "\n", "\r\n")), nil
	})
}

// ordersIn returns a column of the Orders sheet.
func ordersIn(t *testing.T, path, header string) (cells []string) {
	t.Helper()
	const headerRow = 4
	rows := tb.Read(t, path, "Orders")[headerRow-1:]
	column := slices.Index(rows[0], header)
	if column < 0 {
		t.Fatalf("there is no %s among %q", header, rows[0])
	}
	for _, row := range rows[1:] {
		cells = append(cells, row[column])
	}
	return cells
}

// expectPromisesHold solves a workbook whose promises were just kept. None may move, and no new one may be late.
func expectPromisesHold(t *testing.T, path string, orders int) {
	t.Helper()
	promised, kinds, sheets := ordersIn(t, path, "Promised by"), ordersIn(t, path, "Promise"), sheetsOf(t, path)
	if len(promised) != orders || !slices.Contains(kinds, "New") {
		t.Fatalf("the promises are %q", kinds)
	}
	solveWithWarnings(t, path, quickly)
	if diff := cmp.Diff(promised, ordersIn(t, path, "Promised by")); diff != "" {
		t.Errorf("promises moved:\n%s", diff)
	}
	if slices.Contains(ordersIn(t, path, "Promise"), "New") {
		t.Error("a promise was not kept")
	}
	for i, state := range ordersIn(t, path, "State") {
		if kinds[i] == "New" && state == "Late" {
			t.Errorf("%s was just promised, and is late", ordersIn(t, path, "Job")[i])
		}
	}
	if now := sheetsOf(t, path); !slices.Equal(now, sheets) {
		t.Errorf("the sheets were %q, and are %q", sheets, now)
	}
	expectValid(t, path, "Promises", "Schedule", "Work list", "Orders")
}

func TestTheFactoryKeepsItsPromises(t *testing.T) {
	tb.SkipIfShort(t)
	path := example(t, "factory")
	solve(t, path, quickly, "--keep-promises")
	expectPromisesHold(t, path, 60)
}

func TestAnExportOfOperationsKeepsItsPromises(t *testing.T) {
	export := exportOfOperations(t)
	solveWithWarnings(t, export, quickly, "--set=Start=2027-03-08 06:00", "--set=Skip statuses=Finished", "--keep-promises")
	path := strings.TrimSuffix(export, ".csv") + ".xlsx"
	if got := ordersIn(t, path, "Customer"); !slices.Equal(got, []string{"Northbay Pumps", "Ironvale Rail", "Summit Lifts"}) {
		t.Errorf("the customers are %q", got)
	}
	if got := tb.Read(t, path, "Schedule").Column("Operation"); len(got) != 7 {
		t.Errorf("the operations are %q", got)
	}
	expectPromisesHold(t, path, 3)
}
