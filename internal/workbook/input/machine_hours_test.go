package input_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/worktime"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

const ownShifts = "Calendar: Day|From|To|Machine / "

// firstWeek lists the hours of work in the first week: the shop's, then each machine's, or - if it has the shop's.
func firstWeek(in *facts.Input) string {
	hours := func(c *calendar.Calendar) string {
		if c == nil {
			return "-"
		}
		return fmt.Sprint(c.WorkUntil(c.Start.Add(7*calendar.Day)) / time.Hour.Seconds())
	}
	all := []string{hours(in.Calendar)}
	for i := range in.Problem().Machines {
		all = append(all, hours(in.Machines[i].Shifts))
	}
	return strings.Join(all, " ")
}

func TestShiftsForEachMachine(t *testing.T) {
	const days = "Mon-Fri|8:00|16:00 / "
	for rows, want := range map[string]string{
		days + "Mon-Tue|6:00|22:00|Saw":                                         "40 32 - -",
		days + "Sat|8:00|12:00|All":                                             "44 - - -",
		days + "Mon-Fri|6:00|22:00|Mill / Mon|6:00|9:00|Mill 2":                 "40 - 80 3",
		days + "Mon|6:00|9:00|Saw, Mill 1 / Mon|10:00|11:00|saw":                "40 4 3 -",
		days + "Mon-Fri|6:00|22:00|Mill / 2027-01-06":                           "32 - 64 64",
		days + "2027-01-06 / 2027-01-06|8:00|16:00|Saw":                         "32 40 - -",
		days + "2027-01-06|||Mill / 2027-01-09|8:00|12:00|Mill 1":               "40 - 36 32",
		days + "Mon-Fri|22:00|6:00|Saw / 2027-01-09|8:00|12:00":                 "44 44 - -",
		"Mon-Fri|8:00|16:00|Saw":                                                "168 40 - -",
		"2027-01-06|Closed||Saw":                                                "168 144 - -",
		"2027-01-06|Holiday / Mon-Fri|8:00|16:00|Saw / Mon-Fri|8:00|16:00|Mill": "144 32 32 32",
	} {
		t.Run(rows, func(t *testing.T) {
			in := mustRead(t, typed(oneJob, threeMachines, ownShifts+rows, shopSettings).Save(t), say("Start=2027-01-04"))
			if got := firstWeek(in); got != want || in.Problem().Calendar != nil {
				t.Errorf("got %s, want %s", got, want)
			}
		})
	}
}

func TestFaultsOfAMachinesShifts(t *testing.T) {
	for rows, want := range map[string]string{
		"Mon|8:00|16:00|Lathe":                          `Calendar!D2: There is no machine "Lathe"`,
		"Mon|8:00|16:00|Mill / Mon|15:00|20:00|Mill":    "Calendar!B3: This shift begins before the one that ends in Calendar!C2",
		"Mon|8:00|16:00|Saw / Mon|||Saw":                "Calendar!A3: This day is listed both as closed",
		"Mon|8:00|16:00 / Sat|Closed||Saw":              `Calendar!D3: "Saw" never works`,
		"Fri|22:00|9:00|Saw / 2027-01-09|8:00|12:00":    "Calendar!B3: This shift begins before",
		"2027-01-05|22:00|6:00|Saw":                     "Calendar!B2: This shift overlaps the shop's working time",
		"Daily|||Mill 2 / 2026-01-05|8:00|16:00|Mill 2": `Calendar!D2: "Mill 2" never works`,
	} {
		t.Run(rows, func(t *testing.T) { refused(t, say(oneJob, threeMachines, ownShifts+rows), say(monday), want) })
	}
}

func TestADayBesideAMachinesShiftsIsQueried(t *testing.T) {
	mustRead(t, typed("Jobs: Job|Duration / A|2 days", threeMachines, ownShifts+"Mon-Fri|8:00|16:00|Saw", shopSettings).Save(t), say(monday),
		"Jobs!B2: A day is read as 24 hours of work => Hours per day=8")
}

func TestAWaitIsTimeOnTheClock(t *testing.T) {
	for _, c := range []struct {
		wait, unit string
		want       float64
	}{{"2 days", "Hours", 48}, {"1d 2h", "Hours", 26}, {"1 week", "Hours", 168}, {"90", "Minutes", 90}, {"2", "Days", 6}, {"4 h", "Days", 0.5}} {
		jobs := "Jobs: Job|Hours|Wait after / A|1|" + c.wait
		if got := mustRead(t, typed(jobs, weekdays, shopSettings).Save(t), say(monday, "Time unit="+c.unit)).Problem().Jobs[0].WaitAfter; got != c.want {
			t.Errorf("%s in %s: got %v, want %v", c.wait, c.unit, got, c.want)
		}
	}
}

func TestChosenShiftsReplaceOnlyTheShops(t *testing.T) {
	b, err := book.Open(typed(oneJob, threeMachines, ownShifts+"Mon-Fri|8:00|16:00 / Tue|8:00|11:00|Saw", shopSettings).Save(t))
	tb.Must(t, err)
	options := choose("Start=2027-01-04")
	options.Choices.Shifts = []input.Shift{{Day: time.Monday, From: time.Hour, To: 3 * time.Hour}}
	contents, err := input.Read(t.Context(), b, "plan.xlsx", options)
	tb.Must(t, err)
	if got := firstWeek(contents.Input); got != "2 3 - -" {
		t.Errorf("got %s", got)
	}
	sheet, err := input.LocateCalendar(t.Context(), b)
	tb.Must(t, err)
	if len(sheet.Weekly) != 1 || sheet.Weekly[0].Number != 2 {
		t.Errorf("saving shifts would change %+v", sheet.Weekly)
	}
}

func stopsOf(in *facts.Input) string {
	text := func(at worktime.Moment) string {
		if at.At.IsZero() {
			return fmt.Sprint(at.Work)
		}
		return at.At.Format("Mon 15")
	}
	var all []string
	for m, machine := range in.Machines {
		for _, stop := range machine.Downtime {
			all = append(all, fmt.Sprintf("%d: %s to %s", m, text(stop.From), text(stop.To)))
		}
	}
	return strings.Join(all, ", ")
}

const downtime = "Downtime: Machine|From|To / "

func TestDowntime(t *testing.T) {
	for rows, want := range map[string][]string{
		"Saw|2027-01-05 10:00|2027-01-05 12:00":            {"0: Tue 10 to Tue 12"},
		"Mill|2027-01-05|2027-01-05":                       {"1: Tue 00 to Wed 00, 2: Tue 00 to Wed 00"},
		"|2027-01-05 10:00|2027-01-06":                     {"0: Tue 10 to Thu 00, 1: Tue 10 to Thu 00, 2: Tue 10 to Thu 00"},
		"Saw|2027-01-05 20:00|2027-01-06 00:00":            {"0: Tue 20 to Wed 00"},
		"Saw|2027-01-05 20:00|46393{yyyy-mm-dd hh:mm}":     {"0: Tue 20 to Thu 00", "Downtime!C2: This stop is read as lasting to the end of Wed 6 Jan"},
		"Sold|2026-05-01|2027-01-03 / Saw|46392.5|46392.5": {""},
	} {
		t.Run(rows, func(t *testing.T) {
			in := mustRead(t, typed(oneJob, threeMachines, downtime+rows, shopSettings).Save(t), say(monday), want[1:]...)
			if got := stopsOf(in); got != want[0] || in.IsRouted() != (got != "") {
				t.Errorf("got %s, want %s", got, want[0])
			}
		})
	}
	if got := stopsOf(mustRead(t, typed(oneJob, "Downtime: From|To / 2|270 min", shopSettings).Save(t), nil)); got != "0: 2 to 4.5" {
		t.Errorf("in numbers: got %s", got)
	}
	mustRead(t, typed(oneJob, threeMachines, "Downtime: Asset|From|To / Saw|2|3", shopSettings).Save(t), nil, "Downtime!B1: There is no Machine column")
}

func TestAPlannersOwnLogOfDowntime(t *testing.T) {
	const log = "Downtime: Machine|Cause|Minutes / Saw|Jam|20"
	mustRead(t, typed(oneJob, log).Save(t), nil, "There is no Settings sheet", "Downtime: Not used: it does not have the columns From and To")
	refused(t, say(oneJob, log), nil, "Downtime!A1: There is no From column", "Downtime!A1: There is no To column")
}

func TestFaultsOfDowntime(t *testing.T) {
	for rows, want := range map[string]string{
		"Saw|2027-01-05 10:00|2027-01-05 09:00": "Downtime!C2: This stop ends before it begins",
		"Saw|2027-01-05|2027-01-04":             "Downtime!C2: This stop ends before it begins",
		"Saw|2027-01-05":                        "Downtime!C2: A stop needs both",
		"Saw|2027-01-05|9999-12-31":             "Downtime!C2: A stop needs both",
		"Saw||2027-01-05":                       "Downtime!B2: A stop needs both",
		"Lathe|2027-01-05|2027-01-05":           `Downtime!A2: There is no machine "Lathe"`,
	} {
		t.Run(rows, func(t *testing.T) { refused(t, say(oneJob, threeMachines, downtime+rows), say(monday), want) })
	}
	refused(t, say(oneJob, downtime+"|5|4"), nil, "Downtime!C2: This stop ends before it begins")
}

func TestMachinesThatOnlyTheJobsName(t *testing.T) {
	const jobs = "Jobs: Job|Hours|Machine|Family / A|1|Saw|R / B|1|Mill|R / C|1|Mill|G"
	in := mustRead(t, typed(jobs, ownShifts+"Tue|8:00|16:00|Mill", downtime+"Mill|2027-01-05|2027-01-05",
		"Changeovers: Machine|From|To|Time / Mill|R|G|1 / Mill|G|R|2", shopSettings).Save(t), say(monday))
	if got := fmt.Sprint(firstWeek(in), "; ", stopsOf(in), "; ", changeoversOf(in)); got != "168 - 8; 1: Tue 00 to Wed 00; 0/0 1/2" {
		t.Errorf("got %s", got)
	}
}

func TestAMachineWithNoWorkTodayDoesNotStopThePlan(t *testing.T) {
	const unused = `: Not used: no job names the machine "Saw"`
	const week = "Calendar: Day|From|To|Machine / Mon-Fri|8:00|16:00 / "
	for sheet, warnings := range map[string][]string{
		downtime + "Saw|2027-01-05|2027-01-05":          {"Downtime!A2" + unused},
		downtime + "Saw|2027-01-01|2027-01-01":          nil,
		week + "2027-01-09|8:00|12:00|Saw":              {"Calendar!D3" + unused},
		week + "2027-01-03|22:00|10:00|Saw":             {"Calendar!D3" + unused},
		week + "2027-01-02|8:00|12:00|Saw":              nil,
		week + "Sat|8:00|12:00|Saw":                     {"Calendar!D3" + unused},
		"Changeovers: Machine|From|To|Time / Saw|R|G|1": {"Changeovers!A2" + unused},
	} {
		t.Run(sheet, func(t *testing.T) {
			in := mustRead(t, typed("Jobs: Job|Hours|Machine|Family / A|1|Mill|R / B|1|Mill|G", sheet, shopSettings+" / Changeover time|0.5").Save(t), say(monday), warnings...)
			if len(in.Problem().Machines) != 1 || in.IsRouted() {
				t.Errorf("got the machines %+v", in.Machines)
			}
		})
	}
	in := mustRead(t, typed("Jobs: Job|Hours|Machine / A|1|Mill", downtime+"Saw, Mill|2027-01-05|2027-01-05", shopSettings).Save(t), say(monday), "Downtime!A2"+unused)
	if got := stopsOf(in); got != "0: Tue 00 to Wed 00" {
		t.Errorf("got %s", got)
	}
}
