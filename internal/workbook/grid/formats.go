package grid

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/workbook/book"
)

// formats are a workbook's number formats.
type formats struct {
	byStyle []int          // the id of each cell style's format
	codes   map[int]string // of the custom formats
	kinds   map[int]Kind   // of the custom formats
}

func readFormats(b *book.Book) (*formats, error) {
	f := &formats{codes: map[int]string{}, kinds: map[int]Kind{}}
	if b.Styles == "" {
		return f, nil
	}
	doc, err := b.Package.XML(b.Styles)
	if err != nil {
		return nil, err
	}
	for _, custom := range doc.Root().FindElements("numFmts/numFmt") {
		id, _ := strconv.Atoi(custom.SelectAttrValue("numFmtId", ""))
		f.codes[id] = custom.SelectAttrValue("formatCode", "")
		f.kinds[id] = kindOfCode(f.codes[id])
	}
	for _, style := range doc.Root().FindElements("cellXfs/xf") {
		id, _ := strconv.Atoi(style.SelectAttrValue("numFmtId", ""))
		f.byStyle = append(f.byStyle, id)
	}
	return f, nil
}

func (f *formats) ofStyle(style int) (id int) {
	if style < len(f.byStyle) {
		return f.byStyle[style]
	}
	return 0
}

// kind says what a number in this format stands for.
func (f *formats) kind(id int) Kind {
	if kind, custom := f.kinds[id]; custom {
		return kind
	}
	return builtInKind(id)
}

// builtInKind follows ECMA-376 part 1, 18.8.30, with its East Asian and Thai formats.
func builtInKind(id int) Kind {
	within := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case within(18, 21), within(32, 33), within(45, 47), within(75, 76), within(78, 80):
		return Duration
	case within(14, 22), within(27, 36), within(50, 58), within(71, 81):
		return Date
	default:
		return Number
	}
}

var (
	elapsedUnit = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	literals    = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]|general|am/pm|a/p`)
	splitSecond = regexp.MustCompile(`s\.0+`)
)

func kindOfCode(code string) Kind {
	code = literals.ReplaceAllString(elapsedUnit.ReplaceAllString(strings.ToLower(code), "h"), "")
	code, _, _ = strings.Cut(splitSecond.ReplaceAllString(code, "s"), ";")
	switch {
	case strings.ContainsAny(code, "0#?"):
		return Number // letters beside digit places are a unit, as in 0.0 h
	case strings.Contains(code, "y") || strings.Contains(code, "d") && strings.Contains(strings.Replace(code, ":mm", "", 1), "m"):
		return Date
	case strings.ContainsAny(code, "hs"):
		return Duration
	case strings.ContainsAny(code, "dm"):
		return Date
	default:
		return Number
	}
}
