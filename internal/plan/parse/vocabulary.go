package parse

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// Vocabulary finds which of many names a label is, without trying each spelling in turn.
type Vocabulary struct{ byKey map[string][]Match }

// Match is a name that a label fits.
type Match struct {
	Name     schema.Name
	Spelling string // the one of Name's that fits
	Unit     time.Duration
	// Rank is as for [Label.Rank].
	Rank int
	// Qualified is set if the label fits only without its qualifiers, as "Planned hours" does.
	Qualified bool
	// Joined is set if it fits only once a unit is taken out of its last word, as RunTimeSec does.
	Joined bool
}

// NewVocabulary returns a vocabulary of these names.
func NewVocabulary(names ...schema.Name) *Vocabulary {
	v := &Vocabulary{byKey: map[string][]Match{}}
	for _, name := range names {
		for i, spelling := range name {
			key := nameKey(spelling)
			if !slices.ContainsFunc(v.byKey[key], func(m Match) bool { return m.Name.String() == name.String() }) {
				v.byKey[key] = append(v.byKey[key], Match{Name: name, Spelling: spelling, Rank: 2 * i})
			}
		}
	}
	return v
}

// Find returns the name that the label fits best. It drops qualifiers only if it must, and then as few as it can.
func (v *Vocabulary) Find(l Label) (Match, bool) {
	if match, ok := v.exactly(l.key, l.keyWithoutUnit); ok {
		if l.Note != "" && l.Unit == 0 {
			match.Rank++
		}
		match.Unit = l.Unit
		return match, true
	}
	words := strings.Fields(l.words)
	for dropped := 1; dropped < len(words); dropped++ {
		for before := range dropped + 1 {
			end := len(words) - (dropped - before)
			if !areQualifiers(words[:before]) || !areQualifiers(words[end:]) {
				continue
			}
			rest := NewLabel(strings.Join(words[before:end], " "))
			if match, ok := v.exactly(rest.key, rest.keyWithoutUnit); ok {
				match.Qualified, match.Unit = true, cmp.Or(l.Unit, rest.Unit)
				return match, true
			}
		}
	}
	if l.stem != "" {
		if match, ok := v.Find(Label{key: Key(l.stem), keyWithoutUnit: Key(l.stem), words: l.stem}); ok && IsMeasured(match.Name) {
			match.Qualified, match.Joined, match.Unit = true, true, l.Unit
			return match, true
		}
	}
	return Match{}, false
}

func (v *Vocabulary) exactly(key, keyWithoutUnit string) (Match, bool) {
	for _, match := range v.byKey[keyWithoutUnit] {
		if IsMeasured(match.Name) {
			return match, true
		}
	}
	if matches := v.byKey[key]; len(matches) > 0 {
		return matches[0], true
	}
	return Match{}, false
}

func areQualifiers(words []string) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !slices.Contains(schema.Qualifiers, word) })
}

// Likeness returns what the label looks as if it meant.
func (l Label) Likeness() (schema.Likeness, bool) {
	for _, likeness := range schema.Likenesses {
		if l.Mentions(likeness.Stems) {
			return likeness, true
		}
	}
	return schema.Likeness{}, false
}

// Mentions reports whether a stem begins one of the label's words. One of six letters or more may stand anywhere in it.
func (l Label) Mentions(stems []string) bool {
	const longStem = 6
	return slices.ContainsFunc(stems, func(stem string) bool {
		return strings.Contains(" "+l.words, " "+stem) || len(stem) >= longStem && strings.Contains(l.words, stem)
	})
}

var copyMarks = regexp.MustCompile(`(?i)^(?:copy of |kopie von |copie de |copia de )?(.*?)(?:[ _-]*(?:\([0-9]+\)|copy|kopie|copie|copia|old|new|alt|neu|v?[0-9]{1,2}))?$`)

// IsCopyOf reports whether a sheet's name marks it as another version of a sheet, as "Jobs (2)" and "Jobs new" do.
func IsCopyOf(name, original string) bool {
	parts := copyMarks.FindStringSubmatch(name)
	return parts != nil && parts[1] != name && nameKey(parts[1]) == nameKey(original)
}

// IsDescriptive reports whether a header or a sheet's name speaks of customers, parts or notes.
func (l Label) IsDescriptive() bool { return l.Mentions(schema.Descriptions) || l.Is(schema.Product) }

// OnlyDescribes reports whether it speaks of nothing else, as "Customer name" does and "Part weight" does not. A note may be of anything.
func (l Label) OnlyDescribes() bool {
	saysMore := func(word string) bool {
		return !slices.Contains(schema.Qualifiers, word) && !(Label{key: word, keyWithoutUnit: word, words: word}).IsDescriptive()
	}
	return l.Mentions(schema.NoteStems) || l.IsDescriptive() && l.Unit == 0 && !slices.ContainsFunc(strings.Fields(strings.ReplaceAll(l.words, "read me", "")), saysMore)
}
