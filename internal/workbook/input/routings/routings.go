// Package routings reads the Routings sheet: the operations of each product, with their machines and times.
package routings

import (
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/headings"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/sources"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

var layout = table.Layout{
	Required: []schema.Name{schema.Product},
	Optional: []schema.Name{schema.Machine, schema.ProcessingTime, schema.TimePerPiece, schema.PiecesPerHour, schema.SetupTime, schema.Family, schema.WaitAfter},
}

// Routings is the sheet and, once it is read, its products. A workbook without one has the zero value.
type Routings struct {
	r        *values.Reader // of the sheet's file
	sources  *sources.Sources
	meanings *headings.Meanings
	out      *draft.Plan
	sheet    book.Sheet
	place    fault.Place

	byName     map[string]int          // by spelling.Key
	operations [][]orderlist.Operation // by product and step
	// FirstFamily is the first cell that names one.
	FirstFamily fault.Place
}

// Find looks for routings with rows under their header. It reads none of them, as no job may need them.
func Find(s *sources.Sources, out *draft.Plan) *Routings {
	r, sheet := s.SheetOf(schema.RoutingsTable)
	if r == nil {
		return &Routings{}
	}
	rs := &Routings{r: r, sources: s, meanings: headings.ForRoutings(s.Settings), out: out, sheet: sheet, place: r.SheetPlace(sheet)}
	if t := r.PeekTable(sheet, layout); len(rs.headed(t).Ahead) == 0 {
		return &Routings{}
	}
	return rs
}

// headed gives a table its header, if it has one.
func (rs *Routings) headed(t *table.Table) *mapping.Table {
	var best *table.Header
	at := 0
	for i := range t.Ahead {
		if h := table.HeaderAt(t.Ahead, i, rs.meanings.ReadHeader); h.Beats(best, false) {
			best, at = h, i
		}
	}
	if top := t.Wordiest(); rs.sources.IsPointedAt(schema.RoutingsTable) && len(t.Ahead) > 0 && (best == nil || best.Column(schema.Product).Index == 0) {
		// The headers are another system's, and a row below may match ours by chance.
		best, at = rs.meanings.ReadHeader(top), slices.IndexFunc(t.Ahead, func(row grid.Row) bool { return row.Number == top.Number })
	}
	t.TakeHeader(best, at)
	return &mapping.Table{Table: t, Reader: rs.r, Meanings: rs.meanings, Tab: rs.sheet, Settings: rs.sources.Settings}
}

// Place returns the place of the sheet, or the zero place.
func (rs *Routings) Place() fault.Place { return rs.place }

// Read puts the sheet's products in the plan. It reports whether the sheet has the columns for that.
func (rs *Routings) Read(m *shop.Machines, c *shop.Changeovers) (ok bool) {
	t := rs.headed(rs.r.StartTable(rs.sheet, layout))
	defer t.Close()
	if t.Header == nil {
		return t.Usable()
	}
	l, isSound := orderlist.ReadAlike(t, rs.sources)
	steps := stepReader{List: l, r: rs.r, machines: m, changeovers: c}
	if !isSound || !t.Usable() || !steps.checkColumns() {
		return false
	}
	for _, rows := range rs.byProduct(steps.List) {
		product := facts.Product{Name: rows[0].Name}
		var operations []orderlist.Operation
		for _, alternatives := range bySteps(l, rows) {
			product.Steps = append(product.Steps, steps.read(alternatives, len(product.Steps)+1))
			operations = append(operations, alternatives[0].Operation)
		}
		for i := range product.Steps[:len(product.Steps)-1] {
			if step := &product.Steps[i]; !step.HasOwnWait {
				step.Operation.WaitAfter = rs.sources.WaitBetween.Value
			}
		}
		rs.out.Products, rs.operations = append(rs.out.Products, product), append(rs.operations, operations)
	}
	rs.FirstFamily = steps.firstFamily
	steps.Times.Report()
	return true
}

// byProduct gathers each product's rows. One with no product belongs to the product above.
func (rs *Routings) byProduct(l *orderlist.List) (products [][]orderlist.Row) {
	rs.byName = map[string]int{}
	b, name := l.Blocks[0], ""
	var hidden table.HiddenRows
	for _, cells := range b.Rows {
		place := l.Place(b.Columns.Product.Index, cells.Number)
		row := orderlist.Row{Row: table.NarrowedAt(cells, b.Columns.Product.Index), Block: b}
		row.Operation = orderlist.OperationIn(rs.r, row.At(b.Columns.Operation.Index))
		if own := rs.r.NameIn(row.At(b.Columns.Product.Index), place); own != "" {
			name = own
		}
		switch isStep := row.Operation.Label != "" || table.IsFilled(row.Row, b.Columns.Machine); {
		case !isStep && len(row.Underived().Cells) == 1 && table.IsFilled(row.Row, b.Columns.Product): // it heads the product's rows
			continue
		case name == "", !isStep && (!table.IsFilled(row.Row, b.Columns.Product) || b.Columns.Operation.Index != 0):
			rs.r.Warnings.Add(place, "Not used: this row is no product's operation. Fill in its %s and %s, or clear it.", schema.Product, schema.Operation)
			continue
		}
		hidden.Note(row.Row, place)
		row.Name = name
		key := spelling.Key(name)
		if _, seen := rs.byName[key]; !seen {
			rs.byName[key], products = len(products), append(products, nil)
		}
		products[rs.byName[key]] = append(products[rs.byName[key]], row)
	}
	hidden.Warn(&rs.r.Warnings)
	return products
}

// bySteps puts a product's rows in sequence, with those of one operation together.
func bySteps(l *orderlist.List, rows []orderlist.Row) (steps [][]orderlist.Row) {
	l.PutInSequence(rows)
	if last := rows[len(rows)-1]; len(rows) > 1 && last.Block.Columns.Sequence.Index == 0 && slices.ContainsFunc(rows, func(row orderlist.Row) bool { return row.Operation.Label == "" }) {
		l.Reader.Warnings.Add(l.Place(last.Block.Columns.Product.Index, last.Number),
			"The rows of %s do not all have an %s, so they run one after another, as listed. If that is right, number them under %[2]s; if they are alternatives, give them one number.",
			words.Quote(last.Name), schema.Operation)
	}
	at := map[orderlist.OperationKey]int{}
	for _, row := range rows {
		if step, seen := at[row.Operation.Key()]; seen && row.Operation.Label != "" {
			steps[step] = append(steps[step], row)
			continue
		}
		at[row.Operation.Key()], steps = len(steps), append(steps, []orderlist.Row{row})
	}
	return steps
}

// Has reports whether the sheet lists a product.
func (rs *Routings) Has(name string) bool {
	_, listed := rs.byName[spelling.Key(name)]
	return listed
}

// Operations returns a product's operations in sequence, or none if the sheet does not list it.
func (rs *Routings) Operations(name string) []orderlist.Operation {
	if at, listed := rs.byName[spelling.Key(name)]; listed {
		return rs.operations[at]
	}
	return nil
}

// WaitAfter returns the wait that the sheet gives a product's operation, if it gives one.
func (rs *Routings) WaitAfter(product string, op orderlist.Operation) (wait float64, given bool) {
	if at := slices.IndexFunc(rs.Operations(product), op.Is); at >= 0 {
		step := rs.out.Products[rs.byName[spelling.Key(product)]].Steps[at]
		return step.Operation.WaitAfter, step.HasOwnWait
	}
	return 0, false
}

// Route returns the product that a cell of the order list names, or only its step for an operation that is not blank.
// It records a fault, at place, if there is no such product or step.
func (rs *Routings) Route(name string, only orderlist.Operation, place fault.Place) (product facts.Product, ok bool) {
	at, listed := rs.byName[spelling.Key(name)]
	if !listed {
		rs.r.Faults.Add(place, "There is no product %s on the %s sheet. Check its spelling, or add its operations there.", words.Quote(name), rs.place.Sheet)
		return product, false
	}
	product = rs.out.Products[at]
	if only.Label == "" {
		return product, true
	}
	step := slices.IndexFunc(rs.operations[at], only.Is)
	if step < 0 {
		rs.r.Faults.Add(place, "%s has no operation %s on the %s sheet. Add it there, or give this row its own time.", words.Quote(name), words.Quote(only.Label), rs.place.Sheet)
		return product, false
	}
	product.Steps = product.Steps[step : step+1]
	return product, true
}

// DropFamilies is for a plan with no changeovers, in which they change nothing.
func (rs *Routings) DropFamilies() {
	for i := range rs.operations {
		for k := range rs.out.Products[i].Steps {
			rs.out.Products[i].Steps[k].Operation.Family = ""
		}
	}
}

// Glance shows the routings to the set-up screen.
func (rs *Routings) Glance() table.Glance {
	if rs.r == nil {
		return table.Glance{}
	}
	t := rs.headed(rs.r.PeekTable(rs.sheet, layout)).Table
	rs.meanings.AreMet(t)
	return rs.sources.FormulasOf(schema.RoutingsTable, rs.r, rs.sheet).Glance(t)
}
