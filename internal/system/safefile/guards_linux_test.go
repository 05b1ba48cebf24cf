package safefile

import (
	"errors"
	"io/fs"
	"os"
	"testing"

	"golang.org/x/sys/unix"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func checkMode(t *testing.T, path string, want fs.FileMode) {
	t.Helper()
	info, err := os.Stat(path)
	tb.Must(t, err)
	if info.Mode() != want {
		t.Errorf("%s has mode %v, want %v", info.Name(), info.Mode(), want)
	}
}

func TestACopyIsAsPrivateAsItsOriginalButNotReadOnly(t *testing.T) {
	original := oldFile(t)
	copied, created := Sibling(original, "copied"), Sibling(original, "created")
	tb.Must(t, os.Chmod(original, 0o440))
	_, err := Copy(copied, newData, original)
	tb.Must(t, errors.Join(err, CreateCopy(created, newData, original)))
	checkMode(t, copied, 0o640)
	checkMode(t, created, 0o640)
	if err := CreateCopy(created, oldData, original); !errors.Is(err, fs.ErrExist) {
		t.Errorf("over an existing file: %v", err)
	}
}

func TestAFileThatIsWrittenOverKeepsItsPermissions(t *testing.T) {
	original, path := oldFile(t), oldFile(t)
	tb.Must(t, os.Chmod(path, 0o660))
	backup, err := Copy(path, newData, original)
	tb.Must(t, errors.Join(err, Overwrite(path, oldData)))
	checkMode(t, path, 0o660)
	checkMode(t, backup, 0o660)
}

func TestCopiesAndBackupsKeepTheMarkOfTheWeb(t *testing.T) {
	const name, zone = "user.Zone.Identifier", "[ZoneTransfer]\r\nZoneId=3\r\n"
	original, existing := oldFile(t), oldFile(t)
	err := unix.Setxattr(original, name, []byte(zone), 0)
	if errors.Is(err, errors.ErrUnsupported) {
		t.Skip("this disk has no extended attributes")
	}
	copied, created := Sibling(original, "copied"), Sibling(original, "created")
	backup, errReplace := Replace(original, newData, oldData)
	_, errNew := Copy(copied, newData, original)
	_, errExisting := Copy(existing, newData, original)
	tb.Must(t, errors.Join(err, errReplace, errNew, errExisting, CreateCopy(created, newData, original)))
	for _, path := range []string{original, backup, copied, existing, created} {
		if got := string(attribute(path, name)); got != zone {
			t.Errorf("%s is marked %q", path, got)
		}
	}
}
