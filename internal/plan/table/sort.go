package table

import (
	"bytes"
	"cmp"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/facts"
)

// Sort orders rows by the column's values. As in Excel, numbers come before text, blanks come
// last either way, and equal rows keep their order. Unlike in Excel, J2 comes before J10.
func (c Column) Sort(rows []plan.OperationID, descending bool) {
	type entry struct {
		row   plan.OperationID
		value facts.Value
		text  []byte // empty for a number or a moment
	}
	var keys collate.Buffer
	alphabet := collate.New(language.Und, collate.Numeric, collate.IgnoreCase)
	var entries []*entry
	var blanks []plan.OperationID
	for _, row := range rows {
		switch v := c.Value(int(row)); {
		case v.IsBlank():
			blanks = append(blanks, row)
		case v.Kind == facts.Text:
			entries = append(entries, &entry{row, v, alphabet.KeyFromString(&keys, v.Text)})
		default:
			entries = append(entries, &entry{row, v, nil})
		}
	}
	slices.SortStableFunc(entries, func(a, b *entry) int {
		if descending {
			a, b = b, a
		}
		return cmp.Or(bytes.Compare(a.text, b.text), a.value.Time.Compare(b.value.Time), cmp.Compare(a.value.Number, b.value.Number))
	})
	for i, e := range entries {
		rows[i] = e.row
	}
	copy(rows[len(entries):], blanks)
}
