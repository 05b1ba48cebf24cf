package parse

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

var (
	leadingFillers  = slices.Concat(schema.Qualifiers, schema.TableWords)
	trailingFillers = slices.Concat(schema.Qualifiers, schema.TrailingWords)
)

// FindWithin returns the name that a label holds amid filler, even where its words are run together:
// Status in PRODUCTIONORDERSTATUS, Job in JobHead_JobNum. It drops as little as it can.
func (v *Vocabulary) FindWithin(l Label) (Match, bool) {
	match, ok := v.within(l.key, l.words)
	for _, key := range []string{l.keyWithoutUnit, Key(l.stem)} {
		if other, found := v.within(key, l.words); !ok && found && IsMeasured(other.Name) {
			match, ok = other, true
		}
	}
	match.Unit = l.Unit
	return match, ok
}

func (v *Vocabulary) within(key, words string) (Match, bool) {
	const shortest = 5 // a shorter name must be a word of its own or come before Number, or Mode would be MO and "de"
	for _, start := range afterFillers(key, leadingFillers) {
		for end := len(key); end > start; end-- {
			phrase := key[start:end]
			matches := v.byKey[phrase]
			if matches == nil || slices.Contains(schema.Vague, matches[0].Spelling) || !slices.Contains(afterFillers(key[end:], trailingFillers), len(key)-end) {
				continue
			}
			if match := matches[0]; phrase == key || len(phrase) >= shortest || strings.HasPrefix(key[end:], "num") || slices.Contains(strings.Fields(words), phrase) {
				match.Qualified = phrase != key
				return match, true
			}
		}
	}
	return Match{}, false
}

// afterFillers returns, in rising order, the lengths of the starts of key that are made of fillers alone.
func afterFillers(key string, fillers []string) (lengths []int) {
	reached := make([]bool, len(key)+1)
	reached[0] = true
	for at := range reached {
		if !reached[at] {
			continue
		}
		lengths = append(lengths, at)
		for _, filler := range fillers {
			if strings.HasPrefix(key[at:], filler) {
				reached[at+len(filler)] = true
			}
		}
	}
	return lengths
}
