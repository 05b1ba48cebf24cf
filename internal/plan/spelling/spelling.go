// Package spelling says when two names are the same, of orders, operations, machines or families.
package spelling

import (
	"cmp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/duewindow/duewindow/internal/plan/words"
)

// Key is the same for two spellings of a name. Like Excel's lookups, it ignores case.
func Key(name string) string {
	invisible := func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }
	return strings.ToLower(words.Line(strings.TrimFunc(norm.NFKC.String(name), invisible)))
}

// LooseKey is [Key], but gives 007 and 7 one key, as a spreadsheet turns one into the other.
// It does so for each part of a name that is joined from several columns.
func LooseKey(name string) string { return WithoutZeros(Key(name)) }

// WithoutZeros turns a [Key] into a [LooseKey].
func WithoutZeros(key string) string {
	parts := strings.Split(key, "/")
	for i, part := range parts {
		if strings.HasPrefix(part, "0") && strings.Trim(part, "0123456789") == "" {
			parts[i] = cmp.Or(strings.TrimLeft(part, "0"), "0")
		}
	}
	return strings.Join(parts, "/")
}

// Changed returns today's spelling of each stored name that differs from it in leading zeros.
// A name that is there as it stands is never taken for another, and nor is one that two could be.
func Changed(stored, today []string) map[string]string {
	isStored, isListed, candidates := map[string]bool{}, map[string]bool{}, map[string][]string{}
	for _, name := range stored {
		isStored[Key(name)] = true
	}
	for _, name := range today {
		key := Key(name)
		if !isStored[key] && !isListed[key] {
			candidates[LooseKey(name)] = append(candidates[LooseKey(name)], name)
		}
		isListed[key] = true
	}
	spelled := map[string]string{}
	for _, name := range stored {
		if found := candidates[LooseKey(name)]; len(found) == 1 && !isListed[Key(name)] {
			spelled[name] = found[0]
		}
	}
	return spelled
}

// Index returns which of n names is the same as this one, or -1.
func Index(name string, n int, nameAt func(i int) string) int {
	for i := range n {
		if nameAt(i) == name { // the usual case, which needs no keys
			return i
		}
	}
	key := Key(name)
	for i := range n {
		if Key(nameAt(i)) == key {
			return i
		}
	}
	return -1
}

// First holds each name as it was first met, by its key.
type First map[string]string

// Of returns the spelling in which a name was first met.
func (s First) Of(name string) string {
	key := Key(name)
	if _, met := s[key]; !met {
		s[key] = name
	}
	return s[key]
}
