package workbook

import (
	"bytes"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"
	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/internal/system/safefile"
)

const (
	typesPart = "[Content_Types].xml"
	linksPart = "xl/_rels/workbook.xml.rels"
)

// tally counts every element, text and attribute, but for the attributes that must change.
func tally(t *testing.T, xml string) map[string]int {
	t.Helper()
	doc := etree.NewDocument()
	tb.Must(t, doc.ReadFromString(xml))
	found := map[string]int{}
	for _, e := range doc.FindElements("//*") {
		found[e.GetPath()+" "+strings.TrimSpace(e.Text())]++
		for _, attr := range e.Attr {
			if attr.Key != "count" && attr.Key != "activeTab" {
				found[e.GetPath()+" "+attr.FullKey()+"="+attr.Value]++
			}
		}
	}
	return found
}

func checkNothingLost(t *testing.T, before, after tb.Parts) {
	t.Helper()
	selection := regexp.MustCompile(` tabSelected="\w+"`)
	for name, content := range before {
		if !slices.Contains([]string{typesPart, linksPart, workbookPart, stylesPart}, name) {
			if now, kept := after[name]; !kept || selection.ReplaceAllString(now, "") != selection.ReplaceAllString(content, "") {
				t.Errorf("%s is gone or changed", name)
			}
			continue
		}
		now := tally(t, after[name])
		for fact, count := range tally(t, content) {
			if now[fact] < count {
				t.Errorf("%s lost %s", name, fact)
			}
		}
	}
}

func addChart(f *excelize.File, sheet string) error {
	return f.AddChart(sheet, "M40", &excelize.Chart{Type: excelize.Col, Series: []excelize.ChartSeries{{Values: "Jobs!$B$2:$B$11"}}})
}

// treasured has what excelize would drop or overwrite on saving.
func treasured(t *testing.T) string {
	t.Helper()
	path := tb.Fixed().Save(t)
	tb.Edit(t, path, func(f *excelize.File) error {
		return errors.Join(addChart(f, "Jobs"), f.AddComment("Jobs", excelize.Comment{Cell: "A2", Text: "Urgent"}),
			f.SetDefinedName(&excelize.DefinedName{Name: "Times", RefersTo: "Jobs!$B$2:$B$11", Scope: "Jobs"}))
	})
	tb.Repack(t, path, func(p tb.Parts) {
		p["xl/charts/chart2.xml"] = p["xl/charts/chart1.xml"]
		delete(p, "xl/charts/chart1.xml")
		p.Replace(t, typesPart, "chart1.xml", "chart2.xml")
		p.Replace(t, "xl/drawings/_rels/drawing1.xml.rels", "chart1.xml", "chart2.xml")
		p["xl/vbaProject.bin"] = "\x00\x01macros"
		p.Replace(t, typesPart, "</Types>", `<Override PartName="/xl/vbaProject.bin" ContentType="application/vnd.ms-office.vbaProject"/></Types>`)
		p.Replace(t, linksPart, "</Relationships>", `<Relationship Id="macros" Type="x/vbaProject" Target="vbaProject.bin"/></Relationships>`)
		p.Replace(t, workbookPart, "<bookViews>", `<workbookProtection workbookPassword="CC1A" lockWindows="1"/><bookViews>`)
		p.Replace(t, workbookPart, `name="Times"`, `name="Times" comment="two&#10;lines &amp; more"`)
	})
	return path
}

func TestNothingIsLost(t *testing.T) {
	path := treasured(t)
	before, original := tb.Unpack(t, path), tb.Content(t, path)
	written := writeBack(t, path)
	checkNothingLost(t, before, tb.Unpack(t, path))
	if !bytes.Equal(tb.Content(t, written.Backup), original) {
		t.Error("the backup is not the previous version")
	}
}

func TestNothingIsLostFromRealWorkbooks(t *testing.T) {
	sources, _ := filepath.Glob("../../../shared/workbooks/*.xls?")
	if len(sources) == 0 {
		t.Skip("the collection of real workbooks is not beside the project")
	}
	for _, source := range sources {
		t.Run(filepath.Base(source), func(t *testing.T) {
			path := tb.SaveAs(t, filepath.Base(source), func() ([]byte, error) { return os.ReadFile(source) })
			if total := resultOf(t, path).Total(); total != 13202 {
				t.Errorf("the objective is %v", total)
			}
			if strings.Contains(source, "Strict") {
				return
			}
			before := tb.Unpack(t, source)
			brokenBefore := checkPackage(t, before).broken
			for range 2 {
				w, result := solveFile(t, path, whatif.WhatIf{})
				written, err := w.Write(t.Context(), result, path)
				tb.Must(t, err)
				for _, rule := range brokenRules(t, tb.Unpack(t, path), written.Sheet) {
					if !slices.Contains(brokenBefore, rule) {
						t.Error(rule)
					}
				}
			}
			checkNothingLost(t, before, tb.Unpack(t, path))
		})
	}
}

func TestTwentySolvesLeaveNothingExtra(t *testing.T) {
	path := treasured(t)
	writeBack(t, path)
	first := tb.Unpack(t, path)
	for range 19 {
		writeBack(t, path)
	}
	last := tb.Unpack(t, path)
	if !slices.Equal(slices.Sorted(maps.Keys(first)), slices.Sorted(maps.Keys(last))) {
		t.Errorf("the parts are now %v", slices.Sorted(maps.Keys(last)))
	}
	last.Replace(t, workbookPart, ` fullCalcOnLoad="1"`, "")
	for _, part := range []string{typesPart, linksPart, workbookPart, stylesPart} {
		if !maps.Equal(tally(t, first[part]), tally(t, last[part])) {
			t.Errorf("%s has changed", part)
		}
	}
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 2 {
		t.Errorf("the folder holds %v, want the workbook and one backup", files)
	}
}

func TestASheetWithThePlannersWorkIsLeftAlone(t *testing.T) {
	afterSolving := func(edit func(*excelize.File) error) func(*testing.T) string {
		return func(t *testing.T) string {
			path := tb.Fixed().Save(t)
			writeBack(t, path)
			tb.Edit(t, path, edit)
			return path
		}
	}
	for name, c := range map[string]struct {
		prepare func(*testing.T) string
		want    string
	}{
		"their own": {func(t *testing.T) string { return edited(t, tb.Fixed(), add("schedule", tb.Row{"Total cost", 5})) }, "DueWindow Schedule"},
		"with a note": {afterSolving(func(f *excelize.File) error {
			return f.AddComment("Schedule", excelize.Comment{Cell: "B23", Text: "Call"})
		}), "DueWindow Schedule"},
		"with a chart": {afterSolving(func(f *excelize.File) error { return addChart(f, "Schedule") }), "DueWindow Schedule"},
		"renamed":      {afterSolving(func(f *excelize.File) error { return f.SetSheetName("Schedule", "Schedule (2)") }), "Schedule"},
	} {
		t.Run(name, func(t *testing.T) {
			path := c.prepare(t)
			before := tb.Unpack(t, path)
			for range 2 {
				if got := writeBack(t, path).Sheet; got != c.want {
					t.Fatalf("written to %s", got)
				}
			}
			checkNothingLost(t, before, tb.Unpack(t, path))
		})
	}
}

func TestTheCalculationChainForgetsOnlyOurSheet(t *testing.T) {
	for chain, want := range map[string]string{
		`<c r="B4" i="4"/><c r="K99"/><c r="C1" i="1"/><c r="C2"/>`: `<calcChain><c r="C1" i="1"/><c r="C2"/></calcChain>`,
		`<c r="B4" i="4"/>`: "",
	} {
		path := tb.Fixed().Save(t)
		writeBack(t, path)
		tb.Repack(t, path, func(p tb.Parts) {
			p["xl/calcChain.xml"] = "<calcChain>" + chain + "</calcChain>"
			p.Replace(t, typesPart, "</Types>", `<Override PartName="/xl/calcChain.xml" ContentType="x"/></Types>`)
			p.Replace(t, linksPart, "</Relationships>", `<Relationship Id="chain" Type="x/calcChain" Target="calcChain.xml"/></Relationships>`)
			p.Replace(t, "xl/worksheets/sheet4.xml", "<sheetPr", `<sheetPr codeName="Sheet9"`)
		})
		writeBack(t, path)
		parts := tb.Unpack(t, path)
		if got := parts["xl/calcChain.xml"]; got != want || !strings.Contains(parts["xl/worksheets/sheet4.xml"], `codeName="Sheet9"`) {
			t.Errorf("the chain is %q, or the name that macros use is gone", got)
		}
	}
}

func TestAWorkbookWithNoStylesGetsPlainDefaults(t *testing.T) {
	path := tb.Fixed().Save(t)
	tb.Repack(t, path, func(p tb.Parts) {
		delete(p, stylesPart)
		mentions := regexp.MustCompile(`<(Override|Relationship) [^>]*styles.xml[^>]*></\w+>`)
		p[typesPart], p[linksPart] = mentions.ReplaceAllString(p[typesPart], ""), mentions.ReplaceAllString(p[linksPart], "")
	})
	writeBack(t, path)
	if styles := tb.Unpack(t, path)[stylesPart]; !regexp.MustCompile(`<cellXfs count="\d+"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>`).MatchString(styles) {
		t.Error(styles)
	}
}

func TestStrictIsReadButNotWritten(t *testing.T) {
	path := tb.Fixed().Save(t)
	tb.Repack(t, path, func(p tb.Parts) {
		for _, part := range []string{workbookPart, jobsPart} {
			p.Replace(t, part, "http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main")
		}
	})
	w, result := solveFile(t, path, whatif.WhatIf{})
	if _, err := w.Write(t.Context(), result, path); err == nil || !strings.Contains(err.Error(), "Strict Open XML") || w.Changed() || result.Total() != 13202 {
		t.Errorf("got %v", err)
	}
}

func TestAChangedFileIsNotOverwritten(t *testing.T) {
	path := tb.Fixed().Save(t)
	w, result := solveFile(t, path, whatif.WhatIf{})
	for range 2 { // our own write is not a change
		_, err := w.Write(t.Context(), result, path)
		tb.Must(t, err)
	}
	tb.Edit(t, path, func(f *excelize.File) error { return f.SetCellInt("Jobs", "B2", 99) })
	theirs := tb.Content(t, path)
	if _, err := w.Write(t.Context(), result, path); !errors.Is(err, safefile.ErrChanged) || !bytes.Equal(tb.Content(t, path), theirs) {
		t.Errorf("got %v", err)
	}
}

func TestStylesThatAnotherProgramHasRespeltAreNotAddedAgain(t *testing.T) {
	path := fourJobs(t)
	styles := func() int {
		writeBack(t, path)
		setRows(t, path, "Jobs", "H20")
		return strings.Count(tb.Unpack(t, path)[stylesPart], "<xf ")
	}
	if first, second := styles(), styles(); second != first {
		t.Errorf("%d styles became %d", first, second)
	}
}
