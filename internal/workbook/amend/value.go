package amend

import (
	"math"
	"strconv"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/workbook/graft"
	"github.com/duewindow/duewindow/internal/workbook/grid"
)

// value is what a cell is to hold. The zero value clears it.
type value struct {
	text     string
	number   float64
	isNumber bool
	formula  string // Excel works out its value
	isArray  bool
	// look is how it must be shown. Text can be shown in any way, unless this is [grid.AsText].
	look grid.Look
	// style, if set, takes the place of the cell's own.
	style *graft.Style
	// styleOf, if set, is the cell that this one is to look like.
	styleOf position
}

func text(s string) value { return value{text: s} }

// name is text that stays text when the planner edits it, as 007 must.
func name(s string) value { return value{text: s, look: grid.AsText} }

func number(n float64, look grid.Look) value { return value{number: n, isNumber: true, look: look} }

// moment is a date, with its time unless that is midnight.
func (e *edit) moment(t time.Time) value {
	switch {
	case t.IsZero():
		return value{}
	case calendar.IsMidnight(t.Truncate(time.Second)):
		return number(e.book.Serial(t), grid.AsDate)
	default:
		return number(e.book.Serial(t), grid.AsDateAndTime)
	}
}

func (e *edit) timeOfDay(since time.Duration) value {
	return number(e.book.Serial(e.book.Epoch.Add(since)), grid.AsTime)
}

const (
	dateAndTimeFormat = `yyyy\-mm\-dd\ hh:mm`
	dateFormat        = `yyyy\-mm\-dd`
	timeFormat        = "hh:mm"
	textFormat        = "@"
)

// format returns the number format for a cell whose own has the wrong look.
func (v value) format() string {
	switch v.look {
	case grid.AsPercentage:
		if percent := v.number * 100; math.Abs(percent-math.Round(percent)) > 1e-9 {
			return "0.0#%"
		}
		return "0%"
	case grid.AsText:
		return textFormat
	case grid.AsDate:
		return dateFormat
	case grid.AsDateAndTime:
		return dateAndTimeFormat
	case grid.AsTime:
		if v.isEndOfDay() {
			return "[hh]:mm"
		}
		return timeFormat
	default:
		return "General"
	}
}

// isEndOfDay reports whether the value is 24:00, which the usual formats show as 00:00.
func (v value) isEndOfDay() bool { return v.look == grid.AsTime && v.number == 1 }

// styleFor returns the style that shows a value rightly, and is otherwise the one given.
func (e *edit) styleFor(v value, style int) int {
	switch {
	case v.style != nil:
		return e.graft.Styles.ID(*v.style)
	case !v.isNumber && v.look != grid.AsText, e.cells.LookOf(style) == v.look && !v.isEndOfDay():
		return style
	}
	key := restyling{style, v.format()}
	if _, known := e.restyled[key]; !known {
		e.restyled[key] = e.graft.Styles.WithFormat(style, key.format)
	}
	return e.restyled[key]
}

type restyling struct {
	style  int
	format string
}

// cellXML writes a cell. Text goes into the cell itself, so that the shared strings stay as they are.
func (m *markup) cellXML(at position, style int, v value) string {
	attributes := ` r="` + at.String() + `"`
	if style != 0 {
		attributes += ` s="` + strconv.Itoa(style) + `"`
	}
	switch {
	case v.isArray:
		return m.tag("c", attributes, m.tag("f", ` t="array" ref="`+at.String()+`"`, escape(v.formula)))
	case v.formula != "":
		return m.tag("c", attributes, m.tag("f", "", escape(v.formula)))
	case v.isNumber:
		return m.tag("c", attributes, m.tag("v", "", strconv.FormatFloat(v.number, 'g', -1, 64)))
	case v.text != "":
		return m.tag("c", attributes+` t="inlineStr"`, m.tag("is", "", m.tag("t", ` xml:space="preserve"`, escape(graft.Escape(v.text)))))
	default:
		return m.tag("c", attributes, "")
	}
}
