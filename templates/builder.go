package templates

import (
	"cmp"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

const (
	accent      = "1F5FA8"
	inputYellow = "FFF9E0"
	textFormat  = "@"
)

func (c content) build() ([]byte, error) {
	b := &builder{file: excelize.NewFile()}
	defer b.file.Close()
	b.check(b.file.SetSheetName(b.file.GetSheetName(0), instructionsSheet))
	b.check(b.file.SetDocProps(&excelize.DocProperties{Creator: "DueWindow"}))
	c.addInstructions(b)
	c.addJobs(b)
	c.addWeights(b)
	c.addSettings(b)
	c.addTheta(b)
	c.addCalendar(b)
	if b.err != nil {
		return nil, b.err
	}
	data, err := b.file.WriteToBuffer()
	return data.Bytes(), err
}

// builder fills one sheet at a time, and keeps the first error.
type builder struct {
	file  *excelize.File
	sheet string
	err   error
}

func (b *builder) check(err error) { b.err = cmp.Or(b.err, err) }

func (b *builder) startSheet(name, orientation string) {
	const a4 = 9
	b.sheet = name
	_, err := b.file.NewSheet(name)
	b.check(err)
	b.check(b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.check(b.file.SetPageLayout(name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0)}))
}

func (b *builder) cell(col, row int) string {
	name, err := excelize.CoordinatesToCellName(col, row)
	b.check(err)
	return name
}

func (b *builder) style(style excelize.Style) int {
	id, err := b.file.NewStyle(&style)
	b.check(err)
	return id
}

func (b *builder) paint(col, firstRow, lastRow int, style excelize.Style) {
	b.check(b.file.SetCellStyle(b.sheet, b.cell(col, firstRow), b.cell(col, lastRow), b.style(style)))
}

// put writes a cell, unless the value is zero.
func put[T string | int | float64 | time.Time](b *builder, col, row int, value T) {
	if value != *new(T) {
		b.check(b.file.SetCellValue(b.sheet, b.cell(col, row), value))
	}
}

// column is a column of an input table.
type column struct {
	header string
	width  float64
	format string // the number format, if not General
	role   role
	rule   *rule
}

type role int

const (
	label    role = iota // not meant to be changed
	input                // marked in yellow
	optional             // ruled but not filled
)

func (c column) style(role role) excelize.Style {
	style := excelize.Style{Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "center"}}
	if c.format != "" {
		style.CustomNumFmt = &c.format
	}
	if role == input {
		style.Fill = solid(inputYellow)
	}
	if role != label {
		for _, side := range []string{"left", "right", "top", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: "D0D0D0", Style: 1})
		}
	}
	return style
}

func solid(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
}

// table starts a sheet with a frozen header, and marks so many rows. Formats and
// rules run to the last row there can be, so adding a job is adding a row.
func (b *builder) table(name schema.Name, rows int, columns ...column) {
	b.startSheet(name.String(), "landscape")
	b.check(b.file.SetPanes(b.sheet, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
	b.check(b.file.SetRowHeight(b.sheet, 1, 22))
	for i, c := range columns {
		name, err := excelize.ColumnNumberToName(i + 1)
		b.check(err)
		b.check(b.file.SetColWidth(b.sheet, name, name, c.width))
		b.check(b.file.SetColStyle(b.sheet, name, b.style(c.style(label))))
	}
	for i, c := range columns {
		put(b, i+1, 1, c.header)
		b.paint(i+1, 1, 1, headerStyle())
		b.paint(i+1, 2, rows+1, c.style(c.role))
		b.enforce(c.rule, b.cell(i+1, 2)+":"+b.cell(i+1, schema.MaxJobs+1))
	}
}

func headerStyle() excelize.Style {
	return excelize.Style{
		Font: font(11, true, "FFFFFF"), Fill: solid(accent),
		Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "center"},
	}
}

func font(size float64, bold bool, colour string) *excelize.Font {
	return &excelize.Font{Family: "Calibri", Size: size, Bold: bold, Color: colour}
}
