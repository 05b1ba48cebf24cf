package input_test

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
)

func look(t *testing.T, path string, settings ...string) *input.Survey {
	t.Helper()
	b, err := book.Open(path)
	tb.Must(t, err)
	survey, err := input.SurveyBook(t.Context(), b, path, choose(settings...))
	tb.Must(t, err)
	return survey
}

func TestSurveyGuessesWhereReadAsks(t *testing.T) {
	path := typed("Notes: Call North", "Export: Week 2 /  / Belegnr|Pos|Fräsen (min)|Status||Basic finish date / S1|10|30|Open|x|2027-01-05 / S1|20|abc|Done / S1|30|5|open").Save(t)
	want := orderlist.Preview{
		Sheets: say("Notes", "Export"), TimesUnit: "Minutes", Statuses: []input.Status{{Name: "Open", Rows: 2}, {Name: "Done", Rows: 1, Finished: true}},
	}
	want.Repeats, want.Times, want.Numberings, want.Glance = true, say("Fräsen (min)"), say("Pos"), input.Glance{
		Sheet: "Export", Headers: say("Belegnr", "Pos", "Fräsen (min)", "Status", "Column E", "Basic finish date"),
		Rows:    [][]string{{"S1", "10", "30", "Open", "x", "2027-01-05"}, {"S1", "20", "abc", "Done", "", ""}, {"S1", "30", "5", "open", "", ""}},
		Columns: map[string]string{"Job": "Belegnr", "Processing time": "Fräsen (min)", "Status": "Status", "Promised by": "Basic finish date"},
	}
	if diff := cmp.Diff(want, look(t, path, "Job column=Belegnr").Preview); diff != "" {
		t.Error(diff)
	}
	chosen := look(t, path, "Job column=Pos", "Promised by column=none", "Processing time column=Gone")
	if diff := cmp.Diff(map[string]string{"Job": "Pos", "Processing time": "Fräsen (min)", "Status": "Status"}, chosen.Columns); diff != "" {
		t.Error(diff)
	}
}

func TestSurveyShowsSettingsAsTyped(t *testing.T) {
	path := typed("Jobs: Job|Hours|Due date / A|1|4", "Calendar: Day|From|To / Sun|22:00|6:00 / Tue|8:00|16:00",
		"Settings: Setting|Value / Window start cost (per min)|1 / Window size cost|x / Time variation|0.07{0%} / Start|46391.25{yyyy-mm-dd hh:mm} / Default weight").Save(t)
	survey := look(t, path, "Jobs sheet=Jobs")
	want := map[string]string{"Window start cost": "60", "Window size cost": "x", "Time variation": "7%", "Start": "2027-01-04 06:00", "Jobs sheet": "Jobs"}
	if diff := cmp.Diff(want, survey.Settings); diff != "" {
		t.Error(diff)
	}
	shifts := []input.Shift{{Day: time.Tuesday, From: 8 * time.Hour, To: 16 * time.Hour}, {Day: time.Sunday, From: 22 * time.Hour, To: 6 * time.Hour}}
	if !cmp.Equal(shifts, survey.Shifts) || !survey.SetUp || survey.Columns["Promised by"] != "Due date" {
		t.Errorf("got %+v", survey)
	}
	if survey := look(t, path, "Jobs file=gone.csv"); survey.Settings["Jobs file"] != "gone.csv" || survey.Sheet != "" {
		t.Errorf("got %+v", survey)
	}
}

// What the set-up screen shows must be what is then planned by.
func TestReadFollowsWhatSurveyShows(t *testing.T) {
	paths, err := filepath.Glob("testdata/order-lists/*.[xc]*")
	tb.Must(t, err)
	planned := 0
	for _, path := range paths {
		survey := look(t, path)
		settings := say("Workbook version=2", "Jobs sheet="+survey.Sheet)
		for _, name := range schema.JobColumns {
			header, shown := survey.Columns[name.String()]
			if !shown {
				header = schema.NoColumn
			}
			settings = append(settings, schema.ColumnSetting(name).String()+"="+header)
		}
		in, faults := tryRead(t, path, settings...)
		if in == nil {
			t.Log(path, textOf(faults))
			continue
		}
		planned++
		for _, column := range in.Reading.Columns {
			tb.Contains(t, survey.Columns[column.Meaning], column.Header)
		}
	}
	const atFault = 2 // a time of "2-3 days", and a formula with no value
	if planned != len(paths)-atFault {
		t.Errorf("%d of %d were planned", planned, len(paths))
	}
}

func TestLocateSettings(t *testing.T) {
	for sheet, want := range map[string]input.SettingsLayout{
		"Options: Colour|Red": {},
		"Settings:":           {Sheet: "Settings"},
		"Parameters: Plant /  / |Value|Name / ||ψ0 / |2|Start cost (per day) / ||Start / Checked": {
			Sheet: "Parameters", HeaderRow: 3, NameCol: 3, ValueCol: 2, LastRow: 7,
			Rows: map[string]int{"Window start cost": 5, "Start": 6}, Units: map[string]time.Duration{"Window start cost": 24 * time.Hour},
		},
	} {
		b, err := book.Open(typed(sheet).Save(t))
		tb.Must(t, err)
		got, err := input.LocateSettings(t.Context(), b)
		tb.Must(t, err)
		if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
			t.Error(diff)
		}
	}
}

func TestSurveyOffersOperationsAndStagesOnlyWhereTheyFit(t *testing.T) {
	for rows, want := range map[string]string{
		"Order|Hours|Weight / A|1|5 / B|2|6":                       "Order  []",
		"Order|Op Seq|Hours / A|10|1 / A|20|2":                     "Order Op Seq []",
		"Order|Kroki|Machine|Hours / A|10|Saw|1 / A|20|Mill|2":     "Order Kroki []",
		"Order|Customer|Cut (h)|Weld (h) / A|North|1|2 / B|East|3": "Order  [Cut (h) Weld (h)]",
	} {
		survey := look(t, typed("Jobs:"+rows).Save(t))
		if got := fmt.Sprint(survey.Columns["Job"], " ", survey.Columns["Operation"], " ", survey.Stages); got != want {
			t.Errorf("%s: got %q, want %q", rows, got, want)
		}
	}
}
