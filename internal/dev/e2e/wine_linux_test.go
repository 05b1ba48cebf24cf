//go:build dist

package e2e

import (
	"debug/pe"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/templates"
)

func checkWindowsProgram(t *testing.T, path string, subsystem uint16) {
	t.Helper()
	program, err := pe.Open(path)
	tb.Must(t, err)
	defer program.Close()
	if header, ok := program.OptionalHeader.(*pe.OptionalHeader64); !ok || header.Subsystem != subsystem {
		t.Errorf("%s is not built for subsystem %d", path, subsystem)
	}
	symbols, err := program.ImportedSymbols()
	tb.Must(t, err)
	for _, symbol := range symbols {
		_, library, _ := strings.Cut(strings.ToLower(symbol), ":")
		if !slices.Contains([]string{"kernel32.dll", "user32.dll", "gdi32.dll", "shell32.dll", "opengl32.dll", "msvcrt.dll"}, library) {
			t.Errorf("%s needs %s, which Windows may lack", path, symbol)
		}
	}
	resources, err := program.Section(".rsrc").Data()
	tb.Must(t, err)
	tb.Contains(t, strings.ReplaceAll(string(resources), "\x00", ""), "ProductVersion"+about.Version, "\x89PNG")
}

// newWine returns a Windows of its own, with a screen.
func newWine(t *testing.T, screenOptions ...string) *machine {
	t.Helper()
	need(t, "wine", "x86_64-w64-mingw32-gcc")
	m := newMachine(t).withScreen(screenOptions...)
	prefix := filepath.Join(m.home, "wine")
	m.env = append(m.env, "WINEPREFIX="+prefix, "WINEDEBUG=-all", "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe=")
	t.Cleanup(func() {
		for _, option := range []string{"--kill", "--wait"} {
			server := exec.Command("wineserver", option)
			server.Env = append(os.Environ(), m.env...)
			_ = server.Run()
		}
	})
	m.run("wineboot", "--init")
	m.run("x86_64-w64-mingw32-gcc", "-shared", "-o", filepath.Join(prefix, "drive_c/windows/system32/bcryptprimitives.dll"),
		inProject(t, "internal/dev/e2e/testdata/bcryptprimitives.c"), "-ladvapi32")
	return m
}

func TestDistWindowsOnlyCode(t *testing.T) {
	m := newWine(t)
	for _, name := range []string{"safefile", "desktop"} {
		tests := filepath.Join(m.dir, name+".exe")
		project(t, "GOOS=windows").run("go", "test", "-c", "-trimpath", "-o", tests, "./internal/system/"+name)
		output := m.run("wine", tests, "-test.v", "-test.timeout=5m")
		t.Log(output)
		tb.Contains(t, output, "--- PASS")
	}
}

func TestDistWindowsZip(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "Due Window Планы")
	in := func(name string) string { return filepath.Join(folder, name) }
	project(t).run("unzip", "-q", inProject(t, "dist/*windows*.zip"), "-d", folder)
	window, console := in("DueWindow.exe"), in("duewindow-cli.exe")

	checkWindowsProgram(t, window, pe.IMAGE_SUBSYSTEM_WINDOWS_GUI)
	checkWindowsProgram(t, console, pe.IMAGE_SUBSYSTEM_WINDOWS_CUI)
	tb.Contains(t, string(tb.Content(t, in("Third-party licences.txt"))), "fyne.io/fyne", "excelize", "glfw", "Open Font License")
	tb.Contains(t, string(tb.Content(t, in("Quick start.html"))), "New template")
	tb.Read(t, in("Template.xlsx"), "Jobs")
	for _, e := range templates.Examples() {
		tb.Read(t, in("Examples/"+e.Name+".xlsx"), "Jobs")
	}

	t.Run("with graphics", func(t *testing.T) {
		m := newWine(t)
		m.dir = folder
		for name, total := range map[string]string{"fixed": "13202", "matrix": "3348"} {
			tb.Contains(t, m.run("wine", console, "solve", `Examples\`+name+".xlsx", "--json"), `"objective":`+total)
			expectTotal(t, in("Examples/"+name+".xlsx"), total)
		}
		m.solveOnAShare(console)
		m.planTheWeekAsLinuxDoes(console)
		m.writeWhileHeld(console, in("Examples/learning.xlsx"))

		p := m.start(m.command("wine", window))
		m.focus("^DueWindow$")
		m.keys("ctrl+o")
		m.focus("^Open a workbook$")
		m.enter(onDriveZ(example(t, "fixed")))
		m.focus("^fixed.xlsx")
		m.keys("ctrl+q")
		p.expectSuccess()

		m.start(m.command("wine", window, onDriveZ(in("Examples/shop.xlsx"))))
		m.focus("^shop.xlsx")
		m.writeByKeys(in("Examples/shop.xlsx"))
		expectTotal(t, in("Examples/shop.xlsx"), "3151.75")
		screenshot := filepath.Join(inProject(t, "."), "build", "wine.png")
		tb.Must(t, os.MkdirAll(filepath.Dir(screenshot), 0o777))
		m.run("import", "-window", m.window("^shop.xlsx"), screenshot)
	})

	t.Run("without OpenGL", func(t *testing.T) {
		newWine(t, "-extension", "GLX").acceptSolvingWithoutTheWindow(example(t, "matrix"), "wine", window)
	})
}

func (m *machine) planTheWeekAsLinuxDoes(console string) {
	m.t.Helper()
	onWindows, onLinux := example(m.t, "week"), example(m.t, "week")
	m.run("wine", console, "solve", onDriveZ(onWindows), quickly, "--keep-promises")
	solve(m.t, onLinux, quickly)
	expectSameCosts(m.t, onLinux, onWindows)
}

// solveOnAShare uses a UNC path, which Wine maps to a local folder.
func (m *machine) solveOnAShare(console string) {
	m.t.Helper()
	path := example(m.t, "fixed")
	server := filepath.Join(m.home, "wine/dosdevices/unc/files")
	tb.Must(m.t, errors.Join(os.MkdirAll(server, 0o777), os.Symlink(filepath.Dir(path), filepath.Join(server, "plans"))))
	m.run("wine", console, "solve", `\\files\plans\fixed.xlsx`)
	expectTotal(m.t, path, "13202")
}

func onDriveZ(path string) string { return "Z:" + strings.ReplaceAll(path, "/", `\`) }

func (m *machine) writeWhileHeld(console, path string) {
	t := m.t
	t.Helper()
	holdOpen := filepath.Join(t.TempDir(), "holdopen.exe")
	project(t, "GOOS=windows").run("go", "build", "-trimpath", "-o", holdOpen, "./internal/dev/e2e/holdopen")
	holder := m.command("wine", holdOpen, path)
	release, err := holder.StdinPipe()
	tb.Must(t, err)
	_, holding := m.firstLine(holder)

	before := tb.Content(t, path)
	tb.Contains(t, m.run("wine", console, "solve", path, "--ignore-owner-file"), "The workbook is open in Excel")
	copied := strings.TrimSuffix(path, ".xlsx") + " - schedule.xlsx"
	if !slices.Equal(before, tb.Content(t, path)) {
		t.Error("the held workbook was changed")
	}
	tb.Must(t, release.Close())
	holding.expectSuccess()
	m.run("wine", console, "solve", path)
	expectTotal(t, path, tb.Read(t, copied, "Schedule").RightOf("Total cost"))
}
