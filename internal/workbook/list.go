package workbook

import (
	"fmt"
	"path/filepath"
	"strings"
	"time"

	"github.com/duewindow/duewindow/internal/plan/calendar"
	"github.com/duewindow/duewindow/internal/plan/fault"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/system/safefile"
)

// orderList is an order list in a file of its own: an export, or what the Jobs file setting names.
type orderList struct {
	path string
	data []byte // as it was read
}

// beside takes either kind of slash, as a workbook may have been set up on another system.
func beside(path, name string) string {
	return filepath.Join(filepath.Dir(path), filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")))
}

func (l *orderList) changed() bool { return l != nil && !safefile.Holds(l.path, l.data) }

// nameFrom returns the Jobs file setting that leads from a workbook to the list. That setting
// cannot leave the workbook's folder, so from elsewhere it leads to a snapshot beside the workbook.
func (l *orderList) nameFrom(workbook string) (name string, isSnapshot bool) {
	folder, errFolder := filepath.Abs(filepath.Dir(workbook))
	whole, errWhole := filepath.Abs(l.path)
	relative, err := filepath.Rel(folder, whole)
	if errFolder == nil && errWhole == nil && err == nil && filepath.IsLocal(relative) {
		return filepath.ToSlash(relative), false
	}
	return filepath.Base(snapshotPath(workbook, l.path)), true
}

func snapshotPath(workbook, list string) string {
	return strings.TrimSuffix(workbook, filepath.Ext(workbook)) + " - " + filepath.Base(list)
}

// bringAlong saves the snapshot that a workbook needs, if any, and returns a remark that says so.
func (l *orderList) bringAlong(workbook string) (remarks []string, err error) {
	if l == nil {
		return nil, nil
	}
	name, isSnapshot := l.nameFrom(workbook)
	if !isSnapshot {
		return nil, nil
	}
	path := beside(workbook, name)
	_, err = safefile.Copy(path, l.data, l.path)
	remark := fmt.Sprintf("A workbook can read a list only from its own folder, so today's %s is saved beside it, as %s.", filepath.Base(l.path), name)
	return []string{remark}, explainWrite(err, path)
}

// oldStartWarnings are for a list that is exported anew each day, beside a Start that stays as it was typed.
func (w *Workbook) oldStartWarnings(now time.Time) []fault.Fault {
	_, chosen := w.Choices.Value(schema.Start)
	shifts := w.Input.Calendar
	if w.list == nil || chosen || shifts == nil || !shifts.Start.Before(now.Truncate(calendar.Day)) {
		return nil
	}
	return []fault.Fault{{
		Message: fmt.Sprintf("%s is planned from %s, the %s that is saved in %s. To plan each new list from the present, set %[3]s to %[5]s.",
			filepath.Base(w.list.path), words.Moment(shifts.Start), schema.Start, filepath.Base(w.Path), schema.Now),
		Set: schema.Start.String() + "=" + schema.Now.String(),
	}}
}

// leftBehind names the other files that a copy in another folder will not find.
func (w *Workbook) leftBehind(target string) (remarks []string) {
	for _, other := range w.others {
		if name, err := filepath.Rel(filepath.Dir(w.Path), other.Path); err == nil && !exists(beside(target, name)) {
			remarks = append(remarks, fmt.Sprintf("To plan from the copy, put %s beside it.", name))
		}
	}
	return remarks
}
