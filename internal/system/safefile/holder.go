package safefile

import (
	"os"
	"path/filepath"
	"time"
)

// staleAfter is when an owner file with no lock behind it is taken for the remains of a crash.
const staleAfter = 12 * time.Hour

// Holder is a program that has a file open.
type Holder struct {
	Program string
	// Certain is true if the system reports a lock. An owner file alone may have been left by a crash.
	Certain bool
}

// HeldBy returns who has the file open, or nil.
func HeldBy(path string) *Holder {
	holder := Holder{Program: "Excel or another program", Certain: locked(path)}
	for _, path := range []string{path, resolve(path)} {
		dir, name := filepath.Split(path)
		for _, owner := range []struct{ file, program string }{{".~lock." + name + "#", "LibreOffice"}, {"~$" + name, "Excel"}} {
			info, err := os.Stat(dir + owner.file)
			if err == nil && (holder.Certain || time.Since(info.ModTime()).Abs() < staleAfter) {
				holder.Program = owner.program
				return &holder
			}
		}
	}
	if holder.Certain {
		return &holder
	}
	return nil
}
