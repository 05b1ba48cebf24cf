package safefile

import (
	"errors"
	"fmt"
	"path/filepath"
	"syscall"
)

var (
	// ErrChanged means that the file is no longer what the caller read.
	ErrChanged = errors.New("the file has changed since it was read")
	// ErrReadOnly means that the file is marked read-only.
	ErrReadOnly = errors.New("the file is read-only")

	errNotAFile    = errors.New("it is a folder or a device, not a file")
	errNotReadBack = errors.New("what was written could not be read back")
)

// DisplacedError means that the system removed a file and then let nothing take
// its name. After any other error from this package, the file is as it was.
type DisplacedError struct {
	Path string // where there is now no file
	New  string // the file that holds what was being written, or "" if none could be kept
	Old  string // the file that holds what Path held, or "" if no backup was asked for
	Err  error
}

// Error says what is where, in sentences for the planner.
func (e *DisplacedError) Error() string {
	name := filepath.Base(e.Path)
	text := fmt.Sprintf("%s was removed to make way for its new version, which then could not take its name (%v).", name, Cause(e.Err))
	if e.New != "" {
		text += fmt.Sprintf(" The new version is in %s.", e.New)
	}
	if e.Old != "" {
		text += fmt.Sprintf(" The version from before is in %s.", e.Old)
	}
	if e.New != "" || e.Old != "" {
		text += fmt.Sprintf(" Rename the file that you want to %s.", name)
	}
	return text
}

func (e *DisplacedError) Unwrap() error { return e.Err }

// Cause strips the paths from a system error; they may name a temporary file.
func Cause(err error) error {
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return errno
	}
	return err
}
