// Package crash sees to it that an unexpected error leaves a log and says where.
package crash

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"time"

	"github.com/duewindow/duewindow/internal/system/about"
)

const monitorVariable = "DUEWINDOW_CRASH_MONITOR"

// Monitor reports any crash of this process through tell. Call it first: it
// starts a copy of the program to wait for the runtime's last words, and in
// that copy it does not return. Unlike recover, this covers every goroutine,
// and faults inside graphics drivers.
func Monitor(tell func(message string)) {
	if os.Getenv(monitorVariable) != "" {
		signal.Ignore(os.Interrupt)
		if report, _ := io.ReadAll(os.Stdin); len(report) > 0 {
			tell(Log(string(report)))
		}
		os.Exit(0)
	}
	// Without a monitor the program still works, so failures here are passed over.
	self, err := os.Executable()
	if err != nil {
		return
	}
	reports, lastWords, err := os.Pipe()
	if err != nil {
		return
	}
	defer reports.Close()
	defer lastWords.Close()
	monitor := exec.Command(self)
	monitor.Env = append(os.Environ(), monitorVariable+"=1")
	monitor.Stdin, monitor.Stderr = reports, os.Stderr
	if monitor.Start() == nil {
		_ = debug.SetCrashOutput(lastWords, debug.CrashOptions{})
	}
}

// Log saves a report, and returns a message for the planner that says where.
func Log(report string) string {
	const stopped = about.Name + " stopped because of an unexpected error. Your workbook has not been harmed."
	text := fmt.Sprintf("%s %s, %s/%s, %s\n\n%s", about.Name, about.Version, runtime.GOOS, runtime.GOARCH, time.Now().Format(time.RFC3339), report)
	cache, _ := os.UserCacheDir()
	for _, base := range []string{cache, os.TempDir()} {
		dir := filepath.Join(base, about.Name)
		path := filepath.Join(dir, "error.log")
		if base != "" && os.MkdirAll(dir, 0o700) == nil && os.WriteFile(path, []byte(text), 0o600) == nil {
			return stopped + " The details are in " + path
		}
	}
	return stopped + " No log could be saved. The error was:\n" + report
}
