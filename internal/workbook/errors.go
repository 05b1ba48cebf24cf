package workbook

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"syscall"

	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/system/safefile"
)

var (
	// ErrChanged means that the workbook or its order list was saved by someone
	// else since it was read. Nothing was written; open it again.
	ErrChanged = safefile.ErrChanged
	// ErrOpen matches an [*OpenError].
	ErrOpen = errors.New("the workbook is open in another program")
	// ErrRestricted matches a [*RestrictedError].
	ErrRestricted = errors.New("the workbook must not be changed")
)

// OpenError means that nothing was written, because another program has the file open.
type OpenError struct {
	Path   string
	Holder safefile.Holder
}

func (e *OpenError) Error() string {
	return fmt.Sprintf("%s is open in %s, so nothing was written. Close it, and try again.", filepath.Base(e.Path), e.Holder.Program)
}

func (e *OpenError) Unwrap() error { return ErrOpen }

// RestrictedError means that nothing was written, because the workbook is signed, protected or shared.
type RestrictedError struct {
	Reason string // such as "is digitally signed"
}

func (e *RestrictedError) Error() string {
	return fmt.Sprintf("The workbook %s, so nothing was written. Lift that in Excel, or save a copy and go on in the copy.", e.Reason)
}

func (e *RestrictedError) Unwrap() error { return ErrRestricted }

// explained is a system's error in a planner's words. Programs can test for either.
type explained struct{ words, cause error }

func (e explained) Error() string   { return e.words.Error() }
func (e explained) Unwrap() []error { return []error{e.words, e.cause} }

func explainWrite(err error, target string) error {
	_, isFault := errors.AsType[*fault.Error](err)
	if err == nil || isFault || errors.Is(err, ErrChanged) || errors.Is(err, context.Canceled) {
		return err
	}
	if displaced, ok := errors.AsType[*safefile.DisplacedError](err); ok {
		return explained{fault.InFile("%s", displaced.Error()), err}
	}
	return explained{fault.InFile("%s could not be written: %s. Nothing was changed.", filepath.Base(target), remedyFor(err)), err}
}

func remedyFor(err error) string {
	switch {
	case errors.Is(err, fs.ErrExist):
		return "a file of that name is there already, and is never overwritten. Choose another name"
	case errors.Is(err, safefile.ErrReadOnly):
		return "it is read-only. Clear that in the file's properties, or save a copy"
	case errors.Is(err, fs.ErrPermission), errors.Is(err, syscall.EROFS):
		return "you may not write in its folder. Save to another folder"
	case errors.Is(err, fs.ErrNotExist):
		return "its folder is not there. Choose another folder"
	case errors.Is(err, syscall.ENOSPC):
		return "the disk is full. Free some space, or save to another drive"
	default:
		return fmt.Sprintf("%v. Try again, or save to another folder", safefile.Cause(err))
	}
}
