package table

import "testing"

func TestOnlyABareLetterNamesAColumnByItsLetter(t *testing.T) {
	for title, want := range map[string]bool{"Column C": true, "Hours": false, "Hours (column C)": false} {
		if IsByLetter(title) != want {
			t.Errorf("%q: want %v", title, want)
		}
	}
}
