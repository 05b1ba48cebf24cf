package amend

import (
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/templates"
)

var promisesHeader = tb.Row{"Job", "Promised from", "Promised by", "Made on"}

const promisesHeaderLine = "1|Job|Promised from|Promised by|Made on"

func byTuesday(jobs ...string) (promises []Promise) {
	for _, job := range jobs {
		promises = append(promises, Promise{Job: job, By: monday.Add(48 * time.Hour)})
	}
	return promises
}

func keep(t *testing.T, b *book.Book, promises ...Promise) *book.Book {
	t.Helper()
	after, err := KeepPromises(t.Context(), b, promises, monday)
	tb.Must(t, err)
	return after
}

func TestPromisesReadBackToTheSecond(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, date1904 := range []bool{false, true} {
		start := shop()
		start.Date1904 = date1904
		b := open(t, start)
		for range 12 {
			var promises []Promise
			for _, job := range []string{"007", "A & <B>", "C"} {
				step := []time.Duration{time.Second, time.Hour, 24 * time.Hour}[rng.IntN(3)]
				p := Promise{Job: job, From: monday.Add(time.Duration(rng.Int64N(1e16))).Truncate(step)}
				p.By = p.From.Add(time.Duration(rng.IntN(3)) * step)
				if rng.IntN(3) == 0 {
					p.From = time.Time{}
				}
				promises = append(promises, p)
			}
			b = keep(t, b, promises...)
			in := read(t, b, input.Choices{})
			for job, want := range promises {
				if got := in.Orders[job].Promise; !got.From.Equal(want.From) || !got.By.Equal(want.By) || !got.Kept || got.Place.Row != job+2 {
					t.Fatalf("1904 system %v: got %+v, want %+v", date1904, got, want)
				}
			}
		}
	}
}

func TestAnyNameFindsItsRowAgain(t *testing.T) {
	promises := byTuesday("_x0041_", "A", "=1+1", "1E5", "two\nlines", "Größe 型")
	once := keep(t, open(t, shop()), promises...)
	if first, second := sketch(t, once, "Promises"), sketch(t, keep(t, once, promises...), "Promises"); first != second || !strings.Contains(first, "2|_x0041_|") {
		t.Errorf("got:\n%s\nand then:\n%s", first, second)
	}
}

func TestThePlannersRowsSurvive(t *testing.T) {
	before := open(t, shopWith("Promises",
		tb.Row{"What we told them"}, tb.Row{"Note", "Promised by", "Job", "Promised from"},
		tb.Row{"rang twice", nil, "c"}, tb.Row{nil, nil, 7}, tb.Row{"gone", "2026-12-01", "Old"},
		tb.Row{"a note under the list"}, tb.Row{tb.Formula{Text: `""`}}, tb.Row{}, tb.Row{"another"}))
	after := keep(t, before, byTuesday("007", "A & <B>", "C", "D")...)
	expectSheet(t, after, "Promises", "1|What we told them", "2|Note|Promised by|Job|Promised from",
		"3|rang twice|2027-01-05|c", "4|_|2027-01-05|007", "5|gone|2026-12-01|Old",
		"6|a note under the list", "7|_|2027-01-05|A & <B>", "8|_|2027-01-05|D", "9|another")

	ours := regexp.MustCompile(`<row r="8">.*?</row>|<c r="(B3|B4|C4|B7|C7)".*?</c>|<dimension[^>]*>`)
	old, changed := partsOf(t, before), partsOf(t, after)
	for name, part := range old {
		isShared := name == "xl/styles.xml" || name == "xl/workbook.xml" || name == "[Content_Types].xml"
		if name == addedPart {
			part, changed[name] = ours.ReplaceAllString(part, ""), ours.ReplaceAllString(changed[name], "")
		}
		if !isShared && part != changed[name] {
			t.Errorf("%s was\n%s\nand is\n%s", name, part, changed[name])
		}
	}
}

func TestARowForSevenIsNotTakenFromAnotherJob(t *testing.T) {
	b := keep(t, open(t, shopWith("Promises", promisesHeader, tb.Row{7, nil, "2027-02-01"})), byTuesday("007")...)
	expectSheet(t, b, "Promises", promisesHeaderLine, "2|7|_|2027-02-01", "3|007|_|2027-01-05|2027-01-04")
}

func TestReleasingClearsTheDates(t *testing.T) {
	b := keep(t, open(t, shop()), byTuesday("C")...)
	expectSheet(t, keep(t, b, Promise{Job: "C"}, Promise{Job: "D"}), "Promises", promisesHeaderLine, "2|C")
}

func TestAMissingColumnOrHeaderIsAdded(t *testing.T) {
	window := Promise{"C", monday.Add(9 * time.Hour), monday.Add(10 * time.Hour)}
	b := keep(t, open(t, shopWith("Promises", tb.Row{"Job", "Promised by"}, tb.Row{"C", nil, "note"})), window)
	expectSheet(t, b, "Promises", "1|Job|Promised by|_|Promised from", "2|C|2027-01-04 10:00|note|2027-01-04 09:00")
	b = keep(t, open(t, shopWith("Promises")), window)
	expectSheet(t, b, "Promises", promisesHeaderLine, "2|C|2027-01-04 09:00|2027-01-04 10:00|2027-01-04")
}

func TestTheTemplatesRowsAreUsed(t *testing.T) {
	example, _ := templates.FindExample("shop")
	b, err := book.Open(tb.SaveAs(t, "shop.xlsx", example.Workbook))
	tb.Must(t, err)
	expectSheet(t, keep(t, b, byTuesday("007")...), "Promises", promisesHeaderLine, "2|007|_|2027-01-05|2027-01-04")
}

func TestNewRowsGoUnderATotalsRow(t *testing.T) {
	path := shopWith("Promises", promisesHeader, tb.Row{"Old", nil, "2026-12-01"}, tb.Row{}, tb.Row{"Total"}).Save(t)
	tb.Edit(t, path, func(f *excelize.File) error { return f.AddTable("Promises", &excelize.Table{Range: "A1:D4"}) })
	tb.Repack(t, path, replacing(t, "xl/tables/table1.xml", "<table ", `<table totalsRowCount="1" `))
	b, err := book.Open(path)
	tb.Must(t, err)
	b = keep(t, b, byTuesday("007", "C")...)
	expectSheet(t, b, "Promises", promisesHeaderLine, "2|Old|_|2026-12-01", "3|007|_|2027-01-05|2027-01-04", "4|Total", "5|C|_|2027-01-05|2027-01-04")
	if table := partsOf(t, b)["xl/tables/table1.xml"]; strings.Contains(table, "D5") {
		t.Errorf("the table is %s", table)
	}
}

func TestUnusualMarkup(t *testing.T) {
	b := keep(t, open(t, shopWith("Promises"), func(p tb.Parts) {
		p[addedPart] = `<x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><x:sheetData>
			<x:row><x:c t="str"><x:v>Job</x:v></x:c><x:c t="str"><x:v>Promised by</x:v></x:c></x:row><!-- <row> -->
			<x:row spans = '1:1'/><x:row hidden="1"/><x:row r="5"><x:c/><x:c/></x:row></x:sheetData></x:worksheet>`
	}), byTuesday("A", "B", "C")...)
	expectSheet(t, b, "Promises", "1|Job|Promised by", "2|A|2027-01-05", "4|B|2027-01-05", "5|C|2027-01-05")
	tb.Contains(t, partsOf(t, b)[addedPart], `<x:row><x:c r="A2"`, `<x:row r="4"><x:c r="A4"`, "<!-- <row> -->")
}

func TestATableAndAFilterGrow(t *testing.T) {
	rows := []tb.Row{promisesHeader, {"Old", nil, "2026-12-01"}}
	with := func(add func(*excelize.File) error) tb.Parts {
		path := shopWith("Promises", rows...).Save(t)
		tb.Edit(t, path, add)
		b, err := book.Open(path)
		tb.Must(t, err)
		return partsOf(t, keep(t, b, byTuesday("007", "C")...))
	}
	parts := with(func(f *excelize.File) error { return f.AddTable("Promises", &excelize.Table{Range: "A1:D2"}) })
	if table := parts["xl/tables/table1.xml"]; strings.Count(table, `ref="A1:D4"`) != 2 {
		t.Errorf("the table is %s", table)
	}
	parts = with(func(f *excelize.File) error { return f.AutoFilter("Promises", "A1:D2", nil) })
	tb.Contains(t, parts[addedPart], `<autoFilter ref="A1:D4"`)
	tb.Contains(t, parts["xl/workbook.xml"], "!$A$1:$D$4<")
}

func TestPromisesThatCannotBeKept(t *testing.T) {
	listed := shopWith("Promises", promisesHeader, tb.Row{"007", nil, "2027-02-01"}, tb.Row{"C"})
	after := func(xml string) func(tb.Parts) { return replacing(t, addedPart, "</sheetData>", "</sheetData>"+xml) }
	export, err := book.ParseText("orders.csv", []byte("Job,Time"))
	tb.Must(t, err)
	for want, b := range map[string]*book.Book{
		"Promises: The promises cannot be kept here": open(t, shopWith("Promises", tb.Row{"Order", "Promised by"}, tb.Row{"C", "Sales"})),
		"Promises: This sheet is protected":          open(t, listed, after(`<sheetProtection sheet="1"/>`)),
		"Promises!C3: This cell is merged":           open(t, listed, after(`<mergeCells><mergeCell ref="C2:C3"/></mergeCells>`)),
		"Promises!D3: This cell is filled by one":    open(t, listed, replacing(t, addedPart, `</row><row r="3">`, `<c r="D2"><f t="array" ref="D2:D3">1</f><v>1</v></c></row><row r="3">`)),
		"An export is never changed":                 export,
	} {
		_, err := KeepPromises(t.Context(), b, byTuesday("C"), monday)
		expectFault(t, err, want)
	}
}

// BenchmarkKeepPromises shows how the time grows with the number of promises.
func BenchmarkKeepPromises(b *testing.B) {
	start, err := book.Open(shop().Save(b))
	tb.Must(b, err)
	for _, count := range []int{500, 5000} {
		var jobs []string
		for i := range count {
			jobs = append(jobs, strconv.Itoa(i))
		}
		kept, err := KeepPromises(b.Context(), start, byTuesday(jobs[:count/2]...), monday)
		tb.Must(b, err)
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			for b.Loop() {
				_, err := KeepPromises(b.Context(), kept, byTuesday(jobs...), monday)
				tb.Must(b, err)
			}
		})
	}
}
