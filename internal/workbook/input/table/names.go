package table

import (
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// IsAmong reports whether a name is one of these.
func IsAmong(name schema.Name, names ...schema.Name) bool {
	return name != nil && slices.ContainsFunc(names, func(other schema.Name) bool { return other.String() == name.String() })
}

// ListNames lists the names' usual spellings, for a message.
func ListNames(names []schema.Name, conjunction string) string {
	return words.List(schema.Spellings(names), conjunction)
}

// IsMisspelling reports whether text is close to a name and has the same first letter.
// That letter tells SheetA from Theta, and Price per piece from Time per piece.
func IsMisspelling(text string, name schema.Name) bool {
	_, near := parse.NewLabel(text).Resembles(name[:1])
	return near && strings.HasPrefix(parse.Key(text), parse.Key(name.String())[:1])
}
