package workbook

import (
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/fault"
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
			for _, op := range r.Operations {
				got = append(got, op.At.Start.Format("Mon 15:04"), op.At.End.Format("Mon 15:04"))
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

// workedHours reads a calendar, and returns the hours worked on each day from Monday 4 January 2027 to Sunday.
func workedHours(t *testing.T, edits ...func(*tb.Book)) (hours []float64, warnings []fault.Fault) {
	t.Helper()
	w, err := Read(t.Context(), edited(t, tb.Matrix(), edits...), nil)
	tb.Must(t, err)
	for day := range 7 {
		midnight := time.Date(2027, 1, 4+day, 0, 0, 0, 0, time.UTC)
		hours = append(hours, w.Input.Clock().WorkUntil(midnight.AddDate(0, 0, 1))-w.Input.Clock().WorkUntil(midnight))
	}
	return hours, w.Input.Warnings
}

func TestCalendarsAsPeopleTypeThem(t *testing.T) {
	const start = "2027-01-04"
	usual := tb.Row{"Weekdays", 8, 16}
	headed := func(header tb.Row, rows ...tb.Row) func(*tb.Book) {
		return all(add("Settings", tb.Row{"Start", start}), add("Calendar", append([]tb.Row{header}, rows...)...))
	}
	beside := func(header string, value any) func(*tb.Book) {
		return headed(tb.Row{"Day", "From", "To", header}, tb.Row{"Mon", 8, 16, value})
	}
	at := func(serial float64) tb.Formatted { return tb.Formatted{Value: serial, Format: "d/m/yy h:mm"} }
	for name, c := range map[string]struct {
		edit    func(*tb.Book)
		hours   []float64
		warning string
	}{
		"German":        {headed(tb.Row{"Tag", "Von", "Bis"}, tb.Row{"Mo-Fr", "6 Uhr", "14.00"}, tb.Row{"06.01.2027", "Feiertag"}), []float64{8, 8, 0, 8, 8, 0, 0}, ""},
		"French":        {shifts(start, tb.Row{"Lu, Me", "8h", "12h30"}, tb.Row{"Di", 800, 1030}), []float64{4.5, 0, 4.5, 0, 0, 0, 2.5}, ""},
		"one cell":      {shifts(start, tb.Row{"Mon", "6:00 - 14:00"}, tb.Row{"Tue", "All day"}, tb.Row{"Weekend", "Off", "Off"}), []float64{8, 24, 0, 0, 0, 0, 0}, ""},
		"holidays":      {shifts(start, usual, tb.Row{"Holidays"}, tb.Row{"2027-01-04 to 2027-01-05"}, tb.Row{"Shutdown", at(46394), at(46395)}), []float64{0, 0, 8, 0, 0, 0, 0}, ""},
		"full dates":    {shifts(start, tb.Row{at(46391), at(46391.25), at(46391.5)}, tb.Row{"Night", "2027-01-05 22:00", "6:00"}), []float64{6, 2, 6, 0, 0, 0, 0}, ""},
		"no Day column": {headed(tb.Row{"Start", "End"}, tb.Row{at(46391.25), at(46393.5)}), []float64{18, 24, 12, 0, 0, 0, 0}, ""},
		"a longer day":  {shifts(start, usual, tb.Row{start, 8, 18}), []float64{10, 8, 8, 8, 8, 0, 0}, ""},
		"a night shift": {shifts(start, tb.Row{"Mon", 22, 6}), []float64{2, 6, 0, 0, 0, 0, 0}, ""},
		"a note":        {beside("Note", "no break on Mondays"), nil, ""},
		"its length":    {beside("Hours", 8), nil, ""},
		"listed too":    {all(shifts(start, usual, tb.Row{"2027-01-05"}), add("Holidays", tb.Row{"Date"}, tb.Row{"2027-01-05"}, tb.Row{"2026-12-25"})), nil, ""},

		"8 to 4":           {shifts(start, tb.Row{"Mon", 8, 4}), []float64{16, 4, 0, 0, 0, 0, 0}, "Calendar!C2: This shift is read as 20 hours long"},
		"afternoon":        {shifts(start, tb.Row{"Mon", 8, 12}, tb.Row{"Mon", "1:00", "5:00"}), nil, "Calendar!C3: This shift is read as one in the early morning"},
		"zeros":            {shifts(start, usual, tb.Row{"Sat", 0, 0}), []float64{8, 8, 8, 8, 8, 24, 0}, "Calendar!C3: 0:00 to 0:00"},
		"overtime":         {shifts(start, usual, tb.Row{start, 16, 18}), []float64{2, 8, 8, 8, 8, 0, 0}, "Calendar!A3: Mon 4 Jan 2027 has only the 2 hours"},
		"unnamed holidays": {shifts(start, usual, tb.Row{"Bank holidays", "Closed"}), nil, "Calendar!A3: Not used"},
		"a break":          {beside("Lunch", "12:00-12:30"), nil, "Calendar!D1: Not used: breaks"},
		"a side list":      {beside("Feiertage", at(46392)), nil, "Calendar!D1: Not used: the dates"},
		"a second shift":   {beside("From 2", clock(17)), nil, "Calendar!D1: Not used: the times"},
		"net hours":        {beside("Net hours", 7.5), nil, "Calendar!D1: Not used: a shift counts in full"},
		"a switch":         {beside("Open?", "No"), nil, "Calendar!D1: Not used: every row"},
		"a Holidays sheet": {all(shifts(start, usual), add("Bank holidays", tb.Row{"Date"}, tb.Row{at(46392)})), nil, "Bank holidays: Not used"},
		"day and month":    {shifts(start, usual, tb.Row{"05/01/2027"}, tb.Row{"06/01/2027"}, tb.Row{"26/03/2027"}), []float64{8, 0, 0, 8, 8, 0, 0}, `Calendar!A3: "05/01/2027" is read as 5 January`},
	} {
		t.Run(name, func(t *testing.T) {
			hours, warnings := workedHours(t, c.edit)
			if c.hours != nil && !slices.Equal(hours, c.hours) {
				t.Errorf("got %v", hours)
			}
			expect(t, warnings, slices.DeleteFunc([]string{c.warning}, func(w string) bool { return w == "" })...)
		})
	}
}

func TestFaultsInDatedShifts(t *testing.T) {
	const start = "2027-01-04"
	for want, rows := range map[string][]tb.Row{
		"Calendar!B2: This is not on the day":   {{"Tuesday", "2027-01-04 06:00", "2027-01-04 14:00"}},
		"Calendar!C2: This shift does not end":  {{nil, "2027-01-04 22:00", "2027-01-04 06:00"}},
		"Calendar!B2: These dates have no time": {{"Christmas", "2027-12-24", "2027-12-27"}},
		"Calendar!B2: Only whole days":          {{"Shutdown", "2027-01-04 12:00", "2027-01-05 12:00"}},
		"Calendar!A2: These dates end before":   {{"2027-01-04 to 2026-01-05"}},
		`Calendar!A2: "05/01/2027" could be`:    {{"05/01/2027"}, {"26/03/2027"}, {"03/27/2027"}},
	} {
		t.Run(want, func(t *testing.T) { expect(t, faultsOf(t, edited(t, tb.Matrix(), shifts(start, rows...))), want) })
	}
}
