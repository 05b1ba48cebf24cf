package safefile

import (
	"io/fs"
	"os"
)

// guards are what protects a file, and protects the planner from it. The zero
// value is a new file's: what its folder gives it.
type guards struct {
	// permissions say who may open the file, if it has any of its own.
	permissions *permissions
	// mark, the Mark of the Web, says that the file was downloaded. Excel then blocks its macros.
	mark mark
}

func guardsOf(path string) guards { return guards{permissionsOf(path), markOf(path)} }

// guardsForCopyOf lets the planner write to the copy, even if the original is read-only.
func guardsForCopyOf(original string) guards {
	g := guardsOf(original)
	if g.permissions != nil {
		g.permissions.allowWriting(original)
	}
	return g
}

func (g guards) withMarkOf(other guards) guards {
	if len(other.mark) > 0 {
		g.mark = other.mark
	}
	return g
}

// firstMode keeps a file private until it has its permissions.
func (g guards) firstMode() fs.FileMode {
	if g.permissions != nil {
		return 0o600
	}
	return 0o666
}

func (g guards) apply(f *os.File) error {
	if err := g.mark.apply(f); err != nil {
		return err
	}
	if g.permissions != nil {
		g.permissions.apply(f)
	}
	return nil
}
