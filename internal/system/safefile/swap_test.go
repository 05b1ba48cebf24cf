package safefile

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/synctest"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

var (
	oldData, newData = bytes.Repeat([]byte("old "), 100_000), bytes.Repeat([]byte("new "), 200_000)
	theirData        = []byte("saved by someone else")
	errHeld          = errors.New("held by a virus scanner")
)

func oldFile(t *testing.T) string {
	t.Helper()
	path := tb.SaveAs(t, "plan.xlsx", func() ([]byte, error) { return oldData, nil })
	// The test's own tidying fails under Wine 8, unless it finds nothing to remove.
	t.Cleanup(func() {
		files, _ := filepath.Glob(filepath.Join(filepath.Dir(path), "*"))
		for _, file := range append(files, filepath.Dir(path)) {
			_ = os.Remove(file)
		}
	})
	return path
}

// checkFolder compares the files beside path with lines such as "plan.xlsx: old".
func checkFolder(t *testing.T, path string, want ...string) {
	t.Helper()
	files, err := os.ReadDir(filepath.Dir(path))
	tb.Must(t, err)
	var got []string
	for _, file := range files {
		name, content := file.Name(), "torn"
		for label, data := range map[string][]byte{"old": oldData, "new": newData, "theirs": theirData} {
			if Holds(filepath.Join(filepath.Dir(path), name), data) {
				content = label
			}
		}
		if strings.HasPrefix(name, tempPrefix) {
			name = "temporary"
		}
		got = append(got, name+": "+content)
	}
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("the folder holds %q, want %q", got, want)
	}
}

type move = func(from, to string) error

// failing returns a move that fails so many times for the file with this name, after doing any damage.
func failing(times int, name string, works, damage move) move {
	return func(from, to string) error {
		if times == 0 || filepath.Base(to) != name {
			return works(from, to)
		}
		times--
		if damage != nil {
			return errors.Join(errHeld, damage(from, to))
		}
		return errHeld
	}
}

// refusing returns a create that fails for these names.
func refusing(names ...string) func(string, []byte, guards) error {
	return func(path string, data []byte, g guards) error {
		if slices.Contains(names, filepath.Base(path)) {
			return errHeld
		}
		return create(path, data, g)
	}
}

func TestEachFailureOfAWrite(t *testing.T) {
	const (
		plan, backup, beside = "plan.xlsx", "plan - DueWindow backup.xlsx", "plan - DueWindow new.xlsx"
		always               = -1
	)
	removeOld := func(_, path string) error { return os.Remove(path) } // as ReplaceFileW does before error 1176
	theySave := func(_, path string) error {
		return os.WriteFile(filepath.Join(filepath.Dir(path), plan), theirData, 0o600)
	}
	theySaveDuringTheBackup := func(from, to string) error { return errors.Join(rename(from, to), theySave(from, to)) }
	tear := func(path string, data []byte, g guards) error { return create(path, data[1:], g) }
	written := []string{plan + ": new", backup + ": old"}

	for name, c := range map[string]struct {
		disk      disk
		err       error
		displaced bool
		folder    []string
	}{
		"the file is held for a moment":   {disk: disk{create, rename, failing(3, plan, replace, nil)}, folder: written},
		"the backup is held for a moment": {disk: disk{create, failing(3, backup, rename, nil), replace}, folder: written},
		"the failure is only reported":    {disk: disk{create, rename, failing(1, plan, replace, replace)}, folder: written},
		"the file stays held": {
			disk: disk{create, rename, failing(always, plan, replace, nil)},
			err:  errHeld, folder: []string{plan + ": old", backup + ": old"},
		},
		"the backup stays held": {
			disk: disk{create, failing(always, backup, rename, nil), replace},
			err:  errHeld, folder: []string{plan + ": old"},
		},
		"the disk tears what is written": {
			disk: disk{tear, rename, replace},
			err:  errNotReadBack, folder: []string{plan + ": old"},
		},
		"someone saves during the backup": {
			disk: disk{create, theySaveDuringTheBackup, replace},
			err:  ErrChanged, folder: []string{plan + ": theirs", backup + ": old"},
		},
		"someone saves between two tries": {
			disk: disk{create, rename, failing(1, plan, replace, theySave)},
			err:  ErrChanged, folder: []string{plan + ": theirs", backup + ": old"},
		},
		"the old file goes, and a later rename works": {
			disk:   disk{refusing(plan), failing(2, plan, rename, nil), failing(1, plan, replace, removeOld)},
			folder: written,
		},
		"the old file goes, and only a fresh file works": {
			disk:   disk{create, failing(always, plan, rename, nil), failing(1, plan, replace, removeOld)},
			folder: written,
		},
		"the old file goes, and its name stays taken": {
			disk: disk{refusing(plan), failing(always, plan, rename, nil), failing(1, plan, replace, removeOld)},
			err:  errHeld, displaced: true, folder: []string{beside + ": new", backup + ": old"},
		},
		"the old file goes, and nothing more can be written": {
			disk: disk{refusing(plan, beside), failing(always, plan, rename, nil), failing(1, plan, replace, removeOld)},
			err:  errHeld, displaced: true, folder: []string{"temporary: new", backup + ": old"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			path := oldFile(t)
			var err error
			synctest.Test(t, func(*testing.T) { _, err = c.disk.save(path, newData, oldData, guards{}) })
			checkFolder(t, path, c.folder...)
			displaced, isDisplaced := errors.AsType[*DisplacedError](err)
			if !errors.Is(err, c.err) || isDisplaced != c.displaced {
				t.Fatalf("got the error %v", err)
			}
			if isDisplaced {
				tb.Contains(t, err.Error(), displaced.New, displaced.Old)
				if !Holds(displaced.New, newData) || !Holds(displaced.Old, oldData) {
					t.Errorf("this is not true: %v", err)
				}
			}
		})
	}
}

func TestACloudFileIsAFile(t *testing.T) {
	for mode, want := range map[fs.FileMode]bool{
		0o644: true, fs.ModeIrregular | 0o666: true,
		fs.ModeIrregular | fs.ModeDir: false, fs.ModeNamedPipe: false, fs.ModeDevice: false, fs.ModeSocket: false,
	} {
		if isFile(mode) != want {
			t.Errorf("%v: want %v", mode, want)
		}
	}
}
