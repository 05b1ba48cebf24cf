// Package testbook builds workbooks for tests and benchmarks, from rows of cells.
package testbook

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/solver"
)

// Row holds what excelize takes for a cell, which is untyped there too, or a [Formatted] or a [Formula].
type Row []any

// Formatted is a number in a number format.
type Formatted struct {
	Value  float64
	Format string
}

// Formula is a formula and its stored value, which may be nil.
type Formula struct {
	Text   string
	Stored *float64
}

// Sheet is a sheet's rows from the first. An empty row is left out of the file.
type Sheet struct {
	Name   string
	Rows   []Row
	Hidden []int // row numbers
}

// Book is a workbook.
type Book struct {
	Sheets   []*Sheet
	Date1904 bool
}

// Sheet returns the sheet with this name, adding it if there is none.
func (b *Book) Sheet(name string) *Sheet {
	if i := slices.IndexFunc(b.Sheets, func(s *Sheet) bool { return s.Name == name }); i >= 0 {
		return b.Sheets[i]
	}
	b.Sheets = append(b.Sheets, &Sheet{Name: name})
	return b.Sheets[len(b.Sheets)-1]
}

// Add appends rows.
func (s *Sheet) Add(rows ...Row) { s.Rows = append(s.Rows, rows...) }

// Insert puts rows before the row with this number.
func (s *Sheet) Insert(before int, rows ...Row) { s.Rows = slices.Insert(s.Rows, before-1, rows...) }

// Set sets a cell such as "B7".
func (s *Sheet) Set(cell string, value any) {
	col, row, err := excelize.CellNameToCoordinates(cell)
	if err != nil {
		panic(err)
	}
	s.Rows = append(s.Rows, make([]Row, max(0, row-len(s.Rows)))...)
	s.Rows[row-1] = append(s.Rows[row-1], make(Row, max(0, col-len(s.Rows[row-1])))...)
	s.Rows[row-1][col-1] = value
}

// FromProblem lays out a problem's times, weights and window costs.
func FromProblem(p *solver.Problem) *Book {
	b := &Book{}
	jobs, weights := b.Sheet(schema.Jobs.String()), b.Sheet(schema.Weights.String())
	width := map[solver.TimeSource]int{solver.Matrix: 1, solver.Fixed: 2, solver.Learning: 3}[p.Times]
	jobs.Add(Row{schema.Job.String(), schema.ProcessingTime.String(), schema.LearningIndex.String()}[:width:width])
	weights.Add(Row{schema.Position.String(), schema.Weight.String()})
	positions := Row{schema.Job.String()}
	for i, job := range p.Jobs {
		jobs.Add(Row{job.Name, job.Time, job.LearningIndex}[:width:width])
		weights.Add(Row{i + 1, p.Weights[i]})
		positions = append(positions, i+1)
	}
	b.Sheet(schema.Settings.String()).Add(Row{schema.Setting.String(), schema.Value.String()},
		Row{schema.WindowStartCost.String(), p.WindowStartCost}, Row{schema.WindowSizeCost.String(), p.WindowSizeCost})
	if p.Times != solver.Matrix {
		return b
	}
	theta := b.Sheet(schema.Theta.String())
	theta.Add(positions)
	for _, job := range p.Jobs {
		row := Row{job.Name}
		for _, time := range job.Theta {
			row = append(row, time)
		}
		theta.Add(row)
	}
	return b
}

// Bytes returns the workbook as a file.
func (b *Book) Bytes() ([]byte, error) {
	f := excelize.NewFile()
	defer f.Close()
	err := errors.Join(f.SetSheetName("Sheet1", b.Sheets[0].Name), f.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &b.Date1904}))
	for _, sheet := range b.Sheets {
		err = cmp.Or(err, sheet.writeTo(f))
	}
	if err != nil {
		return nil, err
	}
	file, err := f.WriteToBuffer()
	return file.Bytes(), err
}

func (s *Sheet) writeTo(f *excelize.File) error {
	_, errSheet := f.NewSheet(s.Name)
	stream, err := f.NewStreamWriter(s.Name)
	if err = cmp.Or(errSheet, err); err != nil {
		return err
	}
	for i, row := range s.Rows {
		cells := slices.Clone(row)
		for col, cell := range row {
			switch cell := cell.(type) {
			case Formatted:
				style, errStyle := f.NewStyle(&excelize.Style{CustomNumFmt: &cell.Format})
				cells[col], err = excelize.Cell{StyleID: style, Value: cell.Value}, cmp.Or(err, errStyle)
			case Formula:
				cells[col] = excelize.Cell{Formula: cell.Text}
				if cell.Stored != nil {
					cells[col] = excelize.Cell{Formula: cell.Text, Value: *cell.Stored}
				}
			}
		}
		if name, _ := excelize.CoordinatesToCellName(1, i+1); len(row) > 0 {
			err = cmp.Or(err, stream.SetRow(name, cells, excelize.RowOpts{Hidden: slices.Contains(s.Hidden, i+1)}))
		}
	}
	return cmp.Or(err, stream.Flush())
}

// Save writes the workbook into a new folder and returns its path.
func (b *Book) Save(t testing.TB) string {
	t.Helper()
	return SaveAs(t, "plan.xlsx", b.Bytes)
}

// SaveAs writes whatever build returns into a new folder and returns its path.
func SaveAs(t testing.TB, name string, build func() ([]byte, error)) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	data, err := build()
	if err = cmp.Or(err, os.WriteFile(path, data, 0o600)); err != nil {
		t.Fatal(err)
	}
	return path
}
