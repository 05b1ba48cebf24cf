package report

import (
	"slices"
	"strings"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
)

func ownTexts(header string, texts ...string) facts.OwnColumn {
	column := facts.OwnColumn{Header: header}
	for _, text := range texts {
		column.Values = append(column.Values, facts.Value{Text: text})
	}
	return column
}

func expectRows(t *testing.T, got [][]string, want ...[]string) {
	t.Helper()
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestTheOrdersSheetShowsWhatSalesNeed(t *testing.T) {
	in := newInput(3, clock)
	jobs := in.Operations()
	jobs[0].Time, jobs[1].Time, jobs[2].Time = 4, 2, 1
	jobs[1].Pin, jobs[2].Pin = 1, 2
	after := func(hours time.Duration) time.Time { return in.Calendar.Start.Add(hours * time.Hour) }
	in.Orders[1].Promise, in.Orders[2].Promise = &facts.Promise{By: after(1)}, &facts.Promise{From: after(5), By: after(6)}
	in.SetOwn([]facts.OwnColumn{ownTexts("Customer", "North", "South", "West"), ownTexts("state", "TX", "", ""), ownTexts("Empty", "", "", "")})
	rows := shownOn(t, in, schema.Orders)
	tb.Contains(t, rows[ordersHeaderRow-2][0], "3 orders, 1 new, 1 late. Solved ")
	expectRows(t, rows[ordersHeaderRow-1:],
		[]string{"Job", "Customer", "state (Jobs)", "Promise", "Promised from", "Promised by", "Finish", "State"},
		[]string{"SO-1000", "North", "TX", "New", "", "Mon 4 Jan 15:00", "Mon 4 Jan 15:00", "On time"},
		[]string{"SO-1001", "South", "", "Given", "", "Mon 4 Jan 09:00", "Mon 4 Jan 10:00", "Late"},
		[]string{"SO-1002", "West", "", "Given", "Mon 4 Jan 13:00", "Mon 4 Jan 14:00", "Mon 4 Jan 11:00", "Early"})
}

func TestOwnColumnsThatDoNotFitThePageAreKeptBeyondIt(t *testing.T) {
	in := newInput(1, clock, variation)
	for header := range strings.SplitSeq("ABCDEFGH", "") {
		in.SetOwn(append(in.OwnColumns(), ownTexts(header, strings.Repeat("word ", 6))))
	}
	path := written(t, solve(t, in))
	headers := tb.Read(t, path, schema.Orders)[ordersHeaderRow-1]
	state := slices.Index(headers, schema.OutState)
	if headers[state-1] != schema.OutChance || headers[len(headers)-1] != "H" {
		t.Errorf("the headers are %q", headers)
	}
	tb.Contains(t, tb.Unpack(t, path)[workbookPart], "Orders!"+area(0, 1, state, ordersHeaderRow+1), "Orders!$4:$4")
}

func TestAPlanWithNoClockShowsNoOldOrders(t *testing.T) {
	plain := solve(t, newInput(3))
	if open(t, written(t, plain)).Index(schema.Orders) >= 0 {
		t.Error("a list of orders was added")
	}
	path, added := add(t, written(t, solve(t, newInput(3, clock))), plain)
	if rows := tb.Read(t, path, schema.Orders); len(rows) != 2 || added.Orders != "" {
		t.Errorf("the sheet %q holds %q", added.Orders, rows)
	}
}
