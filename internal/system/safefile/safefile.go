// Package safefile writes files so that a crash, a full disk or another
// program can never leave a planner with less than they had.
package safefile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"time"
)

var (
	// ErrChanged means that the file is no longer what the caller read.
	ErrChanged = errors.New("the file has changed since it was read")
	// ErrReadOnly means that the file is marked read-only.
	ErrReadOnly = errors.New("the file is read-only")
)

// Sibling returns the path of "NAME - suffix.EXT" beside "NAME.EXT".
func Sibling(path, suffix string) string {
	ext := filepath.Ext(path)
	return strings.TrimSuffix(path, ext) + " - " + suffix + ext
}

// Create writes a new file, and fails with [fs.ErrExist] rather than overwrite one.
func Create(path string, data []byte) error { return create(path, data, nil) }

func create(path string, data []byte, like fs.FileInfo) error {
	mode := fs.FileMode(0o666)
	if like != nil {
		mode = like.Mode().Perm()
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if like != nil {
		copyPermissions(f, like)
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Sync(), f.Close()); err != nil {
		_ = os.Remove(path)
	}
	return err
}

// Replace puts data at path in one step, through any link. A file that was
// there keeps its permissions, and its content goes to the backup whose path
// is returned. If expected is not nil, that content must be expected.
func Replace(path string, data, expected []byte) (backup string, err error) {
	path = resolve(path)
	removeLeftovers(filepath.Dir(path))
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && expected == nil:
		return "", put(path, data, nil, nil)
	case errors.Is(err, fs.ErrNotExist):
		return "", ErrChanged
	case err != nil:
		return "", err
	case !old.Mode().IsRegular():
		return "", errors.New("it is a folder or a device, not a file")
	case !writable(path, old):
		return "", ErrReadOnly
	}
	if expected == nil {
		if expected, err = readFile(path); err != nil {
			return "", err
		}
	}
	backup = Sibling(path, "DueWindow backup")
	return backup, put(path, data, old, func() error {
		// The first look spares the last backup; the second comes as late as it can.
		if !Holds(path, expected) {
			return ErrChanged
		}
		if err := put(backup, expected, old, nil); err != nil {
			return fmt.Errorf("the backup %s: %w", filepath.Base(backup), err)
		}
		if !Holds(path, expected) {
			return ErrChanged
		}
		return nil
	})
}

// Overwrite puts data at path in one step, with no backup.
func Overwrite(path string, data []byte) error { return put(resolve(path), data, nil, nil) }

func resolve(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

const tempPrefix, tempSuffix = ".duewindow-", ".tmp"

// put writes a temporary file, syncs it, reads it back and swaps it in.
// like, if not nil, lends its permissions; ready, if not nil, can stop the swap.
func put(path string, data []byte, like fs.FileInfo, ready func() error) error {
	temp := filepath.Join(filepath.Dir(path), fmt.Sprintf("%s%016x%s", tempPrefix, rand.Uint64(), tempSuffix))
	if err := create(temp, data, like); err != nil {
		return err
	}
	defer os.Remove(temp)
	if !Holds(temp, data) {
		return errors.New("what was written could not be read back")
	}
	if ready != nil {
		if err := ready(); err != nil {
			return err
		}
	}
	return swap(temp, path)
}

// removeLeftovers clears away the temporary files of a run that was killed.
func removeLeftovers(dir string) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), tempPrefix) || !strings.HasSuffix(entry.Name(), tempSuffix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > time.Hour {
			_ = os.Remove(filepath.Join(dir, entry.Name()))
		}
	}
}

// readFile is [os.ReadFile] for a file that Excel may have open.
func readFile(path string) ([]byte, error) {
	f, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	return io.ReadAll(f)
}

// Holds reports whether the file can be read and holds exactly data.
func Holds(path string, data []byte) bool {
	f, err := Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	for buffer := make([]byte, 256<<10); ; {
		n, err := f.Read(buffer)
		rest, matches := bytes.CutPrefix(data, buffer[:n])
		if data = rest; !matches || err != nil {
			return matches && len(data) == 0 && errors.Is(err, io.EOF)
		}
	}
}

// Cause strips the paths from a system error; they may name a temporary file.
func Cause(err error) error {
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		return errno
	}
	return err
}
