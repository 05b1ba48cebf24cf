package input_test

import (
	"os"
	"path/filepath"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/plan/words"
)

const currentVersion = version1 + " / Workbook version|3"

func TestMarksForNoDate(t *testing.T) {
	const rows = "Order|Op|Hours|Due date|Ready at|Started|Finished / A|10|1|2027-01-05|NULL|00.00.0000|1753-01-01 00:00:00 / " +
		"A|20|2|1{yyyy-mm-dd}|0|'00000000|1{yyyy-mm-dd} / B|10|3|19000101|-53688{yyyy-mm-dd}|0001-01-01T00:00:00Z|NULL"
	in := mustRead(t, typed("Jobs:"+rows, currentVersion).Save(t), say(monday))
	result, err := planning.Solve(t.Context(), in, whatif.WhatIf{}, planning.Options{})
	tb.Must(t, err)
	if len(in.Problem().Jobs) != 3 || in.Problem().Jobs[0].Started != 0 || result.Total() != 3 {
		t.Errorf("got %s at a cost of %v, want all three, with only A promised", timesOf(in), result.Total())
	}
}

func TestZonesAreSaidOnce(t *testing.T) {
	path := typed("Jobs: Job|Hours|Due date / A|1|2027-01-05T12:00:00+05:45 / B|1|2027-01-06T12:00:00Z", currentVersion).Save(t)
	here := time.Date(2027, 1, 5, 6, 15, 0, 0, time.UTC).Local()
	mustRead(t, path, say(monday), `Jobs!C2: Times with a time zone are turned into this computer's time, so "2027-01-05T12:00:00+05:45" is read as `+words.Moment(here))
}

func TestMachinesInBrackets(t *testing.T) {
	in := mustRead(t, typed(`Jobs: Job|Hours|Machine / A|1|["M1","M2"] / B|1|[M1; M2] / C|1|['M2'] / D|1|[] / E|1|{M1,M2}`, currentVersion).Save(t), nil)
	if p := in.Problem(); len(p.Machines) != 2 || p.Machines[0].Name != "M1" || len(p.Jobs[2].Machines) != 1 || len(p.Jobs[3].Machines) != 0 {
		t.Errorf("got %+v on %+v", p.Jobs, p.Machines)
	}
}

func TestUnitJoinedToAHeader(t *testing.T) {
	check(t, map[string]listCase{
		"read":             {sheets: list("Job|RunTimeSec|SetupMin / A|7200|30", currentVersion), jobs: "A=2.5"},
		"not in version 2": {sheets: list("Job|Hours|SetupTimeInSec / A|2|30"), jobs: "A=2", messages: say("Jobs!C1: ")},
	})
}

func TestDatesWithNoSettingsStartNow(t *testing.T) {
	path := typed("Jobs: Job|Hours|Due date / A|1|20270105").Save(t)
	in := mustRead(t, path, nil, "The list has dates and there is no Start, so the plan starts now", "There is no Settings sheet")
	if want := now.Truncate(time.Minute); !in.Calendar.Start.Equal(want) {
		t.Errorf("it starts at %v, want %v", in.Calendar.Start, want)
	}
	if in, _ := tryRead(t, path, "Start="); in != nil {
		t.Error("a Start that was cleared on purpose is filled in")
	}
}

func TestEncodingOfAJobsFile(t *testing.T) {
	const dos = "Job,Hours\nGeh\x84use,2\nT\x81r,3\n"
	for name, c := range map[string]struct {
		export, settings, jobs string
		messages               []string
	}{
		"guessed":             {dos, currentVersion, "Gehäuse=2 Tür=3", nil},
		"set":                 {dos, currentVersion + " / Encoding|866", "GehДuse=2 TБr=3", nil},
		"in doubt":            {"Job,Hours\nPi\xe8ce,2\n", currentVersion, "Pièce=2", say("a.csv: The file is read as windows-1252 => Encoding=windows-1250")},
		"doubt settled":       {"Job,Hours\nPi\xe8ce,2\n", currentVersion + " / Encoding|1252", "Pièce=2", nil},
		"turned to Unicode":   {"Job,Hours\nTür,2\n", currentVersion + " / Encoding|cp850", "Tür=2", nil},
		"version 2 keeps its": {"Job,Hours\nWa\xb3ek,2\n", version2, "Wa³ek=2", say("a.csv: The file is read as windows-1252 => Encoding=windows-1250")},
		"version 2, set":      {"Job,Hours\nWa\xb3ek,2\n", version2 + " / Encoding|windows-1250", "Wałek=2", nil},
		"unknown":             {dos, currentVersion + " / Encoding|Morse", "", say(`Settings!B6: "Morse" is not an encoding`)},
	} {
		t.Run(name, func(t *testing.T) {
			path := typed(c.settings + " / Jobs file|a.csv").Save(t)
			tb.Must(t, os.WriteFile(filepath.Join(filepath.Dir(path), "a.csv"), []byte(c.export), 0o600))
			in, messages := tryRead(t, path)
			if in != nil && timesOf(in) != c.jobs {
				t.Errorf("got %s, want %s", timesOf(in), c.jobs)
			}
			expect(t, messages, c.messages...)
		})
	}
}
