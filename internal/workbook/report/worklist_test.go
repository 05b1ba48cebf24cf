package report

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// printedPages cuts the Work list at its page breaks, and checks that each page fits A4 and Letter at full size.
func printedPages(t *testing.T, path string) (pages []tb.Grid) {
	t.Helper()
	const a4Height, letterWidth, pointsPerCharacter = 595 - 1.1*72, 792 - 0.8*72, 5.25
	sheet, rows := parsePart(t, path, workListPart), tb.Read(t, path, schema.WorkList)
	width, height, top := 0.0, 0.0, 1 // under the signature
	for _, column := range sheet.FindElements("//col") {
		width += pointsPerCharacter * parseNumber(t, column.SelectAttrValue("width", ""))
	}
	for i, row := range sheet.FindElements("//row") {
		height += parseNumber(t, row.SelectAttrValue("ht", ""))
		if height > a4Height || width > letterWidth {
			t.Fatalf("page %d is %v by %v points", len(pages)+1, width, height)
		}
		if i+1 == len(rows) || sheet.FindElement(fmt.Sprintf("//brk[@id='%d']", i+1)) != nil {
			pages, height, top = append(pages, rows[top:i+1]), 0, i+1
		}
	}
	return pages
}

func TestEveryPageOfTheWorkListNamesItsMachine(t *testing.T) {
	in := newInput(80, clock, machines, families, promises)
	in.Orders[3].Name = strings.Repeat("A long name ", 6)
	for _, header := range []string{"Customer", "Part", "Note"} {
		in.SetOwn(append(in.OwnColumns(), facts.OwnColumn{Header: header, Values: slices.Repeat([]facts.Value{{Text: "Some words of the planner's own"}}, 80)}))
	}
	r := solve(t, in)
	var got, want []string
	pages := printedPages(t, written(t, r))
	for _, page := range pages {
		for _, line := range page[headingRows:] {
			got = append(got, page[0][0]+" "+line[2])
		}
	}
	for _, op := range r.Operations {
		want = append(want, "Work list: "+r.MachineName(op.Machine)+" "+r.Orders[op.Order].Name)
	}
	if len(pages) <= len(in.Problem().Machines) || !slices.Equal(got, want) {
		t.Errorf("%d pages list %q", len(pages), got)
	}
}

// shownOn returns a sheet's cells as they are formatted.
func shownOn(t *testing.T, in *facts.Input, sheet string) [][]string {
	t.Helper()
	f, err := excelize.OpenFile(written(t, solve(t, in)))
	tb.Must(t, err)
	defer f.Close()
	rows, err := f.GetRows(sheet)
	tb.Must(t, err)
	return rows
}

func TestTheWorkListShowsWholeDaysAsDaysAndThePartFirst(t *testing.T) {
	in := newInput(1, clock)
	in.PromiseIn = calendar.Day
	in.SetOwn([]facts.OwnColumn{{Header: "Customer", Values: []facts.Value{{Text: "North"}}}, {Header: "Part no.", Values: []facts.Value{{Text: "Gear"}}}})
	if got := shownOn(t, in, schema.WorkList)[headingRows+1][5:]; !slices.Equal(got, []string{"Mon 4 Jan", "Gear", "North"}) {
		t.Errorf("got %q", got)
	}
}

func TestTheWorkListShowsWhatTheFloorNeeds(t *testing.T) {
	in := newInput(2, clock, families)
	first, second := in.Orders[0].Last(), in.Orders[1].Last()
	first.Time, first.Family, second.Time, second.Family = 1, "Steel", 2, "Brass"
	in.SetOwn([]facts.OwnColumn{{Header: "Empty", Values: make([]facts.Value, 2)}, {Header: "Customer", Values: []facts.Value{{Text: "North"}, {Text: "South"}}}})
	in.SetOwn(append(in.OwnColumns(), facts.OwnColumn{Header: "State", Values: []facts.Value{{Text: "Open"}, {Text: "Open"}}}))
	in.Reading.Columns = []facts.ColumnRead{{Meaning: schema.Status.String(), Header: "State"}}
	rows := shownOn(t, in, schema.WorkList)
	want := [][]string{
		{"Done", "No", "Job", "Family", "Changeover before", "Start", "Finish", "Promised by", "Customer"},
		{"", "1", "SO-1000", "Steel", "", "Mon 4 Jan 08:00", "Mon 4 Jan 09:00", "Mon 4 Jan 09:00", "North"},
		{"", "2", "SO-1001", "Brass", "15 min", "Mon 4 Jan 09:15", "Mon 4 Jan 11:15", "Mon 4 Jan 11:15", "South"},
	}
	if !slices.EqualFunc(rows[headingRows:], want, slices.Equal) {
		t.Errorf("got %q", rows)
	}
}

func TestTheWorkListHasAFixedScaleSoThatItsPageBreaksHold(t *testing.T) {
	sheet := tb.Unpack(t, written(t, solve(t, newInput(5, machines))))[workListPart]
	tb.Contains(t, sheet, `fitToPage="false"`, `<pageSetup scale="85"`, "<brk ")
}

func TestAnIdleMachineGetsAPage(t *testing.T) {
	if pages := printedPages(t, written(t, solve(t, newInput(1, machines)))); len(pages) != 3 || !strings.HasPrefix(pages[2][1][0], "0 jobs.") {
		t.Errorf("got %q", pages)
	}
}

func TestAVeryLongWorkListSaysWhereItStops(t *testing.T) {
	parts := tb.Unpack(t, written(t, solve(t, newInput(listedJobs+1, clock))))
	tb.Contains(t, parts[workListPart], "The first 5,000 of 5,001 jobs; the rest are on the sheet Schedule.")
}

func TestAWorkListThatIsNotWantedShowsNoOldPlan(t *testing.T) {
	turnedOff := newInput(3, clock)
	turnedOff.NoWorkList = true
	for _, in := range []*facts.Input{turnedOff, newInput(3)} {
		r, withList := solve(t, in), solve(t, newInput(3, clock))
		if open(t, written(t, r)).Index(schema.WorkList) >= 0 {
			t.Error("a work list was added")
		}
		path, added := add(t, written(t, withList), r)
		if rows := tb.Read(t, path, schema.WorkList); len(rows) != 2 || added.WorkList != "" {
			t.Errorf("the list %q holds %q", added.WorkList, rows)
		}
		if _, again := add(t, path, withList); again.WorkList != schema.WorkList {
			t.Errorf("the list came back as %q", again.WorkList)
		}
	}
}

func TestThePlannersOwnWorkListIsLeftAlone(t *testing.T) {
	b := tb.Fixed()
	b.Sheet("work list").Add(tb.Row{"Mine"})
	path := b.Save(t)
	for _, c := range []struct {
		in   *facts.Input
		want string
	}{{newInput(3), ""}, {newInput(3, clock), "DueWindow Work list"}, {newInput(3, clock), "DueWindow Work list"}} {
		var added Added
		path, added = add(t, path, solve(t, c.in))
		if theirs := tb.Read(t, path, "work list"); added.WorkList != c.want || theirs[0][0] != "Mine" {
			t.Errorf("the list went to %q, and theirs holds %q", added.WorkList, theirs)
		}
	}
}
