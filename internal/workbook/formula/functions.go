package formula

import (
	"math"
	"slices"
	"strings"
)

type function struct {
	arguments    string // as a message shows them
	fewest, most int
	work         func(*call) Value
}

const many = 255

var functions = map[string]function{
	"IF":         {"test, if true, if false", 2, 3, choose},
	"IFERROR":    {"value, if it fails", 2, 2, ifError},
	"AND":        {"test, test", 1, many, func(c *call) Value { return logical(!slices.Contains(c.tests(), false)) }},
	"OR":         {"test, test", 1, many, func(c *call) Value { return logical(slices.Contains(c.tests(), true)) }},
	"NOT":        {"test", 1, 1, func(c *call) Value { return logical(c.number(0) == 0) }},
	"MIN":        {"number, number", 1, many, func(c *call) Value { return extreme(c.numbers(), slices.Min) }},
	"MAX":        {"number, number", 1, many, func(c *call) Value { return extreme(c.numbers(), slices.Max) }},
	"ROUND":      {"number, digits", 2, 2, func(c *call) Value { return round(c, math.Round) }},
	"ROUNDUP":    {"number, digits", 2, 2, func(c *call) Value { return round(c, math.Ceil) }},
	"LEFT":       {"text, how many", 1, 2, func(c *call) Value { return part(c.text(0), 0, c.count(1, 0)) }},
	"RIGHT":      {"text, how many", 1, 2, right},
	"MID":        {"text, from, how many", 3, 3, func(c *call) Value { return part(c.text(0), c.count(1, 1)-1, c.count(2, 0)) }},
	"TRIM":       {"text", 1, 1, func(c *call) Value { return Text(strings.Join(strings.Fields(c.text(0)), " ")) }},
	"SUBSTITUTE": {"text, old, new", 3, 4, substitute},
}

// apply returns the first failure among the arguments that the function used, or else its result.
func (f function) apply(c *call) Value {
	if result := f.work(c); !c.failure.Failed() {
		return result
	}
	return c.failure
}

// call hands a function its arguments, each worked out when it is asked for.
type call struct {
	arguments []expression
	cells     []Value
	failure   Value
}

func (c *call) value(i int) Value { return c.arguments[i](c.cells) }

func (c *call) checked(v Value) Value {
	if v.Failed() && !c.failure.Failed() {
		c.failure = v
	}
	return v
}

func (c *call) number(i int) float64 { return c.checked(c.value(i).asNumber()).number }

func (c *call) text(i int) string { return c.checked(c.value(i)).String() }

// count returns a whole number that must not be under the least, or 1 if the argument is left out.
func (c *call) count(i, least int) int {
	if i >= len(c.arguments) {
		return 1
	}
	number := c.number(i)
	if number < float64(least) {
		c.checked(Failure("a position or a length in a text is too small"))
	}
	return max(least, int(min(max(number, 0), math.MaxInt32)))
}

// numbers passes over empty cells, and cells of words.
func (c *call) numbers() (numbers []float64) {
	for i := range c.arguments {
		v := c.value(i)
		if _, isFigure := v.Figure(); v.kind != emptyKind && (isFigure || v.read == nil) {
			numbers = append(numbers, c.checked(v.asNumber()).number)
		}
	}
	return numbers
}

func (c *call) tests() (tests []bool) {
	for _, number := range c.numbers() {
		tests = append(tests, number != 0)
	}
	if tests == nil {
		c.checked(Failure("AND or OR has nothing to test"))
	}
	return tests
}

func choose(c *call) Value {
	switch {
	case c.number(0) != 0:
		return c.value(1)
	case len(c.arguments) > 2:
		return c.value(2)
	default:
		return logical(false)
	}
}

func ifError(c *call) Value {
	if v := c.value(0); !v.Failed() {
		return v
	}
	return c.value(1)
}

func extreme(numbers []float64, pick func([]float64) float64) Value {
	if len(numbers) == 0 {
		return Number(0)
	}
	return Number(pick(numbers))
}

// round goes by the number's size, so that ROUNDUP goes away from zero.
func round(c *call, whole func(float64) float64) Value {
	const mostDigits = 100
	number := c.number(0)
	scale := math.Pow10(int(min(max(c.number(1), -mostDigits), mostDigits)))
	return Number(math.Copysign(whole(significant(math.Abs(number)*scale))/scale, number))
}

func part(text string, from, count int) Value {
	letters := []rune(text)
	letters = letters[min(from, len(letters)):]
	return Text(string(letters[:min(count, len(letters))]))
}

func right(c *call) Value {
	letters := []rune(c.text(0))
	return Text(string(letters[max(0, len(letters)-c.count(1, 0)):]))
}

// substitute replaces every occurrence, or only the one that a fourth argument counts.
func substitute(c *call) Value {
	text, old, replacement, which := c.text(0), c.text(1), c.text(2), c.count(3, 1)
	switch parts := strings.SplitN(text, old, min(which, len(text))+1); {
	case old == "" || len(parts) <= which:
		return Text(text)
	case len(c.arguments) == 4:
		return Text(strings.Join(parts[:which], old) + replacement + parts[which])
	default:
		// Any more would be too long for a cell, and could fill the memory first.
		return Text(strings.Replace(text, old, replacement, 1+longestText/max(1, len(replacement))))
	}
}
