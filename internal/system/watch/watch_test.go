package watch

import (
	"os"
	"path/filepath"
	"testing"
	"testing/synctest"
	"time"
)

func TestChangesWaitsForTheFileToBeStill(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	synctest.Test(t, func(t *testing.T) {
		reports := make(chan struct{}, 10)
		step := func(what string, err error, ticks time.Duration, want int) {
			time.Sleep(ticks * interval)
			synctest.Wait()
			if err != nil || len(reports) != want {
				t.Fatalf("%s: %d reports, want %d; %v", what, len(reports), want, err)
			}
		}
		step("created", os.WriteFile(path, []byte("a"), 0o600), 0, 0)
		Changes(t.Context(), path, func() { reports <- struct{}{} })
		step("at rest", nil, 5, 0)
		step("moved aside", os.Rename(path, path+".old"), 5, 0)
		step("half written", os.WriteFile(path, []byte("ab"), 0o600), 1, 0)
		step("written", os.WriteFile(path, []byte("abc"), 0o600), 1, 0)
		step("still", nil, 5, 1)
	})
}
