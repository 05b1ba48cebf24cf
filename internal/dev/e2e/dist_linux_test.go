//go:build dist

package e2e

import (
	"os"
	"path/filepath"
	"testing"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/system/about"
)

func inProject(t *testing.T, pattern string) string {
	t.Helper()
	found, _ := filepath.Glob(filepath.Join(projectRoot, pattern))
	if len(found) != 1 {
		t.Fatalf("%s matches %q; run make dist", pattern, found)
	}
	path, err := filepath.Abs(found[0])
	tb.Must(t, err)
	return path
}

func TestDistChecksums(t *testing.T) {
	m := &machine{t: t, dir: inProject(t, "dist")}
	tb.Contains(t, m.run("sha256sum", "--check", "SHA256SUMS"), ".zip: OK", ".tar.gz: OK")
}

// doMainJob runs both programs in a folder that has nothing of the project in it.
func (m *machine) doMainJob(bin string) {
	m.t.Helper()
	tb.Contains(m.t, m.run(filepath.Join(bin, "duewindow-cli"), "version"), about.Version)
	m.run(filepath.Join(bin, "duewindow-cli"), "template", "plan.xlsx", "--example", "fixed")
	m.start(m.command(filepath.Join(bin, "duewindow"), "plan.xlsx"))
	m.focus("^plan.xlsx")
	m.writeByKeys(filepath.Join(m.dir, "plan.xlsx"))
	expectTotal(m.t, filepath.Join(m.dir, "plan.xlsx"), "13202")
}

func TestDistLinuxArchive(t *testing.T) {
	m, bin := newMachine(t).withScreen(), t.TempDir()
	m.run("tar", "-C", bin, "--strip-components=1", "-xf", inProject(t, "dist/*linux*.tar.gz"))
	m.doMainJob(bin)
	m.run(filepath.Join(bin, "add-to-menu.sh"))
	tb.Contains(t, string(tb.Content(t, filepath.Join(m.dir, ".local/share/applications/duewindow.desktop"))), bin+`/duewindow" %f`, "duewindow.png")
}

func TestDistGoInstallFromAClone(t *testing.T) {
	clone, bin := t.TempDir(), t.TempDir()
	project(t).run("git", "clone", "--quiet", "file://"+inProject(t, "."), clone)
	(&machine{t: t, dir: clone, env: []string{"GOBIN=" + bin}}).run("go", "install", ".", "./cmd/duewindow-cli")
	tb.Must(t, os.RemoveAll(clone))
	newMachine(t).withScreen().doMainJob(bin)
}
