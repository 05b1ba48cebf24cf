package headings

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/spelling"
	"github.com/duewindow/duewindow/internal/plan/words"
	"github.com/duewindow/duewindow/internal/workbook/formula"
	"github.com/duewindow/duewindow/internal/workbook/grid"
	"github.com/duewindow/duewindow/internal/workbook/input/remedy"
	"github.com/duewindow/duewindow/internal/workbook/input/settings"
	"github.com/duewindow/duewindow/internal/workbook/input/table"
)

// Choices are the settings that point a table's columns at headers, or give them formulas.
type Choices struct {
	Table   *schema.Table
	Version int
	Chosen  map[string]settings.Value[string] // by the column's usual spelling

	isElsewhere bool                        // a setting names the table's sheet or file, so its headers may well be another's
	formulas    map[string]*formula.Formula // those of them that look like one; nil if it has a mistake
}

// ChoicesFor returns a table's.
func ChoicesFor(t *schema.Table, s *settings.Settings) Choices {
	c := Choices{t, s.Version, map[string]settings.Value[string]{}, s.IsPointedAt(t), map[string]*formula.Formula{}}
	for _, name := range t.Columns {
		chosen := s.Text(t.ColumnSetting(name))
		if c.Chosen[name.String()] = chosen; formula.IsMeant(chosen.Value) && schema.SettingUp.In(s.Version) {
			c.formulas[name.String()], _ = formula.Parse(chosen.Value) // a mistake matters only if no header has this text
		}
	}
	return c
}

// IsChosen reports whether a setting names the column, or says that there is none.
func (c Choices) IsChosen(name schema.Name) bool { return c.Chosen[name.String()].Given }

// Wanted returns the header or the formula that a setting asks for, if it asks for one.
func (c Choices) Wanted(name schema.Name) (title string, ok bool) {
	chosen := c.Chosen[name.String()]
	return chosen.Value, chosen.Given && !strings.EqualFold(chosen.Value, schema.NoColumn)
}

// Repoint is for [table.Layout.Point].
func (c Choices) Repoint(h *table.Header) {
	byWords := h.Candidates
	h.Candidates = map[string][]table.Column{}
	for _, name := range c.Table.Columns {
		c.point(h, name, nil)
	}
	chosen := table.Header{Candidates: maps.Clone(h.Candidates)}
	for name, found := range byWords {
		if found = slices.DeleteFunc(found, func(column table.Column) bool { return chosen.Known(column.Index) }); len(found) > 0 && !c.Chosen[name].Given {
			h.Candidates[name] = found
		}
	}
}

// point gives a header the column that a setting asks for, if it has one. notes are as in [Meanings].
func (c Choices) point(h *table.Header, name schema.Name, notes map[string]string) {
	title, ok := c.Wanted(name)
	if !ok {
		return
	}
	found := titled(h.Row, []string{title}, notes)
	switch f, isFormula := c.formulas[name.String()]; {
	case isFormula && (found == nil || spelling.Key(found[0].Title) != spelling.Key(title)):
		found = c.addFormula(h, name, f)
	case found == nil && name.IsAmong(schema.Job):
		found = titled(h.Row, strings.Split(title, "+"), notes)
	}
	if found != nil {
		h.Candidates[name.String()], h.Joined = found[:1], append(h.Joined, found[1:]...)
	}
}

// addFormula returns the formula's column, or nil unless the header has all that it reads.
func (c Choices) addFormula(h *table.Header, name schema.Name, f *formula.Formula) []table.Column {
	if f == nil {
		return nil
	}
	reads, missing := h.Find(f.Columns)
	if missing != nil {
		return nil
	}
	nth := slices.IndexFunc(c.Table.Columns, func(column schema.Name) bool { return column.IsAmong(name) })
	index := grid.DerivedCol(nth, append(reads, 1)[0])
	h.Formulas = append(h.Formulas, table.Formula{Formula: f, Meaning: name, Index: index, Reads: reads})
	return []table.Column{{Index: index, Title: f.Text, Rank: ChosenRank}}
}

// titled returns the column with each title, or nil unless it has them all.
func titled(row grid.Row, titles []string, notes map[string]string) (found []table.Column) {
	for _, title := range titles {
		cell, ok := table.Titled(row, title)
		if !ok {
			return nil
		}
		c := table.NewColumn(cell.Col, cell.Label(), table.WithNote(cell.Text, notes[cell.Label()]))
		c.Rank, c.ByLetter = ChosenRank, spelling.Key(title) != spelling.Key(c.Title) && table.IsByLetter(title)
		found = append(found, c)
	}
	return found
}

// ReportUnmet records the fault of a setting that gives a header no column. hint is the header to offer in its place.
func (c Choices) ReportUnmet(t *table.Table, h *table.Header, name schema.Name, hint string) {
	chosen, setting, faults := c.Chosen[name.String()], c.Table.ColumnSetting(name), &t.File.Faults
	set := remedy.Set(setting, hint)
	switch f, mistake := formula.Parse(chosen.Value); {
	case !formula.IsMeant(chosen.Value):
		faults.Suggest(set, chosen.Place, "There is no column %s. %s Change %s to one of them.", words.Quote(chosen.Value), t.ListHeaders(h), setting)
	case !schema.SettingUp.In(c.Version):
		faults.Suggest(remedy.ToVersion(int(schema.SettingUp)), chosen.Place, "%s is a formula, which a version %d workbook does not read. Set %s to %d.",
			setting, c.Version, schema.WorkbookVersion, schema.SettingUp)
	case mistake != nil:
		faults.Suggest(set, chosen.Place, "%s, %v", setting, mistake)
	default:
		if _, missing := h.Find(f.Columns); missing != nil {
			faults.Suggest(set, chosen.Place, "%s, %v", setting, t.NoSuchColumn(h, missing))
		} else {
			faults.Suggest(set, chosen.Place, "What the formula of %s gives cannot be read as %s. Change it, or clear it.", setting, name)
		}
	}
}

// AreMet reports whether a table's header has every column that a setting asks for. If not, it records why.
func (c Choices) AreMet(t *table.Table) (ok bool) {
	h := cmp.Or(t.Header, &table.Header{Row: t.Wordiest()})
	ok = true
	for _, name := range c.Table.Columns {
		found := &table.Header{Row: h.Row, Candidates: map[string][]table.Column{}}
		if _, wanted := c.Wanted(name); wanted {
			if c.point(found, name, nil); len(found.Candidates) == 0 {
				c.ReportUnmet(t, h, name, remedy.AnyHeader)
				ok = false
			}
		}
	}
	if key := c.Table.Columns[0]; ok && c.isElsewhere && h.Column(key).Index == 0 {
		setting := c.Table.ColumnSetting(key)
		t.File.Faults.Suggest(remedy.Set(setting, remedy.AnyHeader), t.WholeSheet(), "There is no %s column. %s Name the right one in the setting %s.", key, t.ListHeaders(h), setting)
		return false
	}
	return ok
}
