package gui

import (
	"context"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/planner"
)

const (
	writing planner.Stage = "Writing"
	// Work that ends sooner than this shows no progress bar, which would only flicker.
	progressInterval = 200 * time.Millisecond
)

// tasks runs slow work off the UI thread, one piece at a time, with progress and Cancel.
type tasks struct {
	onUI    func(func())
	running *task
	waiting []func()

	bar      *fyne.Container
	stage    *text
	progress *widget.ProgressBar
}

type task struct {
	// writes marks a task that must be heard out even if cancelled, as the file may have changed.
	writes bool
	// work runs in a goroutine, and returns what to do next on the UI thread.
	work func(context.Context, planner.Progress) (then func())
	// cancelled runs instead if the planner cancels a task that does not write.
	cancelled func()

	stop   context.CancelFunc
	latest atomic.Pointer[progress]
}

type progress struct {
	stage planner.Stage
	done  float64
}

func (w *window) newTasks() *tasks {
	t := &tasks{onUI: w.onUI, stage: newMuted(""), progress: widget.NewProgressBar()}
	cancel := w.newButton("Cancel", theme.CancelIcon(), func() { t.cancel() })
	t.bar = inset(2, 6, container.NewBorder(nil, nil, atLeast(80, t.stage), cancel, t.progress))
	t.bar.Hide()
	return t
}

// start runs a task in place of any that is running. Go through afterWriting to be sure that none is writing.
func (t *tasks) start(next *task) {
	if t.running != nil {
		t.running.stop()
	}
	ctx, stop := context.WithCancel(context.Background())
	t.running, next.stop = next, stop
	first := planner.Reading // until the work says otherwise
	if next.writes {
		first = writing
	}
	next.latest.Store(&progress{stage: first})
	go t.showProgress(ctx, next)
	go func() {
		then := next.work(ctx, func(stage planner.Stage, done float64) { next.latest.Store(&progress{stage, done}) })
		t.onUI(func() {
			if t.running == next {
				t.finish(then)
			}
		})
	}()
}

func (t *tasks) showProgress(ctx context.Context, of *task) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(progressInterval):
		}
		t.onUI(func() {
			if latest := of.latest.Load(); t.running == of {
				t.stage.set(string(latest.stage) + "…")
				t.progress.SetValue(latest.done)
				t.bar.Show()
			}
		})
	}
}

func (t *tasks) finish(then func()) {
	t.running.stop()
	t.running = nil
	t.bar.Hide()
	then()
	for len(t.waiting) > 0 && t.running == nil {
		next := t.waiting[0]
		t.waiting = t.waiting[1:]
		next()
	}
}

// cancel reports whether there was anything to cancel. It does not wait for
// work that only reads to notice, so it acts at once even inside a slow library call.
func (t *tasks) cancel() bool {
	running := t.running
	if running == nil {
		return false
	}
	t.waiting = nil
	if running.stop(); !running.writes {
		t.finish(running.cancelled)
	}
	return true
}

// abandon drops the running task and whatever waits for it, in silence.
func (t *tasks) abandon() {
	if t.waiting = nil; t.running != nil {
		t.finish(func() {})
	}
}

func (t *tasks) whenIdle(do func()) {
	if t.running == nil {
		do()
	} else {
		t.waiting = append(t.waiting, do)
	}
}

func (t *tasks) afterWriting(do func()) {
	if t.running != nil && t.running.writes {
		t.whenIdle(do)
	} else {
		do()
	}
}
