// Package setup is the set-up screen's form: what a list seems to mean, and what the planner has made of it.
package setup

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input"
	"github.com/duewindow/duewindow/internal/workbook/input/content"
)

// Form is a survey and the choices made on top of it. Its methods return copies.
type Form struct {
	Survey  *input.Survey
	Choices input.Choices
	// Outdated is set by a choice that the survey has yet to follow.
	Outdated bool
	Shop     Shop

	doubts doubts
}

// Suggest returns the form for a list that has never been set up, filled in so that it can be planned as it is.
func Suggest(survey *input.Survey) *Form {
	f := Form{Choices: input.Choices{}.WithStarterCosts()}.Surveyed(survey)
	if !f.countsFromZero() {
		f = f.Set(schema.Start, schema.Now.String())
		if len(survey.Shifts) == 0 {
			f = f.SetPattern(dayShift.name)
		}
	}
	if survey.SeemsInMinutes && f.Value(schema.TimeUnit) == "" {
		f = f.Set(schema.TimeUnit, schema.Minutes.String())
	}
	f.Outdated = false
	return &f
}

// countsFromZero reports whether the list gives its moments as small numbers, which a Start would not fit.
func (f Form) countsFromZero() bool {
	const smallestDate = 25569 // 1970, as Excel counts
	for _, meaning := range []schema.Name{schema.PromisedBy, schema.ReadyAt} {
		column := slices.Index(f.Survey.Headers, f.Column(meaning))
		if f.Column(meaning) == "" || column < 0 {
			continue
		}
		for _, row := range f.Survey.Rows {
			number, err := parse.Number(row[column])
			if err == nil && number.Value < smallestDate && !parse.IsNoDate(row[column]) {
				return true
			}
		}
	}
	return false
}

// Value returns a setting as it stands, or "".
func (f Form) Value(name schema.Name) string {
	if value, chosen := f.Choices.Value(name); chosen {
		return value
	}
	return f.Survey.Settings[name.String()]
}

// Set changes a setting.
func (f Form) Set(name schema.Name, value string) Form {
	if value = strings.TrimSpace(value); value != f.Value(name) {
		f.Choices = f.Choices.With(name, value)
		f.Outdated = f.Outdated || changesTheShop(name)
	}
	return f
}

// SetSheet takes the jobs from another sheet, whose columns are then guessed afresh.
func (f Form) SetSheet(sheet string) Form {
	return f.Set(schema.StageColumns, "").SetSheetOf(schema.JobsTable, sheet)
}

// Column returns the header that has a meaning, or "".
func (f Form) Column(meaning schema.Name) string { return f.Survey.Columns[meaning.String()] }

// SetColumn is [Form.SetColumnOf] for the order list.
func (f Form) SetColumn(meaning schema.Name, header string) Form {
	return f.SetColumnOf(schema.JobsTable, meaning, header)
}

const joiner = " + "

// NameParts returns the header of the job's name, and the second that is joined to it, if any.
func (f Form) NameParts() [2]string {
	whole := f.Column(schema.Job)
	if slices.Contains(f.Survey.Headers, whole) { // as a formula is
		return [2]string{whole}
	}
	first, second, _ := strings.Cut(whole, strings.TrimSpace(joiner))
	return [2]string{strings.TrimSpace(first), strings.TrimSpace(second)}
}

// SetNameParts is the inverse of [Form.NameParts].
func (f Form) SetNameParts(parts [2]string) Form {
	if parts[0] == "" || parts[1] == "" || parts[0] == parts[1] {
		return f.SetColumn(schema.Job, parts[0])
	}
	return f.SetColumn(schema.Job, parts[0]+joiner+parts[1])
}

// TimesUnit returns the unit that the list's times are read in: its own, or else the plan's.
func (f Form) TimesUnit() string {
	return cmp.Or(f.Survey.TimesUnit, f.Value(schema.TimeUnit), schema.TimeUnits[0].String())
}

// Skipped returns the statuses whose rows are left out. In a new list, until the planner chooses, they are the finished ones.
func (f Form) Skipped() (statuses []string) {
	if _, chosen := f.Choices.Value(schema.SkipStatuses); !chosen && !f.Survey.SetUp {
		for _, status := range f.Survey.Statuses {
			if status.Finished {
				statuses = append(statuses, status.Name)
			}
		}
		return statuses
	}
	return f.listed(schema.SkipStatuses)
}

// listed returns the items of a setting that is a list.
func (f Form) listed(name schema.Name) (items []string) {
	for item := range strings.SplitSeq(f.Value(name), ",") {
		if item = strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}

// Skips reports whether rows with this status are left out.
func (f Form) Skips(status string) bool { return slices.ContainsFunc(f.Skipped(), within(status)) }

// within finds a status itself, and each of the codes in it.
func within(status string) func(string) bool {
	return func(listed string) bool { return content.HasStatus(listed, status) }
}

func sameAs(status string) func(string) bool {
	return func(other string) bool { return strings.EqualFold(status, other) }
}

// SetSkip leaves a status's rows out, or takes them in.
func (f Form) SetSkip(status string, skip bool) Form {
	statuses := slices.DeleteFunc(f.Skipped(), within(status))
	if skip {
		statuses = append(statuses, status)
	}
	f.Choices = f.Choices.With(schema.SkipStatuses, strings.Join(statuses, ", "))
	f.Outdated = true
	return f
}

// Upgrades reports whether the form moves the workbook to a newer version.
func (f Form) Upgrades() bool {
	return f.Survey.SetUp && f.Value(schema.WorkbookVersion) != strconv.Itoa(schema.Version)
}

// Final returns the choices with every guess spelt out, as the planner has now seen it and agreed.
func (f Form) Final() input.Choices {
	if f.Upgrades() {
		f = f.Set(schema.WorkbookVersion, strconv.Itoa(schema.Version))
	}
	if f.Survey.Sheet != schema.Jobs.String() && len(f.Survey.Sheets) > 1 {
		f = f.Set(schema.JobsSheet, f.Survey.Sheet)
	}
	f = f.withColumnsSpeltOut().withUnusedConfirmed()
	if f.Value(schema.TimeUnit) == "" {
		f = f.Set(schema.TimeUnit, schema.TimeUnits[0].String())
	}
	if !f.Survey.SetUp {
		f = f.Set(schema.SkipStatuses, strings.Join(f.Skipped(), ", "))
	}
	if running := f.Running(); len(running) > 0 {
		f = f.Set(schema.RunningStatuses, strings.Join(running, ", "))
	}
	if f.Survey.Encodings.InDoubt {
		f = f.Set(schema.Encoding, f.Survey.Encodings.InUse)
	}
	if f.Value(schema.Start) == "" {
		f.Choices.Shifts = nil // shifts need a start
	}
	return f.Choices
}
