package e2e

import (
	"bufio"
	"context"
	"errors"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

const projectRoot = "../../.."

// need skips a test whose tools are missing, unless make has just installed them. All such tests are too slow for -short.
func need(t *testing.T, tools ...string) {
	t.Helper()
	if testing.Short() {
		t.Skip("it runs other programs")
	}
	for _, tool := range tools {
		_, err := exec.LookPath(tool)
		switch {
		case err == nil:
		case os.Getenv("DUEWINDOW_NO_SKIP") != "":
			t.Fatal(err)
		default:
			t.Skipf("%v; make test installs it", err)
		}
	}
}

// machine is where programs run: a working folder, and settings on top of the test's own.
type machine struct {
	t         *testing.T
	dir, home string
	env       []string
	screen    string // the file that holds the screen's pixels, if there is a screen
}

// newMachine has a home of its own, and no display.
func newMachine(t *testing.T) *machine {
	t.Helper()
	home := t.TempDir()
	return &machine{t: t, dir: home, home: home, env: []string{"HOME=" + home, "XDG_CONFIG_HOME=", "XDG_CACHE_HOME=", "XDG_DATA_HOME=", "DISPLAY=", "LANG=en_US.UTF-8", "LC_ALL=C.UTF-8"}}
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

// process is a program that runs in the background.
type process struct {
	m     *machine
	cmd   *exec.Cmd
	ended chan struct{}
}

func (m *machine) start(cmd *exec.Cmd) *process {
	m.t.Helper()
	tb.Must(m.t, cmd.Start())
	p := &process{m, cmd, make(chan struct{})}
	go func() {
		_ = cmd.Wait()
		close(p.ended)
	}()
	m.t.Cleanup(func() { <-p.ended })
	return p
}

func (p *process) hasEnded() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}

// expectSuccess waits for the program to end with status 0.
func (p *process) expectSuccess() {
	p.m.t.Helper()
	p.m.until("the end of "+p.cmd.String(), p.hasEnded)
	if !p.cmd.ProcessState.Success() {
		p.m.t.Errorf("%s: %v", p.cmd, p.cmd.ProcessState)
	}
}

// firstLine starts a program and waits until it prints a line.
func (m *machine) firstLine(cmd *exec.Cmd) (string, *process) {
	m.t.Helper()
	out, err := cmd.StdoutPipe()
	tb.Must(m.t, err)
	p := m.start(cmd)
	line, err := bufio.NewReader(out).ReadString('\n')
	tb.Must(m.t, err)
	return strings.TrimSpace(line), p
}

// until waits for a condition. The limit only ends a test that has failed.
func (m *machine) until(what string, holds func() bool) {
	m.t.Helper()
	giveUp := time.Now().Add(5 * time.Minute)
	for !holds() {
		if time.Now().After(giveUp) {
			m.t.Fatalf("gave up waiting for %s", what)
		}
		time.Sleep(200 * time.Millisecond)
	}
}
