package gui

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan/parse"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// What a list of headers has besides.
const (
	noColumn  = "(none)"
	byFormula = "Formula…"
)

// formFields makes the set-up screen's widgets, each tied to a part of the form.
type formFields struct {
	w       *window
	form    *setup.Form
	fillers []func(*setup.Form)
	filling bool // so a widget's change is not the planner's
}

type formRow struct {
	label string
	input fyne.CanvasObject
	shown func(*setup.Form) bool // nil for always
}

func (r formRow) labelled(label string) formRow { return formRow{label, r.input, r.shown} }

func (f *formFields) fill(form *setup.Form) {
	f.form, f.filling = form, true
	for _, fill := range f.fillers {
		fill(form)
	}
	f.filling = false
}

func (f *formFields) edit(change func(setup.Form) setup.Form) {
	if !f.filling {
		f.w.session.EditSetUp(change)
	}
}

func (f *formFields) list(show func(*setup.Form) (options []string, chosen string), choose func(setup.Form, string) setup.Form) *dropDown {
	list := newDropDown(nil, func(chosen string) { f.edit(func(form setup.Form) setup.Form { return choose(form, chosen) }) })
	f.fillers = append(f.fillers, func(form *setup.Form) {
		list.Options, list.Selected = show(form)
		list.Refresh()
	})
	return list
}

// headers is a list of a table's headers, with "" for none. With a meaning, it also offers a formula for that.
func (f *formFields) headers(t *schema.Table, meaning schema.Name, chosen func(*setup.Form) string, choose func(setup.Form, string) setup.Form) *dropDown {
	list := f.list(func(form *setup.Form) ([]string, string) {
		options := []string{noColumn}
		if meaning != nil {
			options = append(options, byFormula)
		}
		return append(options, form.Headers(t)...), cmp.Or(chosen(form), noColumn)
	}, nil)
	list.OnChanged = func(header string) {
		switch header {
		case byFormula:
			f.fill(f.form) // the list goes on showing what is in use
			f.askFormula(t, meaning)
		case noColumn:
			f.edit(func(form setup.Form) setup.Form { return choose(form, "") })
		default:
			f.edit(func(form setup.Form) setup.Form { return choose(form, header) })
		}
	}
	return list
}

func (f *formFields) columns(meanings []schema.Name) []formRow {
	return f.columnsOf(schema.JobsTable, meanings)
}

func (f *formFields) columnsOf(t *schema.Table, meanings []schema.Name) (rows []formRow) {
	for _, meaning := range meanings {
		rows = append(rows, formRow{label: meaning.String(), input: f.headers(t, meaning,
			func(form *setup.Form) string { return form.Glance(t).Columns[meaning.String()] },
			func(form setup.Form, header string) setup.Form { return form.SetColumnOf(t, meaning, header) })})
	}
	return rows
}

func (f *formFields) fileAndSheet(t *schema.Table) []formRow {
	const thisFile = "This one"
	orEmpty := strings.NewReplacer(thisFile, "", noColumn, "").Replace
	file := f.list(func(form *setup.Form) ([]string, string) {
		return append([]string{thisFile}, form.Survey.Files...), cmp.Or(form.Value(t.FileSetting()), thisFile)
	}, func(form setup.Form, file string) setup.Form { return form.SetFileOf(t, orEmpty(file)) })
	sheet := f.list(func(form *setup.Form) ([]string, string) {
		return append([]string{noColumn}, form.Survey.SheetsFor[t]...), cmp.Or(form.Glance(t).Sheet, noColumn)
	}, func(form setup.Form, sheet string) setup.Form { return form.SetSheetOf(t, orEmpty(sheet)) })
	hasSheets := func(form *setup.Form) bool { return len(form.Survey.SheetsFor[t]) > 0 }
	return []formRow{{label: "File", input: file}, {"Sheet", sheet, hasSheets}}
}

// columnsIf is columns for those that show only if the list needs them or, with needed unset, only if it does not.
func (f *formFields) columnsIf(needed bool, meanings ...schema.Name) []formRow {
	rows := f.columns(meanings)
	for i, meaning := range meanings {
		rows[i].shown = func(form *setup.Form) bool { return form.Needs(meaning) == needed }
	}
	return rows
}

func (f *formFields) section(title string, rows ...formRow) fyne.CanvasObject {
	holder := container.NewStack()
	var shown []string
	f.fillers = append(f.fillers, func(form *setup.Form) {
		var labels []string
		var items []*widget.FormItem
		for _, row := range rows {
			if row.shown == nil || row.shown(form) {
				labels, items = append(labels, row.label), append(items, widget.NewFormItem(row.label, row.input))
			}
		}
		if !slices.Equal(labels, shown) {
			shown, holder.Objects = labels, []fyne.CanvasObject{widget.NewForm(items...)}
		}
	})
	return inset(6, 8, stacked(6, newHeading(title, theme.SizeNameText).shrinking(), widget.NewSeparator(), holder))
}

func (f *formFields) sheetAndName() []formRow {
	namePart := func(part int, meaning schema.Name) *dropDown {
		return f.headers(schema.JobsTable, meaning, func(form *setup.Form) string { return form.NameParts()[part] }, func(form setup.Form, header string) setup.Form {
			parts := form.NameParts()
			parts[part] = header
			return form.SetNameParts(parts)
		})
	}
	sheet := f.list(func(form *setup.Form) ([]string, string) { return form.Survey.Sheets, form.Survey.Sheet }, setup.Form.SetSheet)
	return []formRow{{label: "Sheet", input: sheet}, {label: "Job or order", input: namePart(0, schema.Job)}, {label: "and its line", input: namePart(1, nil)}}
}

func (f *formFields) shifts() formRow {
	return formRow{label: "Shifts", input: f.list(func(form *setup.Form) ([]string, string) { return form.Patterns(), form.Pattern() }, setup.Form.SetPattern)}
}

// choice shows a value that is none of the choices as it is, so that it can be seen to be wrong.
func (f *formFields) choice(name schema.Name, choices []schema.Name) formRow {
	return formRow{label: name.String(), input: f.list(func(form *setup.Form) ([]string, string) {
		value := cmp.Or(form.Value(name), choices[0].String())
		if known := slices.IndexFunc(choices, parse.NewLabel(value).Is); known >= 0 {
			value = choices[known].String()
		}
		return schema.Spellings(choices), value
	}, func(form setup.Form, value string) setup.Form { return form.Set(name, value) })}
}

func (f *formFields) typed(name schema.Name, hint string) formRow {
	box := newField("")
	box.PlaceHolder, box.escape = hint, f.w.win.Canvas().Unfocus
	box.OnChanged = func(value string) {
		if !f.filling {
			f.w.session.TypeSetting(name, value)
		}
	}
	box.OnSubmitted = func(string) { f.w.session.ApplySetUp() }
	f.fillers = append(f.fillers, func(form *setup.Form) {
		// The form may lag behind the typing.
		if f.w.win.Canvas().Focused() != box && strings.TrimSpace(box.Text) != form.Value(name) {
			box.SetText(form.Value(name))
		}
	})
	return formRow{label: name.String(), input: box}
}

// tick is a box to tick, for a status or a header.
type tick struct{ value, label string }

// ticks is a row of boxes, which shows if the form offers any.
func (f *formFields) ticks(title string, offered func(*setup.Form) []tick, isOn func(setup.Form, string) bool, set func(setup.Form, string, bool) setup.Form) fyne.CanvasObject {
	const most = 24
	boxes := container.New(layout.NewRowWrapLayout())
	row := container.NewBorder(nil, nil, inset(0, 8, newHeading(title, theme.SizeNameText)), nil, boxes)
	var listed []tick
	var checks []*widget.Check
	f.fillers = append(f.fillers, func(form *setup.Form) {
		ticks := offered(form)
		if ticks = ticks[:min(len(ticks), most)]; !slices.Equal(ticks, listed) {
			listed, checks, boxes.Objects = ticks, nil, nil
			for _, t := range ticks {
				check := widget.NewCheck(t.label, func(on bool) { f.edit(func(form setup.Form) setup.Form { return set(form, t.value, on) }) })
				checks = append(checks, check)
				boxes.Add(check)
			}
		}
		for i, check := range checks {
			check.SetChecked(isOn(*form, listed[i].value))
		}
		setVisible(row, len(ticks) > 0)
	})
	return row
}

const longestTick = 24

func statusTicks(form *setup.Form) (ticks []tick) {
	for _, status := range form.Survey.Statuses {
		ticks = append(ticks, tick{status.Name, fmt.Sprintf("%s (%d)", words.Shorten(status.Name, longestTick), status.Rows)})
	}
	return ticks
}

func runningTicks(form *setup.Form) []tick {
	return slices.DeleteFunc(statusTicks(form), func(t tick) bool { return !form.AsksRunning() || form.Skips(t.value) })
}

func stageTicks(form *setup.Form) (ticks []tick) {
	for _, header := range form.Survey.Stages {
		ticks = append(ticks, tick{header, words.Shorten(header, longestTick)})
	}
	return ticks
}
