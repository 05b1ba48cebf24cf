package workbook

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// shifts gives the matrix example, whose jobs take 1, 2 and 3 hours, a start and a calendar.
func shifts(start any, rows ...tb.Row) func(*tb.Book) {
	return all(add("Settings", tb.Row{"Start", start}), add("Calendar", append([]tb.Row{{"Day", "From", "To"}}, rows...)...))
}

func clock(hours float64) tb.Formatted { return tb.Formatted{Value: hours / 24, Format: "hh:mm"} }

func TestClockTimes(t *testing.T) {
	const monday = "2027-01-04 08:00"
	for name, c := range map[string]struct {
		edit func(*tb.Book)
		want []string // each job's start and completion
	}{
		"round the clock": {shifts(monday), []string{"Mon 08:00", "Mon 09:00", "Mon 09:00", "Mon 11:00", "Mon 11:00", "Mon 14:00"}},
		"a job ends with its shift": {
			shifts(monday, tb.Row{"Mon-Fri", clock(8), "11:00"}),
			[]string{"Mon 08:00", "Mon 09:00", "Mon 09:00", "Mon 11:00", "Tue 08:00", "Tue 11:00"},
		},
		"last night's shift, a holiday and an extra day": {
			shifts("4 Jan 2027 0:30", tb.Row{"Sunday", 22, "2 am"}, tb.Row{"Tue", "6:00", "14:00"}, tb.Row{"2027-01-05"}, tb.Row{"Jan 9, 2027", "18.00", "24:00"}),
			[]string{"Mon 00:30", "Mon 01:30", "Mon 01:30", "Sat 19:30", "Sat 19:30", "Sat 22:30"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := resultOf(t, edited(t, tb.Matrix(), c.edit))
			var got []string
			for row := range r.Schedule.Slots {
				got = append(got, r.Clock(row).Start.Format("Mon 15:04"), r.Clock(row).Completion.Format("Mon 15:04"))
			}
			if !slices.Equal(got, c.want) {
				t.Errorf("got %q", got)
			}
		})
	}
}

func TestDatesInBothDateSystems(t *testing.T) {
	for date1904, serial := range map[bool]float64{false: 46391.5, true: 44929.5} {
		b := tb.Matrix()
		b.Date1904 = date1904
		path := edited(t, b, shifts(tb.Formatted{Value: serial, Format: "yyyy-mm-dd hh:mm"}))
		writeBack(t, path)
		stored, err := strconv.ParseFloat(tb.Read(t, path, "Schedule").Column("Completion at")[0], 64)
		tb.Must(t, err)
		got, err := excelize.ExcelDateToTime(stored, date1904)
		if want := time.Date(2027, 1, 4, 13, 0, 0, 0, time.UTC); err != nil || !got.Equal(want) || stored < serial+1.0/24 {
			t.Errorf("1904 system %v: stored %v, which is %v, %v", date1904, stored, got, err)
		}
	}
}

func TestCalendarFaults(t *testing.T) {
	const start = "2027-01-04"
	for want, edit := range map[string]func(*tb.Book){
		`Settings!B4: "03/04/2027" could be day/month`:                                                               shifts("03/04/2027"),
		`Settings!B4: "8:00" is not a date`:                                                                          shifts(clock(8)),
		`Calendar!A2: "03/04/2027" could be day/month`:                                                               shifts(start, tb.Row{"03/04/2027", 6, 14}),
		`Calendar!A2: "Mnday" is not a day`:                                                                          shifts(start, tb.Row{"Mnday", 6, 14}),
		`Calendar!B2: "6.3" is not a time of day`:                                                                    shifts(start, tb.Row{"Monday", 6.3, 14}),
		"Calendar!C2: This shift needs both times":                                                                   shifts(start, tb.Row{"Monday", 6}),
		"Calendar!A3: This day is listed both":                                                                       shifts(start, tb.Row{"Monday", 6, 14}, tb.Row{"Monday"}),
		"Calendar!B3: This shift begins before the one that ends in Calendar!C2":                                     shifts(start, tb.Row{"Sunday", 22, 7}, tb.Row{"Monday", 6, 14}),
		"Calendar!A3: The calendar has too little working time: 4 hours after the start, and the plan needs 6 hours": shifts(start, tb.Row{start, 6, 10}),
		"Settings!B4: The jobs take":                                                                                 all(shifts(start), set("Theta", "B4", 1e12), set("Theta", "C4", 1e12), set("Theta", "D4", 1e12)),
	} {
		t.Run(want, func(t *testing.T) { expect(t, faultsOf(t, edited(t, tb.Matrix(), edit)), want) })
	}
}
