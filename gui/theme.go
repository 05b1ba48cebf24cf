package gui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Colours of our own.
const (
	colourMuted      fyne.ThemeColorName = "muted"
	colourCard       fyne.ThemeColorName = "card"
	colourClosed     fyne.ThemeColorName = "closed"
	colourDown       fyne.ThemeColorName = "down"
	colourStarted    fyne.ThemeColorName = "started"
	colourPinned     fyne.ThemeColorName = "pinned"
	colourAtRisk     fyne.ThemeColorName = "atRisk"
	colourChangeover fyne.ThemeColorName = "changeover"
	colourWindowArea fyne.ThemeColorName = "windowArea"
	colourGoodNews   fyne.ThemeColorName = "goodNews"
	colourBadNews    fyne.ThemeColorName = "badNews"
)

// palette holds RRGGBBAA for the light and the dark variant.
var palette = map[fyne.ThemeColorName]struct{ light, dark uint32 }{
	theme.ColorNamePrimary:             {0x1F5FA8FF, 0x5B9BE6FF},
	theme.ColorNameForegroundOnPrimary: {0xFFFFFFFF, 0x0B1420FF},
	theme.ColorNameForeground:          {0x1D232BFF, 0xECEFF3FF},
	theme.ColorNameBackground:          {0xFFFFFFFF, 0x181B20FF},
	theme.ColorNameButton:              {0xE9EDF2FF, 0x2D323BFF},
	theme.ColorNameSeparator:           {0xE1E5EAFF, 0x30353EFF},
	theme.ColorNameInputBorder:         {0x8A929DFF, 0x8A94A3FF}, // also the ring of a radio button
	theme.ColorNameSelection:           {0x1F5FA82A, 0x5B9BE640},
	theme.ColorNameFocus:               {0x1F5FA855, 0x5B9BE666},
	theme.ColorNameShadow:              {0x1D232B24, 0x00000066},
	theme.ColorNameDisabled:            {0xA0A7B0FF, 0x7C8490FF},
	theme.ColorNameError:               {0xB3261EFF, 0xFF8A80FF},
	theme.ColorNameWarning:             {0x9A5B00FF, 0xF2B84BFF},
	theme.ColorNameSuccess:             {0x1B7F4BFF, 0x5CCB8FFF},
	theme.ColorNamePlaceHolder:         {0x5F6874FF, 0xA3ABB7FF},
	colourMuted:                        {0x5F6874FF, 0xA3ABB7FF},
	colourCard:                         {0xF3F5F8FF, 0x22262DFF},
	colourClosed:                       {0xDFE3E8C0, 0x30353EC0},
	colourDown:                         {0xC9A27CD8, 0x7A5A3AD8},
	colourStarted:                      {0x0B4F55FF, 0x6FD6D0FF},
	colourPinned:                       {0x7A3FB0FF, 0xC39BF0FF},
	colourAtRisk:                       {0xB86A00FF, 0xF2B84BFF},
	colourChangeover:                   {0x7D8896FF, 0x8A94A3FF},
	colourWindowArea:                   {0x1B7F4B30, 0x5CCB8F38},
	colourGoodNews:                     {0xE3F3EAFF, 0x1D3529FF},
	colourBadNews:                      {0xFFF3D6FF, 0x3D321AFF},
}

// appearance is the planner's choice of variant.
type appearance string

const (
	followSystem appearance = "System"
	light        appearance = "Light"
	dark         appearance = "Dark"
)

type appTheme struct {
	fyne.Theme
	appearance appearance
}

func newTheme(a appearance) fyne.Theme { return appTheme{theme.DefaultTheme(), a} }

func (t appTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.appearance {
	case light:
		variant = theme.VariantLight
	case dark:
		variant = theme.VariantDark
	case followSystem:
	}
	pair, ours := palette[name]
	if !ours {
		return t.Theme.Color(name, variant)
	}
	c := pair.light
	if variant == theme.VariantDark {
		c = pair.dark
	}
	return color.NRGBA{R: uint8(c >> 24), G: uint8(c >> 16), B: uint8(c >> 8), A: uint8(c)}
}

func (t appTheme) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNameInnerPadding:
		return 7
	case theme.SizeNameSubHeadingText:
		return 17
	default:
		return t.Theme.Size(name)
	}
}
