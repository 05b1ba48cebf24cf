package parse

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/agnivade/levenshtein"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// Key reduces a name to its letters and digits, in lower case.
func Key(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, plain(text))
}

// Unit returns the length of the unit of time that the text names, or zero.
func Unit(text string) time.Duration {
	switch Key(text) {
	case "s", "sec", "secs", "second", "seconds":
		return time.Second
	case "m", "min", "mins", "minute", "minutes", "minuten":
		return time.Minute
	case "h", "hr", "hrs", "hour", "hours", "std", "stunden":
		return time.Hour
	case "d", "day", "days", "tage":
		return 24 * time.Hour
	case "wk", "wks", "week", "weeks":
		return 7 * 24 * time.Hour
	default:
		return 0
	}
}

// Label is a header, a sheet's name or a setting's name, taken apart.
type Label struct {
	key, keyWithoutUnit string
	// Note is what stood in brackets.
	Note string
	// Unit is the unit of time that the label ends with, in brackets or not; zero if none.
	Unit time.Duration
}

var (
	brackets     = regexp.MustCompile(`[(\[]([^()\[\]]*)[)\]]`)
	clockPattern = regexp.MustCompile(`(?i)h+:mm(:ss)?`) // such cells carry their own unit
	trailingUnit = regexp.MustCompile(`(?i)^(?:(.*?)(?:[ _,/]+(?:in|per))?[ _,/-]+)?(\pL+)[.: ]*$`)
)

// NewLabel takes a label apart.
func NewLabel(text string) Label {
	const longest = 200
	if len(text) > longest {
		return Label{}
	}
	text = plain(text)
	var l Label
	if note := brackets.FindStringSubmatch(text); note != nil {
		l.Note = strings.TrimSpace(clockPattern.ReplaceAllString(note[1], ""))
		text = brackets.ReplaceAllString(text, "")
	}
	l.key = Key(text)
	l.keyWithoutUnit = l.key
	if parts := trailingUnit.FindStringSubmatch(text); parts != nil && Unit(parts[2]) != 0 {
		l.keyWithoutUnit, l.Unit = Key(parts[1]), Unit(parts[2])
	}
	if parts := trailingUnit.FindStringSubmatch(l.Note); parts != nil && Unit(parts[2]) != 0 {
		l.Unit = Unit(parts[2])
	}
	return l
}

// Rank says how well the label matches a name, with 0 for the best: its own
// spelling beats a synonym, and either beats the same with a remark in brackets.
func (l Label) Rank(name schema.Name) (rank int, ok bool) {
	if l.key == "" {
		return 0, false
	}
	// Elsewhere a last letter is no unit: "Job D" is a job, not a header.
	measured := slices.ContainsFunc(schema.Measured, func(m schema.Name) bool { return m.String() == name.String() })
	for i, spelling := range name {
		if key := Key(spelling); key == l.key || measured && key == l.keyWithoutUnit {
			if rank = 2 * i; l.Note != "" && l.Unit == 0 {
				rank++
			}
			return rank, true
		}
	}
	return 0, false
}

// Is reports whether the label is the name or one of its synonyms.
func (l Label) Is(name schema.Name) bool {
	_, ok := l.Rank(name)
	return ok
}

// Resembles returns the name that the label is most likely a misspelling of.
func (l Label) Resembles(names ...schema.Name) (likely schema.Name, ok bool) {
	best := len(l.key)
	for _, name := range names {
		for i, spelling := range name {
			key := Key(spelling)
			slips := min(len([]rune(key))/4, 2)
			if i == 0 {
				slips++ // the usual spelling is the one most often aimed at
			}
			if distance := levenshtein.ComputeDistance(key, l.keyWithoutUnit); distance <= slips && distance < best {
				likely, best = name, distance
			}
		}
	}
	return likely, likely != nil
}

var positionLabel = regexp.MustCompile(`(?i)^(?:position|pos|slot|p|r|#)?[ ._=#]*([0-9]{1,7})(?:st|nd|rd|th|\.|[.,]0{1,2})?$`)

// Position reads "3", "3rd" or "Position 3", with any unit in brackets after it.
func Position(text string) (position int, unit time.Duration, ok bool) {
	parts := positionLabel.FindStringSubmatch(strings.TrimSpace(brackets.ReplaceAllString(plain(text), "")))
	if parts == nil {
		return 0, 0, false
	}
	position, err := strconv.Atoi(parts[1])
	return position, NewLabel(text).Unit, err == nil
}
