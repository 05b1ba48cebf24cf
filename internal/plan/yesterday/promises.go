package yesterday

import (
	"cmp"
	"slices"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/pace"
	"github.com/duewindow/duewindow/internal/plan/spelling"
)

// countPromises counts each promise whose outcome has become known, on the row of its order's last machine.
func (v *review) countPromises(rows []pace.Row) {
	last, promisedNow := map[string]facts.KeptOperation{}, map[string]time.Time{}
	for _, op := range v.in.Kept.Operations {
		if key := spelling.Key(op.Order); !op.Finish.Before(last[key].Finish) {
			last[key] = op
		}
	}
	for _, order := range v.in.Orders {
		promisedNow[order.NameKey()] = cmp.Or(order.Promise, &facts.Promise{}).By
	}
	for _, order := range v.in.Kept.Orders {
		key := spelling.Key(order.Name)
		at := slices.IndexFunc(rows, func(row pace.Row) bool { return row.Machine == last[key].Machine })
		if at < 0 || !order.PromisedBy.After(v.from) {
			continue // it was counted when its promise passed
		}
		by, listed := promisedNow[key]
		earliest, latest := v.whenFinished(key)
		switch {
		case listed && (order.PromisedBy.After(v.to) || by.After(v.to)):
		case listed, !earliest.Before(order.PromisedBy) && latest.After(order.PromisedBy):
			rows[at].Missed++
		case v.hoursBetween(max(0, v.in.MachineNamed(rows[at].Machine)), order.PromisedBy, latest) <= 0:
			rows[at].Met++
		}
	}
}

// whenFinished returns the moments between which an order left the list. A Finished date with no time is all that day.
func (v *review) whenFinished(order string) (earliest, latest time.Time) {
	switch at, dated := v.in.FinishedAt[order]; {
	case !dated || at.After(v.to):
		return v.from, v.to
	default:
		return at, calendar.EndOf(at)
	}
}
