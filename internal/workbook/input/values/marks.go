package values

import (
	"iter"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// decimalMarks records which decimal marks a sheet's text is seen to use.
type decimalMarks struct {
	point, comma bool
	// chosen is the Decimal mark setting, which leaves no doubt.
	chosen parse.Mark
	// scan, if set, notes the marks of the whole sheet, so that the rows below can settle a doubt too.
	scan    func()
	scanned bool
}

func (m *decimalMarks) note(n parse.Numeral) {
	if !n.Ambiguous {
		m.point, m.comma = m.point || n.Decimal == '.', m.comma || n.Decimal == ','
	}
}

// only returns the one mark that has been seen, or zero.
func (m *decimalMarks) only() parse.Mark {
	switch {
	case m.point == m.comma:
		return 0
	case m.point:
		return '.'
	default:
		return ','
	}
}

// SettleMarksBy says how to read text like "1,234": by the chosen mark or, if that is zero, by the marks in these cells.
func (n *Numbers) SettleMarksBy(chosen parse.Mark, cells iter.Seq[grid.Cell]) {
	n.marks.chosen = chosen
	n.marks.scan = func() {
		for cell := range cells {
			if cell.Kind == grid.Text {
				numeral, _, _ := parse.Quantity(cell.Text)
				n.marks.note(numeral)
			}
		}
	}
}

// settle returns the value of text like "1,234". If the sheet does not show yet
// what that means, it is read as a decimal, which the rest of the sheet may confirm.
func (n *Numbers) settle(numeral parse.Numeral, text string, place fault.Place) float64 {
	const thousand = 1000
	m := n.marks
	if m.chosen == 0 && m.scan != nil && !m.scanned {
		m.scan()
		m.scanned = true
	}
	switch other := numeral.Decimal.Other(); {
	case m.chosen == numeral.Decimal:
		return numeral.Value
	case m.chosen == other:
		return numeral.Value * thousand
	case m.scanned && m.only() == other:
		if n.firstGrouped.Row == 0 {
			n.firstGrouped = place
		}
		return numeral.Value * thousand
	}
	set := ""
	if m.scan != nil {
		set = remedy.Set(schema.DecimalMark, schema.Point.String())
	}
	n.doubts[numeral.Decimal].Suggest(set, place, "%s is text that could mean %s or %s. Set the cell's format to General and type the number again.",
		words.Quote(text), words.Exact(numeral.Value*thousand), words.Exact(numeral.Value))
	return numeral.Value
}

func (n *Numbers) reportMarks() {
	for _, mark := range []parse.Mark{'.', ','} {
		doubts := n.doubts[mark]
		if n.marks.only() != mark {
			n.r.Faults.Take(doubts)
		} else if !doubts.Empty() {
			n.r.Warnings.Add(doubts.Faults()[0].Place, "In this text, and any like it, %q is read as the decimal mark, as elsewhere on the sheet.", string(mark))
		}
	}
	if n.firstGrouped.Row != 0 {
		n.r.Warnings.Add(n.firstGrouped, "In this text, and any like it, %q is read as a thousands separator, as the sheet's decimal mark is %q.",
			string(n.marks.only().Other()), string(n.marks.only()))
	}
}
