package progress

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/precedence"
)

// RestoreTerms gives back to each order the promise and the costs that have left the list with a finished row.
// What the planner clears from a row that is still there stays cleared.
func RestoreTerms(in *facts.Input) {
	if in.Kept == nil || !schema.Continuing.In(in.Version) {
		return
	}
	present, hasLostRow, before := map[facts.Key]bool{}, map[string]bool{}, map[string]facts.KeptOrder{}
	for _, op := range in.Operations() {
		present[op.Key] = true
	}
	for _, done := range in.Done {
		present[done.Key] = true
	}
	for _, was := range in.Kept.Operations {
		hasLostRow[was.Key.Order()] = hasLostRow[was.Key.Order()] || !present[was.Key]
	}
	for _, was := range in.Kept.Orders {
		before[spelling.Key(was.Name)] = was
	}
	for _, order := range in.Orders {
		was := before[order.NameKey()]
		if !was.RowGone && !hasLostRow[order.NameKey()] {
			continue
		}
		listed := *order
		if !was.DueBy.IsZero() && (order.Promise == nil || order.Promise.Kept) {
			order.Promise = &facts.Promise{From: was.DueFrom, By: was.DueBy, Place: was.Place}
		}
		order.Importance, order.LateCost = cmp.Or(order.Importance, was.Importance), cmp.Or(order.LateCost, was.LateCost)
		if was.PartOf != "" && !order.IsPart {
			restoreLink(in, order, was)
		}
		order.RowGone = order.IsPart != listed.IsPart || order.Promise != listed.Promise || order.Importance != listed.Importance || order.LateCost != listed.LateCost
	}
}

// restoreLink makes an order a part again, unless its assembly has gone or now comes before it.
func restoreLink(in *facts.Input, part *facts.Order, was facts.KeptOrder) {
	key := facts.KeyOf(was.PartOf, was.NeededAt)
	at := slices.IndexFunc(in.Orders, func(o *facts.Order) bool { return o.NameKey() == key.Order() })
	if at < 0 || in.Orders[at] == part || slices.Contains(precedence.Reach(part.Last(), (*facts.Operation).Awaited), in.Orders[at].Last()) {
		return
	}
	route := in.Orders[at].Operations
	needs := route[max(0, slices.IndexFunc(route, func(op *facts.Operation) bool { return op.Key.WithRepeats(0) == key }))]
	part.IsPart, part.PartOf = true, in.Orders[at].Name
	needs.Links = append(needs.Links, facts.Link{Order: part, Key: part.NameKey(), Place: was.Place, IsPart: true})
}
