package words

import (
	"strings"
	"testing"
)

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{Number(0), "0"},
		{Number(100), "100"},
		{Number(13202), "13,202"},
		{Number(-1234567.891), "-1,234,567.89"},
		{Number(999.999), "1,000"},
		{Number(0.00123), "0.00123"},
		{Exact(0.1 + 0.2), "0.3"},
		{Count(1, "job"), "1 job"},
		{Count(2000, "job"), "2,000 jobs"},
		{List([]string{"A", "B", "C"}, "and"), "A, B and C"},
		{List(strings.Split("abcdefghijk", ""), "and"), "a, b, c, d, e, f, g, h and 3 more"},
		{Positions([]int{3}), "position 3"},
		{Positions([]int{1, 2, 3, 7}), "positions 1 to 3 and 7"},
		{Quote("two\nlines"), `"two lines"`},
		{Shorten("Überlänge", 5), "Über…"},
		{Sentence("it is gone"), "It is gone."},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
