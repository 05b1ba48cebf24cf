package main

import (
	"context"
	"testing"
)

// promising runs the open orders as listed, and promises each at whatever end says.
func promising(end func(today morning) float64) rule {
	return rule{keepsPromises: true, plan: func(_ context.Context, today morning) (entries []entry, _ error) {
		for _, o := range today.open {
			entries = append(entries, entry{order: o.name, end: end(today)})
		}
		return entries, nil
	}}
}

func TestPromisesAreJudgedByActualTimes(t *testing.T) {
	shop := variant{machines: 1, changeover: 1}
	orders := []order{
		{name: "runs over night", family: "A", planned: 1, actual: 9},
		{name: "ends at 12", family: "B", planned: 1, actual: 2},
		{name: "ends at 13", family: "B", planned: 1, actual: 1, arrives: 8},
	}
	got, err := shop.simulate(t.Context(), orders, promising(func(morning) float64 { return 12 }))
	if want := (tally{orders: 3, kept: 2, lead: 12 + 12 + 4}); err != nil || got != want {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
	_, err = shop.simulate(t.Context(), orders, promising(func(today morning) float64 { return today.now + 12 }))
	if err == nil {
		t.Error("a promise moved, and the run went on")
	}
}
