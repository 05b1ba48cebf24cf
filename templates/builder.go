package templates

import (
	"cmp"
	"time"

	"github.com/xuri/excelize/v2"
)

const (
	accent      = "1F5FA8"
	inputYellow = "FFF9E0"
)

// The number formats.
const (
	textFormat   = "@"
	dateFormat   = "yyyy-mm-dd"
	clockFormat  = "hh:mm"
	momentFormat = dateFormat + " " + clockFormat
)

func (c content) build() ([]byte, error) {
	b := &builder{file: excelize.NewFile(), folds: map[string]*folds{}}
	defer b.file.Close()
	b.check(b.file.SetSheetName(b.file.GetSheetName(0), instructionsSheet))
	b.check(b.file.SetDocProps(&excelize.DocProperties{Creator: "DueWindow"}))
	// With this flag, which excelize sets, Excel warns about personal information at every save.
	b.check(b.file.SetWorkbookProps(&excelize.WorkbookPropsOptions{FilterPrivacy: new(false)}))
	// Planners' scripts fill these sheets in, so anything new goes after what is there: sheets, columns and rows.
	c.addInstructions(b)
	c.addJobs(b)
	c.addWeights(b)
	c.addSettings(b)
	c.addTheta(b)
	c.addCalendar(b)
	c.addMachines(b)
	c.addChangeovers(b)
	addPromises(b)
	c.addRoutings(b)
	c.addDowntime(b)
	if b.err != nil {
		return nil, b.err
	}
	data, err := b.file.WriteToBuffer()
	if err != nil {
		return nil, err
	}
	return b.finish(data.Bytes())
}

// builder fills one sheet at a time, and keeps the first error.
type builder struct {
	file  *excelize.File
	sheet string
	folds map[string]*folds // by the sheet's part in the file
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

func (b *builder) columnName(col int) string {
	name, err := excelize.ColumnNumberToName(col)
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

// value is what a cell holds. The zero value is an empty cell.
type value struct {
	text   string
	number float64
	moment time.Time
}

func text(s string) value               { return value{text: s} }
func number[T int | float64](n T) value { return value{number: float64(n)} }
func moment(t time.Time) value          { return value{moment: t} }

// put writes a cell. A moment gets a format that shows its time of day only if it has one.
func (b *builder) put(col, row int, v value) {
	switch {
	case v.text != "":
		b.check(b.file.SetCellStr(b.sheet, b.cell(col, row), v.text))
	case v.number != 0:
		b.check(b.file.SetCellValue(b.sheet, b.cell(col, row), v.number))
	case !v.moment.IsZero():
		format := momentFormat
		if v.moment.Hour() == 0 && v.moment.Minute() == 0 {
			format = dateFormat
		}
		b.check(b.file.SetCellValue(b.sheet, b.cell(col, row), v.moment))
		b.paint(col, row, row, cellStyle(optional, format))
	}
}

func solid(colour string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{colour}}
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
