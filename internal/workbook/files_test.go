package workbook

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/planning"
	"github.com/duewindow/duewindow/internal/plan/whatif"
	"github.com/duewindow/duewindow/templates"
)

func TestOtherFilesAreNamedForWhatTheyAre(t *testing.T) {
	whole, err := tb.Fixed().Bytes()
	tb.Must(t, err)
	raw := func(content string) func() ([]byte, error) {
		return func() ([]byte, error) { return []byte(content), nil }
	}
	mainPart := func(name string) tb.Parts {
		return tb.Parts{name: "", "_rels/.rels": `<Relationships><Relationship Type="x/officeDocument" Target="` + name + `"/></Relationships>`}
	}
	for want, build := range map[string]func() ([]byte, error){
		"The file is empty":     raw(""),
		"The file is cut off":   raw(string(whole[:len(whole)/2])),
		"This is a CSV":         raw("Job;Processing time\r\nA;1,5\r\n"),
		"This is a CSV or text": raw("\xff\xfeJ\x00o\x00b\x00"),
		"The workbook is encrypted by a sensitivity label": func() ([]byte, error) { return os.ReadFile("book/testdata/sensitivity-label.xlsx") },
		"This is a web page":                       raw("<html><table>"),
		"This is an Excel 97-2003 workbook (.xls)": raw("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + strings.Repeat("\x00", 600)),
		"This is an OpenDocument file (.ods)":      tb.Parts{"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}.Bytes,
		"This is an Excel binary workbook (.xlsb)": mainPart("xl/workbook.bin").Bytes,
		"This is not an Excel workbook":            mainPart("word/document.xml").Bytes,
		"The workbook is password-protected":       func() ([]byte, error) { return excelize.Encrypt(whole, &excelize.Options{Password: "secret"}) },
		"The workbook unpacks to more than 2 GB": func() ([]byte, error) {
			var file bytes.Buffer
			archive := zip.NewWriter(&file)
			_, err := archive.CreateRaw(&zip.FileHeader{Name: jobsPart, Method: zip.Deflate, UncompressedSize64: 3e9})
			err = errors.Join(err, archive.Close())
			return file.Bytes(), err
		},
	} {
		t.Run(want, func(t *testing.T) { expect(t, faultsOf(t, tb.SaveAs(t, "plan.xlsx", build)), want) })
	}
	expect(t, faultsOf(t, t.TempDir()), "This is a folder")
	expect(t, faultsOf(t, filepath.Join(t.TempDir(), "gone.xlsx")), "The file is not there")
}

func TestADamagedSheetNeverLosesRowsInSilence(t *testing.T) {
	for name, damage := range map[string]func(string) string{
		"cut off":        func(xml string) string { return strings.Split(xml, `<row r="7"`)[0] },
		"stray entity":   strings.NewReplacer("J6<", "J&6<").Replace,
		"unclosed tag":   strings.NewReplacer("<v>28</v>", "<v>28").Replace,
		"rows reordered": strings.NewReplacer(`<row r="7"`, `<row r="2"`).Replace,
	} {
		t.Run(name, func(t *testing.T) {
			path := tb.Fixed().Save(t)
			tb.Repack(t, path, func(p tb.Parts) { p[jobsPart] = damage(p[jobsPart]) })
			expect(t, faultsOf(t, path), "The workbook is damaged")
		})
	}
}

func TestCancellingStopsReading(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := Read(ctx, edited(t, tb.Fixed(), manyJobs(20_000, 1)), func(float64) { cancel() })
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// survive goes as far through the main job as a file allows, and reports whether that was all the way.
func survive(t *testing.T, parts tb.Parts) bool {
	t.Helper()
	path := tb.SaveAs(t, "plan.xlsx", parts.Bytes)
	w, err := Read(t.Context(), path, nil)
	if err != nil {
		return false
	}
	result, err := planning.Solve(t.Context(), w.Input, whatif.WhatIf{}, planning.Options{})
	if err != nil {
		return false
	}
	if _, err := w.Write(t.Context(), result, path); err != nil {
		return false
	}
	if again := resultOf(t, path); again.Total() != result.Total() {
		t.Errorf("the written workbook costs %v, not %v", again.Total(), result.Total())
	}
	return true
}

func TestRandomDamageNeverPanics(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	example, _ := templates.FindExample("shop")
	shop := tb.SaveAs(t, "shop.xlsx", example.Workbook)
	writeBack(t, shop)
	sound := tb.Unpack(t, shop)
	names := slices.Sorted(maps.Keys(sound))
	rounds := tb.Rounds(400)
	written := 0
	for range rounds {
		parts, name := maps.Clone(sound), names[rng.IntN(len(names))]
		xml := parts[name]
		at := rng.IntN(len(xml))
		parts[name] = xml[:at] + []string{"", "9999999", "-", "<", `"`, "x"}[rng.IntN(6)] + xml[min(len(xml), at+rng.IntN(4)):]
		if rng.IntN(20) == 0 {
			delete(parts, name)
		}
		if survive(t, parts) {
			written++
		}
	}
	if written == 0 || written == rounds {
		t.Errorf("%d of %d damaged files were written", written, rounds)
	}
}

func FuzzJobsSheet(f *testing.F) {
	sound := tb.Unpack(f, tb.Fixed().Save(f))
	_, rows, _ := strings.Cut(sound[jobsPart], "<sheetData>")
	f.Add(rows)
	f.Add(`<row><c t="str"><v>Job</v></c><c t="str"><v>Time</v></c></row><row><c><v>1</v></c><c><f>1+1</f></c></row></sheetData>`)
	f.Fuzz(func(t *testing.T, rows string) {
		parts := maps.Clone(sound)
		parts[jobsPart] = "<worksheet><sheetData>" + rows
		survive(t, parts)
	})
}

func TestAnExportIsReadAsText(t *testing.T) {
	export := func(name, content string) string {
		return tb.SaveAs(t, name, func() ([]byte, error) { return []byte(content), nil })
	}
	w, err := Read(t.Context(), export("orders.xls", "Week 3\r\n\r\nJob\tProcessing time\r\n007\t1,5\r\n7\t1h 30m\r\n"), nil)
	tb.Must(t, err)
	if jobs := w.Input.Problem().Jobs; len(jobs) != 2 || jobs[0].Name != "007" || jobs[0].Time != 1.5 || jobs[1].Time != 1.5 || w.Changed() {
		t.Errorf("got %+v", jobs)
	}
	expect(t, faultsOf(t, export("orders.csv", "Job,Processing time\n\nA,1\nB,-2\n")), "orders.csv!B4: -2 is negative")
	expect(t, faultsOf(t, export("orders.csv", "Job,Processing time\n"+strings.Repeat("A,1\n", 102_000))), "orders.csv: There are more than 100,000 jobs")
}
