package formula

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	endToken tokenKind = iota
	columnToken
	numberToken
	textToken
	nameToken
	signToken
)

type token struct {
	kind tokenKind
	text string
	at   int
}

const (
	namePattern = `[\pL_][\pL\pN_.]*`
	// An apostrophe lets a header hold a bracket, as in Excel. A matching pair needs none.
	columnPattern = `(?:` + namePattern + `|'(?:[^']|'')+')?\[(?:'[\[\]']|\[[^\[\]]*\]|[^\[\]])+\]`
)

var (
	plainName = regexp.MustCompile(namePattern)
	// Each group is a kind of token, in the order of the constants.
	nextToken = regexp.MustCompile(`^(?:(` + columnPattern + `)|((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|("(?:[^"]|"")*")|(` + namePattern + `)|(<=|>=|<>|[-+*/^&=<>%(),;]))`)
)

// scan is our own, as the usual tokeniser for Excel's formulas takes no semicolons, and does not say where a token is.
func scan(text string) (tokens []token, _ *Mistake) {
	for rest := text; ; {
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
		t := token{at: 1 + utf8.RuneCountInString(text[:len(text)-len(rest)])}
		if rest == "" {
			return append(withDecimalCommas(tokens), t), nil
		}
		groups := nextToken.FindStringSubmatch(rest)
		if groups == nil {
			return nil, &Mistake{t.at, whyNoToken(rest)}
		}
		for t.kind = columnToken; groups[t.kind] == ""; {
			t.kind++
		}
		t.text, rest = groups[0], rest[len(groups[0]):]
		tokens = append(tokens, t)
	}
}

func whyNoToken(rest string) string {
	switch rest[0] {
	case '[':
		return "this bracket needs a header and then a ]."
	case '"':
		return "this text has no closing quotation mark. Add one."
	default:
		return `this sign has no meaning here. Write a column as [Header], and text as "text".`
	}
}

// withDecimalCommas reads 0,5 as a number in a formula whose arguments are parted by semicolons.
func withDecimalCommas(tokens []token) (joined []token) {
	hasSemicolon := false
	for _, t := range tokens {
		hasSemicolon = hasSemicolon || t.text == ";"
	}
	for _, t := range tokens {
		if n := len(joined); hasSemicolon && n >= 2 && t.kind == numberToken {
			whole, comma := &joined[n-2], joined[n-1]
			if whole.kind == numberToken && comma.text == "," && whole.at+len(whole.text)+1 == t.at {
				whole.text, joined = whole.text+"."+t.text, joined[:n-1]
				continue
			}
		}
		joined = append(joined, t)
	}
	return joined
}

var (
	tableAndHeader = regexp.MustCompile(`(?s)^(?:'((?:[^']|'')+)'|([^\[]*))\[(?:@?\[([^\[\]]*)\]|@?(.*))\]$`)
	escaped        = regexp.MustCompile(`'([\[\]#@'])`)
)

// column takes apart such as 'orders.csv'[Due] and [@[Run time]].
func (t token) column() (table, header string) {
	parts := tableAndHeader.FindStringSubmatch(t.text)
	return strings.ReplaceAll(parts[1], "''", "'") + parts[2], escaped.ReplaceAllString(parts[3]+parts[4], "$1")
}
