// Package hush silences the standard logger while the program starts.
//
// Fyne's packages log from their init functions, for instance about a C locale,
// and that would land among the one-a-line messages of the commands. This
// package imports so little that it is initialised before any of them.
package hush

import (
	"io"
	"log"
	"os"
)

func init() { log.SetOutput(io.Discard) }

// End lets the logger be heard again.
func End() { log.SetOutput(os.Stderr) }
