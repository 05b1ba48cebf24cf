package testbook

import "testing"

// Rounds returns how many random cases a test takes: all, or a tenth under -short.
func Rounds(all int) int {
	if testing.Short() {
		return all / 10
	}
	return all
}

// SkipIfShort leaves out a test that needs a large list, a full search or a build.
func SkipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it is too slow for -short")
	}
}
