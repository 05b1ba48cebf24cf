package templates

import (
	"slices"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// column is a column of an input table.
type column struct {
	header string
	width  float64
	format string // the number format, if not General
	role   role
	rule   *rule
	hint   string
	values []value // from the row under the header
}

type role int

const (
	optional role = iota // ruled but not filled
	needed               // marked in yellow
	rare                 // optional, and folded away while it is empty
	label                // not meant to be changed
)

func neededIf(used bool) role {
	if used {
		return needed
	}
	return optional
}

// each returns a column's values, one for each row.
func each[Row any](rows []Row, valueOf func(Row) value) []value {
	values := make([]value, len(rows))
	for i, row := range rows {
		values[i] = valueOf(row)
	}
	return values
}

func (c column) isFolded() bool {
	return c.role == rare && !slices.ContainsFunc(c.values, func(v value) bool { return v != value{} })
}

func cellStyle(role role, format string) excelize.Style {
	style := excelize.Style{Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "center"}}
	if format != "" {
		style.CustomNumFmt = &format
	}
	if role == needed {
		style.Fill = solid(inputYellow)
	}
	if role != label {
		for _, side := range []string{"left", "right", "top", "bottom"} {
			style.Border = append(style.Border, excelize.Border{Type: side, Color: "D0D0D0", Style: 1})
		}
	}
	return style
}

// table adds a sheet with a frozen header, and marks so many rows. Formats and
// rules run to the last row there can be, so adding a job is adding a row.
func (b *builder) table(name schema.Name, rows int, columns ...column) {
	b.startSheet(name.String(), "landscape")
	b.check(b.file.SetPanes(b.sheet, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}))
	b.check(b.file.SetRowHeight(b.sheet, 1, 22))
	// Columns are styled while they have no cells, which excelize would visit one by one.
	for i, c := range columns {
		name := b.columnName(i + 1)
		b.check(b.file.SetColWidth(b.sheet, name, name, c.width))
		b.check(b.file.SetColStyle(b.sheet, name, b.style(cellStyle(label, c.format))))
	}
	for i, c := range columns {
		b.fillColumn(i+1, rows, c)
	}
	if columns[len(columns)-1].isFolded() {
		// The last group's button sits on the first free column, which must be in the file to hold it.
		free := b.columnName(len(columns) + 1)
		b.check(b.file.SetColWidth(b.sheet, free, free, 20))
	}
}

func (b *builder) fillColumn(col, rows int, c column) {
	b.put(col, 1, text(c.header))
	b.paint(col, 1, 1, headerStyle())
	b.explain(b.cell(col, 1), c.header, c.hint)
	b.enforce(c.rule, b.cell(col, 2)+":"+b.cell(col, schema.MaxJobs+1))
	if c.isFolded() {
		b.foldColumn(col)
		return
	}
	if rows > 0 {
		b.paint(col, 2, rows+1, cellStyle(c.role, c.format))
	}
	for i, v := range c.values {
		b.put(col, i+2, v)
	}
}
