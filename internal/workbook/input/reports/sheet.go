package reports

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/book"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/draft"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/mapping"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
	"github.com/duewindow/duewindow/solver"
)

// layout has no synonyms for the order, as a planner may have a sheet of this name that lists orders.
var layout = table.Layout{
	Required: []schema.Name{schema.Job[:1]},
	Optional: []schema.Name{schema.Operation, schema.Machine, schema.Started, schema.Finished, schema.TimeLeft, schema.QuantityDone, schema.AsOf, schema.RepeatsAfter},
}

// Sheet says where the Progress sheet is.
type Sheet struct {
	Sheet     book.Sheet
	HeaderRow int            // zero if the sheet is empty
	Columns   map[string]int // by their usual names
}

// Locate returns nil if there is no Progress sheet, and a fault if the planner's own has that name.
func Locate(r *values.Reader) (*Sheet, error) {
	sheet, found := r.BestSheet(schema.Progress)
	if !found {
		return nil, nil
	}
	t := r.PeekHeader(sheet, layout)
	at := &Sheet{Sheet: sheet, Columns: map[string]int{}}
	if t.Empty || r.Fatal != nil {
		return at, r.Fatal
	}
	if !t.Complete() {
		return nil, fault.At(t.WholeSheet(), "The progress cannot be stored here, as this sheet has no %s column. Rename it, and DueWindow will add one of its own.", schema.Job)
	}
	at.HeaderRow = t.Row.Number
	for _, name := range slices.Concat(layout.Required, layout.Optional) {
		at.Columns[name.String()] = t.Column(name).Index
	}
	return at, nil
}

type sheetReader struct {
	*table.Table
	r       *values.Reader
	out     *draft.Plan
	moments *values.Moments
	find    func(name string) *facts.Order
	// known are the operations that are no longer to do, or may not be, and knownOrders their orders.
	known       map[facts.Key]bool
	knownOrders map[string]bool
	rowOf       map[facts.Key]fault.Place
}

// readSheet puts the sheet's rows in the plan's Progress, and returns those whose operations are still on the list.
func readSheet(r *values.Reader, out *draft.Plan) (entries []entry) {
	sheet, found := r.OptionalSheet(schema.Progress)
	if !found || sheet.Name == out.Reading.Sheet && out.Reading.File == "" {
		return nil
	}
	t := r.OpenTable(sheet, layout)
	defer t.Close()
	if !t.Empty && !t.Complete() {
		r.Warnings.Add(t.WholeSheet(), "Not used: it has no %s column.", schema.Job)
	}
	if !t.Complete() || !t.Usable() {
		return nil
	}
	s := &sheetReader{Table: t, r: r, out: out, moments: r.Numbers(t.Sheet).Moments(), find: orderFinder(out.Orders), rowOf: map[facts.Key]fault.Place{}}
	s.noteKnown()
	for row := range t.Rows() {
		if !slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return t.Known(c.Col) }) {
			t.AccountFor(row) // a note whose row has been tidied away
		} else if e, ok := s.read(row); ok {
			if out.Progress = append(out.Progress, e.Report); !e.Gone {
				entries = append(entries, e)
			}
		}
	}
	s.moments.Report()
	return entries
}

func (s *sheetReader) noteKnown() {
	s.known, s.knownOrders = map[facts.Key]bool{}, map[string]bool{}
	for _, done := range s.out.Done {
		s.known[done.Key.WithRepeats(0)] = true
	}
	for _, was := range cmp.Or(s.out.Kept, &facts.KeptPlan{}).Operations {
		s.known[was.Key.WithRepeats(0)], s.knownOrders[spelling.LooseKey(was.Order)] = true, true
	}
	for _, name := range slices.Concat(slices.Collect(maps.Keys(s.out.PromisedNames)), s.out.Ended) {
		s.knownOrders[spelling.LooseKey(name)] = true
	}
}

func (s *sheetReader) cell(row grid.Row, name schema.Name) (grid.Cell, fault.Place) {
	col := s.Column(name).Index
	return row.At(col), s.Place(cmp.Or(col, s.Key()), row.Number)
}

func (s *sheetReader) read(row grid.Row) (e entry, ok bool) {
	e.Row, e.Order = row.Number, s.r.NameIn(s.cell(row, schema.Job))
	if e.Order == "" || slices.ContainsFunc(s.out.Reading.LeftOut, func(o facts.LeftOut) bool { return spelling.Key(o.Name) == spelling.Key(e.Order) }) {
		return e, false
	}
	var operation grid.Cell
	if operation, e.place = s.cell(row, schema.Operation); !content.IsPlaceholder(operation) {
		e.Label = s.r.NameIn(operation, e.place)
	}
	s.readStage(row, &e.Report)
	// A row that Keep promises has dated was sound then.
	wasSound := s.out.Kept != nil && !e.AsOf.IsZero() && !e.AsOf.After(s.out.Kept.Start)
	order := s.find(e.Order)
	if order == nil {
		if e.Gone = wasSound || s.knownOrders[spelling.LooseKey(e.Order)]; !e.Gone {
			_, place := s.cell(row, schema.Job)
			s.r.Warnings.Add(place, "Not used: there is no order %s on the list. Check its spelling, or delete the row.", words.Quote(e.Order))
		}
		return e, e.Gone
	}
	if e.op = s.operationIn(order, row, &e); e.op == nil {
		if e.Gone = wasSound || s.known[e.Key.WithRepeats(0)] || len(labelled(order, e.Label)) > 0; !e.Gone {
			s.r.Faults.Add(e.place, "%s has no operation %s. %s", words.Quote(order.Name), words.Quote(e.Label), adviceOn(order))
		} else if e.Stage == facts.Finished && !e.At.IsZero() {
			s.out.Done = append(s.out.Done, facts.Finish{Key: e.Key, At: e.At})
		}
		return e, e.Gone
	}
	if first, isRepeated := s.rowOf[e.Key]; isRepeated {
		s.r.Faults.Add(e.place, "This is a second row for %s, after %s. Keep one.", e.op.Name(), first)
	}
	s.rowOf[e.Key] = e.place
	s.readMeasures(row, &e)
	return e, true
}

func adviceOn(order *facts.Order) string {
	var labels []string
	for _, op := range order.Operations {
		if op.Label != "" {
			labels = append(labels, words.Quote(op.Label))
		}
	}
	if labels == nil {
		return "Clear this cell."
	}
	return "Type " + words.List(labels, "or") + ", or clear this cell for the whole order."
}

// operationIn returns the operation that a row names, or nil, and gives the row its key.
func (s *sheetReader) operationIn(order *facts.Order, row grid.Row, e *entry) (op *facts.Operation) {
	e.Key = facts.KeyOf(order.Name, e.Label)
	repeats, hasRepeats := s.moments.Optional(row, s.Column(schema.RepeatsAfter), values.PieceCount)
	switch namesakes := labelled(order, e.Label); {
	case e.Label == "" && !hasRepeats && e.Stage == facts.Finished:
		op = order.Last()
	case e.Label == "" && !hasRepeats:
		op = order.Operations[0]
	case hasRepeats && repeats < float64(len(namesakes)):
		op = namesakes[len(namesakes)-1-int(repeats)]
	case hasRepeats || len(namesakes) == 0:
		e.Key = e.Key.WithRepeats(int(min(repeats, solver.MaxOrderOperations)))
		return nil
	default:
		if op, e.IsAmbiguous = namesakes[0], len(namesakes) > 1; e.IsAmbiguous {
			s.r.Warnings.Add(e.place, "%s has %s called %s, and this row is taken for the first. For another, type how many more follow it under %s.",
				words.Quote(order.Name), words.Count(len(namesakes), "operation"), words.Quote(e.Label), schema.RepeatsAfter)
		}
	}
	e.Key = op.Key
	return op
}

// readStage takes a row for started, unless it says that it has finished, or that it has not started.
func (s *sheetReader) readStage(row grid.Row, report *facts.Report) {
	startedAt, _, hasNotStarted := s.mark(row, schema.Started, schema.InProgress)
	finishedAt, isFinished, _ := s.mark(row, schema.Finished, schema.FinishedStatuses)
	switch {
	case isFinished:
		report.Stage, report.At = facts.Finished, finishedAt
	case !hasNotStarted:
		report.Stage, report.At = facts.Started, startedAt
	}
	if asOf, given := s.moments.At(row, s.Column(schema.AsOf), false); given {
		report.AsOf = asOf.At
	}
}

// mark reads a cell that holds a date, a yes, a no or nothing.
func (s *sheetReader) mark(row grid.Row, name, statuses schema.Name) (at time.Time, yes, no bool) {
	cell, place := s.cell(row, name)
	cell, isSerial := values.AsSerial(cell)
	switch {
	case content.IsPlaceholder(cell) || content.ReportBroken(&s.r.Faults, cell, place):
		return at, false, false
	case mapping.SaysNo(cell):
		return at, false, true
	case mapping.SaysYes(cell), parse.NewLabel(cell.Text).Is(statuses):
		return at, true, false
	case !content.IsDate(cell) && !isSerial:
		s.r.Faults.Add(place, "%s does not say whether the operation has %s. Type a date or %s, or clear the cell.",
			words.Quote(s.r.Grid.Display(cell)), strings.ToLower(name.String()), schema.Yes)
		return at, false, false
	}
	at, yes = s.r.Moment(cell, place)
	if shop := s.out.Calendar; shop != nil && at.Sub(shop.Start) >= calendar.Day {
		s.r.Warnings.Add(place, "This date is after the plan's %s, and the operation is still taken as %s. If it is only planned, clear it.", schema.Start, strings.ToLower(name.String()))
	}
	return at, yes, false
}

// readMeasures reads where a started operation runs, and how much of it is left.
func (s *sheetReader) readMeasures(row grid.Row, e *entry) {
	cell, place := s.cell(row, schema.Machine)
	if !content.IsPlaceholder(cell) {
		e.Machine = s.r.NameIn(cell, place)
	}
	if e.Stage != facts.Started {
		return
	}
	if e.Machine != "" && s.out.MachinesCalled(e.Machine) == nil && s.out.MachineName(0) != "" {
		s.r.Faults.Add(place, "There is no machine %s. Check its spelling, or clear the cell.", words.Quote(e.Machine))
	}
	if left, given := s.moments.Optional(row, s.Column(schema.TimeLeft), values.TimeLeft); given {
		e.TimeLeft = &left
	}
	done, given := s.moments.Optional(row, s.Column(schema.QuantityDone), values.PieceCount)
	switch _, place := s.cell(row, schema.QuantityDone); {
	case !given || done == 0 || e.TimeLeft != nil:
	case e.op.Pieces.Ordered == 0:
		s.r.Faults.Add(place, "%s has no %s on the list, so this says nothing of the time. Give its %s instead.", words.Quote(e.Order), schema.Quantity, schema.TimeLeft)
	case done > e.op.Pieces.Ordered:
		s.r.Warnings.Add(place, "This is more than the %s that are ordered, so no time is left. If the operation is finished, mark it so.", words.Number(e.op.Pieces.Ordered))
		fallthrough
	default:
		e.QuantityDone = &done
	}
}
