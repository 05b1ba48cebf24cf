package spelling

import (
	"fmt"
	"strings"
	"testing"
)

func TestWhichNamesAreTheSame(t *testing.T) {
	for _, c := range []struct {
		a, b          string
		same, loosely bool
	}{
		{"Saw", " SAW\u00a0", true, true},
		{"\u200bA1", "Ａ1", true, true},
		{"007", "7", false, true},
		{"A/010", "a/10", false, true},
		{"00", "0", false, true},
		{"0", "", false, false},
		{"07A", "7A", false, false},
	} {
		if same, loosely := Key(c.a) == Key(c.b), LooseKey(c.a) == LooseKey(c.b); same != c.same || loosely != c.loosely {
			t.Errorf("%+v: got %v and %v", c, same, loosely)
		}
	}
}

func TestANameIsRespelledOnlyIfNoOtherCouldBeMeant(t *testing.T) {
	for _, c := range []struct{ stored, today, want string }{
		{"7 8", "007 8", "map[7:007]"},
		{"7", "007 007", "map[7:007]"},
		{"7", "007 07", "map[]"},
		{"7", "7 007", "map[]"},
		{"7 007", "007", "map[]"},
	} {
		if got := fmt.Sprint(Changed(strings.Fields(c.stored), strings.Fields(c.today))); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestIndexPrefersTheExactSpelling(t *testing.T) {
	names := []string{"Oven", "saw", "Saw"}
	for name, want := range map[string]int{"Saw": 2, "SAW": 1, "Mill": -1} {
		if got := Index(name, len(names), func(i int) string { return names[i] }); got != want {
			t.Errorf("%s is at %d", name, got)
		}
	}
}

func TestTheFirstSpellingStays(t *testing.T) {
	first := First{}
	if a, b := first.Of("Red"), first.Of("RED"); a != "Red" || b != "Red" {
		t.Errorf("got %s and %s", a, b)
	}
}
