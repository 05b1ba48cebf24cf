package pace

import (
	"cmp"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// Setting is how fast the shop is taken to work. The zero value is as planned.
type Setting struct {
	Learn bool    // take it from History
	Share float64 // otherwise: 1 for 100%, and zero if none is given
}

func (s Setting) String() string {
	if s.Learn {
		return schema.Learn.String()
	}
	return words.Percent(cmp.Or(s.Share, 1))
}
