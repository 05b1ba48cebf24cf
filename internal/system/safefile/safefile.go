// Package safefile writes files so that a crash, a full disk or another
// program can never leave a planner with less than they had.
package safefile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Sibling returns the path of "NAME - suffix.EXT" beside "NAME.EXT".
func Sibling(path, suffix string) string {
	ext := filepath.Ext(path)
	return strings.TrimSuffix(path, ext) + " - " + suffix + ext
}

// Create writes a new file, and fails with [fs.ErrExist] rather than overwrite one.
func Create(path string, data []byte) error { return create(path, data, guards{}) }

// CreateCopy is [Create] for data that came from the file original, whose
// permissions and Mark of the Web the new file takes.
func CreateCopy(path string, data []byte, original string) error {
	return create(path, data, guardsForCopyOf(original))
}

// Replace puts data at path in one step, through any link. A file that was
// there keeps its permissions, and its content goes to the backup whose path
// is returned. If expected is not nil, that content must be expected.
func Replace(path string, data, expected []byte) (backup string, err error) {
	return realDisk.save(path, data, expected, guards{})
}

// Copy is [Replace] for data that came from the file original. The file at path
// takes the original's Mark of the Web and, if it is new, its permissions.
func Copy(path string, data []byte, original string) (backup string, err error) {
	return realDisk.save(path, data, nil, guardsForCopyOf(original))
}

// Overwrite puts data at path in one step, with no backup.
func Overwrite(path string, data []byte) error {
	path = resolve(path)
	return realDisk.put(change{path: path, data: data, guards: guardsOf(path)})
}

// save does the work of [Replace] and [Copy]. inherited are the guards of the file that data came from.
func (d disk) save(path string, data, expected []byte, inherited guards) (backup string, err error) {
	path = resolve(path)
	removeLeftovers(filepath.Dir(path))
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && expected == nil:
		return "", d.put(change{path: path, data: data, guards: inherited})
	case errors.Is(err, fs.ErrNotExist):
		return "", ErrChanged
	case err != nil:
		return "", err
	case !isFile(old.Mode()):
		return "", errNotAFile
	case !writable(path, old):
		return "", ErrReadOnly
	}
	if expected == nil {
		if expected, err = readFile(path); err != nil {
			return "", err
		}
	}
	c := change{path: path, data: data, guards: guardsOf(path).withMarkOf(inherited), old: expected, backup: Sibling(path, "DueWindow backup")}
	if err := d.put(c); err != nil {
		return "", err
	}
	return c.backup, nil
}

// isFile takes in the files that Windows calls irregular, such as those that OneDrive or tiered storage looks after.
func isFile(mode fs.FileMode) bool { return mode.Type()&^fs.ModeIrregular == 0 }

// change is new content for a path.
type change struct {
	path   string
	data   []byte
	guards guards

	// If backup is set, path must hold old, which is saved there.
	backup string
	old    []byte
}

// overtaken reports whether someone else has saved the file since it was read.
func (c change) overtaken() bool { return c.backup != "" && !Holds(c.path, c.old) }

// put writes the new content beside the file, backs the file up, and swaps the two.
func (d disk) put(c change) error {
	temp, err := d.stage(c.path, c.data, c.guards)
	if err != nil {
		return err
	}
	err = d.backUp(c)
	if err == nil {
		err = d.swap(temp, c)
	}
	if displaced, ok := errors.AsType[*DisplacedError](err); !ok || displaced.New != temp {
		_ = os.Remove(temp)
	}
	return err
}

func (d disk) backUp(c change) error {
	if c.backup == "" {
		return nil
	}
	// A write that is going to be refused must not cost the last backup.
	if c.overtaken() {
		return ErrChanged
	}
	temp, err := d.stage(c.backup, c.old, guardsOf(c.path))
	if err == nil {
		defer os.Remove(temp)
		// A rename, so that nothing of the last backup's permissions stays.
		err = retry(func() error { return d.rename(temp, c.backup) })
	}
	if err != nil {
		return fmt.Errorf("the backup %s: %w", filepath.Base(c.backup), err)
	}
	return nil
}

func resolve(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}
