package facts

import (
	"time"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// Kind says what a [Value] holds.
type Kind uint8

// The kinds of value.
const (
	Text      Kind = iota
	Figure         // a number of ours
	Moment         // a clock time of ours
	OwnNumber      // a number or date of the planner's
)

// Value is a cell of the schedule's table. The zero value is blank.
type Value struct {
	Kind     Kind
	Decimals bool   // whether any Figure in the column has them
	Share    bool   // whether a Figure is a chance, shown in per cent
	Text     string // also how an OwnNumber reads, and a Moment's layout
	Number   float64
	Format   int // an OwnNumber's number format, by its id in the workbook
	Time     time.Time
}

// IsBlank reports whether the cell is empty.
func (v Value) IsBlank() bool { return v.Kind == Text && v.Text == "" }

func (v Value) String() string {
	switch v.Kind {
	case Figure:
		if v.Share {
			return words.Chance(v.Number)
		}
		if v.Decimals {
			return words.Decimal(v.Number)
		}
		return words.Number(v.Number)
	case Moment:
		return v.Time.Format(v.Text)
	default:
		return words.Line(v.Text)
	}
}

// OwnColumn is one of the planner's own columns on the Jobs sheet.
type OwnColumn struct {
	Header string
	Values []Value // one for each operation
}

// SetOwn gives the operations the planner's own columns.
func (in *Input) SetOwn(columns []OwnColumn) {
	in.OwnHeaders = nil
	operations := in.Operations()
	for _, op := range operations {
		op.Own = make([]Value, len(columns))
	}
	for c, column := range columns {
		in.OwnHeaders = append(in.OwnHeaders, column.Header)
		for i, value := range column.Values[:min(len(column.Values), len(operations))] {
			operations[i].Own[c] = value
		}
	}
}

// OwnColumns is the inverse of [Input.SetOwn].
func (in *Input) OwnColumns() (columns []OwnColumn) {
	for c, header := range in.OwnHeaders {
		column := OwnColumn{Header: header}
		for _, op := range in.Operations() {
			column.Values = append(column.Values, op.OwnValue(c))
		}
		columns = append(columns, column)
	}
	return columns
}

// OwnValue returns what the operation's row has in one of the planner's own columns. An enquiry has no row.
func (op *Operation) OwnValue(column int) Value {
	if column >= len(op.Own) {
		return Value{}
	}
	return op.Own[column]
}
