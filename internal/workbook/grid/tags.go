package grid

import "bytes"

// tag is an XML tag, with any namespace prefix dropped from its name.
type tag struct {
	name       []byte
	attributes []byte
	closes     bool // </name>
	empty      bool // <name/>
}

// nextTag returns the first whole tag in xml and what follows it, or a nil rest if there is none.
func nextTag(xml []byte) (t tag, rest []byte) {
	open := bytes.IndexByte(xml, '<')
	if open < 0 {
		return tag{}, nil
	}
	xml = xml[open+1:]
	if len(xml) > 0 && xml[0] == '!' {
		return tag{}, afterCommentOrCDATA(xml)
	}
	if t.closes = len(xml) > 0 && xml[0] == '/'; t.closes {
		xml = xml[1:]
	}
	start, end := 0, 0
	for ; end < len(xml) && xml[end] > ' ' && xml[end] != '>' && xml[end] != '/'; end++ {
		if xml[end] == ':' {
			start = end + 1
		}
	}
	t.name = xml[start:end]
	var quote byte
	for i := end; i < len(xml); i++ {
		switch c := xml[i]; {
		case c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			t.attributes, t.empty = xml[end:i], i > 0 && xml[i-1] == '/'
			return t, xml[i+1:]
		}
	}
	return tag{}, nil
}

func afterCommentOrCDATA(xml []byte) []byte {
	end := "-->"
	if bytes.HasPrefix(xml, []byte("![")) {
		end = "]]>"
	}
	_, rest, _ := bytes.Cut(xml, []byte(end))
	return rest
}

// nextAttribute takes the first attribute off the tag. The name is nil when there are no more.
func (t *tag) nextAttribute() (name, value []byte) {
	name, rest, found := bytes.Cut(t.attributes, []byte("="))
	if rest = bytes.TrimSpace(rest); !found || len(rest) == 0 {
		return nil, nil
	}
	value, t.attributes, _ = bytes.Cut(rest[1:], rest[:1])
	return bytes.TrimSpace(name), value
}

// attribute returns the value of an attribute, or nil.
func (t tag) attribute(wanted string) []byte {
	for name, value := t.nextAttribute(); name != nil; name, value = t.nextAttribute() {
		if string(name) == wanted {
			return value
		}
	}
	return nil
}

// leadingDigits reads the number that text begins with.
func leadingDigits(text []byte) (n int) {
	for i := 0; i < min(len(text), 9) && text[i] >= '0' && text[i] <= '9'; i++ {
		n = 10*n + int(text[i]-'0')
	}
	return n
}

// columnOf returns the column of a reference such as "AB12".
func columnOf(reference []byte) (col int) {
	for i := 0; i < min(len(reference), 4) && reference[i] >= 'A'; i++ {
		col = 26*col + int(reference[i]&0x1f)
	}
	return col
}
