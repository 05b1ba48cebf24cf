package input

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// statusesIn returns the values of the Status column, in the order in which they first appear.
func (l *list) statusesIn(rows []listRow) (statuses []Status) {
	at := map[string]int{}
	for _, row := range rows {
		name := l.statusOf(row)
		if name == "" {
			continue
		}
		key := NameKey(name)
		if _, seen := at[key]; !seen {
			at[key] = len(statuses)
			statuses = append(statuses, Status{Name: name, Finished: readsFinished(name)})
		}
		statuses[at[key]].Rows++
	}
	return statuses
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

func (l *list) withoutSkippedStatuses(rows []listRow, skip setting[string]) (kept []listRow) {
	b := l.blocks[0]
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
	// A status may have a comma of its own, so whole statuses are looked for in the list.
	keyOf := func(text string) string { return "," + NameKey(strings.Join(splitList(text), ",")) + "," }
	skipped, reasons := keyOf(skip.value), map[string]string{}
	for _, status := range l.statusesIn(rows) {
		if strings.Contains(skipped, keyOf(status.Name)) && skip.given {
			reasons[NameKey(status.Name)] = fmt.Sprintf("Its status, %s, is one of the %s.", words.Quote(status.Name), schema.SkipStatuses)
		}
	}
	for _, row := range rows {
		if reason, found := reasons[NameKey(l.statusOf(row))]; found {
			l.skip(row.block, row.Row, false, reason)
		} else {
			kept = append(kept, row)
		}
	}
	l.warnOfStatuses(l.statusesIn(kept), skip)
	return kept
}

// warnOfStatuses names the statuses that are planned though they read as finished, or that nobody has looked at.
func (l *list) warnOfStatuses(planned []Status, skip setting[string]) {
	var finished, unknown []string
	for _, status := range planned {
		if status.Finished {
			finished = append(finished, status.Name)
		} else if !skip.given && !l.meanings.isChosen(schema.Status) && !parse.NewLabel(status.Name).Is(schema.OpenStatuses) {
			unknown = append(unknown, status.Name)
		}
	}
	doubtful := finished
	if finished == nil {
		doubtful = unknown[:min(len(unknown), 1)]
	}
	if len(doubtful) > 0 {
		l.r.warnings.Suggest(assignment(schema.SkipStatuses, strings.Join(append(splitList(skip.value), doubtful...), ", ")),
			l.place(l.column(schema.Status).index, l.row.Number), "Jobs with the status %s are planned like the rest. To leave any out, list them under %s.",
			words.List(append(finished, unknown...), "or"), schema.SkipStatuses)
	}
}
