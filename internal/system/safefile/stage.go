package safefile

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const tempPrefix, tempSuffix = ".duewindow-", ".tmp"

// create writes a new file, whole or not at all. It is guarded before it holds anything.
func create(path string, data []byte, g guards) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, g.firstMode())
	if err != nil {
		return err
	}
	err = g.apply(f)
	if err == nil {
		_, err = f.Write(data)
	}
	err = errors.Join(err, f.Sync(), f.Close())
	if err != nil {
		_ = os.Remove(path)
	}
	return err
}

// createChecked creates a file and reads it back.
func (d disk) createChecked(path string, data []byte, g guards) error {
	if err := d.create(path, data, g); err != nil {
		return err
	}
	err := retry(func() error {
		if !Holds(path, data) {
			return errNotReadBack
		}
		return nil
	})
	if err != nil {
		_ = os.Remove(path)
	}
	return err
}

// stage writes a temporary file in the folder of path.
func (d disk) stage(path string, data []byte, g guards) (temp string, err error) {
	temp = filepath.Join(filepath.Dir(path), fmt.Sprintf("%s%016x%s", tempPrefix, rand.Uint64(), tempSuffix))
	return temp, d.createChecked(temp, data, g)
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
