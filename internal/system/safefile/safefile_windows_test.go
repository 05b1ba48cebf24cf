package safefile

import (
	"errors"
	"os"
	"strings"
	"testing"

	"golang.org/x/sys/windows"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
)

func TestAWriteOutlastsAScannerThatHoldsTheFile(t *testing.T) {
	path := oldFile(t)
	scanner, err := os.Open(path) // which does not share the right to delete
	tb.Must(t, err)
	var refusal error
	d := realDisk
	d.replace = func(temp, path string) error {
		err := replace(temp, path)
		if refusal == nil {
			refusal = err
			tb.Must(t, scanner.Close())
		}
		return err
	}
	backup, err := d.save(path, newData, oldData, guards{})
	if err != nil || refusal == nil || !Holds(path, newData) || !Holds(backup, oldData) {
		t.Errorf("the first try gave %v, and the write %v", refusal, err)
	}
}

// offspring writes a workbook in every way, and returns its copies and its backup.
func offspring(t *testing.T, original string) []string {
	t.Helper()
	copied, created := Sibling(original, "copied"), Sibling(original, "created")
	_, errCopy := Copy(copied, newData, original)
	errCreate := CreateCopy(created, newData, original)
	backup, errReplace := Replace(original, newData, oldData)
	tb.Must(t, errors.Join(errCopy, errCreate, errReplace))
	return []string{created, copied, backup}
}

func TestCopiesAndBackupsKeepTheMarkOfTheWeb(t *testing.T) {
	const zone = "[ZoneTransfer]\r\nZoneId=3\r\n"
	original := oldFile(t)
	f, err := Open(original)
	tb.Must(t, err)
	realStreams := holdsStreams(f)
	tb.Must(t, f.Close())
	if err := os.WriteFile(original+markStream, []byte(zone), 0o600); err != nil {
		t.Skipf("this disk has no streams: %v", err)
	}
	marked := append(offspring(t, original), original)
	if !realStreams {
		marked = marked[:1] // Wine keeps a stream as a file of its own, which does not follow a rename
	}
	for _, path := range marked {
		if got := string(markOf(path)); got != zone {
			t.Errorf("%s is marked %q", path, got)
		}
	}
}

func accessList(t *testing.T, path string) string {
	t.Helper()
	descriptor, err := windows.GetNamedSecurityInfo(path, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION)
	tb.Must(t, err)
	return descriptor.String()
}

func TestCopiesAndBackupsKeepTheFilesOwnPermissions(t *testing.T) {
	const everyoneMayDoAll = "(A;;FA;;;WD)"
	original := oldFile(t)
	own, err := windows.SecurityDescriptorFromString("D:" + everyoneMayDoAll)
	tb.Must(t, err)
	list, _, err := own.DACL()
	tb.Must(t, err)
	before := accessList(t, original)
	tb.Must(t, windows.SetNamedSecurityInfo(original, windows.SE_FILE_OBJECT, windows.DACL_SECURITY_INFORMATION, nil, nil, list, nil))
	if accessList(t, original) == before {
		t.Fatalf("a new file has these permissions anyway: %s", before)
	}
	// Only the entries are compared, and not the flags before them.
	_, want, _ := strings.Cut(accessList(t, original), "(")
	for _, path := range offspring(t, original) {
		if _, got, _ := strings.Cut(accessList(t, path), "("); got != want {
			t.Errorf("%s has (%s, want (%s", path, got, want)
		}
	}
}
