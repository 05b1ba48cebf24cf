package setup

import (
	"cmp"
	"slices"

	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/input"
)

// Glance returns a table's first rows, and what its columns mean.
func (f Form) Glance(t *schema.Table) input.Glance {
	switch t {
	case schema.RoutingsTable:
		return f.Survey.Routings
	case schema.MachinesTable:
		return f.Survey.Machines
	default:
		return f.Survey.Glance
	}
}

// Headers returns a table's own, without its formulas.
func (f Form) Headers(t *schema.Table) []string {
	g := f.Glance(t)
	return slices.Clip(g.Headers[:len(g.Headers)-g.Formulas])
}

// OtherTables returns the sheets and files that routings, machines or a lookup could be in.
func (f Form) OtherTables() []string {
	isTaken := func(name string) bool {
		return name == f.Survey.Sheet || name == f.Value(schema.JobsFile) || parse.NewLabel(name).Is(schema.Settings) || parse.NewLabel(name).Is(schema.Calendar)
	}
	return slices.DeleteFunc(slices.Concat(f.Survey.SheetsFor[schema.JobsTable], f.Survey.Files), isTaken)
}

// SetSheetOf takes a table from another sheet, whose columns are then guessed afresh.
func (f Form) SetSheetOf(t *schema.Table, sheet string) Form {
	for _, meaning := range t.Columns {
		f = f.Set(t.ColumnSetting(meaning), "")
	}
	f = f.Set(t.SheetSetting(), sheet)
	f.Outdated = true
	return f
}

// SetFileOf takes a table from another file, or with "" from the workbook.
func (f Form) SetFileOf(t *schema.Table, file string) Form {
	return f.SetSheetOf(t, "").Set(t.FileSetting(), file)
}

// SetColumnOf gives a header or a formula a meaning, in place of any other that it had. An empty header leaves the meaning unused.
func (f Form) SetColumnOf(t *schema.Table, meaning schema.Name, header string) Form {
	for _, other := range t.Columns {
		if header != "" && f.Glance(t).Columns[other.String()] == header && !mayShare(meaning, other) {
			f = f.Set(t.ColumnSetting(other), schema.NoColumn)
		}
	}
	f = f.Set(t.ColumnSetting(meaning), cmp.Or(header, schema.NoColumn))
	f.Outdated = true
	return f
}

// MeaningOf returns what a table's header is used for, or "".
func (f Form) MeaningOf(t *schema.Table, header string) string {
	if parts := f.NameParts(); t == schema.JobsTable && slices.Contains(parts[:], header) {
		return schema.Job.String()
	}
	if t == schema.JobsTable && f.IsStage(header) {
		return "Stage"
	}
	for _, meaning := range t.Columns {
		if f.Glance(t).Columns[meaning.String()] == header {
			return meaning.String()
		}
	}
	if g := f.Glance(t); slices.ContainsFunc(g.Headers[len(f.Headers(t)):], func(text string) bool { return slices.Contains(columnsIn(text), header) }) {
		return "In a formula"
	}
	return ""
}

// withColumnsSpeltOut gives a setting to each column that does not have our own header.
func (f Form) withColumnsSpeltOut() Form {
	for _, t := range schema.Tables {
		for _, meaning := range t.Columns {
			setting, header := t.ColumnSetting(meaning), f.Glance(t).Columns[meaning.String()]
			wasShown := t == schema.JobsTable || f.Value(t.SheetSetting())+f.Value(t.FileSetting()) != ""
			if wasShown && f.Value(setting) == "" && header != "" && header != meaning.String() {
				f = f.Set(setting, header)
			}
		}
	}
	return f
}
