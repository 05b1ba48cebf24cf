package amend

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testshop"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

const tablePart = "xl/tables/table1.xml"

// sample opens a workbook of testdata, whose Promises sheet is addedPart, after editing its parts.
func sample(t *testing.T, name string, edits ...func(tb.Parts)) *book.Book {
	t.Helper()
	parts := tb.Unpack(t, filepath.Join("testdata", name+".xlsx"))
	for _, edit := range edits {
		edit(parts)
	}
	data, err := parts.Bytes()
	tb.Must(t, err)
	b, err := book.Parse(data)
	tb.Must(t, err)
	return b
}

var windowStart = time.Date(2027, 3, 8, 9, 0, 0, 0, time.UTC)

func windows(jobs ...string) (promises []Promise) {
	for _, job := range jobs {
		promises = append(promises, Promise{Job: job, From: windowStart, By: windowStart.Add(time.Hour)})
	}
	return promises
}

// keepWindows checks that the promises are read back, and returns the parts.
func keepWindows(t *testing.T, b *book.Book, jobs ...string) tb.Parts {
	t.Helper()
	after, err := KeepPromises(t.Context(), b, windows(jobs...), monday)
	tb.Must(t, err)
	found := 0
	for _, promise := range testshop.Promises(read(t, after, input.Choices{})) {
		if promise.From.Equal(windowStart) {
			found++
		}
	}
	if found != len(jobs) {
		t.Errorf("%d of %d promises were read back", found, len(jobs))
	}
	return partsOf(t, after)
}

func TestAFilledFormulaKeepsItsWords(t *testing.T) {
	sheet := keepWindows(t, sample(t, "filled-formula-line-break"), "A1001")[addedPart]
	tb.Contains(t, sheet, "<f>"+escape("IF(E3=\"\",\n\"\",\nE3+7)")+"</f><v>46456<", "<f>"+escape("IF(E4=\"\",\n\"\",\nE4+7)")+"</f><v>46458<")
	sheet = keepWindows(t, sample(t, "filled-formula-name", replacing(t, addedPart, `"C4"><f `, `"C4"><f ca="1" `)), "A1001")[addedPart]
	tb.Contains(t, sheet, `"B3"><f>`+escape(`IF(E3="","",E3+Lag)`), `"C4"><f ca="1">`+escape(`IF(F4="","",F4+Lag)`))
}

func TestAnAddedColumnJoinsTheTable(t *testing.T) {
	parts := keepWindows(t, sample(t, "table-gains-column"), "A1001")
	tb.Contains(t, parts[tablePart], `"Kept" ref="A1:C3"`, `<autoFilter ref="A1:C3"/><tableColumns count="3">`, `<tableColumn id="3" name="Promised from"/></tableColumns>`)
	tb.Contains(t, parts[addedPart], `<dimension ref="A1:C3"`, `<cols><col min="3" max="3" width="18" customWidth="1"/></cols><sheetData>`)

	noteFurtherRight := replacing(t, addedPart, `</row><row r="2">`, `<c r="F1"><v>1</v></c></row><row r="2">`)
	totals := replacing(t, tablePart, `ref="A1:B2" headerRowCount="1"`, `ref="A1:B3" totalsRowCount="1"`)
	parts = keepWindows(t, sample(t, "table-gains-column", noteFurtherRight, totals), "A1002")
	tb.Contains(t, parts[tablePart], `"Kept" ref="A1:C3"`, `<autoFilter ref="A1:C2"/>`)
}

func TestAnAddedColumnJoinsNoOtherList(t *testing.T) {
	b := open(t, shopWith("Promises", tb.Row{"Job", "Promised by", nil, "Order", "Due date", "Owner"}),
		replacing(t, addedPart, "</sheetData>", `</sheetData><autoFilter ref="D1:E1"/>`))
	tb.Contains(t, keepWindows(t, b, "C")[addedPart], `<c r="G1"`, `<autoFilter ref="D1:E1"/>`)
}

func TestAnAddedColumnJoinsTheFilter(t *testing.T) {
	parts := keepWindows(t, sample(t, "table-gains-column", func(p tb.Parts) {
		delete(p, "xl/worksheets/_rels/sheet3.xml.rels")
		p.Replace(t, addedPart, "</sheetData>", `</sheetData><autoFilter ref="A1:B2"/>`)
		p.Replace(t, "xl/workbook.xml", "<definedNames/>", `<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="2">Promises!$A$1:$B$2</definedName></definedNames>`)
	}), "A1001")
	tb.Contains(t, parts[addedPart], `<autoFilter ref="A1:C3"/>`)
	tb.Contains(t, parts["xl/workbook.xml"], ">Promises!$A$1:$C$3<")
}

func TestNewRowsGetTheCalculatedColumns(t *testing.T) {
	const daysLeft = "Kept[[#This Row],[Promised by]]-TODAY()"
	parts := keepWindows(t, sample(t, "table-calculated-column", replacing(t, addedPart, `<c r="E2">`, `<c r="E2" s="1">`)), "A1001", "A1003")
	tb.Contains(t, parts[addedPart], `<c r="E3" s="1"><f>`+daysLeft+"</f></c>", `<c r="E4" s="1"><f>`+daysLeft+"</f></c>")

	parts = keepWindows(t, sample(t, "table-calculated-column", replacing(t, tablePart, ">"+daysLeft, ` array="1">C2-$C$2`)), "A1001", "A1003")
	tb.Contains(t, parts[addedPart], `<f t="array" ref="E4">C4-$C$2</f>`)
}

func TestABlankOfThePromiseGetsNoFormula(t *testing.T) {
	b := sample(t, "table-calculated-column",
		replacing(t, tablePart, `name="Promised from"/>`, `name="Promised from"><calculatedColumnFormula>C2-1</calculatedColumnFormula></tableColumn>`))
	b, err := KeepPromises(t.Context(), b, []Promise{{Job: "A1001", By: windowStart}}, monday)
	tb.Must(t, err)
	if sheet := partsOf(t, b)[addedPart]; strings.Contains(sheet, `r="B3"`) {
		t.Errorf("the sheet is %s", sheet)
	}
}

func TestATableStopsShortOfWhatItMayNotHold(t *testing.T) {
	array := func(p tb.Parts) {
		p.Replace(t, addedPart, `<row r="4"></row></sheetData><mergeCells count="1"><mergeCell ref="E4:F4"/></mergeCells>`,
			`<row r="4"><c r="F4"><f t="array" ref="F4:G4">1</f><v>1</v></c></row></sheetData>`)
	}
	for _, b := range []*book.Book{sample(t, "table-over-merge"), sample(t, "table-over-merge", array)} {
		tb.Contains(t, keepWindows(t, b, "A1001", "A1003")[tablePart], `"Kept" ref="A1:F3"`, `<autoFilter ref="A1:F3"`)
	}
}

func TestWhatWouldHarmTheSheetIsRefused(t *testing.T) {
	const noRoom = "Promises!C1: The list needs a column Promised from"
	for _, c := range []struct{ file, part, old, replacement, want string }{
		{"table-gains-column", addedPart, "</row></sheetData>", `<c r="C2"><v>1</v></c></row></sheetData>`, noRoom},
		{"table-gains-column", addedPart, "</sheetData>", `</sheetData><mergeCells><mergeCell ref="C2:D2"/></mergeCells>`, noRoom},
		{"table-gains-column", tablePart, "<table ", `<table tableType="queryTable" `, noRoom},
		{"filled-formula-name", addedPart, "E2+Lag", "E1048576", "Promises!B2: This formula cannot be copied safely to B3"},
	} {
		_, err := KeepPromises(t.Context(), sample(t, c.file, replacing(t, c.part, c.old, c.replacement)), windows("A1001"), monday)
		expectFault(t, err, c.want)
	}
}

func TestAChangedSheetStatesItsSize(t *testing.T) {
	tb.Contains(t, partsOf(t, save(t, open(t, shop()), choose("Window start cost=5")))[settingsPart], `<dimension ref="A1:B6"`)
	b, err := NewWorkbook(t.Context(), choose("Jobs file=orders.csv", "Start=Now"))
	tb.Must(t, err)
	parts := partsOf(t, b)
	tb.Contains(t, parts[b.Sheets[0].Part], `<dimension ref="A1:B3"`)
	tb.Contains(t, parts[b.Sheets[1].Part], `<dimension ref="A1:D1"`)
}
