package parse

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

var numbers = map[string]float64{
	"15": 15, " 15\u00a0": 15, "'15": 15, "2.5": 2.5, "2,5": 2.5, ",5": 0.5, "5.": 5, "0,125": 0.125, "-0.322": -0.322, "−0,3": -0.3,
	"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234,5": 1234.5, "1\u202f234": 1234, "1'234.5": 1234.5, "1,234,567": 1234567,
	"1.234.567": 1234567, "12,34,567": 1234567, "1234,567": 1234.567, "1 234,567": 1234.567, "１２．５": 12.5, "1.5E+3": 1500,
	"60%": 0.6, "60 %": 0.6, "€ 14": 14, "14 €": 14, "$1,400.00": 1400, "+7": 7, "007": 7,
}

var notNumbers = []string{
	"", "-", ".", "abc", "NaN", "Inf", "1e999", "0x10", "1_000", "1,2,3", "1.2.3", "12 5", "1,23.5", "1.234,567.8", "1,5 5",
	"10²", "1½", "3/4", "5-7", "4.1.2027",
}

func TestNumber(t *testing.T) {
	for text, want := range numbers {
		if n, err := Number(text); err != nil || n.Value != want || n.Ambiguous {
			t.Errorf("%q: got %+v, %v; want %v", text, n, err, want)
		}
	}
	for _, text := range notNumbers {
		if n, _, err := Quantity(text); err == nil {
			t.Errorf("%q: got %+v, want an error", text, n)
		}
	}
	for _, text := range []string{"1,234", "1.234", "999,000", "-12,500"} {
		if n, err := Number(text); err != nil || !n.Ambiguous {
			t.Errorf("%q: got %+v, %v; want it ambiguous", text, n, err)
		}
	}
}

func TestQuantity(t *testing.T) {
	for text, seconds := range map[string]float64{"1:30": 5400, "26:00:30": 93630, "90 min": 5400, "1,5h": 5400, "2 days": 172800} {
		if n, unit, err := Quantity(text); err != nil || n.Value*unit.Seconds() != seconds {
			t.Errorf("%q: got %v × %v, %v", text, n.Value, unit, err)
		}
	}
}

func TestLabel(t *testing.T) {
	for text, unit := range map[string]time.Duration{
		"Processing time": 0, " PROCESSING\u00a0 Time: ": 0, "processing_time": 0, "Processing\ntime *": 0, "Duration": 0, "pᵢ": 0,
		"Processing time (min)": time.Minute, "Processing time [h]": time.Hour, "Duration in minutes": time.Minute,
		"Duration_min": time.Minute, "Processing time, days": 24 * time.Hour, "Processing time (in hours)": time.Hour, "Minutes": time.Minute,
	} {
		if l := NewLabel(text); !l.Is(schema.ProcessingTime) || l.Unit != unit {
			t.Errorf("%q: got %+v", text, l)
		}
	}
	if !NewLabel("Ψ₀").Is(schema.WindowStartCost) || NewLabel("Setup time").Is(schema.ProcessingTime) {
		t.Error("synonyms are matched wrongly")
	}
	if name, _ := NewLabel("Windw strat cost").Resembles(schema.WindowSizeCost, schema.WindowStartCost); name.String() != "Window start cost" {
		t.Errorf("suggested %s", name)
	}
	if name, ok := NewLabel("Prepared by").Resembles(schema.Start, schema.WindowType); ok {
		t.Errorf("suggested %s", name)
	}
}

func TestMoment(t *testing.T) {
	for text, want := range map[string]string{
		"2027-01-04": "2027-01-04 00:00", "2027-01-04T08:30:00": "2027-01-04 08:30", "2027/1/4 8:30": "2027-01-04 08:30",
		"13/04/2027 6:00": "2027-04-13 06:00", "04/13/2027 6 pm": "2027-04-13 18:00", "13.04.2027": "2027-04-13 00:00",
		"4/4/2027": "2027-04-04 00:00", "Mon 4 Jan 2027, 12:15 AM": "2027-01-04 00:15", "January 4th, 2027": "2027-01-04 00:00",
		"04-Jan-2027": "2027-01-04 00:00", "2027年1月4日": "2027-01-04 00:00", "20270104": "2027-01-04 00:00",
	} {
		if got, err := Moment(text); err != nil || got.Format("2006-01-02 15:04") != want {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	for text, want := range map[string]error{
		"03/04/2027": ErrAmbiguousDate, "3-4-2027 08:00": ErrAmbiguousDate, "2027-02-30": ErrUnreadable, "1/2/27": ErrAmbiguousDate,
		"Tue 4 Jan 2027": ErrUnreadable, "2027-01-04 25:00": ErrUnreadable, "2027-01-04T08:00+1x": ErrUnreadable, "soon": ErrUnreadable,
	} {
		if got, err := Moment(text); !errors.Is(err, want) {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestWeekdays(t *testing.T) {
	for text, want := range map[string][]time.Weekday{
		"monday": {1}, "Tues.": {2}, "Mon–Wed": {1, 2, 3}, "Saturday to Monday": {6, 0, 1}, "Month": nil, "": nil,
	} {
		if got := Weekdays(text); !slices.Equal(got, want) {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

func FuzzNumber(f *testing.F) {
	for text := range numbers {
		f.Add(text)
	}
	for _, text := range notNumbers {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, _, err := Quantity(text)
		if err != nil {
			return
		}
		if math.IsNaN(n.Value) || math.IsInf(n.Value, 0) {
			t.Fatalf("%q read as %v", text, n.Value)
		}
		if want, err := strconv.ParseFloat(text, 64); err == nil && want != n.Value {
			t.Fatalf("%q read as %v, not %v", text, n.Value, want)
		}
		if strings.Trim(text, "0123456789.,") != "" {
			return
		}
		swapped := strings.NewReplacer(".", ",", ",", ".").Replace(text)
		if other, err := Number(swapped); err != nil || other.Value != n.Value || other.Ambiguous != n.Ambiguous {
			t.Fatalf("%q read as %+v, but %q as %+v, %v", text, n, swapped, other, err)
		}
	})
}

func FuzzLabel(f *testing.F) {
	for _, text := range []string{"Processing time (min)", "ψ₀", "Job [", "Position 3 (h)", "in per /", "\xff"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		l := NewLabel(text)
		l.Resembles(schema.Job, schema.Start)
		if l.Is(schema.Job) && l.Is(schema.ProcessingTime) {
			t.Fatalf("%q names two columns", text)
		}
		if position, _, ok := Position(text); ok && position < 0 {
			t.Fatalf("%q is position %d", text, position)
		}
	})
}

func FuzzMoment(f *testing.F) {
	for _, text := range []string{"2027-01-04T08:30:00", "13/04/2027 6 pm", "4 Jan 2027", "24:00", "Mon-Fri"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if since, err := TimeOfDay(text); err == nil && (since < 0 || since > 24*time.Hour) {
			t.Fatalf("%q is %v after midnight", text, since)
		}
		if got, err := Moment(text); err == nil && got.Year() < 10000 {
			if again, err := Moment(got.Format(time.DateTime)); err != nil || !again.Equal(got) {
				t.Fatalf("%q read as %v, which reads as %v, %v", text, got, again, err)
			}
		}
		Weekdays(text)
	})
}
