package orderlist

import (
	"strings"
	"sync"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/oddrows"
)

// Names is a cell that names one order or several.
type Names struct {
	Text  string // empty if it names none
	Place fault.Place
}

// NamesUnder returns what a row has in one of the columns that link orders.
func (l *List) NamesUnder(row Row, column schema.Name) Names {
	c := row.Block.Column(column)
	names := Names{Place: l.Place(c.Index, row.Number)}
	if cell := row.At(c.Index); !content.IsPlaceholder(cell) && !content.IsNull(cell) {
		names.Text = l.Reader.TextOf(cell)
	}
	return names
}

// Split returns each name. A text that is an order's name as a whole is not cut at its commas.
func (n Names) Split(isOrder func(name string) bool) (names []string) {
	if n.Text != "" && isOrder(n.Text) {
		return []string{n.Text}
	}
	for name := range strings.FieldsFuncSeq(n.Text, func(r rune) bool { return strings.ContainsRune(",;\n", r) }) {
		if name = strings.Trim(name, " \r\t[]'\""); name != "" {
			names = append(names, name)
		}
	}
	return names
}

// linksAmong returns which orders wait for which, by their names.
func (l *List) linksAmong(rows []Row) (links []oddrows.Link) {
	isListed := sync.OnceValue(func() map[string]bool {
		listed := map[string]bool{}
		for _, row := range rows {
			listed[spelling.LooseKey(row.Name)] = true
		}
		return listed
	})
	isOrder := func(name string) bool { return isListed()[spelling.LooseKey(name)] }
	for _, row := range rows {
		awaited, assemblies := l.NamesUnder(row, schema.WaitsFor), l.NamesUnder(row, schema.PartOf)
		for _, name := range awaited.Split(isOrder) {
			links = append(links, oddrows.Link{Waiting: row.Name, Awaited: name, Place: awaited.Place})
		}
		for _, name := range assemblies.Split(isOrder) {
			links = append(links, oddrows.Link{Waiting: name, Awaited: row.Name, Place: assemblies.Place})
		}
	}
	return links
}
