// Package watch notices when a file is saved or closed.
//
// It polls. Change notifications do not arrive from network shares, where
// planners keep their workbooks, and lose track of a file saved by renaming.
package watch

import (
	"context"
	"io/fs"
	"os"
	"time"

	"github.com/duewindow/duewindow/internal/system/safefile"
)

// interval is how often a file is looked at.
const interval = 250 * time.Millisecond

// Changes looks at the file now, and from then on calls changed, from another
// goroutine, each time it has changed and has then been still for an interval.
func Changes(ctx context.Context, path string, changed func()) {
	reported := look(path)
	last := reported
	go poll(ctx, func() bool {
		now := look(path)
		// A missing file is a save in progress.
		if now != nil && same(now, last) && !same(now, reported) {
			reported = now
			changed()
		}
		last = now
		return false
	})
}

// Release calls released, from another goroutine, once no program has the file open.
func Release(ctx context.Context, path string, released func()) {
	wasFree := false
	go poll(ctx, func() bool {
		// Saving lets go of the file for a moment, so it must be free twice running.
		free := safefile.HeldBy(path) == nil && look(path) != nil
		if free && wasFree {
			released()
			return true
		}
		wasFree = free
		return false
	})
}

func poll(ctx context.Context, done func() bool) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(interval):
			if done() {
				return
			}
		}
	}
}

func look(path string) fs.FileInfo {
	info, _ := os.Stat(path)
	return info
}

func same(a, b fs.FileInfo) bool {
	return a != nil && b != nil && a.Size() == b.Size() && a.ModTime().Equal(b.ModTime())
}
