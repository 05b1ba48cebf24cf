package graft

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// LastBuiltInFormat is the highest id of a number format that means the same in every workbook.
const LastBuiltInFormat = 163

// Styles adds styles to the workbook's style sheet. It reuses what is there,
// so that solving again adds nothing.
type Styles struct {
	sheet *etree.Element
	ids   map[Style]int
}

var styleSheetOrder = []string{
	"numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs", "tableStyles", "colors", "extLst",
}

func newStyles(b *book.Book, edit *opc.Edit) (*Styles, error) {
	part := b.Styles
	if part == "" {
		var err error
		if part, err = addStyleSheet(b, edit); err != nil {
			return nil, err
		}
	}
	sheet, err := edit.Root(part)
	if err != nil {
		return nil, err
	}
	s := &Styles{sheet: sheet, ids: map[Style]int{}}
	s.addDefaults()
	return s, nil
}

// addStyleSheet gives a workbook the style sheet that it lacks. There may be
// only one link to it, so a link that leads nowhere says where it goes.
func addStyleSheet(b *book.Book, edit *opc.Edit) (part string, err error) {
	links, err := edit.Relationships(b.Workbook)
	if err != nil {
		return "", err
	}
	broken := slices.IndexFunc(links, func(link opc.Relationship) bool { return link.Kind == "styles" && link.Part != "" })
	if broken >= 0 {
		part = links[broken].Part
	} else {
		part = "xl/styles.xml"
		_, err = edit.Link(b.Workbook, "styles", part)
	}
	if !edit.Has(part) {
		edit.SetXML(part, newDocument("styleSheet"))
	}
	edit.Declare(part, stylesType)
	return part, err
}

// addDefaults fills the places that Excel reserves, where a sparse writer left
// them empty. Otherwise our first style would become that of every plain cell.
func (s *Styles) addDefaults() {
	ensure := func(list string, index int, add func(list *etree.Element)) {
		if items := s.list(list); len(items.ChildElements()) == index {
			add(items)
			items.CreateAttr("count", strconv.Itoa(index+1))
		}
	}
	ensure("fonts", 0, Style{Size: 11}.addFont)
	for i, pattern := range []string{"none", "gray125"} {
		ensure("fills", i, func(fills *etree.Element) {
			opc.Append(opc.Append(fills, "fill"), "patternFill", "patternType", pattern)
		})
	}
	ensure("borders", 0, Style{}.addBorder)
	for _, list := range []string{"cellStyleXfs", "cellXfs"} {
		ensure(list, 0, func(xfs *etree.Element) {
			opc.Append(xfs, "xf", "numFmtId", "0", "fontId", "0", "fillId", "0", "borderId", "0")
		})
	}
}

func (s *Styles) list(name string) *etree.Element { return opc.Child(s.sheet, name, styleSheetOrder) }

// ID returns the id that gives a cell this style.
func (s *Styles) ID(style Style) int {
	if id, known := s.ids[style]; known {
		return id
	}
	format, font, border, fill := s.formatID(style), s.intern("fonts", style.addFont), s.intern("borders", style.addBorder), 0
	if style.Fill != "" {
		fill = s.intern("fills", style.addFill)
	}
	s.ids[style] = s.intern("cellXfs", func(xfs *etree.Element) {
		xf := opc.Append(xfs, "xf", "numFmtId", strconv.Itoa(format), "fontId", strconv.Itoa(font),
			"fillId", strconv.Itoa(fill), "borderId", strconv.Itoa(border), "xfId", "0",
			"applyNumberFormat", "1", "applyFont", "1", "applyFill", "1", "applyBorder", "1", "applyAlignment", "1")
		style.addAlignment(xf)
	})
	return s.ids[style]
}

// WithFormat returns the id of a style that is the workbook's style id but for its number format.
func (s *Styles) WithFormat(id int, code string) int {
	format, known := s.formatID(Style{Format: code}), s.list("cellXfs").ChildElements()
	if id < 0 || id >= len(known) {
		id = 0
	}
	return s.intern("cellXfs", func(xfs *etree.Element) {
		// A style may be stored as alternatives, of which the fallback suits every reader.
		xf := cmp.Or(known[id].FindElement("Fallback/xf"), known[id]).Copy()
		xf.CreateAttr("numFmtId", strconv.Itoa(format))
		xf.CreateAttr("applyNumberFormat", "1")
		xfs.AddChild(xf)
	})
}

// intern adds an item to a list unless its like is there, and returns its index.
func (s *Styles) intern(name string, add func(list *etree.Element)) int {
	list := s.list(name)
	add(list)
	items := list.ChildElements()
	added := items[len(items)-1]
	index := slices.IndexFunc(items, func(item *etree.Element) bool { return alike(item, added) })
	if items[index] == added {
		list.CreateAttr("count", strconv.Itoa(len(items)))
	} else {
		list.RemoveChild(added)
	}
	return index
}

// alike compares by meaning, as other programs spell a style in their own way when they save it.
func alike(a, b *etree.Element) bool {
	return a.Tag == b.Tag && hasAttributesOf(a, b) && hasAttributesOf(b, a) && hasChildrenOf(a, b) && hasChildrenOf(b, a)
}

func hasAttributesOf(a, b *etree.Element) bool {
	return !slices.ContainsFunc(b.Attr, func(attr etree.Attr) bool { return meaning(a, attr.FullKey()) != meaning(b, attr.FullKey()) })
}

func hasChildrenOf(a, b *etree.Element) bool {
	own := a.ChildElements()
	return !slices.ContainsFunc(b.ChildElements(), func(child *etree.Element) bool {
		return !slices.ContainsFunc(own, func(other *etree.Element) bool { return alike(other, child) })
	})
}

// meaning returns an attribute's value in one spelling.
func meaning(e *etree.Element, key string) string {
	switch value := e.SelectAttrValue(key, ""); {
	case value == "true", value == "" && key == "val": // <b/> is bold
		return "1"
	case value == "false":
		return "0"
	default:
		return value
	}
}

func (s *Styles) formatID(style Style) int {
	if style.Format == "" {
		return style.FormatID
	}
	last := LastBuiltInFormat
	for _, format := range s.sheet.FindElements("//numFmt") { // conditional formats have ids too
		if format.Parent().Tag == "numFmts" && format.SelectAttrValue("formatCode", "") == style.Format {
			return intAttribute(format, "numFmtId")
		}
		last = max(last, intAttribute(format, "numFmtId"))
	}
	s.intern("numFmts", func(formats *etree.Element) {
		opc.Append(formats, "numFmt", "numFmtId", strconv.Itoa(last+1), "formatCode", style.Format)
	})
	return last + 1
}

// FormatCode returns the code of one of the workbook's custom number formats, or "".
func (s *Styles) FormatCode(id int) string {
	for _, format := range s.sheet.FindElements("numFmts/numFmt") {
		if intAttribute(format, "numFmtId") == id {
			return format.SelectAttrValue("formatCode", "")
		}
	}
	return ""
}
