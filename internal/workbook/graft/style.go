package graft

import (
	"strconv"

	"github.com/beevik/etree"

	"github.com/duewindow/duewindow/internal/workbook/opc"
)

// Style is how a cell looks. Colours are RRGGBB, and empty for the default.
type Style struct {
	Size   int
	Bold   bool
	Italic bool
	Colour string
	Fill   string
	Rule   string // the colour of a line under the cell
	Box    bool   // the line goes all round
	Align  string // "left", "center" or "right"
	Indent int
	Wrap   bool
	// Format is a number format's code. Without one, FormatID is a format that the workbook has.
	Format   string
	FormatID int
}

func (s Style) addFont(fonts *etree.Element) {
	font := opc.Append(fonts, "font")
	if s.Bold {
		opc.Append(font, "b")
	}
	if s.Italic {
		opc.Append(font, "i")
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
		line := opc.Append(border, side)
		if s.Rule != "" && (side == "bottom" || s.Box && side != "diagonal") {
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
