package shop

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

var (
	plainMatrixLayout = table.Layout{Required: []schema.Name{schema.Corner}, Crossed: true}
	matrixLayout      = table.Layout{Required: []schema.Name{schema.Corner}, Optional: []schema.Name{schema.Machine}, Crossed: true}
	listLayout        = table.Layout{Required: []schema.Name{schema.Corner, schema.ToFamily, schema.Time}, Optional: []schema.Name{schema.Machine}}
)

// changeoverSheet reads the sheet in either form: a matrix, or a list with a row for each changeover.
type changeoverSheet struct {
	*Changeovers
	t       *table.Table
	numbers *values.Numbers
	listed  map[listing]fault.Place
}

// listing is what may stand only once: a row of a matrix, or a changeover of a list.
type listing struct {
	owner string
	step  solver.Changeover
}

// ReadChangeovers reads the Changeovers sheet, if there is one.
func ReadChangeovers(r *values.Reader, out *draft.Plan, s *settings.Settings) *Changeovers {
	c := &Changeovers{
		r: r, out: out, fallback: s.ChangeoverTime, times: timesByStep{}, spellings: map[string]string{}, bareFallback: s.FirstBareTime(),
		rows: map[string]fault.Place{}, columns: map[string]fault.Place{}, families: map[string]fault.Place{},
	}
	l, counts := changeoversLayout(r, out.Version)
	if !counts {
		return c
	}
	t := r.OpenOptional(schema.Changeovers, l, out.Version)
	if t == nil {
		return c
	}
	defer t.Close()
	sheet := changeoverSheet{c, t, r.Numbers(t.Sheet), map[listing]fault.Place{}}
	if l.Crossed {
		sheet.readMatrix()
	} else {
		sheet.readList()
	}
	sheet.numbers.Report()
	c.bareOnSheet = sheet.numbers.FirstBare
	if len(c.rows) > 0 {
		c.sheet = t.Sheet
	}
	return c
}

// changeoversLayout finds the sheet's form. It warns of one that the workbook's version lacks.
func changeoversLayout(r *values.Reader, version int) (l table.Layout, counts bool) {
	sheet, found := r.BestSheet(schema.Changeovers)
	if !found || !schema.Shops.In(version) {
		return plainMatrixLayout, true
	}
	l, what := listLayout, "changeovers in a list"
	t := r.PeekHeader(sheet, l)
	// A matrix may well have a family called A, which is also French for To.
	if !t.Complete() && (t.Header == nil || !parse.NewLabel(t.Column(schema.To).Title).Is(schema.To[:1])) {
		l, what = matrixLayout, "changeovers for each machine"
		t = r.PeekHeader(sheet, l)
	}
	isOwned := func(row grid.Row) bool { return table.IsFilled(row, t.Column(schema.Machine)) }
	switch {
	case schema.MachineHours.In(version):
		return l, true
	case t.Complete() && (!l.Crossed && len(t.Ahead) > 0 || slices.ContainsFunc(t.Ahead, isOwned)):
		r.WarnOfVersion(t.WholeSheet(), what, version, int(schema.MachineHours))
		return l, false
	default:
		return plainMatrixLayout, true
	}
}

func (s changeoverSheet) readMatrix() {
	from := s.t.Column(schema.From)
	unit := cmp.Or(from.Unit, parse.Unit(s.t.UnitInTitle().Name))
	var columns []table.Column // each with its family for a title
	for _, cell := range s.t.Row.Cells {
		if cell.Col <= from.Index || s.t.Known(cell.Col) || parse.NewLabel(cell.Text).Is(schema.Remarks) {
			continue
		}
		place := s.t.Place(cell.Col, s.t.Row.Number)
		family := s.spelling(s.r.NameIn(cell, place))
		if first, listed := s.columns[family]; listed {
			s.reportTwice(family, place, first)
		} else if family != "" {
			s.columns[family] = place
			columns = append(columns, table.Column{Index: cell.Col, Title: family, Unit: unit})
		}
	}
	for row := range s.t.Rows() {
		s.readMatrixRow(row, from, columns)
	}
}

func (s changeoverSheet) reportTwice(family string, place, first fault.Place) {
	s.r.Faults.Add(place, "Family %s is listed twice, here and in %s. Keep one.", words.Quote(family), first)
}

// list records a listing, and returns where it stands already if it does.
func (s changeoverSheet) list(owner Owner, step solver.Changeover, place fault.Place) (first fault.Place, twice bool) {
	key := listing{spelling.Key(owner.Text), step}
	if first, twice = s.listed[key]; !twice {
		s.listed[key], s.rows[step.From] = place, place
	}
	return first, twice
}

func (s changeoverSheet) readMatrixRow(row grid.Row, from table.Column, columns []table.Column) {
	place, owner := s.numbers.Place(row, from), OwnerOf(s.t, row)
	if !table.IsFilled(row, from) && slices.ContainsFunc(columns, func(to table.Column) bool { return table.IsFilled(row, to) }) {
		s.r.Faults.Add(place, "This row has no family. Type the one that these times change from, or clear the row.")
	}
	family := s.spelling(s.r.NameIn(row.At(from.Index), place))
	if family == "" {
		return
	}
	if first, twice := s.list(owner, solver.Changeover{From: family}, place); twice {
		s.reportTwice(family, place, first)
		return
	}
	for _, to := range columns {
		cell := row.At(to.Index)
		switch onDiagonal := to.Title == family; {
		case onDiagonal && (content.IsPlaceholder(cell) || content.IsForbidden(cell)):
		case cell.Kind != grid.Blank:
			s.readTime(row, to, owner, solver.Changeover{From: family, To: to.Title})
		case !s.fallback.Given && owner == Owner{}: // a machine may never meet the family
			s.r.Faults.Suggest(remedy.Set(schema.ChangeoverTime, "0"), s.numbers.Place(row, to),
				"The changeover from %s to %s has no time. Type one, or set a %s for all such blanks.", words.Quote(family), words.Quote(to.Title), schema.ChangeoverTime)
		}
	}
}

func (s changeoverSheet) readList() {
	s.isSparse = true
	s.t.TakeUnitsRow()
	from, to, time := s.t.Column(schema.From), s.t.Column(schema.To), s.t.Column(schema.Time)
	time.Unit = cmp.Or(time.Unit, from.Unit, parse.Unit(s.t.UnitInTitle().Name))
	for row := range s.t.Rows() {
		if !table.IsFilled(row, to) && !table.IsFilled(row, time) {
			if len(row.Cells) > 0 {
				s.t.PassOver(row, "Not used: this row has nothing under To or Time. Fill those in, or clear the row.")
			}
			continue
		}
		step, owner, place := solver.Changeover{From: s.familyIn(row, from), To: s.familyIn(row, to)}, OwnerOf(s.t, row), s.numbers.Place(row, from)
		if step.From == "" || step.To == "" {
			continue
		}
		if first, twice := s.list(owner, step, place); twice {
			s.reportStepTwice(step, place, first)
			continue
		}
		s.columns[step.To] = place
		if table.IsFilled(row, time) || !s.fallback.Given {
			s.readTime(row, time, owner, step)
		}
	}
}

func (s changeoverSheet) familyIn(row grid.Row, c table.Column) string {
	place := s.numbers.Place(row, c)
	if !table.IsFilled(row, c) {
		s.r.Faults.Add(place, "A changeover needs a family under both From and To. Type one, or clear the row.")
	}
	return s.spelling(s.r.NameIn(row.At(c.Index), place))
}

func (s changeoverSheet) readTime(row grid.Row, c table.Column, owner Owner, step solver.Changeover) {
	time, _ := s.numbers.Read(row, c, values.ChangeoverTime)
	place := s.numbers.Place(row, c)
	if owner == (Owner{}) {
		s.times[step] = time
	} else {
		s.own, s.isSparse = append(s.own, ownChangeover{owner, step, time, place}), true
	}
	if time > 0 && s.firstTime.Row == 0 {
		s.firstTime = place
	}
}
