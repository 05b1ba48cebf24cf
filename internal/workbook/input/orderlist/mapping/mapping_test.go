package mapping_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/dev/testlist"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
)

func settled(t *testing.T, rows string, choices ...string) *mapping.Block {
	t.Helper()
	r, s := testlist.Export(t, rows, choices...)
	return orderlist.Read(r, sources.New(r, "", s), fault.Place{}).Blocks[0]
}

func TestCellsDecideWhatAColumnMeans(t *testing.T) {
	// Each list's second row is the meaning of each column, or a dash.
	for _, rows := range []string{
		"Job,Hours,Material ready / Job,Processing time,- / A,3,Yes",
		"Job,Hours,Material ready / Job,Processing time,Ready at / A,3,2027-01-04",
		"Job,Time,Hours / Job,-,Processing time / A,8:00 am,3",
		"Job,Processing time,Hours / Job,-,Processing time / A,,3",
		"Job,Hours,Unit / Job,Processing time,- / A,3,kg",
		"Job,Duration,Unit / Job,Processing time,Unit / A,3,M",
		"Job,Duration,Qty,Unit / Job,Processing time,Quantity,- / A,3,5,M",
		"Job,Duration,Xyz / Job,Processing time,Unit / A,3,MIN",
		"Job,Duration,Xyz / Job,Processing time,- / A,3,S / B,3,M",
		"Job,Duration,Xyz / Job,Processing time,- / A,3,Day",
		"Job,Operation,Step,Hours / Job,-,Operation,Processing time / A,Cut,10,3",
		"Job,Hours,Qty remaining,Quantity done / Job,Processing time,Quantity,- / A,3,5,2",
		"Job,Hours,Completed / Job,Processing time,Finished / A,3,Yes / B,3,No",
		"Job,Hours,Completed / Job,Processing time,- / A,3,12 / B,3,0 / C,3,0",
		"Job,Hours,Material ready / Job,Processing time,Ready at / A,3,Yes / B,3,2027-01-04 / C,3,2027-01-05",
		"Job,Czas wykonania / Job,Processing time / A,3",
		"Job,Hours,Wrk ctr / Job,Processing time,Machine / A,3,Saw",
		"AUFNR,Hours / Job,Processing time / 10001,3",
		"AUFNR,Hours / -,Processing time / 7,3",
		"Job,Operation,Hours,Xyz / Job,Operation,Processing time,- / A,1,3,SAW / A,2,3,MILL / B,1,3,MILL / B,2,3,MILL / C,1,3,SAW / C,2,3,SAW",
		"Work order,Manufacturing order,Hours / Operation,Job,Processing time / W1,M1,3 / W2,M1,3",
		"Work order,Manufacturing order,Hours / Job,-,Processing time / W1,M1,3 / W2,M2,3",
		"Job,Qty,Std,Xyz / Job,Quantity,Time per piece,- / A,5,3,Hours/Unit",
		"Job,Operation,Hours,Xyz / Job,Operation,Processing time,Machine / A,1,3,SAW / A,2,3,MILL / B,1,3,SAW / B,2,3,MILL / C,1,3,SAW / C,2,3,MILL",
		"Job,Operation,Hours,Xyz / Job,Operation,Processing time,- / A,1,3,SAW / A,2,3,SAW / B,1,3,MILL / B,2,3,MILL / C,1,3,SAW / C,2,3,SAW",
		"Job,Operation,Hours,Status,State / Job,Operation,Processing time,-,Status / A,1,3,Open,Done / A,2,3,Open,Open",
	} {
		lines := strings.Split(rows, " / ")
		want := strings.Split(lines[1], ",")
		b, got := settled(t, strings.Join(slices.Delete(lines, 1, 2), " / ")), slices.Repeat([]string{"-"}, len(want))
		for _, name := range schema.JobColumns {
			if c := b.Column(name); c.Index != 0 {
				got[c.Index-1] = name.String()
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: read as %q", rows, got)
		}
	}
}

func TestAUnitMayStandOutsideTheHeader(t *testing.T) {
	for rows, want := range map[string]time.Duration{
		"Job,Duration / A,3":                             0,
		"Job,Duration / ,(min) / A,3":                    time.Minute,
		",min / Job,Duration / A,3":                      time.Minute,
		"Times in minutes, / , / Job,Duration / A,3":     time.Minute,
		"Times in minutes, / , / Job,Duration (h) / A,3": time.Hour,
	} {
		if b := settled(t, rows); b.Columns.Time.Unit != want || len(b.Rows) != 1 {
			t.Errorf("%s: %d rows in %v, want one in %v", rows, len(b.Rows), b.Columns.Time.Unit, want)
		}
	}
}

func TestColumnsThatGoTogether(t *testing.T) {
	for _, c := range []struct {
		rows    string
		choices []string
		want    string
	}{
		{"Job,Duration,Qty,Machine / A,3,5,Saw", nil, "total 2, work [2 4], qualifiers []"},
		{"Job,Time per piece,Qty / A,3,5", nil, "total 3, work [2 3], qualifiers []"},
		{"Job,Pieces per hour,Qty / A,3,5", nil, "total 3, work [2 3], qualifiers []"},
		{"Job,Setup,Unit,Duration,Unit / A,3,MIN,5,H", nil, "total 4, work [4 2], qualifiers [3 5]"},
		{"Job,Time per piece,Xyz,Qty / A,3,Parts/Hr,5", nil, "total 4, work [2 4], qualifiers [3]"},
		{"Job,Std,Qty,Base quantity / A,3,5,100", []string{"Time per piece column=Std"}, "total 3, work [2 3], qualifiers [4]"},
		{"Job,Std,Qty,Xyz / A,3,5,100", []string{"Time per piece column=Std"}, "total 3, work [2 3], qualifiers []"},
		{"Job,Time per piece,Qty,Base quantity / A,3,5,100", []string{"Time per piece column=Time per piece"}, "total 3, work [2 3], qualifiers []"},
	} {
		columns := settled(t, c.rows, c.choices...).Columns
		qualifiers := slices.DeleteFunc([]int{1, 2, 3, 4, 5}, func(col int) bool { return !columns.Qualifies(col) })
		if got := fmt.Sprintf("total %d, work %v, qualifiers %v", columns.Measure.Index, columns.Work, qualifiers); got != c.want {
			t.Errorf("%s: %s, want %s", c.rows, got, c.want)
		}
	}
}
