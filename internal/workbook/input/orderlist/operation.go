package orderlist

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// Operation is what a row has under Operation: a number, a name or nothing.
type Operation struct {
	Label    string
	number   float64
	IsNumber bool
}

// OperationIn reads a cell of the Operation column.
func OperationIn(r *values.Reader, cell grid.Cell) Operation {
	if content.IsPlaceholder(cell) {
		return Operation{}
	}
	label := words.Line(r.TextOf(cell))
	if cell.Kind == grid.Number {
		return Operation{label, cell.Number, true}
	}
	numeral, err := parse.Number(label)
	if numeral.Ambiguous {
		numeral.Value *= 1000 // 1,000 follows 990
	}
	return Operation{label, numeral.Value, err == nil}
}

// OperationKey is the same for two spellings of one operation, such as 10 and 0010.
type OperationKey struct {
	name   string
	number float64
}

// Key returns the operation's key.
func (o Operation) Key() OperationKey {
	if o.IsNumber {
		return OperationKey{number: o.number}
	}
	return OperationKey{name: spelling.Key(o.Label)}
}

// Is reports whether two are one operation. A blank is like no other.
func (o Operation) Is(other Operation) bool {
	return o.Label != "" && other.Label != "" && o.Key() == other.Key()
}

// PutInSequence sorts an order's rows by their Sequence or, if they have none, by their operations' numbers.
// Unless all have a number, they stay as listed.
func (l *List) PutInSequence(rows []Row) {
	turn := func(row Row) Operation { return row.Operation }
	if len(rows) > 1 && slices.ContainsFunc(rows, func(row Row) bool { return !content.IsNoNumber(row.sequenceCell()) }) {
		turn = func(row Row) Operation { return OperationIn(l.Reader, row.sequenceCell()) }
		for _, row := range rows {
			place := l.Place(row.Block.Columns.Sequence.Index, row.Number)
			if !content.ReportBroken(&l.Reader.Faults, row.sequenceCell(), place) && !turn(row).IsNumber {
				l.Reader.Faults.Add(place, "This row has no number under %s, though others of %s have. Type its turn, such as 20.", schema.Sequence, words.Quote(row.Name))
			}
		}
	}
	if !slices.ContainsFunc(rows, func(row Row) bool { return !turn(row).IsNumber }) {
		slices.SortStableFunc(rows, func(a, b Row) int { return cmp.Compare(turn(a).number, turn(b).number) })
	}
}

func (row Row) sequenceCell() grid.Cell { return row.At(row.Block.Columns.Sequence.Index) }

var numberedLabel = regexp.MustCompile(`(?i)^(?:op|step)?\W*([0-9]{1,6})`)

// SeemsToPrecede reports whether a label has a lower number than another, as "Op 10" and "10 Saw" have beside "20".
func (o Operation) SeemsToPrecede(other Operation) bool {
	own, others := numberedLabel.FindStringSubmatch(o.Label), numberedLabel.FindStringSubmatch(other.Label)
	if own == nil || others == nil || o.IsNumber && other.IsNumber && o.number > other.number {
		return false
	}
	a, _ := strconv.Atoi(own[1])
	b, _ := strconv.Atoi(others[1])
	return a < b
}
