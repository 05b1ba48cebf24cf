// Package words writes numbers, dates and lists the way a planner reads them.
package words

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
	"unicode"
)

// Number writes a figure with thousands separators and at most two decimals,
// or with three significant digits if that would hide it.
func Number(value float64) string {
	text := Decimal(value)
	if len(text) > 3 && text[len(text)-3] == '.' {
		return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

// Decimal is Number with both decimals kept, so that a column lines up.
func Decimal(value float64) string {
	if size := math.Abs(value); size != 0 && size < 0.1 || size >= 1e15 {
		return strconv.FormatFloat(value, 'g', 3, 64)
	}
	digits := strconv.FormatFloat(math.Abs(value), 'f', 2, 64)
	for at := len(digits) - len(".00") - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	if value < 0 {
		return "-" + digits
	}
	return digits
}

// Exact writes a figure to the 15 digits that Excel keeps.
func Exact(value float64) string { return strconv.FormatFloat(value, 'g', 15, 64) }

// Percent writes a share in whole per cent.
func Percent(share float64) string { return Number(math.Round(100*share)) + "%" }

// Chance is Percent for an estimate, which is never certain.
func Chance(share float64) string {
	switch percent := Percent(share); percent {
	case "100%":
		return ">99%"
	case "0%":
		return "<1%"
	default:
		return percent
	}
}

// Count writes "1 job" or "2,000 jobs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(float64(n)) + " " + noun
}

// Moment writes a clock time with its weekday.
func Moment(t time.Time) string { return t.Format("Mon 2 Jan 2006 15:04") }

// List writes "A, B and C", cutting a long list short.
func List(items []string, conjunction string) string {
	const most = 8
	if len(items) > most+1 {
		items = append(items[:most:most], Number(float64(len(items)-most))+" more")
	}
	return All(items, conjunction)
}

// Positions writes ascending positions as "position 3" or "positions 1 to 4 and 7".
func Positions(positions []int) string {
	var runs []string
	for first := 0; first < len(positions); {
		last := first
		for last+1 < len(positions) && positions[last+1] == positions[last]+1 {
			last++
		}
		run := strconv.Itoa(positions[first])
		if last > first {
			run = fmt.Sprintf("%s to %d", run, positions[last])
		}
		runs, first = append(runs, run), last+1
	}
	if len(positions) == 1 {
		return "position " + runs[0]
	}
	return "positions " + List(runs, "and")
}

// Line puts text on one line, with single spaces and no control characters.
func Line(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

// Shorten cuts text to at most so many characters, on one line.
func Shorten(text string, most int) string {
	runes := []rune(Line(text))
	if len(runes) > most {
		runes = append(runes[:max(most-1, 0)], '…')
	}
	return string(runes)
}

// Quote sets a planner's text apart in a message.
func Quote(text string) string { return `"` + Shorten(text, 60) + `"` }

// Sentence capitalises a message and ends it with a full stop.
func Sentence(message string) string {
	runes := []rune(strings.TrimSuffix(message, "."))
	if len(runes) == 0 {
		return ""
	}
	runes[0] = unicode.ToUpper(runes[0])
	if runes[len(runes)-1] != '?' {
		runes = append(runes, '.')
	}
	return string(runes)
}

// All is [List] with nothing cut.
func All(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// QuoteAll is [All] for a planner's texts.
func QuoteAll(texts []string, conjunction string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = Quote(text)
	}
	return All(quoted, conjunction)
}
