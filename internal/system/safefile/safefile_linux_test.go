package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

// Limits, users and locks belong to a process, so those cases run in a copy of the test.
var roles = map[string]func(path string) error{
	"write for ever": func(path string) error {
		fmt.Println("ready")
		for from, to := oldData, newData; ; from, to = to, from {
			if _, err := Replace(path, to, from); err != nil {
				return err
			}
		}
	},
	"full disk": func(path string) error {
		signal.Ignore(syscall.SIGXFSZ)
		if err := unix.Setrlimit(unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: 500_000, Max: 500_000}); err != nil {
			return err
		}
		_, err := Replace(path, newData, oldData)
		return Cause(err)
	},
	"plain user": func(path string) error {
		const nobody = 65534
		if os.Geteuid() == 0 {
			if err := syscall.Setuid(nobody); err != nil {
				return err
			}
		}
		_, err := Replace(path, newData, oldData)
		return Cause(err)
	},
	"hold a lock": func(path string) error {
		f, err := os.OpenFile(path, os.O_RDWR, 0)
		if err = errors.Join(err, unix.FcntlFlock(f.Fd(), unix.F_SETLK, &unix.Flock_t{Type: unix.F_WRLCK})); err == nil {
			fmt.Println("ready")
			time.Sleep(time.Minute)
		}
		return errors.Join(err, f.Close())
	},
}

func TestMain(m *testing.M) {
	if role := roles[os.Getenv("SAFEFILE_ROLE")]; role != nil {
		fmt.Println(role(os.Args[1]))
		return
	}
	m.Run()
}

// spawn returns the first line that the role prints, and a way to kill it.
func spawn(t *testing.T, role, path string) (said string, kill func()) {
	t.Helper()
	child := exec.CommandContext(t.Context(), os.Args[0], path)
	child.Env = append(os.Environ(), "SAFEFILE_ROLE="+role)
	out, err := child.StdoutPipe()
	tb.Must(t, errors.Join(err, child.Start()))
	lines := bufio.NewScanner(out)
	lines.Scan()
	kill = func() { _, _ = child.Process.Kill(), child.Wait() }
	t.Cleanup(kill)
	return lines.Text(), kill
}

func TestAKillLeavesAWholeFile(t *testing.T) {
	for delay := range 40 {
		path := oldFile(t)
		said, kill := spawn(t, "write for ever", path)
		time.Sleep(time.Duration(delay) * 700 * time.Microsecond)
		kill()
		backup := Sibling(path, "DueWindow backup")
		_, noBackup := os.Stat(backup)
		whole := func(path string) bool { return Holds(path, oldData) || Holds(path, newData) }
		if said != "ready" || !whole(path) || noBackup == nil && !whole(backup) || noBackup != nil && !Holds(path, oldData) {
			t.Fatalf("after %d steps the workbook or its backup is torn (%s)", delay, said)
		}
	}
}

func TestAFullDiskLeavesTheOriginal(t *testing.T) {
	path := oldFile(t)
	if said, _ := spawn(t, "full disk", path); said != syscall.EFBIG.Error() {
		t.Errorf("got %q", said)
	}
	checkFolder(t, path, "plan.xlsx: old")
}

func TestAReadOnlyFolderLeavesTheOriginal(t *testing.T) {
	path := oldFile(t)
	dir := filepath.Dir(path)
	tb.Must(t, errors.Join(os.Chmod(path, 0o666), os.Chmod(filepath.Dir(dir), 0o755), os.Chmod(dir, 0o555)))
	t.Cleanup(func() { tb.Must(t, os.Chmod(dir, 0o755)) })
	if said, _ := spawn(t, "plain user", path); said != syscall.EACCES.Error() {
		t.Errorf("got %q", said)
	}
	checkFolder(t, path, "plan.xlsx: old")
}

func TestRefusals(t *testing.T) {
	path := oldFile(t)
	if _, err := Replace(path, newData, oldData[1:]); !errors.Is(err, ErrChanged) {
		t.Errorf("a changed file: %v", err)
	}
	if err := Create(path, newData); !errors.Is(err, fs.ErrExist) {
		t.Errorf("an existing file: %v", err)
	}
	tb.Must(t, os.Chmod(path, 0o444))
	if _, err := Replace(path, newData, oldData); !errors.Is(err, ErrReadOnly) {
		t.Errorf("a read-only file: %v", err)
	}
	checkFolder(t, path, "plan.xlsx: old")
}

func TestReplaceFollowsLinksKeepsPermissionsAndTidies(t *testing.T) {
	path, link := oldFile(t), filepath.Join(t.TempDir(), "link.xlsx")
	leftover, longAgo := filepath.Join(filepath.Dir(path), tempPrefix+"0"+tempSuffix), time.Now().Add(-2*time.Hour)
	tb.Must(t, errors.Join(os.Chmod(path, 0o664), os.Symlink(path, link), os.WriteFile(leftover, nil, 0o600), os.Chtimes(leftover, longAgo, longAgo)))
	backup, err := Replace(link, newData, oldData)
	tb.Must(t, err)
	if target, _ := os.Readlink(link); target != path || !Holds(path, newData) || !Holds(backup, oldData) {
		t.Errorf("the link leads to %q, and the backup is %s", target, backup)
	}
	files, _ := os.ReadDir(filepath.Dir(path))
	for _, file := range files {
		if info, _ := file.Info(); info.Mode() != 0o664 {
			t.Errorf("%s has mode %v", file.Name(), info.Mode())
		}
	}
}

func TestHeldBy(t *testing.T) {
	for owner, program := range map[string]string{"~$plan.xlsx": "Excel", ".~lock.plan.xlsx#": "LibreOffice"} {
		path := oldFile(t)
		owner = filepath.Join(filepath.Dir(path), owner)
		tb.Must(t, os.WriteFile(owner, nil, 0o600))
		if holder := HeldBy(path); holder == nil || *holder != (Holder{Program: program}) {
			t.Errorf("with a fresh owner file: %v", holder)
		}
		yesterday := time.Now().AddDate(0, 0, -1)
		tb.Must(t, os.Chtimes(owner, yesterday, yesterday))
		if holder := HeldBy(path); holder != nil {
			t.Errorf("with a stale owner file: %v", holder)
		}
		spawn(t, "hold a lock", path)
		if holder := HeldBy(path); holder == nil || *holder != (Holder{program, true}) {
			t.Errorf("with an old owner file and a live lock: %v", holder)
		}
	}
}
