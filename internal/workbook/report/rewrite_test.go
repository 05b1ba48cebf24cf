package report

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/graft"
)

const scheduleLinks = "xl/worksheets/_rels/sheet4.xml.rels"

func link(id, kind, target string) string {
	return `<Relationship Id="` + id + `" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/` + kind + `" Target="` + target + `"/>`
}

// changed returns a solved workbook with its parts edited.
func changed(t *testing.T, edit func(tb.Parts)) string {
	t.Helper()
	path := written(t, solve(t, newInput(3)))
	tb.Repack(t, path, edit)
	return path
}

func TestASheetThatHoldsThePlannersThingsIsKept(t *testing.T) {
	withLink := written(t, solve(t, newInput(3)))
	tb.Edit(t, withLink, func(f *excelize.File) error {
		return f.SetCellHyperLink(schema.Schedule, "B23", "drawing.pdf", "External")
	})
	for name, path := range map[string]string{
		"picture instead of the chart": sample("picture-instead-of-chart"),
		"picture inside the chart":     sample("picture-inside-chart"),
		"link":                         withLink,
		"chart instead of ours":        changed(t, func(p tb.Parts) { p.Replace(t, chartPart, chartTitle, "My costs, in ") }),
		"picture in a cell": changed(t, func(p tb.Parts) {
			p["xl/metadata.xml"] = "<metadata/>"
			p.Replace(t, "xl/_rels/workbook.xml.rels", "</Relationships>", link("cells", "sheetMetadata", "metadata.xml")+"</Relationships>")
			p.Replace(t, schedulePart, `<c r="B23"`, `<c r="B23" vm="1"`)
		}),
	} {
		t.Run(name, func(t *testing.T) {
			again, added := add(t, path, solve(t, newInput(5)))
			if added.Sheet != "DueWindow Schedule" || !strings.Contains(strings.Join(added.Remarks, " "), `"Schedule" still shows an earlier plan`) {
				t.Errorf("written to %s, with the remarks %q", added.Sheet, added.Remarks)
			}
			after := tb.Unpack(t, again)
			for part, content := range tb.Unpack(t, path) {
				if regexp.MustCompile(`^xl/(media|charts|drawings)/`).MatchString(part) && after[part] != content {
					t.Errorf("%s is gone or changed", part)
				}
			}
		})
	}
}

func TestWhatExcelAddsOnSavingDoesNotMakeTheSheetThePlanners(t *testing.T) {
	path := changed(t, func(p tb.Parts) {
		p["xl/charts/style1.xml"], p["xl/charts/colors1.xml"], p["xl/printerSettings/printerSettings1.bin"] = "<style/>", "<colors/>", "duplex"
		p["xl/charts/_rels/chart1.xml.rels"] = "<Relationships>" + link("rId1", "chartStyle", "style1.xml") + link("rId2", "chartColorStyle", "colors1.xml") + "</Relationships>"
		p.Replace(t, chartPart, "<a:t>Running ", "<a:t>Running </a:t></a:r><a:r><a:t>")
		p.Replace(t, scheduleLinks, "</Relationships>", link("rId2", "printerSettings", "../printerSettings/printerSettings1.bin")+"</Relationships>")
		p.Replace(t, schedulePart, `paperSize="9"`, `paperSize="1" r:id="rId2"`)
	})
	path, added := add(t, path, solve(t, newInput(5)))
	parts := tb.Unpack(t, path)
	if added.Sheet != schema.Schedule || parts["xl/charts/style1.xml"] != "" || parts["xl/printerSettings/printerSettings1.bin"] != "duplex" {
		t.Errorf("written to %s, keeping the old chart's style or losing the printer's settings", added.Sheet)
	}
	tb.Contains(t, parts[schedulePart], `paperSize="1" r:id="rId2"`)
	tb.Contains(t, parts[scheduleLinks], `Id="rId2"`)
}

func TestAReplacedSheetLosesItsRangesAndKeepsItsProtection(t *testing.T) {
	r := solve(t, newInput(12))
	path, added := add(t, sample("old-print-area"), r)
	if names := tb.Unpack(t, path)[workbookPart]; added.Sheet != schema.Schedule || regexp.MustCompile("Print_Area|FilterDatabase").MatchString(names) {
		t.Errorf("written to %s, with %s", added.Sheet, names)
	}
	path, _ = add(t, sample("protected-schedule"), r)
	tb.Contains(t, tb.Unpack(t, path)["xl/worksheets/sheet3.xml"], "SO-1011", `</sheetData><sheetProtection password="CC3D" sheet="1"/>`)
}

func TestFormulasThatPointAtTheSheetAreRecalculatedOrThePlannerIsTold(t *testing.T) {
	r := solve(t, newInput(3))
	path, added := add(t, sample("full-calc-off"), r)
	tb.Contains(t, tb.Unpack(t, path)[workbookPart], `fullCalcOnLoad="1"`)
	tb.Repack(t, path, func(p tb.Parts) { p.Replace(t, workbookPart, "<calcPr", `<calcPr calcMode="manual"`) })
	path, manual := add(t, path, r)
	if len(added.Remarks) != 0 || len(manual.Remarks) != 1 || !strings.Contains(manual.Remarks[0], "F9") {
		t.Errorf("the remarks are %q and then %q", added.Remarks, manual.Remarks)
	}
	tb.Contains(t, tb.Unpack(t, path)[workbookPart], `calcMode="manual"`)
}

func TestACopyIsNeitherSignedNorSharedButStaysLocked(t *testing.T) {
	withSetting := func(xml string) string {
		return changed(t, func(p tb.Parts) { p.Replace(t, workbookPart, "<bookViews>", xml+"<bookViews>") })
	}
	final := changed(t, func(p tb.Parts) {
		p["docProps/custom.xml"] = `<Properties xmlns:vt="vt"><property name="_MarkAsFinal"><vt:bool>true</vt:bool></property></Properties>`
		p.Replace(t, "_rels/.rels", "</Relationships>", link("custom", "custom-properties", "docProps/custom.xml")+"</Relationships>")
	})
	for _, c := range []struct {
		path, restriction string
		lifted            bool
	}{
		{sample("signed"), "is digitally signed", true},
		{sample("legacy-shared"), "is a shared workbook that tracks changes", true},
		{sample("locked-structure"), "has its structure protected", false},
		{withSetting(`<fileSharing hashValue="AAAA"/>`), "is protected by a password to modify", false},
		{final, "is marked as final", false},
		{withSetting(`<fileSharing readOnlyRecommended="1"/><workbookProtection lockStructure="0"/>`), "", false},
	} {
		path, added := add(t, c.path, solve(t, newInput(3)))
		before, after := graft.Restriction(open(t, c.path)), graft.Restriction(open(t, path))
		if before != c.restriction || (after != before) != c.lifted || (len(added.Remarks) > 0) != c.lifted {
			t.Errorf("the workbook %q and its copy %q, with the remarks %q", before, after, added.Remarks)
		}
		for part, content := range tb.Unpack(t, path) {
			if regexp.MustCompile(`_xmlsignatures|revisions/`).MatchString(part + content) {
				t.Errorf("%s is left of a workbook that %s", part, before)
			}
		}
	}
}

func TestNewPartsAndBrokenLinksStayApart(t *testing.T) {
	path := tb.Fixed().Save(t)
	tb.Repack(t, path, func(p tb.Parts) {
		p["xl/worksheets/_rels/sheet1.xml.rels"] = "<Relationships>" + link("rId1", "drawing", "../drawings/drawing1.xml") + "</Relationships>"
		delete(p, "xl/styles.xml")
	})
	for range 2 {
		path, _ = add(t, path, solve(t, newInput(3)))
		b := open(t, path)
		if b.Package.Has("xl/drawings/drawing1.xml") || !b.Package.Has("xl/drawings/drawing2.xml") {
			t.Error("our chart is on the planner's sheet")
		}
		if links := strings.Count(tb.Unpack(t, path)["xl/_rels/workbook.xml.rels"], `/styles"`); links != 1 || b.Styles == "" {
			t.Errorf("%d links lead to the styles at %q", links, b.Styles)
		}
	}
}

func TestPartsInUTF16AreEdited(t *testing.T) {
	const jobsPart = "xl/worksheets/sheet1.xml"
	path := tb.Fixed().Save(t)
	before := tb.Read(t, path, "Jobs")
	tb.Repack(t, path, func(p tb.Parts) {
		tb.Contains(t, p[jobsPart], `tabSelected="true"`)
		for _, part := range []string{jobsPart, workbookPart} {
			p[part] = "\xff\xfe" + strings.Join(strings.Split(strings.Replace(p[part], "UTF-8", "UTF-16", 1), ""), "\x00") + "\x00"
		}
	})
	path, _ = add(t, path, solve(t, newInput(3)))
	tb.Contains(t, tb.Unpack(t, path)[jobsPart], `tabSelected="false"`)
	if after := tb.Read(t, path, "Jobs"); !slices.EqualFunc(after, before, slices.Equal) {
		t.Errorf("the sheet now holds %q", after)
	}
}
