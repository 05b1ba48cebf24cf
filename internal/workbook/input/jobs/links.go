package jobs

import (
	"cmp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/precedence"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/orders"
)

// statedLink is a cell under Waits for or Part of. It is followed only once the kept plan is known.
type statedLink struct {
	orderlist.Names
	waiting  *facts.Operation // nil under Part of
	part     string           // the name of the order on that row
	neededAt orderlist.Names
}

// noteLinks takes down an order's links. Its jobs begin at first, and it has none if it has finished.
func (j *Jobs) noteLinks(order orders.Order, first int) {
	stated := func(row orderlist.Row, column schema.Name) orderlist.Names {
		c := row.Block.Column(column)
		if content.ReportBroken(&j.r.Faults, row.At(c.Index), j.at(row, c)) {
			return orderlist.Names{}
		}
		return j.NamesUnder(row, column)
	}
	for i := first; i < len(j.rowOf); i++ {
		isRowsFirst := i == first || j.rowOf[i].Number != j.rowOf[i-1].Number
		if names := stated(j.rowOf[i], schema.WaitsFor); names.Text != "" && isRowsFirst {
			j.links = append(j.links, statedLink{Names: names, waiting: j.out.Jobs[i]})
		}
	}
	from := len(j.links)
	for _, row := range order.AllRows() {
		link := statedLink{Names: stated(row, schema.PartOf), part: order.Name}
		if link.Text == "" || slices.ContainsFunc(j.links[from:], func(other statedLink) bool { return other.Text == link.Text }) {
			continue
		}
		if link.neededAt = stated(row, schema.NeededAt); link.neededAt.Text == "" && len(order.Rows) > 0 {
			other, _ := order.RowWith(schema.NeededAt)
			link.neededAt = stated(other, schema.NeededAt)
		}
		j.links = append(j.links, link)
	}
}

// noteLastWaits tells the plan when orders finished, as others may still have to sit out the waits after them.
func (j *Jobs) noteLastWaits(ended []orders.Order) {
	for _, order := range ended {
		if len(order.Passed) == 0 || len(j.links) == 0 {
			continue
		}
		last := order.Passed[len(order.Passed)-1]
		if wait, _ := last.WaitAfter(j.r, j.unreported); wait > 0 {
			j.out.Done = append(j.out.Done, facts.Finish{Key: facts.KeyOf(order.Name, last.Operation.Label), At: last.Finished.At, WaitAfter: wait})
		}
	}
}

// Link gives the operations their links. Call it once the promises and the kept plan are read.
func (j *Jobs) Link() {
	if len(j.links) == 0 {
		return
	}
	known := j.knownOrders()
	for _, link := range j.links {
		for _, name := range link.Split(func(name string) bool { return known.find(name) != nil }) {
			switch other := known.find(name); {
			case other == nil && link.waiting != nil:
				j.r.Warnings.Add(link.Place, "There is no order %s, so this row does not wait for it. Correct the name, or clear it if that order is done.", words.Quote(name))
			case other == nil:
				j.r.Warnings.Add(link.Place, "There is no order %s, so %s is planned as an order of its own. Correct the name, or add that order.", words.Quote(name), words.Quote(link.part))
			case link.waiting != nil:
				other.holdUp(link.waiting, facts.Link{Place: link.Place})
			default:
				j.linkPart(known.find(link.part), other, link)
			}
		}
	}
	j.refuseCircles()
}

func (j *Jobs) linkPart(part, assembly *knownOrder, link statedLink) {
	if part == nil { // its name is at fault
		return
	}
	if part.open != nil && (assembly.open != nil || assembly.isLeftOut) {
		part.open.IsPart, part.open.PartOf = true, cmp.Or(part.open.PartOf, assembly.name)
	}
	if assembly.open == nil {
		return
	}
	route, label := assembly.open.Operations, spelling.LooseKey(link.neededAt.Text)
	at := slices.IndexFunc(route, func(op *facts.Operation) bool { return spelling.LooseKey(op.ShownLabel()) == label })
	if at < 0 { // 20 for "20 Turn"
		at = slices.IndexFunc(route, func(op *facts.Operation) bool {
			number, _, _ := strings.Cut(op.Label, " ")
			return spelling.LooseKey(number) == label
		})
	}
	if label == "" {
		at = 0
	} else if at < 0 && part.open != nil {
		j.r.Warnings.Add(link.neededAt.Place, "%s has no operation %s left, so its first waits for this part. Name one that it has, or clear this cell.",
			words.Quote(assembly.name), words.Quote(link.neededAt.Text))
	}
	part.holdUp(route[max(0, at)], facts.Link{Place: link.Place, IsPart: true})
}

func (j *Jobs) refuseCircles() {
	linksOf := func(order *facts.Order) (links []facts.Link) {
		for _, op := range order.Operations {
			links = append(links, op.Links...)
		}
		return slices.DeleteFunc(links, func(link facts.Link) bool { return link.Order == nil })
	}
	_, circle := precedence.Sort(j.out.Orders, func(order *facts.Order) (awaited []*facts.Order) {
		for _, link := range linksOf(order) {
			awaited = append(awaited, link.Order)
		}
		return awaited
	})
	var names, cells []string
	var first fault.Place
	for i, order := range circle {
		links := linksOf(order)
		link := links[slices.IndexFunc(links, func(link facts.Link) bool { return link.Order == circle[(i+1)%len(circle)] })]
		names, cells, first = append(names, words.Quote(order.Name)), append(cells, link.Place.String()), cmp.Or(first, link.Place)
	}
	switch {
	case len(circle) == 1:
		j.r.Faults.Add(first, "%s would wait for itself. Clear its name here.", names[0])
	case len(circle) > 1:
		j.r.Faults.Add(first, "%s wait for each other in a circle, so none could start. Clear a link in %s.", words.List(names, "and"), words.List(cells, "or"))
	}
}

// WarnOfStartedLinks names the links that started work has overtaken. Call it once all progress is read.
func (j *Jobs) WarnOfStartedLinks() {
	for _, op := range j.out.Operations() {
		for _, link := range op.Links {
			if op.Started != 0 && link.Order != nil {
				j.r.Warnings.Add(link.Place, "%s has started, so it does not wait for %s, which is not finished. If that is done, mark it %s.", op.Subject(), words.Quote(link.Order.Name), schema.Finished)
			}
		}
	}
}
