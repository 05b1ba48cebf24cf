package graft

import (
	"slices"
	"strconv"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// Style is how a cell looks. Colours are RRGGBB, and empty for the default.
type Style struct {
	Size   int
	Bold   bool
	Colour string
	Fill   string
	Rule   string // the colour of a line under the cell
	Align  string // "left" or "right"
	Indent int
	Wrap   bool
	// Format is a number format's code. Without one, FormatID is a format that the workbook has.
	Format   string
	FormatID int
}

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
		part = "xl/styles.xml"
		if !edit.Has(part) {
			doc := etree.NewDocument()
			doc.CreateElement("styleSheet").CreateAttr("xmlns", "http://schemas.openxmlformats.org/spreadsheetml/2006/main")
			edit.SetXML(part, doc)
		}
		edit.Declare(part, stylesType)
		if _, err := edit.Link(b.Workbook, "styles", part); err != nil {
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

func alike(a, b *etree.Element) bool {
	differs := func(attr etree.Attr) bool { return b.SelectAttrValue(attr.FullKey(), "\x00") != attr.Value }
	return a.Tag == b.Tag && len(a.Attr) == len(b.Attr) && !slices.ContainsFunc(a.Attr, differs) &&
		slices.EqualFunc(a.ChildElements(), b.ChildElements(), alike)
}

func (s *Styles) formatID(style Style) int {
	if style.Format == "" {
		return style.FormatID
	}
	const lastBuiltIn = 163
	last := lastBuiltIn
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

func (s Style) addFont(fonts *etree.Element) {
	font := opc.Append(fonts, "font")
	if s.Bold {
		opc.Append(font, "b")
	}
	opc.Append(font, "sz", "val", strconv.Itoa(s.Size))
	if s.Colour != "" {
		opc.Append(font, "color", "rgb", "FF"+s.Colour)
	}
	opc.Append(font, "name", "val", "Calibri")
	opc.Append(font, "family", "val", "2")
}

func (s Style) addFill(fills *etree.Element) {
	pattern := opc.Append(opc.Append(fills, "fill"), "patternFill", "patternType", "solid")
	opc.Append(pattern, "fgColor", "rgb", "FF"+s.Fill)
	opc.Append(pattern, "bgColor", "indexed", "64")
}

func (s Style) addBorder(borders *etree.Element) {
	border := opc.Append(borders, "border")
	for _, side := range []string{"left", "right", "top", "bottom", "diagonal"} {
		if line := opc.Append(border, side); side == "bottom" && s.Rule != "" {
			line.CreateAttr("style", "thin")
			opc.Append(line, "color", "rgb", "FF"+s.Rule)
		}
	}
}

func (s Style) addAlignment(xf *etree.Element) {
	alignment := opc.Append(xf, "alignment", "vertical", "center")
	if s.Align != "" {
		alignment.CreateAttr("horizontal", s.Align)
	}
	if s.Wrap {
		alignment.CreateAttr("wrapText", "1")
	}
	if s.Indent > 0 {
		alignment.CreateAttr("indent", strconv.Itoa(s.Indent))
	}
}
