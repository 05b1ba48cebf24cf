package grid

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/xuri/excelize/v2"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/parse"
)

// The decoder is a new, empty excelize workbook with the planner's shared
// strings. Each batch takes a turn as its only sheet, so nothing else in the
// planner's file is ever unpacked, and nothing spills to temporary files.
const (
	decoderSheet   = "Sheet1"
	decoderPart    = "xl/worksheets/sheet1.xml"
	decoderStrings = "xl/sharedStrings.xml"
)

func (r *Reader) newDecoder() (*excelize.File, error) {
	f := excelize.NewFile()
	f.Sheet.Delete(decoderPart)
	if r.book.SharedStrings != "" {
		table, err := r.book.ReadUTF8(r.book.SharedStrings)
		if err != nil {
			return nil, err
		}
		f.Pkg.Store(decoderStrings, table)
	}
	// Reading a cell loads the shared strings, which must happen once and first.
	f.Pkg.Store(decoderPart, []byte("<row/>"))
	rows, err := f.Rows(decoderSheet)
	if err != nil {
		return nil, err
	}
	_, err = rows.Columns()
	f.Pkg.Delete(decoderStrings)
	return f, err
}

func (r *Reader) values(b batch) (*excelize.Rows, error) {
	f, err := r.decoder()
	if err != nil {
		return nil, err
	}
	r.decoderUse.Lock()
	defer r.decoderUse.Unlock()
	f.Pkg.Store(decoderPart, b.xml)
	return f.Rows(decoderSheet)
}

func (r *Reader) decode(b batch) ([]Row, error) {
	values, err := r.values(b)
	if err != nil {
		return nil, err
	}
	rows, at := make([]Row, 0, len(b.rows)), 0
	for _, o := range b.rows {
		for ; at < o.numberInBatch; at++ {
			if !values.Next() {
				return nil, errMalformed
			}
		}
		texts, err := values.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		row := Row{Number: o.number, Hidden: o.hidden, Cells: make([]Cell, 0, len(o.cells))}
		for _, c := range o.cells {
			text := ""
			if int(c.col) <= len(texts) {
				text = texts[c.col-1]
			}
			// excelize passes over malformed XML in silence; the outline shows what it dropped.
			if text == "" && c.hasValue && c.storage != storedText {
				return nil, fmt.Errorf("row %d is malformed", o.number)
			}
			if cell := r.cell(c, text); cell.Kind != Blank {
				row.Cells = append(row.Cells, cell)
			}
		}
		rows = append(rows, row)
	}
	return rows, values.Close()
}

func (r *Reader) cell(o cellOutline, text string) Cell {
	style := r.formats.style(int(o.style))
	c := Cell{Col: int(o.col), Text: text, Kind: Text, Formula: o.formula, Sums: o.sums, Format: style.format, Struck: style.struck}
	switch {
	case o.formula && text == "" && (!o.stored || o.storage == storedNumber):
		c.Kind = Uncalculated
	case isBlank(text):
		c.Kind = Blank
	case o.storage == storedError:
		c.Kind = Error
	case o.storage == storedBool:
		c.Text = strings.ToUpper(strconv.FormatBool(text != "0"))
	case o.storage == storedISODate:
		r.setISODate(&c)
	case o.storage == storedNumber:
		c.setNumber(r.formats.kind(c.Format))
	}
	return c
}

// IsInvisible reports whether a character is a space of any kind, or has no width.
func IsInvisible(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

func isBlank(text string) bool { return strings.TrimLeftFunc(text, IsInvisible) == "" }

// setNumber leaves the cell as text unless it holds a finite number.
func (c *Cell) setNumber(kind Kind) {
	if n, err := strconv.ParseFloat(strings.TrimSpace(c.Text), 64); err == nil && !math.IsNaN(n) && !math.IsInf(n, 0) {
		c.Kind, c.Number = kind, n
	}
}

func (r *Reader) setISODate(c *Cell) {
	text := strings.TrimSuffix(c.Text, "Z")
	for _, layout := range []string{"2006-01-02T15:04:05", time.DateOnly} {
		if t, err := time.Parse(layout, text); err == nil {
			c.Kind, c.Number = Date, r.book.Serial(t)
			return
		}
	}
	// A duration is stored as PT1H30M, or as the time of day 01:30:00.
	text, _, _ = strings.Cut(strings.TrimPrefix(text, "T"), ".")
	if strings.HasPrefix(text, "P") {
		text = c.Text
	}
	if n, unit, err := parse.QuantityIn(text, calendar.Day); err == nil && unit != 0 {
		c.Kind, c.Number = Duration, n.Value*unit.Seconds()/calendar.Day.Seconds()
	}
}
