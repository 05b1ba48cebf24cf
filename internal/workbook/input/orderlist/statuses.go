package orderlist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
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
	key := plan.NameKey(name)
	if _, seen := t.at[key]; !seen {
		t.at[key] = len(t.statuses)
		t.statuses = append(t.statuses, Status{Name: name, Finished: readsFinished(name)})
	}
	t.statuses[t.at[key]].Rows += rows
}

func (t *statusTally) rows() (count int) {
	for _, status := range t.statuses {
		count += status.Rows
	}
	return count
}

// statusesIn counts the statuses of these rows, and more that are counted already.
func (l *List) statusesIn(rows []Row, more ...Status) []Status {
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
	keyOf := func(text string) string { return "," + plan.NameKey(strings.Join(content.SplitList(text), ",")) + "," }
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

func (l *List) statusOf(row Row) string {
	return words.Line(l.r.TextOf(row.At(row.Block.Columns.status.Index)))
}

// readsFinished knows "Done" and "90 - Closed", and the codes in a status such as "REL TECO".
func readsFinished(status string) bool {
	return parse.NewLabel(strings.TrimLeft(status, "0123456789")).Is(schema.FinishedStatuses) ||
		slices.ContainsFunc(strings.Fields(status), func(code string) bool {
			return code == strings.ToUpper(code) && slices.Contains(schema.FinishedStatuses, code)
		})
}

func (l *List) withoutSkippedStatuses(rows []Row) (kept []Row) {
	b, skip := l.Blocks[0], l.skipStatuses
	if b.Columns.status.Index == 0 {
		if skip.Given {
			set := remedy.PointAt(schema.Status, b.suggest(schema.Status))
			if l.meanings.Version == 1 {
				set = remedy.ToVersion2
			}
			l.r.Warnings.Suggest(set, skip.Place, "Not used: no %s column is read, so no row is skipped.", schema.Status)
		}
		return rows
	}
	for _, row := range rows {
		if status := l.statusOf(row); l.leavesOut(status) || row.Block.stretches[row.Number].rows > 0 {
			l.skip(row.Block, row.Row, false, fmt.Sprintf("Its status, %s, is one of the %s.", words.Quote(status), schema.SkipStatuses))
		} else {
			kept = append(kept, row)
		}
	}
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
func (l *List) skipAlso(statuses []string) string {
	return remedy.Set(schema.SkipStatuses, strings.Join(append(content.SplitList(l.skipStatuses.Value), statuses...), ", "))
}

// warnOfStatuses names the statuses that are planned though they read as finished, or that nobody has looked at.
func (l *List) warnOfStatuses(planned []Status) {
	finished := finishedAmong(planned)
	var unknown []string
	for _, status := range planned {
		if !status.Finished && !l.skipStatuses.Given && !l.meanings.IsChosen(schema.Status) && !parse.NewLabel(status.Name).Is(schema.OpenStatuses) {
			unknown = append(unknown, status.Name)
		}
	}
	doubtful := finished
	if finished == nil {
		doubtful = unknown[:min(len(unknown), 1)]
	}
	if len(doubtful) > 0 {
		l.r.Warnings.Suggest(l.skipAlso(doubtful),
			l.Place(l.Column(schema.Status).Index, l.Row.Number), "Jobs with the status %s are planned like the rest. To leave any out, list them under %s.",
			words.List(append(finished, unknown...), "or"), schema.SkipStatuses)
	}
}

// Status is a value of the Status column.
type Status struct {
	Name     string
	Rows     int
	Finished bool // it reads like done or cancelled, so skipping it is suggested
}
