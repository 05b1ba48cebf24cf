package gui

import (
	"cmp"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/duewindow/duewindow/internal/system/desktop"
)

// memory is what the window remembers from one run to the next.
type memory struct{ fyne.Preferences }

const mostRecentFiles = 6

func (m memory) size() fyne.Size {
	return fyne.NewSize(float32(m.FloatWithFallback("width", 1024)), float32(m.FloatWithFallback("height", 700)))
}

func (m memory) setSize(size fyne.Size) {
	m.SetFloat("width", float64(size.Width))
	m.SetFloat("height", float64(size.Height))
}

func (m memory) appearance() appearance {
	return cmp.Or(appearance(m.String("appearance")), followSystem)
}

func (m memory) setAppearance(a appearance) { m.SetString("appearance", string(a)) }

func (m memory) folder() string { return cmp.Or(m.String("folder"), desktop.Documents()) }

func (m memory) setFolderOf(path string) { m.SetString("folder", filepath.Dir(path)) }

// recent is not checked against the disk: a look at an offline drive can hang.
func (m memory) recent() []string { return m.StringList("recent") }

func (m memory) addRecent(path string) {
	m.forget(path)
	recent := append([]string{path}, m.recent()...)
	m.SetStringList("recent", recent[:min(len(recent), mostRecentFiles)])
}

func (m memory) forget(path string) {
	m.SetStringList("recent", slices.DeleteFunc(slices.Clone(m.recent()), func(other string) bool { return other == path }))
}
