package fault

import (
	"slices"
	"strings"
	"testing"
)

func TestThreeWarningsWithOneCauseAreOne(t *testing.T) {
	var l List
	for i, name := range []string{"Big saw", "Big mill", "Big saw"} {
		l.Add(Place{"Jobs", 2, i + 2}, "The machine %q is odd. Check it.", name)
	}
	l.Add(Place{"Jobs", 1, 7}, "Twice.")
	l.Add(Place{"Jobs", 1, 8}, "Twice.")
	for i, set := range []string{"A=1", "A=2", "A=3"} {
		l.Suggest(set, Place{"Jobs", 1, 9 + i}, "Each has its own remedy.")
	}
	groups := Gather(l.Faults())
	const want = `Jobs!B2: The machine "Big saw" is odd. Check it. Likewise Jobs!B3 ("Big mill") and Jobs!B4.`
	if len(groups) != 6 || groups[0].String() != want || !slices.Equal(groups[0].Places, []Place{{"Jobs", 2, 2}, {"Jobs", 2, 3}, {"Jobs", 2, 4}}) {
		t.Errorf("got %v", groups)
	}
}

func TestAGatheredWarningCountsThoseNotListed(t *testing.T) {
	var l List
	for row := range listedPerKind + 5 {
		l.AddMessage(Place{"Jobs", 1, row + 1}, "Odd.")
	}
	if got := Gathered(l.Faults()); len(got) != 1 || !strings.HasSuffix(got[0].Message, "and Jobs!A20. And 5 more like the one at Jobs!A20.") {
		t.Errorf("got %v", got)
	}
}
