package grid

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// value is what a formula, or a part of one, comes to.
type value struct {
	kind   valueKind
	number float64 // 1 or 0 for a logical value
	text   string  // also an error's name
	area   area    // of a reference
}

type valueKind uint8

// Excel sorts numbers before text, and text before logical values.
const (
	unknownValue valueKind = iota // it cannot be calculated reliably, nor can what depends on it
	errorValue
	emptyValue
	numberValue
	textValue
	logicalValue
	referenceValue
)

func ofNumber(n float64) value {
	if math.IsNaN(n) || math.IsInf(n, 0) {
		return ofError("#NUM!")
	}
	return value{kind: numberValue, number: n}
}

func ofText(text string) value  { return value{kind: textValue, text: text} }
func ofError(name string) value { return value{kind: errorValue, text: name} }

func ofLogical(is bool) value {
	if is {
		return value{kind: logicalValue, number: 1}
	}
	return value{kind: logicalValue}
}

// ofWord is for text whose type is lost, so that TRUE and FALSE may be logical values.
func ofWord(text string) value {
	if text == "TRUE" || text == "FALSE" {
		return ofLogical(text == "TRUE")
	}
	return ofText(text)
}

func (v value) failed() bool { return v.kind == unknownValue || v.kind == errorValue }

// significant keeps the 15 digits by which Excel shows and compares a number.
func significant(n float64) float64 {
	n, _ = strconv.ParseFloat(strconv.FormatFloat(n, 'g', 15, 64), 64)
	return n + 0 // not -0
}

func (v value) String() string {
	switch v.kind {
	case numberValue:
		return strconv.FormatFloat(significant(v.number), 'f', -1, 64)
	case logicalValue:
		return strings.ToUpper(strconv.FormatBool(v.number != 0))
	default:
		return v.text
	}
}

// asNumber takes text only if it is a whole number. What other text with digits means depends on Excel's language.
func (v value) asNumber() value {
	switch whole, err := strconv.Atoi(strings.TrimSpace(v.text)); {
	case v.failed():
		return v
	case v.kind != textValue:
		return ofNumber(v.number)
	case err == nil:
		return ofNumber(float64(whole))
	case strings.ContainsAny(v.text, "0123456789"):
		return value{}
	default:
		return ofError("#VALUE!")
	}
}

// operate applies an infix operator.
func operate(a value, operator string, b value) value {
	if strings.ContainsAny(operator, "+-*/^") {
		a, b = a.asNumber(), b.asNumber()
	}
	switch {
	case a.failed():
		return a
	case b.failed():
		return b
	}
	switch operator {
	case "&":
		return ofText(a.String() + b.String())
	case "+":
		return ofNumber(a.number + b.number)
	case "-":
		return ofNumber(a.number - b.number)
	case "*":
		return ofNumber(a.number * b.number)
	case "^":
		return ofNumber(math.Pow(a.number, b.number))
	case "/":
		if b.number == 0 {
			return ofError("#DIV/0!")
		}
		return ofNumber(a.number / b.number)
	default: // a comparison, which holds if it has the sign for the outcome, as <= has for < and for =
		return ofLogical(strings.Contains(operator, []string{"<", "=", ">"}[1+compare(a, b)]))
	}
}

// compare takes an empty cell for 0, "" or FALSE, whichever the other value is like.
func compare(a, b value) int {
	switch {
	case a.kind == emptyValue:
		a.kind = b.kind
	case b.kind == emptyValue:
		b.kind = a.kind
	}
	return cmp.Or(cmp.Compare(a.kind, b.kind), cmp.Compare(significant(a.number), significant(b.number)),
		strings.Compare(strings.ToLower(a.text), strings.ToLower(b.text)))
}
