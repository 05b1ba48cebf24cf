package grid

import (
	"fmt"
	"strings"
)

// Display returns a cell as a planner knows it: a date as a date, and 7 in the format 000 as 007.
func (r *Reader) Display(c Cell) string {
	switch text, code := c.Label(), r.formats.custom[c.Format].code; {
	case c.Kind == Date:
		return strings.TrimSuffix(r.book.Time(c.Number).Format("2006-01-02 15:04"), " 00:00")
	case c.Kind == Duration:
		minutes := int64(c.Number*24*60 + 0.5)
		return fmt.Sprintf("%d:%02d", minutes/60, minutes%60)
	case c.Kind == Number && strings.Trim(code, "0") == "" && strings.Trim(text, "0123456789") == "":
		return strings.Repeat("0", max(0, len(code)-len(text))) + text
	default:
		return text
	}
}

// FormatUnit returns the words that a plain number's format shows beside it, such as "min", or "".
func (r *Reader) FormatUnit(c Cell) string {
	if c.Kind != Number {
		return ""
	}
	return r.formats.custom[c.Format].unit
}

// ShowsTimeOfDay reports whether a cell is shown with AM or PM, and so is unlikely to be a duration.
func (r *Reader) ShowsTimeOfDay(c Cell) bool {
	const withMinutes, withSeconds = 18, 19 // the built-in formats
	if format, ok := r.formats.custom[c.Format]; ok {
		return c.Numeric() && format.timeOfDay
	}
	return c.Numeric() && (c.Format == withMinutes || c.Format == withSeconds)
}

// ShowsElapsed reports whether a cell is in a format such as [h]:mm, which counts on past 24 hours.
func (r *Reader) ShowsElapsed(c Cell) bool {
	const builtIn = 46
	if format, ok := r.formats.custom[c.Format]; ok {
		return c.Kind == Duration && elapsedUnit.MatchString(strings.ToLower(format.code))
	}
	return c.Kind == Duration && c.Format == builtIn
}

// ShowsPercentage reports whether a number is shown times 100, with a per cent sign.
func (r *Reader) ShowsPercentage(c Cell) bool {
	return c.Kind == Number && r.lookOfFormat(c.Format) == AsPercentage
}

// Look is how a style shows a number.
type Look int

// The looks.
const (
	AsNumber Look = iota
	AsNumberWithUnit
	AsPercentage
	AsText
	AsDate
	AsDateAndTime
	AsTime
)

// LookOf returns the look of the cell style with this id.
func (r *Reader) LookOf(style int) Look { return r.lookOfFormat(r.formats.style(style).format) }

func (r *Reader) lookOfFormat(id int) Look {
	const percent, finePercent, dateAndTime, text = 9, 10, 22, 49 // built-in formats
	format := r.formats.custom[id]
	code := literals.ReplaceAllString(strings.ToLower(format.code), "")
	switch kind := r.formats.kind(id); {
	case kind == Duration:
		return AsTime
	case kind == Date && (id == dateAndTime || strings.Contains(code, "h")):
		return AsDateAndTime
	case kind == Date:
		return AsDate
	case id == text || code == "@":
		return AsText
	case id == percent || id == finePercent || strings.Contains(code, "%"):
		return AsPercentage
	case format.unit != "":
		return AsNumberWithUnit
	default:
		return AsNumber
	}
}
