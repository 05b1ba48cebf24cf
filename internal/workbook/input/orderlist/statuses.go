package orderlist

import (
	"fmt"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
	"github.com/duewindow/duewindow/internal/workbook/input/orderlist/doubts"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
)

// Status is a value of the Status column.
type Status struct {
	Name     string
	Rows     int
	Finished bool // it reads like done or cancelled, so skipping it is suggested
	Running  bool // it reads like work in progress
}

// statusTally counts the values of the Status column, in the order in which they first appear.
type statusTally struct {
	statuses []Status
	at       map[string]int // by spelling.Key
}

func (t *statusTally) add(name string, rows int) {
	if name == "" {
		return
	}
	if t.at == nil {
		t.at = map[string]int{}
	}
	key := spelling.Key(name)
	if _, seen := t.at[key]; !seen {
		t.at[key] = len(t.statuses)
		t.statuses = append(t.statuses, Status{Name: name, Finished: readsAs(schema.FinishedStatuses, name), Running: readsAs(schema.InProgress, name)})
	}
	t.statuses[t.at[key]].Rows += rows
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

// isListedIn returns the test of a setting that lists statuses.
func (l *List) isListedIn(statuses string) func(status string) bool {
	return remembered(func(status string) bool {
		return content.IsListed(status, statuses) || schema.StatusCodes.In(l.Meanings.Version) && content.HasStatus(statuses, status)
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

// HasSkipStatus reports whether a row's status is one of the Skip statuses.
func (l *List) HasSkipStatus(row Row) bool { return l.leavesOut(l.statusOf(row)) }

func (l *List) statusOf(row Row) string {
	return words.Line(l.Reader.TextOf(row.At(row.Block.Columns.Status.Index)))
}

// readsAs knows "Done" and "90 - Closed", and the codes in a status such as "REL TECO".
func readsAs(kind schema.Name, status string) bool {
	return parse.NewLabel(strings.TrimLeft(status, "0123456789")).Is(kind) ||
		slices.ContainsFunc(strings.Fields(status), func(code string) bool {
			return code == strings.ToUpper(code) && slices.Contains(kind, code)
		})
}

// skipsByStatus reports whether a row's status leaves it out, and records that.
func (l *List) skipsByStatus(row Row) bool {
	status := l.statusOf(row)
	skips := l.Blocks[0].Columns.Status.Index != 0 && (l.leavesOut(status) || l.folded.stretches[row.Number].rows > 0)
	if skips {
		l.SkipQuietly(row, fmt.Sprintf("Its status, %s, is one of the %s.", words.Quote(status), schema.SkipStatuses))
	}
	return skips
}

// runningTest returns the test of the Running statuses setting, or without it, of how a status reads.
func (l *List) runningTest() func(status string) bool {
	if l.runningStatuses.Given && l.Meanings.Counts(schema.Started) {
		return l.isListedIn(l.runningStatuses.Value)
	}
	return remembered(func(status string) bool {
		return l.Meanings.Counts(schema.Started) && readsAs(schema.InProgress, status)
	})
}

// checkStatuses says what was made of the statuses of the rows that are planned.
func (l *List) checkStatuses(planned []Row) {
	b := l.Blocks[0]
	if b.Columns.Status.Index == 0 {
		set := remedy.PointAt(schema.Status, doubts.Suggest(b, schema.Status))
		if !schema.Statuses.In(l.Meanings.Version) {
			set = remedy.ToVersion(int(schema.Statuses))
		}
		if l.skipStatuses.Given {
			l.Reader.Warnings.Suggest(set, l.skipStatuses.Place, "Not used: no %s column is read, so no row is skipped.", schema.Status)
		}
		if l.runningStatuses.Given && l.Meanings.Counts(schema.Started) {
			l.Reader.Warnings.Suggest(set, l.runningStatuses.Place, "Not used: no %s column is read, so no row is started by it.", schema.Status)
		}
		return
	}
	statuses := l.statusesIn(planned)
	l.warnOfStatuses(statuses)
	var running []string
	for _, status := range statuses {
		if status.Running {
			running = append(running, status.Name)
		}
	}
	switch place := l.Place(b.Columns.Status.Index, b.Row.Number); {
	case running == nil, l.runningStatuses.Given:
	case l.Meanings.Counts(schema.Started):
		l.Reader.Warnings.Suggest(remedy.Set(schema.RunningStatuses, strings.Join(running, ", ")), place,
			"Rows with the status %s are taken as started, so they run first. If that is right, list it under %s; if not, set that to %s.",
			words.List(running, "or"), schema.RunningStatuses, schema.NoColumn)
	default:
		l.Reader.WarnOfVersion(place, "the status "+words.List(running, "or"), l.Meanings.Version, schema.FirstVersion(schema.Started))
	}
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
	finished := slices.DeleteFunc(finishedAmong(planned), func(status string) bool { return l.runningStatuses.Given && l.isRunning(status) })
	var unknown []string
	wereLookedAt := l.skipStatuses.Given || l.Meanings.IsChosen(schema.Status)
	for _, status := range planned {
		isKnown := status.Finished || status.Running || l.isRunning(status.Name) || parse.NewLabel(status.Name).Is(schema.OpenStatuses)
		if !isKnown && !wereLookedAt {
			unknown = append(unknown, status.Name)
		}
	}
	set := l.skipAlso(finished)
	if finished == nil { // an unknown status may be that of the running job, so the remedy only confirms the column
		set = remedy.PointAt(schema.Status, l.TitleOf(l.Column(schema.Status).Index))
	}
	if len(finished)+len(unknown) > 0 {
		l.Reader.Warnings.Suggest(set, l.Place(l.Column(schema.Status).Index, l.Row.Number), "Jobs with the status %s are planned like the rest. To leave any out, list them under %s.",
			words.List(append(finished, unknown...), "or"), schema.SkipStatuses)
	}
}
