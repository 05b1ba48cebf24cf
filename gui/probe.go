package gui

import (
	"errors"
	"fmt"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/duewindow/duewindow/internal/system/desktop"
)

var errNoDisplay = errors.New("no display")

// probeGraphics makes and discards the OpenGL context that Fyne needs. If Fyne
// fails to get one it only logs that, or panics, and the planner sees nothing.
func probeGraphics() (err error) {
	if !desktop.HasDisplay() {
		return errNoDisplay
	}
	defer func() {
		// GLFW's bindings report some failures by panicking on the next call.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("starting graphics: %v", cause)
			if failure, ok := cause.(*glfw.Error); ok && failure.Code == notInitialized {
				err = errNoDisplay
			}
		}
	}()
	desktop.PrepareForGraphics()
	if err := glfw.Init(); err != nil {
		return err
	}
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	defer glfw.Terminate()
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil {
		return err
	}
	window.Destroy()
	return nil
}

// notInitialized is GLFW_NOT_INITIALIZED, which the bindings do not export.
const notInitialized glfw.ErrorCode = 0x00010001
