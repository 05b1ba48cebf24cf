package e2e

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook"
)

func TestTheRealWindow(t *testing.T) {
	tb.SkipIfShort(t)
	program := filepath.Join(t.TempDir(), "duewindow")
	project(t).run("go", "build", "-o", program, ".")

	t.Run("open, move a job and write, by keys alone", func(t *testing.T) {
		m, path := newMachine(t).withScreen(), example(t, "fixed")
		window := m.start(m.command(program))
		m.focus("^DueWindow$")
		m.openDialog("ctrl+o")
		m.enter(path)
		m.focus("^fixed.xlsx")
		m.writeByKeys(path)
		expectTotal(t, path, "13202")

		m.keys("Home", "ctrl+Down")
		m.focus(`^\*fixed.xlsx`)
		m.keys("ctrl+s")
		m.focus("^fixed.xlsx")
		expectTotal(t, path, "13209")
		if jobs := tb.Read(t, path, "Schedule").Column("Job"); !slices.Equal(jobs[:3], []string{"J1", "J10", "J5"}) {
			t.Errorf("the order is %q", jobs)
		}

		m.resize("^fixed.xlsx", 1240, 840)
		m.keys("ctrl+q")
		window.expectSuccess()
		m.start(m.command(program))
		m.focus("^DueWindow$")
		if geometry := m.run("xdotool", "getwindowgeometry", m.window("^DueWindow$")); !strings.Contains(geometry, "1240x840") {
			t.Errorf("the size was not remembered: %s", geometry)
		}
	})

	t.Run("a small screen", func(t *testing.T) {
		m := newMachine(t).withScreen("-screen", "0", "1280x680x24")
		m.start(m.command(program))
		m.until("the window to fit", func() bool {
			geometry, _ := m.command("xdotool", "getwindowgeometry", m.window("^DueWindow$")).Output()
			return strings.Contains(string(geometry), "1180x640")
		})
	})

	t.Run("no display", func(t *testing.T) {
		for _, display := range []string{"DISPLAY=", "DISPLAY=:9876"} {
			m := newMachine(t)
			m.env = append(m.env, display)
			cmd := m.command(program)
			output, _ := cmd.CombinedOutput()
			if cmd.ProcessState.ExitCode() != 1 || strings.Count(string(output), "\n") != 1 || !strings.Contains(string(output), "duewindow solve") {
				t.Errorf("%s: %v\n%s", display, cmd.ProcessState, output)
			}
		}
	})

	t.Run("no OpenGL", func(t *testing.T) {
		need(t, "xmessage")
		m := newMachine(t).withScreen("-extension", "GLX")
		m.acceptSolvingWithoutTheWindow(example(t, "matrix"), program)
	})
}

// acceptSolvingWithoutTheWindow answers yes to the offer, and then dismisses the report.
func (m *machine) acceptSolvingWithoutTheWindow(matrixExample string, program ...string) {
	m.t.Helper()
	p := m.start(m.command(append(program, matrixExample)...))
	m.focus("^DueWindow$")
	if workbook.HasSchedule(m.t.Context(), matrixExample) {
		m.t.Error("it wrote before the answer")
	}
	m.until("both messages to be answered", func() bool {
		if id := m.window("^DueWindow$"); id != "" {
			m.giveKeyboard(id)
			m.keys("Return")
		}
		return p.hasEnded()
	})
	p.expectSuccess()
	expectTotal(m.t, matrixExample, "3348")
}
