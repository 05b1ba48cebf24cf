// Package unused finds the sheets and columns that the plan does not use and that may matter, for one warning.
package unused

import (
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

// IsDescriptive reports whether a header or a sheet's name says that it holds only customers, parts or notes.
func IsDescriptive(label parse.Label) bool {
	return label.Mentions(schema.Descriptions) || label.Is(schema.Product)
}
