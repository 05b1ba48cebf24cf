package explain

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// LeftOutNames counts the orders that are left out, and names every one with its odd rows.
func LeftOutNames(orders []facts.LeftOut) string {
	names := make([]string, len(orders))
	for i, order := range orders {
		names[i] = fmt.Sprintf("%s (%s)", LeftOutName(order), rowNumbers(order.OddRows()))
	}
	return words.Count(len(orders), "order") + ": " + strings.Join(names, ", ")
}

// LeftOutName is an order's name, or says that it has none.
func LeftOutName(order facts.LeftOut) string {
	if order.Name == "" {
		return "No name"
	}
	return words.Shorten(order.Name, 60)
}

// LeftOutWarning says that the plan lacks these orders.
func LeftOutWarning(orders []facts.LeftOut) fault.Fault {
	return fault.Fault{
		Place:   orders[0].Faults[0].Place,
		Message: fmt.Sprintf("Odd rows leave out %s. No machine time is set aside for what is left out, and its promises still stand.", LeftOutNames(orders)),
	}
}

// LeftOutRows names an order and all its rows.
func LeftOutRows(order facts.LeftOut) string {
	return fmt.Sprintf("%s, %s.", LeftOutName(order), rowNumbers(order.Rows))
}

// LeftOutLines has a line for each order that is left out, with its rows and what is wrong.
func LeftOutLines(orders []facts.LeftOut) (lines []string) {
	for _, order := range orders {
		parts := []string{LeftOutRows(order)}
		for _, f := range order.Faults {
			parts = append(parts, f.String())
		}
		lines = append(lines, strings.Join(parts, " "))
	}
	return lines
}

func rowNumbers(rows []int) string {
	numbers := make([]string, len(rows))
	for i, row := range rows {
		numbers[i] = strconv.Itoa(row)
	}
	if len(rows) == 1 {
		return "row " + numbers[0]
	}
	return "rows " + words.List(numbers, "and")
}
