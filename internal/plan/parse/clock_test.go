package parse

import (
	"slices"
	"testing"
	"time"
)

func TestDurationsWithSeveralUnits(t *testing.T) {
	for text, minutes := range map[string]float64{
		"1h 30m": 90, "1h30": 90, "1h30m": 90, "1 hour and 30 minutes": 90, "2 Std. 15 Min.": 135, "1 hr, 5 min": 65, "2m 30s": 2.5,
		"PT1H30M": 90, "1:30 h": 90, "1d 4h": 720, "P1DT4H": 720,
	} {
		if n, unit, err := QuantityIn(text, 8*time.Hour); err != nil || n.Value*unit.Minutes() != minutes {
			t.Errorf("%q: got %v × %v, %v", text, n.Value, unit, err)
		}
	}
	for _, text := range []string{"1d 4h", "P1DT4H", "30m 1h", "1h 2h", "1h 5", "1h 75", "2h 3 pcs", "1h-2h", "1wk 2d", "PT", "1 2h"} {
		if n, unit, err := Quantity(text); err == nil {
			t.Errorf("%q: got %v × %v", text, n.Value, unit)
		}
	}
}

func TestDayAndMonth(t *testing.T) {
	for _, c := range []struct {
		text  string
		order DateOrder
		want  string
	}{
		{"03.04.2027", DayFirst, "2027-04-03"}, {"3.4.27 08:00", MonthFirst, "2027-03-04"}, {"Sa, 03.04.2027", DayFirst, "2027-04-03"},
		{"03-APR-27", UnknownOrder, "2027-04-03"}, {"03/04/2027", DayFirst, "2027-04-03"}, {"3/4/27 8:00 AM", MonthFirst, "2027-03-04"},
	} {
		if got, err := MomentIn(c.text, c.order); err != nil || got.Format(time.DateOnly) != c.want {
			t.Errorf("%+v: got %v, %v", c, got, err)
		}
	}
	for text, want := range map[string]DateOrder{
		"13/04/2027": DayFirst, "4/13/27 8:00": MonthFirst, "03/04/2027": UnknownOrder, "13.04.2027": DayFirst, "03.15.2027": MonthFirst,
		"2027/04/13": UnknownOrder, "40-12-2027": UnknownOrder, "13/14/2027": UnknownOrder,
	} {
		if got := OrderShown(text); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func TestWeekdaysAsPeopleTypeThem(t *testing.T) {
	for _, text := range []string{
		"Mo-Fr", "Mo. – Fr.", "M-F", "Weekdays", "Monday through Friday", "Montag bis Freitag", "du lundi au vendredi", "Lunes a viernes",
		"lunedì-venerdì", "Segunda-feira a sexta-feira", "ma t/m vr", "mån-fre", "pon-pt", "Пн-Пт", "Mon-Weds, Thurs & Fri",
	} {
		if got := Weekdays(text); !slices.Equal(got, []time.Weekday{1, 2, 3, 4, 5}) {
			t.Errorf("%q: got %v", text, got)
		}
	}
	for _, text := range []string{"T", "Mon-Wed-Fri", "Holiday", "Mon, Funday", "Mon 4"} {
		if got := Weekdays(text); got != nil {
			t.Errorf("%q: got %v", text, got)
		}
	}
	for beside, want := range map[string]time.Weekday{"Mi": time.Tuesday, "Lu-Ve": time.Sunday} {
		if got := WeekOf([]string{"Di", beside}).Days("Di"); !slices.Equal(got, []time.Weekday{want}) {
			t.Errorf("Di beside %s: got %v", beside, got)
		}
	}
}
