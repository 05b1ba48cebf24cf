package workbook

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"

	"github.com/duewindow/duewindow/internal/plan"
)

type messy struct {
	edit     func(*tb.Book)
	warnings []string
}

// eachTime rewrites the processing times of the fixed example.
func eachTime(rewrite func(hours float64) any) func(*tb.Book) {
	return func(b *tb.Book) {
		for _, row := range b.Sheet("Jobs").Rows[1:] {
			hours, _ := row[1].(float64)
			row[1] = rewrite(hours)
		}
	}
}

func eachSheet(edit func(*tb.Sheet)) func(*tb.Book) {
	return func(b *tb.Book) {
		for _, sheet := range b.Sheets {
			edit(sheet)
		}
	}
}

func insert(sheet string, before int, rows ...tb.Row) func(*tb.Book) {
	return func(b *tb.Book) { b.Sheet(sheet).Insert(before, rows...) }
}

func rename(from, to string) func(*tb.Book) { return func(b *tb.Book) { b.Sheet(from).Name = to } }

var inMinutes = eachTime(func(hours float64) any { return hours * 60 })

var messyLayouts = map[string]messy{
	"titles above": {edit: eachSheet(func(s *tb.Sheet) {
		s.Insert(1, tb.Row{s.Name}, tb.Row{"Exported", "2027-01-04", "Page", 1}, nil)
	})},
	"empty rows and columns": {edit: eachSheet(func(s *tb.Sheet) {
		for i, row := range s.Rows {
			s.Rows[i] = append(tb.Row{nil, nil}, row...)
		}
		s.Insert(3, nil, tb.Row{" "})
	})},
	"columns reversed": {edit: eachSheet(func(s *tb.Sheet) {
		for _, row := range s.Rows {
			slices.Reverse(row)
		}
	})},
	"sheets reversed, and an extra one": {edit: all(add("Notes", tb.Row{"Job", "x"}), func(b *tb.Book) { slices.Reverse(b.Sheets) })},
	"weights reversed":                  {edit: func(b *tb.Book) { slices.Reverse(b.Sheet("Weights").Rows[1:]) }},
	"weights beyond the last job":       {edit: add("Weights", tb.Row{11, "later"}, tb.Row{500, 1})},
	"case and spaces": {edit: all(set("Jobs", "A1", " JOB\u00a0"), set("Weights", "B1", "weight "),
		set("Settings", "A2", "WINDOW\u00a0START  COST"), rename("Jobs", "jobs "))},
	"synonyms": {edit: all(set("Jobs", "A1", "Order"), set("Weights", "B1", "ψ"), set("Settings", "A2", "ψ0"), set("Settings", "A3", "ψn+1"),
		rename("Jobs", "Orders"), rename("Settings", "Parameters"))},
	"hidden row":       {func(b *tb.Book) { b.Sheet("Jobs").Hidden = []int{3} }, []string{"Jobs!A3: This row is hidden"}},
	"total of weights": {add("Weights", tb.Row{"Total", 1}), []string{"Weights!A"}},
}

var messyFixed = map[string]messy{
	"group row":         {edit: insert("Jobs", 1, tb.Row{"Order", "Time"})},
	"merged header":     {edit: all(set("Jobs", "A1", nil), insert("Jobs", 1, tb.Row{"Job", "Effort"}))},
	"repeated header":   {edit: insert("Jobs", 6, tb.Row{"Job", "Processing time"})},
	"unit in header":    {edit: all(inMinutes, set("Jobs", "B1", "Processing time (min)"))},
	"units row":         {edit: all(inMinutes, insert("Jobs", 2, tb.Row{"-", "[min]"}), insert("Weights", 2, tb.Row{"#", "€/h"}))},
	"cost per day":      {edit: all(set("Settings", "A2", "Window start cost (per day)"), set("Settings", "B2", 14*24))},
	"numbers as text":   {edit: all(set("Jobs", "B2", " 15 "), set("Jobs", "B3", "20,0"), set("Jobs", "B4", "２６"), set("Weights", "A2", "1"))},
	"rounded display":   {edit: eachTime(func(hours float64) any { return tb.Formatted{Value: hours, Format: `#,##0, "k h"`} })},
	"durations":         {edit: eachTime(func(hours float64) any { return tb.Formatted{Value: hours / 24, Format: "[h]:mm"} })},
	"clock pattern":     {edit: all(set("Jobs", "B1", "Duration (h:mm)"), insert("Jobs", 2, tb.Row{nil, "hh:mm"}))},
	"durations as text": {edit: all(set("Jobs", "B2", "15:00"), set("Jobs", "B3", "1200 min"))},
	"stored formula":    {edit: set("Jobs", "B2", tb.Formula{Text: "NOSUCH()", Stored: new(15.0)})},
	"unstored formula":  {set("Jobs", "B2", tb.Formula{Text: "Weights!B8*1"}), []string{"Jobs!B2: This formula has no stored value, so DueWindow calculated it"}},
	"formulas past the end": {add("Jobs", tb.Row{nil, tb.Formula{Text: "C12*2", Stored: new(0.0)}},
		tb.Row{tb.Formula{Text: `IF(C13="","",C13)`}}), []string{"Jobs!A13: This formula has no stored value"}},
	"far corner":      {edit: set("Jobs", "XFD1048576", excelize.Cell{StyleID: 1})},
	"default weight":  {edit: all(set("Weights", "B4", nil), func(b *tb.Book) { s := b.Sheet("Weights"); s.Rows = s.Rows[:10] }, add("Settings", tb.Row{"Default weight", 12}))},
	"named total":     {add("Jobs", tb.Row{"Total:", tb.Formula{Text: "SUM(B2:B11)", Stored: new(217.0)}}), []string{"Jobs!A12: This row is taken for a total"}},
	"nameless total":  {add("Jobs", nil, tb.Row{nil, 217}), []string{"Jobs!A13: This row is taken for a total"}},
	"subtotal":        {insert("Jobs", 4, tb.Row{"Line 1 total", 35}), []string{"Jobs!A4: This row is taken for a total"}},
	"unknown unit":    {set("Jobs", "B1", "Processing time (shifts)"), []string{`Jobs!B1: "shifts" is not a unit`}},
	"misspelt column": {set("Jobs", "C1", "Pin to postion"), []string{`Jobs!C1: "Pin to postion" is taken for a column of your own`}},
	"own setting":     {add("Settings", tb.Row{"Plant", "North"}), []string{"Settings!A4: Not used"}},
	"own roster":      {all(add("Shifts", tb.Row{"Crew", "Phone"}), add("Settings", tb.Row{"Start", "2027-01-04"})), []string{"Shifts: Not used"}},
	"unused calendar": {add("Calendar", tb.Row{"Day", "From", "To"}, tb.Row{"Monday", 6, 14}), []string{"Calendar!A2: Not used"}},
	"unused matrix": {
		all(add("Theta", tb.Row{"Job", 1, 2}, tb.Row{"J10", "x"}, tb.Row{"J1", 3}), add("Settings", tb.Row{"Processing times", "fixed"})),
		[]string{"Theta!B3: Not used"},
	},
	"settled by other decimals": {all(set("Jobs", "B2", "15,000"), set("Jobs", "B3", "20,0")), []string{"Jobs!B2: In this text"}},
}

var messyMatrix = map[string]messy{
	"rows reversed":   {edit: func(b *tb.Book) { slices.Reverse(b.Sheet("Theta").Rows[1:]) }},
	"called θ":        {edit: rename("Theta", "θ")},
	"names differ":    {edit: set("Theta", "A2", " a\u00a0")},
	"empty corner":    {edit: set("Theta", "A1", nil)},
	"paper's header":  {edit: all(set("Theta", "A1", nil), insert("Theta", 1, tb.Row{"Job", "Position"}))},
	"worded header":   {edit: all(set("Theta", "B1", "Position 1"), set("Theta", "C1", "2nd"), set("Theta", "D1", "3 (min)"), set("Theta", "D2", 540), set("Theta", "D3", 180), set("Theta", "D4", 480))},
	"surplus row":     {add("Theta", tb.Row{"Old", 1, 2, 3}), []string{`Theta!A5: Not used: "Old"`}},
	"surplus column":  {all(set("Theta", "E1", 4), set("Theta", "E2", 1)), []string{"Theta!E2: Not used"}},
	"unused times":    {all(set("Jobs", "B1", "Duration"), set("Jobs", "B3", "n/a")), []string{"Jobs!B3: Not used"}},
	"unused learning": {add("Settings", tb.Row{"α", -0.2}), []string{"Settings!B4: Not used"}},
}

func sameAsClean(t *testing.T, clean func() *tb.Book, path string) {
	t.Helper()
	want, got := resultOf(t, clean().Save(t)), resultOf(t, path)
	if diff := cmp.Diff(want.Schedule.Slots, got.Schedule.Slots, cmpopts.EquateApprox(1e-15, 0)); diff != "" {
		t.Error(diff)
	}
	for row := range plan.OperationID(len(want.Operations)) {
		if want.Job(row).Name != got.Job(row).Name {
			t.Errorf("position %d holds %q, want %q", row+1, got.Job(row).Name, want.Job(row).Name)
		}
	}
}

func TestMessyWorkbooksGiveTheCleanResult(t *testing.T) {
	for _, group := range []struct {
		name  string
		clean func() *tb.Book
		cases map[string]messy
	}{{"fixed", tb.Fixed, messyLayouts}, {"fixed", tb.Fixed, messyFixed}, {"matrix", tb.Matrix, messyLayouts}, {"matrix", tb.Matrix, messyMatrix}} {
		for name, c := range group.cases {
			t.Run(group.name+"/"+name, func(t *testing.T) {
				path := edited(t, group.clean(), c.edit)
				sameAsClean(t, group.clean, path)
				expect(t, resultOf(t, path).Input.Warnings, c.warnings...)
			})
		}
	}
}

func TestOtherWritersXML(t *testing.T) {
	for name, rewrite := range map[string]func(string) string{
		"no references": func(xml string) string { return regexp.MustCompile(` r="\w+"`).ReplaceAllString(xml, "") },
		"prefixed": func(xml string) string {
			return strings.Replace(regexp.MustCompile(`<(/?)(\w+[ >/])`).ReplaceAllString(xml, "<${1}x:$2"), "xmlns=", "xmlns:x=", 1)
		},
		"indented, with a comment": strings.NewReplacer("<row", "\n <!-- <row r='9'> -->\n <row", "<c ", "\n  <c\n", `"`, "'").Replace,
		"many batches":             strings.NewReplacer("<row", strings.Repeat(" ", 200_000)+"<row").Replace,
		"many batches, no references": func(xml string) string {
			return regexp.MustCompile(`<row r="\w+"`).ReplaceAllString(xml, strings.Repeat(" ", 100_000)+"<row")
		},
	} {
		t.Run(name, func(t *testing.T) {
			path := tb.Fixed().Save(t)
			tb.Repack(t, path, func(p tb.Parts) { p[jobsPart] = rewrite(p[jobsPart]) })
			sameAsClean(t, tb.Fixed, path)
		})
	}
}

func TestAPlaceholderZeroIsCalculated(t *testing.T) {
	path := edited(t, tb.Fixed(), set("Jobs", "B2", tb.Formula{Text: "3*5", Stored: new(0.0)}))
	tb.Repack(t, path, func(p tb.Parts) {
		p[workbookPart] = regexp.MustCompile(`<calcPr[^>]*>`).ReplaceAllString(p[workbookPart], `<calcPr calcId="124519" fullCalcOnLoad="1">`)
	})
	sameAsClean(t, tb.Fixed, path)
}

func TestExcelTable(t *testing.T) {
	path := tb.Fixed().Save(t)
	tb.Edit(t, path, func(f *excelize.File) error { return f.AddTable("Jobs", &excelize.Table{Range: "A1:B11"}) })
	sameAsClean(t, tb.Fixed, path)
}

func TestJobNumbersMatchAcrossSheets(t *testing.T) {
	r := resultOf(t, edited(t, tb.Matrix(),
		set("Jobs", "A2", 1001), set("Theta", "A2", "1001"),
		set("Jobs", "A3", "007"), set("Theta", "A3", 7),
		set("Jobs", "A4", tb.Formatted{Value: 42, Format: "0000"}), set("Theta", "A4", "0042")))
	if got := []string{r.Job(0).Name, r.Job(1).Name, r.Job(2).Name}; !slices.Equal(got, []string{"0042", "1001", "007"}) || r.Total() != 20 {
		t.Errorf("got %q at %v", got, r.Total())
	}
}

func TestAFirstJobIsNotTakenForAHeaderOrUnits(t *testing.T) {
	for _, name := range []string{"Job D", "(A)", "Unit"} {
		if r := resultOf(t, edited(t, tb.Matrix(), set("Jobs", "A2", name), set("Theta", "A2", name))); r.Find(facts.KeyOf(name, "")) != 1 {
			t.Errorf("%s is in row %d", name, r.Find(facts.KeyOf(name, "")))
		}
	}
}

func TestAnOrderMayBeCalledTotal(t *testing.T) {
	r := resultOf(t, edited(t, tb.Fixed(), set("Jobs", "A4", "Total"), set("Jobs", "A11", "Total Energy")))
	if r.Total() != 13202 {
		t.Errorf("got %v", r.Total())
	}
}

func TestDurationsAreInTheTimeUnit(t *testing.T) {
	for unit, want := range map[string]float64{"Minutes": 90, "hours": 1.5, "Days": 0.0625} {
		r := resultOf(t, edited(t, tb.Fixed(), set("Jobs", "B2", tb.Formatted{Value: 0.0625, Format: "h:mm"}), add("Settings", tb.Row{"Time unit", unit})))
		if got := r.Problem.Jobs[0].Time; got != want {
			t.Errorf("1:30 in %s is %v, want %v", unit, got, want)
		}
	}
}

func TestMarksAloneForbidPositions(t *testing.T) {
	r := resultOf(t, edited(t, tb.Fixed(), add("Theta", tb.Row{"Job", 1, 2}, tb.Row{"J10", "X", "x"})))
	if r.Problem.Times != "Fixed" || r.Find(facts.KeyOf("J10", "")) != 2 || *r.FreeCost != 13202 {
		t.Errorf("J10 is in row %d with %s times", r.Find(facts.KeyOf("J10", "")), r.Problem.Times)
	}
}

func TestABlankLearningIndexTakesTheSetting(t *testing.T) {
	r := resultOf(t, edited(t, tb.Fixed(), set("Jobs", "C1", "Learning index"), set("Jobs", "C2", 0),
		add("Settings", tb.Row{"Learning index", "−0,3"}, tb.Row{"Learning floor", "60%"})))
	if p := r.Problem; p.Times != "Learning" || p.Jobs[0].LearningIndex != 0 || p.Jobs[1].LearningIndex != -0.3 || p.LearningFloor != 0.6 {
		t.Errorf("got %+v", p)
	}
}
