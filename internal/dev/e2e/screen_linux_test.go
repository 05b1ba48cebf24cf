package e2e

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	tb "github.com/duewindow/duewindow/internal/dev/testbook"
	"github.com/duewindow/duewindow/internal/workbook"
)

const screenWidth, screenHeight, bytesPerPixel = 1280, 900, 4

// withScreen starts a black screen with no window manager.
func (m *machine) withScreen(options ...string) *machine {
	m.t.Helper()
	need(m.t, "Xvfb", "xdotool")
	folder, size := m.t.TempDir(), fmt.Sprintf("%dx%dx24", screenWidth, screenHeight)
	display, _ := m.firstLine(m.command(append([]string{"Xvfb", "-displayfd", "1", "-noreset", "-br", "-fbdir", folder, "-screen", "0", size}, options...)...))
	m.env = append(m.env, "DISPLAY=:"+display)
	m.screen = filepath.Join(folder, "Xvfb_screen0")
	return m
}

// picture is the screen's pixels, row by row.
type picture []byte

func (m *machine) look() picture {
	m.t.Helper()
	file := tb.Content(m.t, m.screen)
	return file[len(file)-screenWidth*screenHeight*bytesPerPixel:]
}

// colour returns a pixel's blue, green and red.
func (p picture) colour(x, y int) []byte { return p[(y*screenWidth+x)*bytesPerPixel:][:3] }

func (p picture) isBlack(x, y int) bool { return bytes.Equal(p.colour(x, y), []byte{0, 0, 0}) }

// shareChanged returns the share of the pixels that differ between two pictures.
func (p picture) shareChanged(other picture) float64 {
	changed := 0
	for y := range screenHeight {
		for x := range screenWidth {
			if !bytes.Equal(p.colour(x, y), other.colour(x, y)) {
				changed++
			}
		}
	}
	return float64(changed) / (screenWidth * screenHeight)
}

// window returns the id of a visible window whose title matches, or "".
func (m *machine) window(title string) string {
	ids, _ := m.command("xdotool", "search", "--onlyvisible", "--name", title).Output()
	id, _, _ := strings.Cut(string(ids), "\n")
	return id
}

// giveKeyboard does a window manager's job. It fails if the window has gone.
func (m *machine) giveKeyboard(id string) bool {
	return m.command("xdotool", "mousemove", "--window", id, "30", "30", "windowfocus", id).Run() == nil
}

// focus waits until a window has the keyboard and has drawn itself.
func (m *machine) focus(title string) {
	m.t.Helper()
	m.until("the window "+title, func() bool {
		id := m.window(title)
		return id != "" && m.giveKeyboard(id) && m.isDrawn(id)
	})
}

// isDrawn reports whether the program has painted the far corner of its window.
func (m *machine) isDrawn(id string) bool {
	const inset = 8
	geometry, _ := m.command("xdotool", "getwindowgeometry", "--shell", id).Output()
	var window, x, y, width, height int
	_, err := fmt.Sscanf(string(geometry), "WINDOW=%d\nX=%d\nY=%d\nWIDTH=%d\nHEIGHT=%d", &window, &x, &y, &width, &height)
	return err == nil && !m.look().isBlack(min(x+width, screenWidth)-inset, min(y+height, screenHeight)-inset)
}

// resize makes a window larger, and waits until the program has filled the new space.
func (m *machine) resize(title string, width, height int) {
	m.t.Helper()
	id := m.window(title)
	m.run("xdotool", "windowmove", id, "0", "0", "windowsize", "--sync", id, strconv.Itoa(width), strconv.Itoa(height))
	m.focus(title)
}

func (m *machine) keys(keys ...string) {
	m.t.Helper()
	m.run(append([]string{"xdotool", "key"}, keys...)...)
}

// openDialog presses a key, and waits for the dialog that dims the window.
func (m *machine) openDialog(key string) {
	m.t.Helper()
	before := m.look()
	m.keys(key)
	m.until("a dialog", func() bool { return m.look().shareChanged(before) > 0.25 })
}

// enter types a line into the open dialog.
func (m *machine) enter(line string) {
	m.t.Helper()
	m.run("xdotool", "type", line)
	m.keys("Return")
}

// writeByKeys presses Ctrl+S, which does nothing until there is a plan, until the workbook has been written.
func (m *machine) writeByKeys(path string) {
	m.t.Helper()
	m.until("the write", func() bool {
		m.keys("ctrl+s")
		return workbook.HasSchedule(m.t.Context(), path)
	})
}
