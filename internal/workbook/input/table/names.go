package table

import (
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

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
