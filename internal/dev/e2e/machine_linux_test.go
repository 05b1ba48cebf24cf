package e2e

import (
	"bufio"
	"context"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook"
	"github.com/duewindow/duewindow/templates"
)

const projectRoot = "../../.."

// need skips a test whose tools are missing, unless make has just installed them.
func need(t *testing.T, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("DUEWINDOW_NO_SKIP") != "" {
			t.Fatal(err)
		} else if err != nil {
			t.Skipf("%v; make test installs it", err)
		}
	}
}

// machine is where programs run: a working folder, and settings on top of the test's own.
type machine struct {
	t         *testing.T
	dir, home string
	env       []string
}

// newMachine has a home of its own, and no display.
func newMachine(t *testing.T) *machine {
	t.Helper()
	home := t.TempDir()
	return &machine{t, home, home, []string{"HOME=" + home, "XDG_CONFIG_HOME=", "XDG_CACHE_HOME=", "XDG_DATA_HOME=", "DISPLAY=", "LANG=en_US.UTF-8", "LC_ALL=C.UTF-8"}}
}

// project runs Go's tools in the project, with the test's own caches.
func project(t *testing.T, env ...string) *machine { return &machine{t: t, dir: projectRoot, env: env} }

func (m *machine) command(args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(m.t.Context(), 15*time.Minute)
	m.t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, args[0], args[1:]...)
	cmd.Dir, cmd.Env, cmd.WaitDelay = m.dir, append(os.Environ(), m.env...), time.Second
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	return cmd
}

func (m *machine) run(args ...string) string {
	m.t.Helper()
	output, err := m.command(args...).CombinedOutput()
	// Wine leaves its server holding the output open.
	if err != nil && !errors.Is(err, exec.ErrWaitDelay) {
		m.t.Fatalf("%q: %v\n%s", args, err, output)
	}
	return string(output)
}

// start runs a program in the background. wait returns its exit status.
func (m *machine) start(cmd *exec.Cmd) (wait func() int) {
	m.t.Helper()
	tb.Must(m.t, cmd.Start())
	wait = func() int {
		_ = cmd.Wait()
		return cmd.ProcessState.ExitCode()
	}
	m.t.Cleanup(func() { wait() })
	return wait
}

// firstLine starts a program and waits until it prints a line.
func (m *machine) firstLine(cmd *exec.Cmd) (line string, wait func() int) {
	m.t.Helper()
	out, err := cmd.StdoutPipe()
	tb.Must(m.t, err)
	wait = m.start(cmd)
	line, err = bufio.NewReader(out).ReadString('\n')
	tb.Must(m.t, err)
	return strings.TrimSpace(line), wait
}

func (m *machine) withScreen(options ...string) *machine {
	m.t.Helper()
	need(m.t, "Xvfb", "xdotool")
	display, _ := m.firstLine(m.command(append([]string{"Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1280x900x24"}, options...)...))
	m.env = append(m.env, "DISPLAY=:"+display)
	return m
}

// until repeats a step, such as a key press that is ignored while the window is busy, until it has had its effect.
func (m *machine) until(what string, step func() (done bool)) {
	m.t.Helper()
	for giveUp := time.Now().Add(2 * time.Minute); !step(); time.Sleep(500 * time.Millisecond) {
		if time.Now().After(giveUp) {
			m.t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// window returns the id of a visible window whose title matches, or "".
func (m *machine) window(title string) string {
	ids, _ := m.command("xdotool", "search", "--onlyvisible", "--name", title).Output()
	id, _, _ := strings.Cut(string(ids), "\n")
	return id
}

// focus waits for a window and gives it the keyboard, as there is no window manager to.
func (m *machine) focus(title string) {
	m.t.Helper()
	m.until("the window "+title, func() bool {
		id := m.window(title)
		return id != "" && m.command("xdotool", "mousemove", "--window", id, "30", "30", "windowfocus", id).Run() == nil
	})
	time.Sleep(time.Second)
}

func (m *machine) keys(keys ...string) {
	m.t.Helper()
	m.run(append([]string{"xdotool", "key", "--delay", "200"}, keys...)...)
}

// enter types a line into the dialog that is opening.
func (m *machine) enter(line string) {
	m.t.Helper()
	m.run("xdotool", "sleep", "1", "type", "--delay", "40", line)
	m.keys("Return")
}

// writeByKeys presses Ctrl+S until the workbook has been written.
func (m *machine) writeByKeys(path string) {
	m.t.Helper()
	m.until("the write", func() bool {
		m.keys("ctrl+s")
		return workbook.HasSchedule(m.t.Context(), path)
	})
}

func example(t *testing.T, name string) string {
	t.Helper()
	e, _ := templates.FindExample(name)
	return tb.SaveAs(t, name+".xlsx", e.Workbook)
}

func expectTotal(t *testing.T, path, want string) {
	t.Helper()
	if got := tb.Read(t, path, "Schedule").RightOf("Total cost"); got != want {
		t.Errorf("%s costs %s, want %s", filepath.Base(path), got, want)
	}
}
