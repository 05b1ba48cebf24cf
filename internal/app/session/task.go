package session

import (
	"context"
	"sync"
	"sync/atomic"
	"time"
)

// Stage is a step of a task.
type Stage string

// The stages.
const (
	Reading   Stage = "Reading"
	Solving   Stage = "Solving"
	Searching Stage = "Searching"
	Writing   Stage = "Writing"
)

// Progress is how far the running task has come.
type Progress struct {
	Stage Stage
	Done  float64
	// CanStop is whether [Session.Cancel] would keep the plan on the screen.
	CanStop bool
}

// Work that ends sooner than this shows no progress, which would only flicker.
const progressInterval = 200 * time.Millisecond

// task is slow work in a goroutine. A session runs one at a time.
type task struct {
	writes bool
	// improves is whether the plan on the screen is the one that the task is bettering.
	improves bool
	slow     bool

	cancel   context.CancelFunc
	stop     func()
	stopped  chan struct{}
	progress atomic.Pointer[Progress]
}

// start runs work, which returns what to do with its outcome on the session's goroutine.
func (s *Session) start(first Stage, work func(context.Context, *task) (then func())) {
	ctx, cancel := context.WithCancel(context.Background())
	t := &task{writes: first == Writing, cancel: cancel, stopped: make(chan struct{})}
	t.stop = sync.OnceFunc(func() { close(t.stopped) })
	t.begin(first)
	s.task = t
	go s.showProgress(ctx, t)
	go func() {
		then := work(ctx, t)
		s.postFrom(t, func() {
			s.interrupt()
			then()
		})
	}()
}

// postFrom is post for a task's news, which is dropped if the task has been interrupted.
func (s *Session) postFrom(t *task, news func()) {
	s.post(func() {
		if s.task == t {
			news()
		}
	})
}

// interrupt drops the running task. It does not wait for the task to notice, so
// it acts at once even inside a slow library call.
func (s *Session) interrupt() {
	if s.task != nil {
		s.task.cancel()
		s.task = nil
	}
}

// begin announces a stage, and returns what to tell of its progress.
func (t *task) begin(stage Stage) func(done float64) {
	report := func(done float64) { t.progress.Store(&Progress{Stage: stage, Done: done}) }
	report(0)
	return report
}

func (s *Session) showProgress(ctx context.Context, t *task) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(progressInterval):
			s.postFrom(t, func() { t.slow = true })
		}
	}
}

func (s *Session) canStop() bool { return s.task != nil && s.task.improves }

func (s *Session) progress() *Progress {
	if s.task == nil || !s.task.slow {
		return nil
	}
	progress := *s.task.progress.Load()
	if s.canStop() {
		progress.Stage, progress.CanStop = Searching, true
	}
	return &progress
}
