package input

import (
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// decimalMarks records which decimal marks a sheet's text is seen to use.
type decimalMarks struct {
	point, comma bool
	// chosen is the Decimal mark setting, which leaves no doubt.
	chosen parse.Mark
	// survey, if set, notes the marks of the whole sheet, so that the rows below can settle a doubt too.
	survey   func()
	surveyed bool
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

// settle returns the value of text like "1,234". If the sheet does not show yet
// what that means, it is read as a decimal, which the rest of the sheet may confirm.
func (n *numbers) settle(numeral parse.Numeral, text string, place fault.Place) float64 {
	const thousand = 1000
	m := n.marks
	if m.chosen == 0 && m.survey != nil && !m.surveyed {
		m.survey()
		m.surveyed = true
	}
	switch other := numeral.Decimal.Other(); {
	case m.chosen == numeral.Decimal:
		return numeral.Value
	case m.chosen == other:
		return numeral.Value * thousand
	case m.surveyed && m.only() == other:
		if n.firstGrouped.Row == 0 {
			n.firstGrouped = place
		}
		return numeral.Value * thousand
	}
	set := ""
	if m.survey != nil {
		set = assignment(schema.DecimalMark, schema.Point.String())
	}
	n.doubts[numeral.Decimal].Suggest(set, place, "%s is text that could mean %s or %s. Set the cell's format to General and type the number again.",
		words.Quote(text), words.Exact(numeral.Value*thousand), words.Exact(numeral.Value))
	return numeral.Value
}

func (n *numbers) reportMarks() {
	for _, mark := range []parse.Mark{'.', ','} {
		doubts := n.doubts[mark]
		if n.marks.only() != mark {
			n.r.faults.Take(doubts)
		} else if !doubts.Empty() {
			n.r.warnings.Add(doubts.Faults()[0].Place, "In this text, and any like it, %q is read as the decimal mark, as elsewhere on the sheet.", string(mark))
		}
	}
	if n.firstGrouped.Row != 0 {
		n.r.warnings.Add(n.firstGrouped, "In this text, and any like it, %q is read as a thousands separator, as the sheet's decimal mark is %q.",
			string(n.marks.only().Other()), string(n.marks.only()))
	}
}
