package parse

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/agnivade/levenshtein"
	"golang.org/x/text/unicode/norm"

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

// nameKey is Key without accents, which exports and foreign keyboards often drop.
func nameKey(text string) string { return Key(unaccented(text)) }

func unaccented(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return text
	}
	return strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return r
	}, norm.NFD.String(strings.ReplaceAll(text, "ß", "ss")))
}

// Label is a header, a sheet's name or a setting's name, taken apart.
type Label struct {
	key, keyWithoutUnit string
	words               string // those outside brackets, in lower case, with single spaces
	stem                string // the words before a unit that is joined to them, as in RunTimeSec
	// Note is what stood in brackets.
	Note string
	// Unit is the unit of time that the label ends with, in brackets or not; zero if none.
	Unit time.Duration
	// MinutesAndSeconds is set if the label says mm:ss.
	MinutesAndSeconds bool
	// Working is set if it speaks of working days or the like.
	Working bool
	Ratio   Ratio
	Pieces  float64 // how many a [PerPiece] time is for
}

var (
	brackets       = regexp.MustCompile(`[(\[]([^()\[\]]*)[)\]]`)
	clockPattern   = regexp.MustCompile(`(?i)h+:mm(:ss)?`) // such cells carry their own unit
	minutesPattern = regexp.MustCompile(`(?i)\b(?:m+|min):(?:ss|sec)\b`)
	trailingUnit   = regexp.MustCompile(`(?i)^(?:(.*?)(?:[ _,/]+(?:in|per|en))?[ _,/-]+)?(\pL+)[.: ]*$`)
	wordOrSlash    = regexp.MustCompile(`\pL+|\pN+|/`)
	working        = regexp.MustCompile(`(?i)work|business|arbeit|ouvr|labor|lavor|werk|uteis`)
	camelCase      = regexp.MustCompile(`(\p{Ll}{2})(\p{Lu})`)
)

// NewLabel takes a label apart.
func NewLabel(text string) Label {
	const longest = 200
	if len(text) > longest {
		return Label{}
	}
	text = unaccented(plain(text))
	name := brackets.ReplaceAllString(text, "")
	l := Label{key: Key(name), words: strings.Join(slices.DeleteFunc(wordsOf(name), func(word string) bool { return word == "/" }), " ")}
	l.keyWithoutUnit = l.key
	if parts := trailingUnit.FindStringSubmatch(name); parts != nil && Unit(parts[2]) != 0 {
		l.keyWithoutUnit, l.Unit = Key(parts[1]), Unit(parts[2])
	} else {
		l.stem, l.Unit = cutJoinedUnit(l.words)
		l.Unit = cmp.Or(unitSpeltOut(l.words), l.Unit)
	}
	for _, found := range brackets.FindAllStringSubmatch(text, -1) {
		l.readNote(found[1])
	}
	l.readRatio(wordsOf(text))
	l.Working = l.Unit >= 24*time.Hour && working.MatchString(text)
	return l
}

func wordsOf(text string) []string {
	return wordOrSlash.FindAllString(strings.ToLower(camelCase.ReplaceAllString(text, "$1 $2")), -1)
}

func (l *Label) readNote(note string) {
	note = strings.TrimSpace(clockPattern.ReplaceAllString(note, ""))
	if minutesPattern.MatchString(note) {
		l.MinutesAndSeconds, note = true, "min"
	}
	if parts := trailingUnit.FindStringSubmatch(note); parts != nil && Unit(parts[2]) != 0 {
		l.Note, l.Unit = note, Unit(parts[2])
	} else if l.Note == "" {
		l.Note = note
	}
}

// NoteQualifies reports whether the note only qualifies the name, as in "Duration (planned)" and "Time (Operations)".
func (l Label) NoteQualifies() bool {
	return !slices.ContainsFunc(wordsOf(l.Note), func(word string) bool { return !slices.Contains(leadingFillers, word) })
}

// Rank says how well the label matches a name, with 0 for the best: its own
// spelling beats a synonym, and either beats the same with a remark in brackets.
func (l Label) Rank(name schema.Name) (rank int, ok bool) {
	if l.key == "" {
		return 0, false
	}
	measured := IsMeasured(name)
	for i, spelling := range name {
		if key := nameKey(spelling); key == l.key || measured && key == l.keyWithoutUnit {
			if rank = 2 * i; l.Note != "" && l.Unit == 0 {
				rank++
			}
			return rank, true
		}
	}
	return 0, false
}

// IsMeasured reports whether a unit may follow the name. Elsewhere a last letter is no unit: "Job D" is a job, not a header.
func IsMeasured(name schema.Name) bool {
	return slices.ContainsFunc(schema.Measured, func(m schema.Name) bool { return m.String() == name.String() })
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
			key := nameKey(spelling)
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
