package session

import (
	"context"
	"sync"

	"github.com/duewindow/duewindow/internal/system/watch"
)

// watcher tells of saves to the files that a plan rests on.
type watcher struct {
	lifetime context.Context
	stop     context.CancelFunc
	saved    func()

	mutex   sync.Mutex
	watched map[string]bool
}

func newWatcher(saved func()) *watcher {
	w := &watcher{saved: saved, watched: map[string]bool{}}
	w.lifetime, w.stop = context.WithCancel(context.Background())
	return w
}

// add looks at the disk, which can hang on an offline drive, so only tasks call it.
func (w *watcher) add(paths ...string) {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	for _, path := range paths {
		if !w.watched[path] {
			w.watched[path] = true
			watch.Changes(w.lifetime, path, w.saved)
		}
	}
}

// mustCheckForChanges waits for a write or a reading under way, either of which may account for the save.
func (s *Session) mustCheckForChanges() bool {
	f := s.file
	return f != nil && f.touched && s.write == nil && (f.reload == nil || f.setUp != nil)
}

// checkForChanges reloads a workbook that has been touched, unless the save was our own.
func (s *Session) checkForChanges(f *file) {
	f.touched = false
	book, behind := f.book, f.behind
	go func() {
		if book != nil && !behind && !book.Changed() {
			return
		}
		s.post(func() {
			switch {
			case s.file != f:
			case s.write != nil || f.book != book:
				f.touched = true // what was compared is out of date
			default:
				s.wantReload(f, reload{news: "The workbook was saved, so it has been solved again. Nothing has been written."})
			}
		})
	}()
}

// offerWhenClosed only offers: nothing is ever written unasked.
func (s *Session) offerWhenClosed(f *file, question string, offer Offer) {
	ctx, stop := context.WithCancel(f.watcher.lifetime)
	f.stopWaiting = stop
	watch.Release(ctx, f.path, func() {
		s.post(func() {
			if ctx.Err() == nil {
				s.tell("The workbook is closed now. "+question, offer)
			}
		})
	})
}
