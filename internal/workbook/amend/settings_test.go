package amend

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

func choose(settings ...string) (choices input.Choices) {
	for _, setting := range settings {
		name, value, _ := strings.Cut(setting, "=")
		choices.Settings = append(choices.Settings, input.Setting{Name: name, Value: value})
	}
	return choices
}

func weekly(from, to time.Duration, days ...time.Weekday) (shifts []input.Shift) {
	for _, day := range days {
		shifts = append(shifts, input.Shift{Day: day, From: from * time.Hour, To: to * time.Hour})
	}
	return shifts
}

// save checks that the saved workbook says what the choices said, and that saving them again changes nothing.
func save(t *testing.T, before *book.Book, choices input.Choices) *book.Book {
	t.Helper()
	after, err := SaveSettings(t.Context(), before, choices)
	tb.Must(t, err)
	got, want := read(t, after, input.Choices{}), read(t, before, choices)
	if diff := cmp.Diff(want.Problem(), got.Problem()); diff != "" {
		t.Error(diff)
	}
	for hour := 0; want.Calendar != nil && hour < 200; hour++ {
		if at := monday.Add(time.Duration(hour) * time.Hour); got.Clock().WorkUntil(at) != want.Clock().WorkUntil(at) {
			t.Fatalf("by %v there is %v of work, not %v:\n%s", at, got.Clock().WorkUntil(at), want.Clock().WorkUntil(at), sketch(t, after, "Calendar"))
		}
	}
	if again, err := SaveSettings(t.Context(), after, choices); err != nil || again != after {
		t.Errorf("saving again changed the workbook: %v", err)
	}
	return after
}

func TestAListGetsItsSheets(t *testing.T) {
	list := shop()
	list.Sheets = list.Sheets[:1]
	choices := choose("workbook version=2", "Start cost=1,5", "Window size cost=2", "Default weight=9", "Default weight=10", "Learning index=",
		"On-time target=99.9%", "Time variation=0.2", "Changeover time=15 min", "Skip statuses=010", "Start=2027-01-04 06:00")
	choices.Shifts = append(weekly(14, 0, 1, 2, 3, 5), weekly(6, 14, 1, 2, 3, 4, 5)...)
	b := save(t, open(t, list), choices)
	expectSheet(t, b, "Settings", "1|Setting|Value", "2|Workbook version|2", "3|Window start cost|1.5", "4|Window size cost|2", "5|Default weight|10",
		"6|On-time target|0.999", "7|Time variation|0.2", "8|Changeover time|15 min", "9|Skip statuses|010", "10|Start|2027-01-04 06:00")
	expectSheet(t, b, "Calendar", "1|Day|From|To|Note", "2|Mon-Fri|6:00|14:00", "3|Mon-Wed|14:00|24:00", "4|Friday|14:00|24:00")

	cells, err := grid.NewReader(b)
	tb.Must(t, err)
	s, err := (&edit{book: b}).open(b.Sheets[b.Index("Settings")])
	tb.Must(t, err)
	for row, want := range map[int]grid.Look{3: grid.AsNumber, 6: grid.AsPercentage, 7: grid.AsPercentage, 9: grid.AsText, 10: grid.AsDateAndTime} {
		if at := (position{2, row}); cells.LookOf(s.styleAt(at)) != want || (s.cells[at].child("v") == nil) != (want == grid.AsText) {
			t.Errorf("%s has the wrong type or format", at)
		}
	}
	if plain := save(t, open(t, list), choose("Window start cost=1", "Window size cost=2", "Default weight=10")); plain.Index("Calendar") >= 0 {
		t.Error("a calendar was added with no start")
	}
}

func TestUnitsOnTheSheetDoNotChangeAChoice(t *testing.T) {
	before := shopWith("Settings", tb.Row{"Changeover time", tb.Formatted{Value: 30, Format: `0 "min"`}, "a note"}, tb.Row{"Wait if early", "Yes"})
	before.Sheet("Settings").Set("A3", "Window start cost (per day)")
	b := save(t, open(t, before), choose("Window start cost=1", "Window size cost (per day)=48", "Changeover time=30", "Wait if early="))
	tb.Contains(t, sketch(t, b, "Settings"), "3|Window start cost|1\n4|Window size cost (per day)|48", "7|Changeover time|30|a note\n8|Wait if early")
	if strings.Contains(partsOf(t, b)[settingsPart], `<c r="B7" s="1"`) {
		t.Error("30 is still shown as minutes")
	}
}

func TestOverwritingAFormulaKeepsTheOthers(t *testing.T) {
	before := open(t, shop(), func(p tb.Parts) {
		p.Replace(t, settingsPart, `<c r="B3"><v>`, `<c r="B3"><f t="shared" ref="B3:B5" si="0">C3+$C$1</f><v>`)
		p.Replace(t, settingsPart, `<c r="B4"><v>`, `<c r="B4"><f t="shared" si="0"/><v>`)
		p.Replace(t, settingsPart, `<c r="B5"><v>`, `<c r="B5"><f t="shared" si="0"/><v>`)
		p.Replace(t, "xl/_rels/workbook.xml.rels", "</Relationships>", `<Relationship Id="c" Type="x/calcChain" Target="calcChain.xml"/></Relationships>`)
		p["xl/calcChain.xml"] = `<calcChain ` + spreadsheetNS + `><c r="B3" i="2"/><c r="B4"/><c r="B5"/></calcChain>`
	})
	parts := partsOf(t, save(t, before, choose("Window start cost=5", "Window size cost=2")))
	tb.Contains(t, parts[settingsPart], `<c r="B3"><v>5</v></c>`, `<c r="B4"><f>C4+$C$1</f><v>2</v>`, `<c r="B5"><f>C5+$C$1</f><v>10</v>`)
	tb.Contains(t, parts["xl/calcChain.xml"], `main"><c r="B4" i="2"/><c r="B5"/></calcChain>`)
}

func TestShiftsReplaceOnlyTheWeekdayRows(t *testing.T) {
	before := open(t, shopWith("Calendar", tb.Row{"Day", "From", "To", "Note"}, tb.Row{"Mo-Do", 8, 16, "early"}, tb.Row{"Fr", 8, 12},
		tb.Row{"Sa", 8, 12, "if busy"}, tb.Row{"So", "Closed"}, tb.Row{"2027-01-06", nil, nil, "Epiphany"}))
	b := save(t, before, input.Choices{Shifts: append(weekly(6, 14, 1, 2, 3, 4), append(weekly(8, 12, 5), weekly(14, 22, 1)...)...)})
	expectSheet(t, b, "Calendar", "1|Day|From|To|Note", "2|Mo-Do|6:00|14:00|early", "3|Fr|8|12", "4|_|_|_|if busy", "5|So|Closed",
		"6|2027-01-06|_|_|Epiphany", "7|Monday|14:00|22:00")
}

func TestMergedShiftsArePartedWhenTheyChange(t *testing.T) {
	before := open(t, shopWith("Calendar", tb.Row{"Day", "From", "To"}, tb.Row{"Mon", 8, 16}, tb.Row{"Tue"}, tb.Row{"Wed"}),
		replacing(t, addedPart, "</sheetData>", `</sheetData><mergeCells><mergeCell ref="B2:B4"/><mergeCell ref="C2:C4"/></mergeCells>`))
	b := save(t, before, input.Choices{Shifts: append(weekly(8, 16, 1, 2), weekly(8, 12, 3)...)})
	expectSheet(t, b, "Calendar", "1|Day|From|To", "2|Mon|8:00|16:00", "3|Tue|8:00|16:00", "4|Wed|8:00|12:00")
}

func TestAnyShiftsReplaceAnyOthers(t *testing.T) {
	rng, b := rand.New(rand.NewPCG(1, 2)), open(t, shop())
	for range 25 {
		shifts := []input.Shift{}
		for day := range time.Weekday(7 * min(rng.IntN(8), 1)) {
			for from := 6 * time.Hour; from < calendar.Day; from += 8 * time.Hour {
				if rng.IntN(3) > 0 {
					shifts = append(shifts, input.Shift{Day: day, From: from, To: (from + 8*time.Hour) % calendar.Day})
				}
			}
		}
		b = save(t, b, input.Choices{Shifts: shifts})
	}
}

func TestSettingsThatCannotBeSaved(t *testing.T) {
	protected := open(t, shop(), replacing(t, settingsPart, "</sheetData>", `</sheetData><sheetProtection sheet="true"/>`))
	_, err := SaveSettings(t.Context(), protected, choose("Window start cost=5"))
	expectFault(t, err, "Settings: This sheet is protected")
	_, err = SaveSettings(t.Context(), open(t, shop()), choose("Colour=blue"))
	expectFault(t, err, `"Colour" is not a setting`)
	_, err = SaveSettings(t.Context(), open(t, shopWith("Calendar", tb.Row{"Fairs"})), input.Choices{Shifts: weekly(6, 14, 1)})
	expectFault(t, err, "Calendar: The shifts cannot be saved here")
}

func TestNewWorkbook(t *testing.T) {
	choices := choose("Jobs file=orders.csv", "Start=Now")
	choices.Shifts = weekly(8, 16, 1, 2, 3, 4, 5)
	b, err := NewWorkbook(t.Context(), choices)
	tb.Must(t, err)
	expectSheet(t, b, "Settings", "1|Setting|Value", "2|Jobs file|orders.csv", "3|Start|Now")
	expectSheet(t, b, "Calendar", "1|Day|From|To|Note", "2|Mon-Fri|8:00|16:00")
}

func TestAListsOwnCalendarSheetIsLeftAlone(t *testing.T) {
	list := shopWith("Calendar", tb.Row{"Fairs"})
	list.Sheets = slices.Delete(list.Sheets, 1, 2)
	warnings := read(t, open(t, list), choose("Start=Now")).Warnings
	tb.Contains(t, fmt.Sprint(warnings), "Calendar: Not used")
}
