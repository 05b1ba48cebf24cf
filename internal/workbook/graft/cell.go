package graft

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
)

// Cell is a cell to be written. The zero Cell is left out.
type Cell struct {
	style    int
	text     string
	formula  string
	number   float64
	isNumber bool
}

// Text returns a cell that holds a string, which Excel never takes for a formula or a number.
func (s *Styles) Text(text string, style Style) Cell { return Cell{style: s.ID(style), text: text} }

// Number returns a cell that holds a number, or if formula is not empty its stored value.
func (s *Styles) Number(value float64, formula string, style Style) Cell {
	return Cell{style: s.ID(style), number: value, formula: formula, isNumber: true}
}

func (c Cell) write(out *bytes.Buffer, column, row string) {
	if c == (Cell{}) {
		return
	}
	put := func(pieces ...string) {
		for _, piece := range pieces {
			out.WriteString(piece)
		}
	}
	put(`<c r="`, column, row, `" s="`, strconv.Itoa(c.style))
	switch {
	case c.isNumber:
		put(`">`)
		if c.formula != "" {
			put("<f>", escapeXML(c.formula), "</f>")
		}
		put("<v>")
		out.Write(strconv.AppendFloat(out.AvailableBuffer(), c.number, 'f', -1, 64))
		put("</v></c>")
	case c.text == "":
		put(`"/>`)
	case c.text != strings.TrimSpace(c.text) || strings.Contains(c.text, "\n"):
		put(`" t="inlineStr"><is><t xml:space="preserve">`, escapeXML(Escape(c.text)), "</t></is></c>")
	default:
		put(`" t="inlineStr"><is><t>`, escapeXML(Escape(c.text)), "</t></is></c>")
	}
}

func escapeXML(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' || r == '&' || r == '<' || r == '>' || r == '"' }) {
		return text
	}
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder does not fail
	return escaped.String()
}

// needsEscape matches what XML cannot hold, and the start of what a reader would take for an escape.
var needsEscape = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f]|_x[[:xdigit:]]{4}`)

// Escape returns text as a cell stores it: cut to Excel's limit, and with control
// characters spelled _xHHHH_. Escaping it for XML is a separate step.
func Escape(text string) string {
	const mostUnits = 32767
	if len(text) > mostUnits {
		units := utf16.Encode([]rune(text))
		text = string(utf16.Decode(units[:min(len(units), mostUnits)]))
	}
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == '_' }) {
		return text
	}
	return needsEscape.ReplaceAllStringFunc(text, func(found string) string { return fmt.Sprintf("_x%04X_%s", found[0], found[1:]) })
}
