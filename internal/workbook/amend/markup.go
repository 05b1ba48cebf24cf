package amend

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
)

// markup is an XML part that is changed by splicing, so that the bytes between the changes stay as they are.
type markup struct {
	source  []byte
	root    *element
	splices []splice
}

// element is an element, and where it lies in the source.
type element struct {
	name       xml.Name // Space is its prefix
	attributes []xml.Attr
	children   []*element
	// The tags are source[start:contentStart] and source[contentEnd:end]. With <a/> the second is empty.
	start, contentStart, contentEnd, end int
}

type splice struct {
	start, end int
	text       string
}

var errUnbalanced = errors.New("its tags do not match")

func parseMarkup(source []byte) (*markup, error) {
	decoder, document := xml.NewDecoder(bytes.NewReader(source)), &element{}
	open := []*element{document}
	for {
		start := int(decoder.InputOffset())
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		current := open[len(open)-1]
		switch tag := token.(type) {
		case xml.StartElement:
			child := &element{name: tag.Name, attributes: tag.Attr, start: start, contentStart: int(decoder.InputOffset())}
			current.children, open = append(current.children, child), append(open, child)
		case xml.EndElement:
			if tag.Name != current.name {
				return nil, errUnbalanced
			}
			current.contentEnd, current.end, open = start, int(decoder.InputOffset()), open[:len(open)-1]
		}
	}
	if len(open) > 1 || len(document.children) != 1 {
		return nil, errUnbalanced
	}
	return &markup{source: source, root: document.children[0]}, nil
}

// child returns the first child with this name, or nil. e may be nil, here and in the next three.
func (e *element) child(name string) *element {
	if children := e.named(name); len(children) > 0 {
		return children[0]
	}
	return nil
}

func (e *element) named(name string) []*element {
	if e == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(e.children), func(child *element) bool { return child.name.Local != name })
}

func (e *element) attribute(name string) string {
	if e == nil {
		return ""
	}
	for _, attribute := range e.attributes {
		if attribute.Name == (xml.Name{Local: name}) {
			return attribute.Value
		}
	}
	return ""
}

func (e *element) number(attribute string) int {
	n, _ := strconv.Atoi(e.attribute(attribute))
	return n
}

func (e *element) isTrue(attribute string) bool {
	return e.attribute(attribute) == "1" || e.attribute(attribute) == "true"
}

// text returns the characters within an element, which may be nil.
func (m *markup) text(e *element) (text string) {
	if e != nil {
		_ = xml.Unmarshal(m.source[e.start:e.end], &text) // it has been parsed once
	}
	return text
}

// tag writes a new element in the sheet's namespace. attributes and content are XML already.
func (m *markup) tag(name, attributes, content string) string {
	if prefix := m.root.name.Space; prefix != "" {
		name = prefix + ":" + name
	}
	if content == "" {
		return fmt.Sprintf("<%s%s/>", name, attributes)
	}
	return fmt.Sprintf("<%s%s>%s</%[1]s>", name, attributes, content)
}

func (m *markup) replace(e *element, text string) {
	m.splices = append(m.splices, splice{e.start, e.end, text})
}

func (m *markup) insertBefore(e *element, text string) {
	m.splices = append(m.splices, splice{e.start, e.start, text})
}

// insertAfter adds to a parent behind one of its children, or at the front if that is nil.
// An element with no closing tag may be added to only once.
func (m *markup) insertAfter(parent, child *element, text string) {
	switch {
	case child != nil:
		m.splices = append(m.splices, splice{child.end, child.end, text})
	case parent.contentEnd < parent.end:
		m.splices = append(m.splices, splice{parent.contentStart, parent.contentStart, text})
	default:
		name := bytes.FieldsFunc(m.source[parent.start:parent.end], func(r rune) bool { return r <= ' ' || r == '<' || r == '/' })[0]
		m.splices = append(m.splices, splice{parent.end - len("/>"), parent.end, fmt.Sprintf(">%s</%s>", text, name)})
	}
}

var attributePattern = regexp.MustCompile(`\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')`)

// setAttribute changes an attribute that the element has. An empty value removes it.
func (m *markup) setAttribute(e *element, name, value string) {
	tag, text := m.source[e.start:e.contentStart], ""
	if value != "" {
		text = fmt.Sprintf(" %s=%q", name, value)
	}
	for _, at := range attributePattern.FindAllSubmatchIndex(tag, -1) {
		if string(tag[at[2]:at[3]]) == name {
			m.splices = append(m.splices, splice{e.start + at[0], e.start + at[1], text})
		}
	}
}

// write writes the source with its changes. What is inserted at one place keeps its order.
func (m *markup) write(w io.Writer) error {
	slices.SortStableFunc(m.splices, func(a, b splice) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	var out bytes.Buffer
	at := 0
	for _, s := range m.splices {
		out.Write(m.source[at:s.start])
		out.WriteString(s.text)
		at = s.end
	}
	out.Write(m.source[at:])
	_, err := out.WriteTo(w)
	return err
}

func escape(text string) string {
	var escaped bytes.Buffer
	_ = xml.EscapeText(&escaped, []byte(text)) // a Buffer does not fail
	return escaped.String()
}
