package precedence

import (
	"fmt"
	"strings"
	"testing"
)

func TestSortAndReach(t *testing.T) {
	for links, want := range map[string]string{
		"":            "[a b c d] [] []",
		"ac":          "[c a b d] [] [c]",
		"ab ac bd cd": "[d b c a] [] [b c d]",
		"ab bc cd db": "[] [b c d] [b c d]",
		"aa":          "[] [a] []",
	} {
		waitsFor := func(item string) (others []string) {
			for link := range strings.FieldsSeq(links) {
				if other, is := strings.CutPrefix(link, item); is {
					others = append(others, other)
				}
			}
			return others
		}
		sorted, circle := Sort([]string{"a", "b", "c", "d"}, waitsFor)
		if got := fmt.Sprint(sorted, circle, Reach("a", waitsFor)); got != want {
			t.Errorf("%q: got %s", links, got)
		}
	}
}
