// Package parse reads numbers, dates and headers the way people type them.
// Where text could mean two things, it says so rather than guess.
package parse

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// ErrUnreadable means that the text is not of the kind asked for.
var ErrUnreadable = errors.New("unreadable")

// Mark is a decimal mark, '.' or ','; zero is none.
type Mark byte

// Other returns the mark that groups thousands where m is the decimal mark.
func (m Mark) Other() Mark { return '.' + ',' - m }

// Numeral is a number read from text.
type Numeral struct {
	Value float64
	// Decimal is the decimal mark that the writer uses, if the text shows it.
	Decimal Mark
	// Ambiguous is set for text like "1,234". Value then takes Decimal for the
	// decimal mark, though it may be grouping thousands.
	Ambiguous bool
}

var (
	numeral   = regexp.MustCompile(`^([+-]?)([0-9.,' ]*[0-9][.,]?)([eE][+-]?[0-9]+)? ?(%?)$`)
	grouped   = regexp.MustCompile(`^[1-9][0-9]{0,2}(?:(?:_[0-9]{3})+|(?:_[0-9]{2})+_[0-9]{3})$`)
	lookalike = strings.NewReplacer("−", "-", "–", "-", "’", "'", "‘", "'", "\u200b", "", "\ufeff", "", "\u200e", "", "\u200f", "")
)

// plain folds full-width characters, odd spaces and typographic signs to ASCII.
func plain(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r <= ' ' || r > unicode.MaxASCII }) {
		return text
	}
	return strings.Join(strings.Fields(lookalike.Replace(norm.NFKC.String(text))), " ")
}

// Number reads a number with either decimal mark, any thousands separator,
// and perhaps a currency or per cent sign. The value is finite.
func Number(text string) (Numeral, error) {
	if whole, err := strconv.ParseUint(text, 10, 32); err == nil {
		return Numeral{Value: float64(whole)}, nil // most of an export's numbers, and many times quicker
	}
	// Folding would run these into the digits before them: 10² is not 102.
	if strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.No, r) }) {
		return Numeral{}, ErrUnreadable
	}
	bare := strings.TrimFunc(plain(text), func(r rune) bool { return r == ' ' || r == '\'' || unicode.Is(unicode.Sc, r) })
	parts := numeral.FindStringSubmatch(bare)
	if parts == nil {
		return Numeral{}, ErrUnreadable
	}
	sign, digits, exponent, percent := parts[1], strings.TrimSpace(parts[2]), parts[3], parts[4]

	var n Numeral
	whole, fraction := digits, ""
	if last := strings.LastIndexAny(digits, ".,"); last >= 0 {
		n.Decimal = Mark(digits[last])
		if strings.IndexByte(digits, digits[last]) < last {
			n.Decimal = n.Decimal.Other() // a mark that repeats groups thousands
		} else {
			whole, fraction = digits[:last], digits[last+1:]
			n.Ambiguous = exponent == "" && grouped.MatchString(whole+"_"+fraction)
		}
	}
	if at := strings.IndexAny(whole, ".,' "); at >= 0 {
		separator := whole[at : at+1]
		if !grouped.MatchString(strings.ReplaceAll(whole, separator, "_")) {
			return Numeral{}, ErrUnreadable
		}
		whole = strings.ReplaceAll(whole, separator, "")
	}
	var err error
	if n.Value, err = strconv.ParseFloat(sign+whole+"."+fraction+exponent, 64); err != nil {
		return Numeral{}, ErrUnreadable
	}
	if percent != "" {
		n.Value /= 100
	}
	return n, nil
}
