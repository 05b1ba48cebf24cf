package content

import (
	"regexp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// SplitList parts text such as "Press 1, Press 2".
func SplitList(text string) (items []string) {
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' || r == '\n' }) {
		if item := words.Line(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

// IsListed reports whether a list such as "Done, Closed" has an item. That may have a comma of its own.
func IsListed(item, list string) bool {
	keyOf := func(text string) string { return "," + spelling.Key(strings.Join(SplitList(text), ",")) + "," }
	return item != "" && list != "" && strings.Contains(keyOf(list), keyOf(item))
}

var (
	bracketed = regexp.MustCompile(`^[\[{]([^\[\]{}]*)[\]}]$`)
	// Spaces part a list only if its items are quoted or all have a digit, as [Press 1] is one name.
	spacedItem = regexp.MustCompile(`'[^']*'|"[^"]*"|[^\s,;]*[0-9][^\s,;]*`)
)

// WithoutBrackets returns a list as programs write it, such as ["M1","M2"] or [4 5], as a planner would. Any other text stays as it is.
func WithoutBrackets(text string) string {
	parts := bracketed.FindStringSubmatch(text)
	if parts == nil {
		return text
	}
	items := SplitList(parts[1])
	if strings.TrimSpace(spacedItem.ReplaceAllString(parts[1], "")) == "" {
		items = spacedItem.FindAllString(parts[1], -1)
	}
	for i, item := range items {
		items[i] = strings.Trim(item, `"'`)
	}
	return strings.Join(items, ", ")
}

var shortCodes = regexp.MustCompile(`^[\p{Lu}\pN]{2,5}(?:[ /|]+[\p{Lu}\pN]{2,5})+$`)

// HasStatus reports whether a list has a status, or any one of the codes in it, as in "REL TECO" or "Released, Printed".
func HasStatus(list, status string) bool {
	codes := SplitList(status)
	if shortCodes.MatchString(status) {
		codes = strings.FieldsFunc(status, func(r rune) bool { return strings.ContainsRune(" /|", r) })
	}
	isNegated := slices.ContainsFunc(codes, func(code string) bool { return code == "NOT" || code == "NO" || code == "NON" })
	return IsListed(status, list) || !isNegated && slices.ContainsFunc(codes, func(code string) bool { return IsListed(code, list) })
}
