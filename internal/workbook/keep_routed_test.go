package workbook

import (
	"fmt"
	"math/rand/v2"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// Many of these orders complete while the shop is closed: on the oven's own shift, or after a last wait.
func TestANewPromiseIsMetByItsOwnRoutedPlan(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	pick := func(from ...string) string { return from[rng.IntN(len(from))] }
	shifts := []tb.Row{{"8:00", "16:00"}, {"16:00", "24:00"}, {"0:00", "8:00"}, {"22:00", "6:00"}, {"7:45", "15:45"}}
	times := []float64{0, 0, 2.6667, 2.6666, 8.0 / 3, 4, 8, 8.0001, 7.9999, 24, 0.0001}
	for range tb.Rounds(60) {
		b := &tb.Book{}
		b.Sheet("Jobs").Add(tb.Row{"Job", "Operation", "Machine", "Processing time", "Ready at", "Wait after"})
		for order := range 1 + rng.IntN(4) {
			for operation := range 1 + rng.IntN(3) {
				b.Sheet("Jobs").Add(tb.Row{
					fmt.Sprint("J", order), 10 * (operation + 1), pick("Saw", "Oven", "Plater"), times[rng.IntN(len(times))],
					pick("", "", "", "2027-01-05", "2027-01-11 08:00"), []float64{0, 0, 8, 24, 9 * rng.Float64()}[rng.IntN(5)],
				})
			}
		}
		b.Sheet("Machines").Add(tb.Row{"Machine", "Count"}, tb.Row{"Saw", 1}, tb.Row{"Oven", 1}, tb.Row{"Plater", "Unlimited"})
		b.Sheet("Calendar").Add(tb.Row{"Machine", "Day", "From", "To"},
			append(tb.Row{nil, "Mon-Fri"}, shifts[rng.IntN(len(shifts))]...), append(tb.Row{"Oven", "Mon-Sun"}, shifts[rng.IntN(len(shifts))]...))
		if rng.IntN(2) == 0 {
			b.Sheet("Downtime").Add(tb.Row{"Machine", "From", "To"}, tb.Row{pick("Saw", "Oven"), "2027-01-08 13:00", "2027-01-11"})
		}
		b.Sheet("Settings").Add(tb.Row{"Setting", "Value"}, tb.Row{"Workbook version", 3}, tb.Row{"Window start cost", 1},
			tb.Row{"Window size cost", []float64{0.5, 2}[rng.IntN(2)]}, tb.Row{"Default weight", 40}, tb.Row{"Search effort", "Quick"},
			tb.Row{"Start", pick("2027-01-04", "2027-01-04 08:00", "2027-01-08 12:00")},
			tb.Row{"Promise in", pick("Exact", "Hours", "Days")}, tb.Row{"Time variation", pick("0%", "0%", "20%")})
		expectPromisesMet(t, b)
	}
}
