package testbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// Parts are a workbook's files, by name.
type Parts map[string]string

// Must stops the test at an error.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Contains fails the test for each wanted string that the text lacks.
func Contains(t testing.TB, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in %.2000q", want, text)
		}
	}
}

// Content returns a file's bytes.
func Content(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	Must(t, err)
	return data
}

// Unpack returns a workbook's parts.
func Unpack(t testing.TB, path string) Parts {
	t.Helper()
	archive, err := zip.OpenReader(path)
	Must(t, err)
	defer archive.Close()
	parts := Parts{}
	for _, file := range archive.File {
		if _, twice := parts[file.Name]; twice {
			t.Fatalf("%s is stored twice", file.Name)
		}
		if !file.FileInfo().IsDir() {
			data, err := fs.ReadFile(archive, file.Name)
			Must(t, err)
			parts[file.Name] = string(data)
		}
	}
	return parts
}

// Bytes zips the parts.
func (p Parts) Bytes() ([]byte, error) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(p)) {
		w, err := archive.Create(name)
		if err == nil {
			_, err = w.Write([]byte(p[name]))
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return file.Bytes(), err
}

// Replace changes text in a part, and stops the test if it is not there.
func (p Parts) Replace(t testing.TB, part, old, replacement string) {
	t.Helper()
	if !strings.Contains(p[part], old) {
		t.Fatalf("%s does not hold %s:\n%s", part, old, p[part])
	}
	p[part] = strings.ReplaceAll(p[part], old, replacement)
}

// Repack edits a workbook's parts in place.
func Repack(t testing.TB, path string, edit func(Parts)) {
	t.Helper()
	parts := Unpack(t, path)
	edit(parts)
	data, err := parts.Bytes()
	Must(t, cmp.Or(err, os.WriteFile(path, data, 0o600)))
}

// Edit changes a workbook as a spreadsheet program would: it saves beside it and renames.
func Edit(t testing.TB, path string, edit func(*excelize.File) error) {
	t.Helper()
	f, err := excelize.OpenFile(path)
	Must(t, err)
	defer f.Close()
	Must(t, edit(f))
	Must(t, f.SaveAs(path+".new.xlsx"))
	Must(t, os.Rename(path+".new.xlsx", path))
}

// Grid is a sheet's stored values, as excelize reads them.
type Grid [][]string

// Read returns a sheet's stored values.
func Read(t testing.TB, path, sheet string) Grid {
	t.Helper()
	f, err := excelize.OpenFile(path)
	Must(t, err)
	defer f.Close()
	rows, err := f.GetRows(sheet, excelize.Options{RawCellValue: true})
	Must(t, err)
	return rows
}

// RightOf returns the value beside a label in the first column, or "".
func (g Grid) RightOf(label string) string {
	for _, row := range g {
		if len(row) > 1 && row[0] == label {
			return row[1]
		}
	}
	return ""
}

// Column returns a column of the Schedule sheet's table, down to the first empty row.
func (g Grid) Column(header string) (values []string) {
	top := slices.IndexFunc(g, func(row []string) bool { return len(row) > 0 && row[0] == "Position" })
	if top < 0 || !slices.Contains(g[top], header) {
		return nil
	}
	col := slices.Index(g[top], header)
	for _, row := range g[top+1:] {
		if len(row) == 0 {
			break
		}
		values = append(values, append(row, make([]string, col+1)...)[col])
	}
	return values
}
