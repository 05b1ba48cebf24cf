package formula

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// The limits of a formula.
const (
	mostCharacters = 2000
	deepest        = 64
)

// Parse reads a formula, which may begin with = and may part its arguments with commas or semicolons.
func Parse(text string) (*Formula, *Mistake) {
	if utf8.RuneCountInString(text) > mostCharacters {
		return nil, &Mistake{mostCharacters + 1, fmt.Sprintf("a formula may have at most %s. Shorten it.", words.Count(mostCharacters, "character"))}
	}
	tokens, mistake := scan(text)
	if mistake != nil {
		return nil, mistake
	}
	p := &parser{Formula: &Formula{Text: text}, tokens: tokens}
	p.takeIf("=")
	p.root = p.above(0)
	if p.tokens[0].kind != endToken {
		p.expected("a sign such as * or &, or the end,")
	}
	if p.mistake != nil {
		return nil, p.mistake
	}
	return p.Formula, nil
}

// parser reads by precedence climbing. After a mistake it sees only the end, so it unwinds by itself.
type parser struct {
	*Formula
	tokens  []token // those that are left, and then the end
	depth   int
	lookup  *Lookup // whose table's columns are being read; nil for the formula's own
	mistake *Mistake
}

func (p *parser) fail(at token, problem string) expression {
	if p.mistake == nil {
		p.mistake, p.tokens = &Mistake{at.at, problem}, p.tokens[len(p.tokens)-1:]
	}
	return nil
}

func (p *parser) expected(what string) expression {
	next := p.tokens[0]
	if next.kind == endToken {
		return p.fail(next, "it ends where "+what+" must come.")
	}
	return p.fail(next, words.Quote(next.text)+" stands where "+what+" must come.")
}

func (p *parser) take() token {
	t := p.tokens[0]
	p.tokens = p.tokens[min(1, len(p.tokens)-1):]
	return t
}

func (p *parser) takeIf(sign string) bool {
	isNext := p.tokens[0].text == sign
	if isNext {
		p.take()
	}
	return isNext
}

var precedence = map[string]int{"=": 1, "<>": 1, "<": 1, "<=": 1, ">": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}

// above reads operands for as long as the signs between them bind more tightly than the given precedence.
func (p *parser) above(least int) expression {
	left := p.operand()
	for precedence[p.tokens[0].text] > least {
		sign := p.take().text
		left = infix(left, sign, p.above(precedence[sign]))
	}
	return left
}

func infix(left expression, sign string, right expression) expression {
	return func(cells []Value) Value { return operate(left(cells), sign, right(cells)) }
}

func constant(v Value) expression { return func([]Value) Value { return v } }

func (p *parser) operand() (e expression) {
	p.depth++
	defer func() { p.depth-- }()
	switch next := p.tokens[0]; {
	case p.depth > deepest:
		return p.fail(next, fmt.Sprintf("a formula may be nested at most %d deep. Simplify it.", deepest))
	case p.takeIf("-"):
		return infix(constant(Number(0)), "-", p.operand())
	case p.takeIf("+"):
		return p.operand()
	case p.takeIf("("):
		e = p.above(0)
		p.close()
	case next.kind == columnToken:
		e = p.column(p.take())
	case next.kind == textToken:
		e = constant(Text(strings.ReplaceAll(p.take().text[1:len(next.text)-1], `""`, `"`)))
	case next.kind == numberToken:
		number, err := strconv.ParseFloat(p.take().text, 64)
		if e = constant(Number(number)); err != nil {
			return p.fail(next, words.Quote(next.text)+" is no number that Excel can hold. Change it.")
		}
	case next.kind == nameToken:
		e = p.named(p.take())
	default:
		return p.expected(`a [column], a number or "text"`)
	}
	for p.takeIf("%") {
		e = infix(e, "/", constant(Number(100)))
	}
	return e
}

func (p *parser) close() {
	if !p.takeIf(")") {
		p.expected("a closing bracket")
	}
}

func (p *parser) takeSeparator() bool { return p.takeIf(",") || p.takeIf(";") }

func (p *parser) column(t token) expression {
	table, header := t.column()
	columns := &p.Columns
	switch l := p.lookup; {
	case l == nil && table != "":
		return p.fail(t, "another table's column can only be looked up. Write such as XLOOKUP([Part], Times[Part], Times[Hours]).")
	case l == nil:
	case table == "" || l.Table != "" && !strings.EqualFold(table, l.Table):
		return p.fail(t, "XLOOKUP takes the column to search and the column to give from one table. Write both as Table[Header].")
	default:
		l.Table, columns = table, &l.Columns
	}
	at := slices.IndexFunc(*columns, func(c Column) bool { return c.Header == header })
	if at < 0 {
		at, *columns = len(*columns), append(*columns, Column{header, t.at})
	}
	return func(cells []Value) Value { return cells[at] }
}

// named reads TRUE, FALSE or a function's call.
func (p *parser) named(t token) expression {
	name := strings.ToUpper(t.text)
	f, isKnown := functions[name]
	switch {
	case name == "TRUE", name == "FALSE":
		if p.takeIf("(") {
			p.close()
		}
		return constant(logical(name == "TRUE"))
	case !p.takeIf("("):
		return p.fail(t, fmt.Sprintf(`%s is no column and no text. Write [%s] or "%[2]s".`, words.Quote(t.text), t.text))
	case name == lookupName:
		return p.lookUp(t)
	case !isKnown:
		return p.fail(t, fmt.Sprintf("there is no function %s. Use %s or %s.", name, strings.Join(slices.Sorted(maps.Keys(functions)), ", "), lookupName))
	}
	arguments := []expression{p.above(0)}
	for p.takeSeparator() {
		arguments = append(arguments, p.above(0))
	}
	if p.close(); len(arguments) < f.fewest || len(arguments) > f.most {
		return p.fail(t, fmt.Sprintf("write it as %s(%s).", name, f.arguments))
	}
	return func(cells []Value) Value { return f.apply(&call{arguments: arguments, cells: cells}) }
}

// lookUp reads the arguments of XLOOKUP. The second and the third are worked out on the other table's rows.
func (p *parser) lookUp(name token) expression {
	const usage = `write it as XLOOKUP([Part], Times[Part], Times[Hours]), with a fourth argument for what is not found if you wish.`
	l, isNested := &Lookup{}, p.lookup != nil
	next := func() expression {
		if !p.takeSeparator() {
			return p.fail(name, usage)
		}
		return p.above(0)
	}
	wanted := p.above(0)
	p.lookup = l
	l.key, l.result = next(), next()
	p.lookup, p.Lookups = nil, append(p.Lookups, l)
	if p.takeSeparator() {
		l.otherwise = p.above(0)
	}
	if isNested || l.Table == "" || !p.takeIf(")") {
		return p.fail(name, usage)
	}
	return func(cells []Value) Value { return l.find(wanted(cells), cells) }
}
