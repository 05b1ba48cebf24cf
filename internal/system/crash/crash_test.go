package crash

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"
)

func TestMain(m *testing.M) {
	ending := os.Getenv("CRASH_TEST_ENDING")
	if ending == "" {
		m.Run()
		return
	}
	Monitor(func(message string) { fmt.Fprintln(os.Stderr, "told:", message) })
	if ending == "panic" {
		go panic("in a worker")
		time.Sleep(time.Minute)
	}
}

// end runs a program to its ending. The output closes only when its monitor has ended too.
func end(t *testing.T, ending string) string {
	t.Helper()
	program := exec.CommandContext(t.Context(), os.Args[0])
	program.Env = append(os.Environ(), "CRASH_TEST_ENDING="+ending, "XDG_CACHE_HOME="+t.TempDir())
	output, _ := program.CombinedOutput()
	return string(output)
}

func TestACrashInAnyGoroutineLeavesALogAndSaysWhere(t *testing.T) {
	output := end(t, "panic")
	_, path, _ := strings.Cut(output, "The details are in ")
	if log, err := os.ReadFile(strings.TrimSpace(path)); err != nil || !strings.Contains(string(log), "panic: in a worker") {
		t.Errorf("the log is %q, %v, after:\n%s", log, err, output)
	}
}

func TestACleanExitSaysNothing(t *testing.T) {
	if output := end(t, "clean"); output != "" {
		t.Error(output)
	}
}
