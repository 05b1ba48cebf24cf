package input

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// statusTally counts the values of the Status column, in the order in which they first appear.
type statusTally struct {
	statuses []Status
	at       map[string]int // by NameKey
}

func (t *statusTally) add(name string, rows int) {
	if name == "" {
		return
	}
	if t.at == nil {
		t.at = map[string]int{}
	}
	key := NameKey(name)
	if _, seen := t.at[key]; !seen {
		t.at[key] = len(t.statuses)
		t.statuses = append(t.statuses, Status{Name: name, Finished: readsFinished(name)})
	}
	t.statuses[t.at[key]].Rows += rows
}

// statusesIn counts the statuses of these rows, and more that are counted already.
func (l *list) statusesIn(rows []listRow, more ...Status) []Status {
	var tally statusTally
	for _, row := range rows {
		tally.add(l.statusOf(row), 1)
	}
	for _, status := range more {
		tally.add(status.Name, status.Rows)
	}
	return tally.statuses
}

// isListedIn returns the test of the Skip statuses setting.
func isListedIn(statuses string) func(status string) bool {
	// A status may have a comma of its own, so whole statuses are looked for in the list.
	keyOf := func(text string) string { return "," + NameKey(strings.Join(splitList(text), ",")) + "," }
	listed := keyOf(statuses)
	return remembered(func(status string) bool {
		return status != "" && statuses != "" && strings.Contains(listed, keyOf(status))
	})
}

// remembered tests each status once, as a long list has few of them.
func remembered(test func(status string) bool) func(status string) bool {
	answers := map[string]bool{}
	return func(status string) bool {
		if _, known := answers[status]; !known {
			answers[status] = test(status)
		}
		return answers[status]
	}
}

func (l *list) statusOf(row listRow) string {
	return words.Line(l.r.textOf(row.At(row.block.columns.status.index)))
}

// readsFinished knows "Done" and "90 - Closed", and the codes in a status such as "REL TECO".
func readsFinished(status string) bool {
	return parse.NewLabel(strings.TrimLeft(status, "0123456789")).Is(schema.FinishedStatuses) ||
		slices.ContainsFunc(strings.Fields(status), func(code string) bool {
			return code == strings.ToUpper(code) && slices.Contains(schema.FinishedStatuses, code)
		})
}

func (l *list) withoutSkippedStatuses(rows []listRow) (kept []listRow) {
	b, skip := l.blocks[0], l.skipStatuses
	if b.columns.status.index == 0 {
		if skip.given {
			set := pointAt(schema.Status, b.suggest(schema.Status))
			if l.meanings.version == 1 {
				set = toVersion2
			}
			l.r.warnings.Suggest(set, skip.place, "Not used: no %s column is read, so no row is skipped.", schema.Status)
		}
		return rows
	}
	for _, row := range rows {
		if status := l.statusOf(row); l.leavesOut(status) || row.block.stretches[row.Number].rows > 0 {
			l.skip(row.block, row.Row, false, fmt.Sprintf("Its status, %s, is one of the %s.", words.Quote(status), schema.SkipStatuses))
		} else {
			kept = append(kept, row)
		}
	}
	l.warnOfFolding(len(rows) - len(kept))
	l.warnOfStatuses(l.statusesIn(kept))
	return kept
}

func finishedAmong(statuses []Status) (names []string) {
	for _, status := range statuses {
		if status.Finished {
			names = append(names, status.Name)
		}
	}
	return names
}

// skipAlso returns the setting that leaves out these statuses too.
func (l *list) skipAlso(statuses []string) string {
	return assignment(schema.SkipStatuses, strings.Join(append(splitList(l.skipStatuses.value), statuses...), ", "))
}

// warnOfStatuses names the statuses that are planned though they read as finished, or that nobody has looked at.
func (l *list) warnOfStatuses(planned []Status) {
	finished := finishedAmong(planned)
	var unknown []string
	for _, status := range planned {
		if !status.Finished && !l.skipStatuses.given && !l.meanings.isChosen(schema.Status) && !parse.NewLabel(status.Name).Is(schema.OpenStatuses) {
			unknown = append(unknown, status.Name)
		}
	}
	doubtful := finished
	if finished == nil {
		doubtful = unknown[:min(len(unknown), 1)]
	}
	if len(doubtful) > 0 {
		l.r.warnings.Suggest(l.skipAlso(doubtful),
			l.place(l.column(schema.Status).index, l.row.Number), "Jobs with the status %s are planned like the rest. To leave any out, list them under %s.",
			words.List(append(finished, unknown...), "or"), schema.SkipStatuses)
	}
}
