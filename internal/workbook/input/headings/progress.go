package headings

import (
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// IsActual reports whether a header says that its values are what really happened, so they are no promise.
func IsActual(label parse.Label) bool {
	for _, stems := range schema.Actuals {
		if label.Mentions(stems.Actual) {
			return true
		}
	}
	return false
}

// actualDate reads headers such as "Act. start of execution" and "Fecha fin real", whose words come in any order.
func actualDate(label parse.Label) (name schema.Name, ok bool) {
	for _, stems := range schema.Actuals {
		switch starts, finishes := label.Mentions(stems.Start), label.Mentions(stems.Finish); {
		case !label.Mentions(stems.Actual), starts == finishes, label.Unit != 0:
		case starts:
			return schema.Started, true
		default:
			return schema.Finished, true
		}
	}
	return nil, false
}
