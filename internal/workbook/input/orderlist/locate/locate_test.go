package locate_test

import (
	"strconv"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/dev/testlist"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/locate"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
)

func TestTheSheetIsChosen(t *testing.T) {
	list, notes := []tb.Row{{"Job", "Hours"}, {"A", 3}}, []tb.Row{{"Remember", "the milk"}}
	for _, c := range []struct {
		name, lists, others string
		choices             []string
		surveying           bool
		want                string
	}{
		{name: "by its name", lists: "Plan Jobs", want: "Jobs"},
		{name: "by its headers", lists: "Plan", others: "Notes", want: "Plan"},
		{name: "by a setting", lists: "Jobs Plan", choices: []string{"Jobs sheet=plan"}, want: "Plan"},
		{name: "not if the setting names none", lists: "Jobs", choices: []string{"Jobs sheet=Plan"}},
		{name: "not between two", lists: "May June"},
		{name: "between two for the set-up screen", lists: "May June", surveying: true, want: "May"},
		{name: "not another input sheet", lists: "Promises Plan", want: "Plan"},
		{name: "Routing if no other is a list", lists: "Routing", others: "Notes", want: "Routing"},
		{name: "not Routing beside a list", lists: "Routing Plan", want: "Plan"},
	} {
		t.Run(c.name, func(t *testing.T) {
			sheets := &tb.Book{}
			for name := range strings.FieldsSeq(c.others) {
				sheets.Sheet(name).Add(notes...)
			}
			for name := range strings.FieldsSeq(c.lists) {
				sheets.Sheet(name).Add(list...)
			}
			b, err := book.Open(sheets.Save(t))
			tb.Must(t, err)
			r, s := testlist.Open(t, b, c.choices...)
			got := ""
			if found, _ := locate.Open(r, s, fault.Place{}, c.surveying); found != nil {
				got = found.Tab.Name
				found.Close()
				if found.Meanings.HasRoutings {
					t.Error("products count, though there is no Routings sheet beside the list")
				}
			}
			if got != c.want || r.Faults.Empty() != (c.want != "") {
				t.Errorf("chose %q with faults %v, want %q", got, r.Faults.Faults(), c.want)
			}
		})
	}
}

func TestHeadersAreFound(t *testing.T) {
	for _, c := range []struct {
		rows              string
		headers, warnings string // their row numbers
	}{
		{"Week 9, / Job,Hours / A,3", "2", ""},
		{"A,3 / Job,Hours / B,3", "2", "1"},
		{"Job,Hours / A,3 / Job,Processing time / B,4", "13", ""},
		{"Job,Hours / A,3 / , / Processing time,Order / 4,B", "14", "4"},
		{"Job,Hours / A,3 / Later, / Processing time,Order / 4,B", "14", "4"},
		{"Job,Hours / A,3 / Order,Duration / B,4", "1", ""},
		{"Name,Time / Ann,8 / , / Job,Processing time / A,3", "4", "1"},
		{"Order,Hours / A,8 / , / Job,Processing time,Machine / B,3,Saw", "14", "4"},
		{"Foo,Bar, / Foo,Bar,Baz / 1,2,3 / Qux,Quux,Corge", "2", ""},
		{"Qux,Quux,Corge / Foo,Bar,Job / 1,2,B", "2", ""},
		{"Job,Hours,Customer / Order,Processing time, / A,3", "2", ""},
	} {
		r, s := testlist.Export(t, c.rows)
		var headers, warnings string
		for _, b := range orderlist.Read(r, sources.New(r, "", s), fault.Place{}).Blocks {
			headers += strconv.Itoa(b.Row.Number)
		}
		for _, w := range r.Warnings.Faults() {
			if w.Place.Row != 0 {
				warnings += strconv.Itoa(w.Place.Row)
			}
		}
		if headers != c.headers || warnings != c.warnings {
			t.Errorf("%s: headers in rows %q and warnings in %q, want %q and %q", c.rows, headers, warnings, c.headers, c.warnings)
		}
	}
}

func TestAHiddenJobsSheetIsReadButAVisibleListIsOffered(t *testing.T) {
	sheets := &tb.Book{}
	sheets.Sheet("Plan").Add(tb.Row{"Job", "Hours"}, tb.Row{"A", 3})
	sheets.Sheet("Jobs").Add(tb.Row{"Job", "Hours"}, tb.Row{"B", 4})
	b, err := book.Open(sheets.Save(t))
	tb.Must(t, err)
	b.Sheets[1].Hidden = true
	for surveying, want := range map[bool]string{false: "Jobs", true: "Plan"} {
		r, s := testlist.Open(t, b)
		found, _ := locate.Open(r, s, fault.Place{}, surveying)
		if found.Close(); found.Tab.Name != want {
			t.Errorf("chose %q, want %q", found.Tab.Name, want)
		}
	}
}
