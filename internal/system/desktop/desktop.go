// Package desktop reaches the system's own dialogs, folders and programs.
// It works without a window, so it can say why there is none.
package desktop

import "errors"

var (
	// ErrCancelled means that the planner closed a dialog without choosing.
	ErrCancelled = errors.New("cancelled")
	// ErrNoDialogs means that the system's file dialogs are not used here.
	ErrNoDialogs = errors.New("no system file dialogs")
)
