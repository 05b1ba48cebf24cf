package safefile

import (
	"errors"
	"io/fs"
	"os"
	"time"
)

// disk is the steps of a write that can fail. Tests make them fail as Windows does.
type disk struct {
	create  func(path string, data []byte, g guards) error
	rename  func(from, to string) error
	replace func(temp, path string) error
}

var realDisk = disk{create, rename, replace}

// pauses are the waits between tries. A virus scanner or an indexer holds a new file for a moment.
var pauses = []time.Duration{20 * time.Millisecond, 80 * time.Millisecond, 200 * time.Millisecond, 400 * time.Millisecond, 800 * time.Millisecond}

// retry repeats a step until it succeeds, finds the file changed, or has failed too often.
func retry(step func() error) error {
	err := step()
	for _, pause := range pauses {
		if err == nil || errors.Is(err, ErrChanged) {
			break
		}
		time.Sleep(pause)
		err = step()
	}
	return err
}

// swap moves temp to the change's path.
func (d disk) swap(temp string, c change) error {
	removed := false // a try has removed the old file, and put nothing in its place
	err := retry(func() error {
		if removed && missing(c.path) {
			return d.rename(temp, c.path)
		}
		// This check comes as late as it can, and again after each pause.
		if c.overtaken() {
			return ErrChanged
		}
		if missing(c.path) {
			return d.rename(temp, c.path)
		}
		err := d.replace(temp, c.path)
		if err != nil && Holds(c.path, c.data) {
			return nil // a network drive can report a failure after it has done the work
		}
		removed = err != nil && missing(c.path)
		return err
	})
	if err != nil && removed && missing(c.path) {
		return d.rescue(temp, c, err)
	}
	return err
}

// rescue acts when the old file is gone and temp cannot be moved. Whatever holds
// temp may let a fresh file be written: under the right name, or else beside it.
func (d disk) rescue(temp string, c change, cause error) error {
	if err := d.createChecked(c.path, c.data, c.guards); err == nil {
		return nil
	}
	displaced := &DisplacedError{Path: c.path, Old: c.backup, Err: cause}
	beside := Sibling(c.path, "DueWindow new")
	err := d.createChecked(beside, c.data, c.guards)
	switch {
	case err == nil:
		displaced.New = beside
	case !missing(temp):
		displaced.New = temp
	}
	return displaced
}

func missing(path string) bool {
	_, err := os.Lstat(path)
	return errors.Is(err, fs.ErrNotExist)
}
