package orderlist

import "github.com/duewindow/duewindow/internal/workbook/input/oddrows"

// withoutOddOrders returns the rows but for those of the orders that are left out for a fault.
func (l *List) withoutOddOrders(rows []Row) []Row {
	var nameColumns []int
	for _, b := range l.Blocks {
		if b.Columns.Operation.Index != 0 {
			nameColumns = append(nameColumns, b.Columns.Name.Index)
			for _, c := range b.Joined {
				nameColumns = append(nameColumns, c.Index)
			}
		}
	}
	listed := make([]oddrows.Row, len(rows))
	for i, row := range rows {
		listed[i] = oddrows.Row{Number: row.Number, Order: row.Name}
	}
	rest := rows[:0]
	for i, leftOut := range l.r.Odd.Sift(l.Sheet, listed, nameColumns) {
		if leftOut {
			l.skip(rows[i].Block, rows[i].Row, false, "Its order is left out, for an odd row.")
		} else {
			rest = append(rest, rows[i])
		}
	}
	return rest
}
