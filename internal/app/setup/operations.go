package setup

import (
	"cmp"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
)

// Needs reports whether the list has a use for a column that most lists lack, so that it is asked for without unfolding.
func (f Form) Needs(meaning schema.Name) bool {
	return f.Column(meaning) != "" || f.Value(schema.ColumnSetting(meaning)) != "" ||
		meaning.IsAmong(schema.Operation) && f.Survey.Repeats || meaning.IsAmong(schema.Product) && f.Survey.Routings.Sheet != ""
}

// mayShare reports whether two meanings can have one header: the machines may name the operations.
func mayShare(a, b schema.Name) bool {
	pair := schema.Spellings([]schema.Name{a, b})
	return slices.Contains(pair, schema.Operation.String()) && slices.Contains(pair, schema.Machine.String())
}

// IsStage reports whether a header is among the Stage columns.
func (f Form) IsStage(header string) bool {
	return slices.ContainsFunc(f.listed(schema.StageColumns), sameAs(header))
}

// SetStage makes a header a stage, or none. A new one goes before the first that stands to its right.
func (f Form) SetStage(header string, isStage bool) Form {
	stages := slices.DeleteFunc(f.listed(schema.StageColumns), func(stage string) bool { return sameAs(header)(stage) || sameAs(schema.NoColumn)(stage) })
	if isStage {
		column := func(header string) int { return slices.IndexFunc(f.Survey.Headers, sameAs(header)) }
		at := slices.IndexFunc(stages, func(stage string) bool { return column(stage) > column(header) })
		if at < 0 {
			at = len(stages)
		}
		stages = slices.Insert(stages, at, header)
	}
	return f.Set(schema.StageColumns, strings.Join(stages, ", "))
}

// Running returns the statuses whose rows are started. Until the planner chooses, they are those that read so.
func (f Form) Running() (statuses []string) {
	if f.Value(schema.RunningStatuses) != "" {
		return slices.DeleteFunc(f.listed(schema.RunningStatuses), sameAs(schema.NoColumn))
	}
	for _, status := range f.Survey.Statuses {
		if status.Running {
			statuses = append(statuses, status.Name)
		}
	}
	return statuses
}

// AsksRunning reports whether any status is started, or the planner has said that none is.
func (f Form) AsksRunning() bool {
	return len(f.Running()) > 0 || f.Value(schema.RunningStatuses) != ""
}

// Runs reports whether rows with this status are started.
func (f Form) Runs(status string) bool { return slices.ContainsFunc(f.Running(), within(status)) }

// SetRunning takes a status's rows as started, or not.
func (f Form) SetRunning(status string, running bool) Form {
	statuses := slices.DeleteFunc(f.Running(), within(status))
	if running {
		statuses = append(statuses, status)
	}
	return f.Set(schema.RunningStatuses, cmp.Or(strings.Join(statuses, ", "), schema.NoColumn))
}
