//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sys/unix"
)

// Open opens a file for reading without getting in the way of Excel.
func Open(path string) (*os.File, error) { return os.Open(path) }

// locked looks for a record lock. Not every program takes one, so owner files matter more here.
func locked(path string) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer f.Close()
	lock := unix.Flock_t{Type: unix.F_RDLCK}
	return unix.FcntlFlock(f.Fd(), unix.F_GETLK, &lock) == nil && lock.Type != unix.F_UNLCK
}

// A rename would get past the file's own permissions, so they are checked first.
func writable(path string, info fs.FileInfo) bool {
	return info.Mode().Perm()&0o222 != 0 && unix.Access(path, unix.W_OK) == nil
}

// rename gives a file a new name, in place of any file that has it.
func rename(from, to string) error {
	if err := os.Rename(from, to); err != nil {
		return err
	}
	// The rename is done; syncing the folder only makes it outlast a power cut sooner.
	if dir, err := os.Open(filepath.Dir(to)); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
	return nil
}

// replace is a rename here, which is atomic.
func replace(temp, path string) error { return rename(temp, path) }
