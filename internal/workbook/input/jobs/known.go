package jobs

import (
	"maps"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// knownOrder is one that a link may name.
type knownOrder struct {
	name      string
	open      *facts.Order // nil if it has finished, or is left out
	isLeftOut bool
}

// holdUp makes an operation wait for the order, unless it does already.
func (o *knownOrder) holdUp(op *facts.Operation, link facts.Link) {
	link.Order, link.Key = o.open, spelling.Key(o.name)
	if !slices.ContainsFunc(op.Links, func(other facts.Link) bool { return other.Key == link.Key }) {
		op.Links = append(op.Links, link)
	}
}

// knownOrders go by [spelling.LooseKey]. Those on today's list come first.
type knownOrders map[string][]*knownOrder

// knownOrders returns those on the list, and those that have left it since they were promised or kept.
func (j *Jobs) knownOrders() knownOrders {
	known := knownOrders{}
	add := func(o knownOrder) { known[spelling.LooseKey(o.name)] = append(known[spelling.LooseKey(o.name)], &o) }
	for _, order := range j.out.Orders {
		add(knownOrder{name: order.Name, open: order})
	}
	for _, order := range j.out.Reading.LeftOut {
		add(knownOrder{name: order.Name, isLeftOut: true})
	}
	for _, name := range j.out.Ended {
		add(knownOrder{name: name})
	}
	gone := slices.Sorted(maps.Keys(j.out.PromisedNames))
	if j.out.Kept != nil {
		for _, order := range j.out.Kept.Orders {
			gone = append(gone, order.Name)
		}
	}
	for _, name := range gone {
		if known.find(name) == nil {
			add(knownOrder{name: name})
		}
	}
	return known
}

// find returns the order with this name, or else the only one that differs from it in leading zeros, or nil.
func (k knownOrders) find(name string) *knownOrder {
	like := k[spelling.LooseKey(name)]
	if at := spelling.Index(name, len(like), func(i int) string { return like[i].name }); at >= 0 {
		return like[at]
	}
	if len(like) == 1 {
		return like[0]
	}
	return nil
}
