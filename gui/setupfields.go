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
	"github.com/duewindow/duewindow/internal/workbook/input"
)

const noColumn = "(none)"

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
}

func (r formRow) labelled(label string) formRow { return formRow{label, r.input} }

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

func (f *formFields) list(show func(*setup.Form) (options []string, chosen string), choose func(setup.Form, string) setup.Form) *widget.Select {
	list := widget.NewSelect(nil, func(chosen string) { f.edit(func(form setup.Form) setup.Form { return choose(form, chosen) }) })
	list.PlaceHolder = " " // its length would set the least width
	f.fillers = append(f.fillers, func(form *setup.Form) {
		list.Options, list.Selected = show(form)
		list.Refresh()
	})
	return list
}

// headers is a list of the sheet's headers, with "" for none.
func (f *formFields) headers(chosen func(*setup.Form) string, choose func(setup.Form, string) setup.Form) *widget.Select {
	return f.list(func(form *setup.Form) ([]string, string) {
		headers := slices.DeleteFunc(slices.Clone(form.Survey.Headers), func(header string) bool { return header == "" })
		return append([]string{noColumn}, headers...), cmp.Or(chosen(form), noColumn)
	}, func(form setup.Form, header string) setup.Form {
		if header == noColumn {
			header = ""
		}
		return choose(form, header)
	})
}

func (f *formFields) columns(meanings []schema.Name) (rows []formRow) {
	for _, meaning := range meanings {
		rows = append(rows, formRow{meaning.String(), f.headers(
			func(form *setup.Form) string { return form.Column(meaning) },
			func(form setup.Form, header string) setup.Form { return form.SetColumn(meaning, header) })})
	}
	return rows
}

func (f *formFields) sheetAndName() []formRow {
	namePart := func(part int) *widget.Select {
		return f.headers(func(form *setup.Form) string { return form.NameParts()[part] }, func(form setup.Form, header string) setup.Form {
			parts := form.NameParts()
			parts[part] = header
			return form.SetNameParts(parts)
		})
	}
	sheet := f.list(func(form *setup.Form) ([]string, string) { return form.Survey.Sheets, form.Survey.Sheet }, setup.Form.SetSheet)
	return []formRow{{"Sheet", sheet}, {"Job or order", namePart(0)}, {"and its line", namePart(1)}}
}

func (f *formFields) shifts() formRow {
	return formRow{"Shifts", f.list(func(form *setup.Form) ([]string, string) { return form.Patterns(), form.Pattern() }, setup.Form.SetPattern)}
}

// choice shows a value that is none of the choices as it is, so that it can be seen to be wrong.
func (f *formFields) choice(name schema.Name, choices []schema.Name) formRow {
	return formRow{name.String(), f.list(func(form *setup.Form) ([]string, string) {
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
	box.OnChanged = func(value string) { f.edit(func(form setup.Form) setup.Form { return form.Set(name, value) }) }
	box.OnSubmitted = func(string) { f.w.session.ApplySetUp() }
	f.fillers = append(f.fillers, func(form *setup.Form) {
		// The form may lag behind the typing.
		if f.w.win.Canvas().Focused() != box && strings.TrimSpace(box.Text) != form.Value(name) {
			box.SetText(form.Value(name))
		}
	})
	return formRow{name.String(), box}
}

// statuses has a box to tick for each value of the Status column.
func (f *formFields) statuses() fyne.CanvasObject {
	const most = 24
	boxes := container.New(layout.NewRowWrapLayout())
	row := container.NewBorder(nil, nil, inset(0, 8, newHeading("Leave out", theme.SizeNameText)), nil, boxes)
	var listed []input.Status
	var checks []*widget.Check
	f.fillers = append(f.fillers, func(form *setup.Form) {
		statuses := form.Survey.Statuses[:min(len(form.Survey.Statuses), most)]
		if !slices.Equal(statuses, listed) {
			listed, checks, boxes.Objects = statuses, nil, nil
			for _, status := range statuses {
				checks = append(checks, f.status(status))
				boxes.Add(checks[len(checks)-1])
			}
		}
		for i, check := range checks {
			check.SetChecked(form.Skips(listed[i].Name))
		}
		setVisible(row, len(statuses) > 0)
	})
	return row
}

func (f *formFields) status(status input.Status) *widget.Check {
	return widget.NewCheck(fmt.Sprintf("%s (%d)", words.Shorten(status.Name, 24), status.Rows), func(skip bool) {
		f.edit(func(form setup.Form) setup.Form { return form.SetSkip(status.Name, skip) })
	})
}
