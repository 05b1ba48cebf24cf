package grid

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// formats are a workbook's cell styles and number formats.
type formats struct {
	styles []style
	custom map[int]numberFormat // by id
}

// style is what matters here of a cell's style.
type style struct {
	format int
	struck bool
}

type numberFormat struct {
	code, unit string
	kind       Kind
	timeOfDay  bool
}

func readFormats(b *book.Book) (*formats, error) {
	f := &formats{custom: map[int]numberFormat{}}
	if b.Styles == "" {
		return f, nil
	}
	doc, err := b.Package.XML(b.Styles)
	if err != nil {
		return nil, err
	}
	for _, custom := range entries(doc.Root().SelectElement("numFmts")) {
		code := custom.SelectAttrValue("formatCode", "")
		f.custom[number(custom, "numFmtId")] = numberFormat{code, unitOfCode(code), kindOfCode(code), showsAMOrPM(code)}
	}
	struck := map[int]bool{}
	for id, font := range entries(doc.Root().SelectElement("fonts")) {
		strike := font.SelectElement("strike")
		struck[id] = strike != nil && (strike.SelectAttr("val") == nil || opc.IsTrue(strike, "val"))
	}
	for _, xf := range entries(doc.Root().SelectElement("cellXfs")) {
		f.styles = append(f.styles, style{number(xf, "numFmtId"), struck[number(xf, "fontId")]})
	}
	return f, nil
}

// entries returns the entries of a list that may be missing. Some programs wrap
// an entry in AlternateContent, whose Fallback is the one meant for other programs.
func entries(list *etree.Element) (all []*etree.Element) {
	if list == nil {
		return nil
	}
	for _, child := range list.ChildElements() {
		if child.Tag == "AlternateContent" {
			all = append(all, entries(cmp.Or(child.SelectElement("Fallback"), child.SelectElement("Choice")))...)
		} else {
			all = append(all, child)
		}
	}
	return all
}

func number(element *etree.Element, attribute string) int {
	n, _ := strconv.Atoi(element.SelectAttrValue(attribute, ""))
	return n
}

func (f *formats) style(id int) style {
	if 0 <= id && id < len(f.styles) {
		return f.styles[id]
	}
	return style{}
}

// kind says what a number in this format stands for.
func (f *formats) kind(id int) Kind {
	if format, ok := f.custom[id]; ok {
		return format.kind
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

// codeToken matches, in turn: quoted text, an escaped character, what is not shown as text, and any other character.
var codeToken = regexp.MustCompile(`(?i)"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|general|e[+-]|[0#?.,%@]|(.)`)

// unitOfCode returns the text that a format shows beside a positive number.
func unitOfCode(code string) string {
	var text strings.Builder
	for _, token := range codeToken.FindAllStringSubmatch(code, -1) {
		if token[3] == ";" {
			break
		}
		text.WriteString(token[1] + token[2] + token[3])
	}
	if !strings.ContainsFunc(text.String(), unicode.IsLetter) {
		return ""
	}
	return strings.TrimSpace(text.String())
}

func showsAMOrPM(code string) bool {
	code = strings.ToLower(code)
	// The system's own time format is stored with AM/PM, but shows 24 hours in most countries.
	if strings.Contains(code, "[$-f400]") || strings.Contains(code, "[$-x-systime]") {
		return false
	}
	return strings.Contains(code, "am/pm") || strings.Contains(code, "a/p") || strings.Contains(code, "上午/下午")
}
