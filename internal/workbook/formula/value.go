package formula

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Value is a cell, or what a formula comes to. The zero value is an empty cell.
type Value struct {
	kind   kind
	number float64 // 1 or 0 for a logical value
	text   string  // for a failure, its reason
	read   func() (float64, bool)
}

type kind uint8

// Excel sorts numbers before text, and text before logical values.
const (
	emptyKind kind = iota
	numberKind
	textKind
	logicalKind
	failedKind
)

// Number returns a number, which may stand for a date.
func Number(n float64) Value {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return Failure("a result is too large, or is no number")
	}
	return Value{kind: numberKind, number: n + 0} // not -0
}

const longestText = 32767 // as in Excel

// Text returns text.
func Text(text string) Value {
	if len(text) > longestText {
		return Failure("a text is too long for a cell")
	}
	return Value{kind: textKind, text: text}
}

// Typed returns a cell of text. It counts as a number wherever one is wanted, if read finds one in it.
func Typed(text string, read func() (number float64, ok bool)) Value {
	if is := strings.EqualFold(text, "TRUE"); is || strings.EqualFold(text, "FALSE") {
		return logical(is)
	}
	return Value{kind: textKind, text: text, read: read}
}

// Failure returns an error value. Its reason fits after "as".
func Failure(reason string) Value { return Value{kind: failedKind, text: reason} }

func logical(is bool) Value {
	if is {
		return Value{kind: logicalKind, number: 1}
	}
	return Value{kind: logicalKind}
}

// Failed reports whether the value is an error, whose reason [Value.String] then gives.
func (v Value) Failed() bool { return v.kind == failedKind }

// Figure returns the number that a value is, or that a cell's text is read as.
func (v Value) Figure() (number float64, ok bool) {
	if v.read != nil {
		return v.read()
	}
	return v.number, v.kind == numberKind
}

func (v Value) String() string {
	switch v.kind {
	case numberKind:
		return strconv.FormatFloat(significant(v.number), 'f', -1, 64)
	case logicalKind:
		return strings.ToUpper(strconv.FormatBool(v.number != 0))
	default:
		return v.text
	}
}

// significant keeps the 15 digits by which Excel shows and compares a number.
func significant(n float64) float64 {
	n, _ = strconv.ParseFloat(words.Exact(n), 64)
	return n
}

// asNumber is for arithmetic, in which an empty cell is 0 and TRUE is 1.
func (v Value) asNumber() Value {
	if v.kind == failedKind {
		return v
	}
	if number, ok := v.Figure(); ok || v.kind != textKind {
		return Number(number)
	}
	if numeral, err := parse.Number(v.text); err == nil && !numeral.Ambiguous {
		return Number(numeral.Value)
	}
	return Failure(words.Quote(v.text) + " is not a number")
}

// operate applies a sign that stands between two values.
func operate(a Value, sign string, b Value) Value {
	if precedence[sign] > precedence["&"] {
		a, b = a.asNumber(), b.asNumber()
	}
	switch {
	case a.Failed():
		return a
	case b.Failed():
		return b
	case sign == "&":
		return Text(a.String() + b.String())
	case sign == "+":
		return Number(a.number + b.number)
	case sign == "-":
		return Number(a.number - b.number)
	case sign == "*":
		return Number(a.number * b.number)
	case sign == "^":
		return Number(math.Pow(a.number, b.number))
	case sign == "/" && b.number == 0:
		return Failure("it divides by zero, or by an empty cell")
	case sign == "/":
		return Number(a.number / b.number)
	default: // a comparison holds if it has the sign of the outcome, as <= has for < and for =
		return logical(strings.ContainsRune(sign, rune("<=>"[1+compare(a, b)])))
	}
}

// compare takes a cell's text for its number, unless the other value is plain text.
// An empty cell is 0, "" or FALSE, whichever the other value is like.
func compare(a, b Value) int {
	isPlainText := func(v Value) bool { return v.kind == textKind && v.read == nil }
	for _, v := range []*Value{&a, &b} {
		if isPlainText(a) || isPlainText(b) {
			break
		}
		if number, ok := v.Figure(); ok {
			*v = Number(number)
		}
	}
	a.kind, b.kind = cmp.Or(a.kind, b.kind), cmp.Or(b.kind, a.kind)
	return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(significant(a.number), significant(b.number)),
		strings.Compare(strings.ToLower(a.text), strings.ToLower(b.text)))
}
