package routings

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/shop"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
	"github.com/duewindow/duewindow/internal/workbook/input/values"
)

// stepReader turns the sheet's rows into steps.
type stepReader struct {
	*orderlist.List
	r           *values.Reader
	machines    *shop.Machines
	changeovers *shop.Changeovers
	firstFamily fault.Place
}

// work is a time that grows with the quantity.
type work struct{ whole, perPiece float64 }

// way is what one row says of how to do an operation.
type way struct {
	work
	setup    float64
	machines []int        // none for any
	on       map[int]work // from the Time on columns
}

func (s *stepReader) at(row orderlist.Row, c table.Column) fault.Place {
	return s.Place(c.Index, row.Number)
}

func (s *stepReader) checkColumns() (ok bool) {
	b := s.Blocks[0]
	if len(b.TimeColumns()) == 0 && b.Columns.Setup.Index == 0 {
		s.r.Faults.Add(s.Place(b.Columns.Product.Index, b.Row.Number), "There is no column of times. Add one headed %s, or %s for a whole order.", schema.TimePerPiece, schema.ProcessingTime)
		return false
	}
	if c := b.Columns.Time; b.IsUsed(c) && c.Rank > 1 {
		s.r.Warnings.Add(s.Place(c.Index, b.Row.Number), "%s is read as the time of a whole order, whatever its quantity. Head it %s if that is right, and otherwise %s.",
			words.Quote(c.Title), schema.ProcessingTime, schema.TimePerPiece)
	}
	for _, name := range []schema.Name{schema.Quantity, schema.Status, schema.PromisedBy, schema.ReadyAt, schema.Importance, schema.LateCost} {
		if c := b.Column(name); b.IsUsed(c) {
			s.r.Warnings.Add(s.Place(c.Index, b.Row.Number), "Not used: %s counts on the list of jobs only.", words.Quote(c.Title))
		}
	}
	return true
}

// read returns the step of one or more alternative rows. Without an Operation, its position labels it.
func (s *stepReader) read(rows []orderlist.Row, position int) (step facts.Step) {
	step.Operation.Label = cmp.Or(rows[0].Operation.Label, strconv.Itoa(position))
	ways := make([]way, len(rows))
	for i, row := range rows {
		ways[i] = s.wayOf(row)
		s.readShared(&step, row)
	}
	first := ways[0]
	if len(ways) > 1 {
		first = s.merge(ways, rows)
	}
	step.Operation.Time, step.PerPiece, step.Operation.SetupTime, step.Operation.Machines = first.whole, first.perPiece, first.setup, first.machines
	if len(first.on) > 0 {
		step.Operation.TimeOn, step.PerPieceOn = map[int]float64{}, map[int]float64{}
	}
	for machine, own := range first.on {
		step.Operation.TimeOn[machine], step.PerPieceOn[machine] = own.whole, own.perPiece
	}
	return step
}

// readShared reads what an operation has on every machine. Any of its rows may give it.
func (s *stepReader) readShared(step *facts.Step, row orderlist.Row) {
	c := &row.Block.Columns
	differs := func(c table.Column) {
		s.r.Warnings.Add(s.at(row, c), "Not used: an operation has one %s on all its machines, and an earlier row gives another.", words.Quote(c.Title))
	}
	if cell, place := row.At(c.Family.Index), s.at(row, c.Family); !content.IsPlaceholder(cell) && !content.ReportBroken(&s.r.Faults, cell, place) {
		family := s.changeovers.Family(s.r.NameIn(cell, place), place, true)
		s.firstFamily, step.Operation.Family = cmp.Or(s.firstFamily, place), cmp.Or(step.Operation.Family, family)
		if family != step.Operation.Family {
			differs(c.Family)
		}
	}
	switch wait, given := row.WaitAfter(s.r, s.Times); {
	case !given:
	case !step.HasOwnWait:
		step.Operation.WaitAfter, step.HasOwnWait = wait, true
	case wait != step.Operation.WaitAfter:
		differs(c.WaitAfter)
	}
}

func (s *stepReader) wayOf(row orderlist.Row) (w way) {
	c := &row.Block.Columns
	if cell, place := row.At(c.Machine.Index), s.at(row, c.Machine); !content.IsPlaceholder(cell) && !content.ReportBroken(&s.r.Faults, cell, place) {
		w.machines = s.machines.Named(s.r.TextOf(cell), place)
	}
	hasSetup := !content.IsPlaceholder(row.At(c.Setup.Index))
	if hasSetup {
		w.setup, _ = row.Duration(s.r, s.Times, c.Setup, values.SetupTime)
	}
	isTimed := true
	switch {
	case table.IsFilled(row.Row, c.Time):
		w.whole, _ = row.Duration(s.r, s.Times, c.Time, values.ProcessingTime)
		if piece, _ := row.PieceColumn(); row.IsTimedByPiece() {
			s.r.Warnings.Add(s.at(row, piece), "Not used: this row has a %s too, which is for the whole order. Clear one, or move the fixed part to %s.", schema.ProcessingTime, schema.SetupTime)
		}
	case row.IsTimedByPiece():
		column, isRate := row.PieceColumn()
		w.perPiece, _ = row.TimeOfPiece(s.r, s.Times, column, isRate)
	default:
		isTimed = false
	}
	s.readTimesOn(&w, row, isTimed)
	if !isTimed && w.on == nil && !hasSetup {
		blank := append(row.Block.TimeColumns(), c.Setup)[0]
		s.r.Faults.Add(s.at(row, blank), "This operation has no time. Type one, or 0 if it takes none.")
	}
	return w
}

// readTimesOn reads a row's times on single machines. With no other time, it runs only on those.
func (s *stepReader) readTimesOn(w *way, row orderlist.Row, isTimed bool) {
	var barred []int
	for _, c := range row.Block.TimesOn {
		cell := row.At(c.Index)
		if content.IsPlaceholder(cell) {
			continue
		}
		machines := s.machines.FindAll(c.Title, s.Place(c.Index, row.Block.Row.Number))
		if content.IsForbidden(cell) {
			barred = append(barred, machines...)
			continue
		}
		var own work
		if c.Label.Pieces > 0 {
			own.perPiece, _ = row.TimeOfPiece(s.r, s.Times, c, false)
		} else {
			own.whole, _ = row.Duration(s.r, s.Times, c, values.ProcessingTime)
		}
		if w.on == nil {
			w.on, w.work = map[int]work{}, cmp.Or(w.work, own)
		}
		for _, machine := range machines {
			if _, set := w.on[machine]; !set || len(machines) == 1 {
				w.on[machine] = own
			}
		}
	}
	onlyTimed := !isTimed && len(w.on) > 0
	switch {
	case !onlyTimed && barred == nil:
		return
	case w.machines != nil:
	case onlyTimed:
		w.machines = slices.Sorted(maps.Keys(w.on))
	default:
		w.machines = s.machines.WithQueue()
	}
	w.machines = slices.DeleteFunc(w.machines, func(machine int) bool {
		_, timed := w.on[machine]
		return onlyTimed && !timed || slices.Contains(barred, machine)
	})
	if len(w.machines) == 0 {
		s.r.Faults.Add(s.at(row, row.Block.TimesOn[0]), "No machine may run this operation. Give it a time on one.")
	}
}

// merge makes one way of alternatives. A job has one set-up time, so that is the least, and each machine's time holds the rest of its own.
func (s *stepReader) merge(ways []way, rows []orderlist.Row) way {
	all := way{work: ways[0].work, on: map[int]work{}}
	all.setup = slices.MinFunc(ways, func(a, b way) int { return cmp.Compare(a.setup, b.setup) }).setup
	for i, w := range ways {
		place := s.at(rows[i], cmp.Or(rows[i].Block.Columns.Machine, rows[i].Block.Columns.Operation))
		isTaken := func(machine int) bool { return slices.Contains(all.machines, machine) }
		if len(w.machines) == 0 && content.IsPlaceholder(rows[i].At(rows[i].Block.Columns.Machine.Index)) || slices.ContainsFunc(w.machines, isTaken) {
			s.r.Faults.Add(place, "%s has operation %s in several rows, which are alternatives, so each needs other machines. Name them, or give a step that is repeated its own number.",
				words.Quote(rows[i].Name), words.Quote(rows[i].Operation.Label))
		}
		machines := w.machines
		if machines == nil {
			machines = slices.DeleteFunc(s.machines.WithQueue(), isTaken)
		}
		for _, machine := range machines {
			own, timed := w.on[machine]
			if !timed {
				own = w.work
			}
			if speed := s.machines.Speed(machine); !timed && len(machines) > 1 { // a time for one machine is that machine's own
				own = work{own.whole / speed, own.perPiece / speed}
			}
			own.whole += w.setup - all.setup
			all.on[machine], all.machines = own, append(all.machines, machine)
		}
	}
	slices.Sort(all.machines)
	return all
}
