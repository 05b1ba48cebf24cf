// Package memory is what the window remembers from one run to the next.
//
// Each change is on the disk before its call returns. Fyne's own preferences
// put off a write that closely follows another, and can lose it on quitting.
package memory

import (
	"cmp"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"github.com/duewindow/duewindow/internal/system/about"
	"github.com/duewindow/duewindow/internal/system/desktop"
	"github.com/duewindow/duewindow/internal/system/safefile"
)

const mostRecentFiles = 6

// Values are the things remembered. Zero is nothing.
type Values struct {
	Width      float32 `json:"width"`
	Height     float32 `json:"height"`
	Appearance string  `json:"appearance"`
	Folder     string  `json:"folder"`
	// Recent is not checked against the disk: a look at an offline drive can hang.
	Recent []string `json:"recent"`
}

// Memory is the values and their file. It works without a file too, for one run.
type Memory struct {
	Values
	path string
}

// Load reads the memory. With none stored yet, it starts from the given values.
func Load(otherwise Values) *Memory {
	m := &Memory{Values: otherwise}
	folder, err := os.UserConfigDir()
	if err != nil {
		return m
	}
	m.path = filepath.Join(folder, about.Name, "preferences.json")
	var stored Values
	data, err := os.ReadFile(m.path)
	if err == nil && json.Unmarshal(data, &stored) == nil {
		m.Values = stored
	}
	return m
}

// save passes over failures, as they are not worth interrupting a planner for.
func (m *Memory) save() {
	data, err := json.Marshal(m.Values)
	if err != nil || m.path == "" {
		return
	}
	_ = os.MkdirAll(filepath.Dir(m.path), 0o700)
	_ = safefile.Overwrite(m.path, data)
}

// SetSize remembers the window's size.
func (m *Memory) SetSize(width, height float32) {
	m.Width, m.Height = width, height
	m.save()
}

// SetAppearance remembers the choice of light or dark.
func (m *Memory) SetAppearance(appearance string) {
	m.Appearance = appearance
	m.save()
}

// LastFolder returns where a file dialog should start.
func (m *Memory) LastFolder() string { return cmp.Or(m.Folder, desktop.Documents()) }

// SetFolderOf remembers the folder of a file that was chosen.
func (m *Memory) SetFolderOf(path string) {
	m.Folder = filepath.Dir(path)
	m.save()
}

// Remember puts a file first among the recent ones.
func (m *Memory) Remember(path string) {
	if len(m.Recent) > 0 && m.Recent[0] == path {
		return
	}
	recent := append([]string{path}, m.recentWithout(path)...)
	m.Recent = recent[:min(len(recent), mostRecentFiles)]
	m.save()
}

// Forget takes a file off the recent ones.
func (m *Memory) Forget(path string) {
	m.Recent = m.recentWithout(path)
	m.save()
}

func (m *Memory) recentWithout(path string) []string {
	return slices.DeleteFunc(slices.Clone(m.Recent), func(other string) bool { return other == path })
}
