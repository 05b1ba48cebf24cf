//go:build unix

package safefile

import (
	"io/fs"
	"os"
	"path/filepath"
	"syscall"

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

// copyPermissions does what it may: only root can give a file away, and some disks have no modes.
func copyPermissions(f *os.File, like fs.FileInfo) {
	if owner, ok := like.Sys().(*syscall.Stat_t); ok && f.Chown(int(owner.Uid), int(owner.Gid)) != nil {
		_ = f.Chown(-1, int(owner.Gid))
	}
	_ = f.Chmod(like.Mode().Perm())
}

func swap(temp, path string) error {
	if err := os.Rename(temp, path); err != nil {
		return err
	}
	// The swap is done; syncing the folder only makes it outlast a power cut sooner.
	if dir, err := os.Open(filepath.Dir(path)); err == nil {
		_ = dir.Sync()
		_ = dir.Close()
	}
	return nil
}
