package gui

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan/schema"
	"github.com/duewindow/duewindow/internal/workbook/formula"
)

// formulaBox helps to write a column's formula, and shows what it gives as it is typed.
type formulaBox struct {
	w       *window
	form    setup.Form
	path    string
	table   *schema.Table
	meaning schema.Name

	text   *field
	result *widget.Label
	stop   context.CancelFunc // ends the trial that is under way
}

func (f *formFields) askFormula(t *schema.Table, meaning schema.Name) {
	b := &formulaBox{w: f.w, form: *f.form, path: f.w.state.Path, table: t, meaning: meaning, result: newParagraph(""), stop: func() {}}
	inUse := cmp.Or(b.form.Glance(t).Columns[meaning.String()], b.form.Value(t.ColumnSetting(meaning)))
	if slices.Contains(b.form.Headers(t), inUse) {
		inUse = formula.Reference("", inUse)
	} else if !formula.IsMeant(inUse) {
		inUse = ""
	}
	b.text = newField(inUse)
	b.text.PlaceHolder, b.text.OnChanged = "Such as [Quantity] * [Cycle time] / 60", b.try
	help := "As in Excel: + - * / &, IF, AND, OR, MIN, MAX, ROUNDUP, LEFT and more. A time must come out in " + strings.ToLower(cmp.Or(b.form.Value(schema.TimeUnit), "hours")) + "."
	top := stacked(6, b.text, newMuted(help).shrinking(), b.columnAdder(), b.lookupAdder(), newHeading("On your first rows it gives", theme.SizeNameText))
	f.w.ask(prompt{
		title: "A formula for " + meaning.String(), content: container.NewBorder(top, nil, nil, nil, container.NewVScroll(b.result)),
		size: fyne.NewSize(920, 520), fields: []*field{b.text}, accept: "Use it",
		check: func() string { return setup.FormulaProblem(b.text.Text) },
		done: func() {
			b.stop()
			f.edit(func(form setup.Form) setup.Form { return form.SetColumnOf(t, meaning, b.text.Text) })
		},
		cancelled: func() { b.stop() },
	})
	b.text.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	b.try(inUse)
}

func (b *formulaBox) try(text string) {
	b.stop()
	ctx, stop := context.WithCancel(context.Background())
	if b.stop = stop; strings.TrimSpace(text) == "" {
		b.result.SetText("")
		return
	}
	go func() {
		trial := b.form.Try(ctx, b.path, b.table, b.meaning, text)
		b.w.post(func() {
			if ctx.Err() == nil {
				b.result.SetText(cmp.Or(trial.Problem, strings.Join(trial.Rows, "\n")))
			}
		})
	}()
}

// insert types text where the cursor is.
func (b *formulaBox) insert(text string) {
	letters := []rune(b.text.Text)
	at := min(b.text.CursorColumn, len(letters))
	b.text.SetText(string(letters[:at]) + text + string(letters[at:]))
	b.text.CursorColumn = at + utf8.RuneCountInString(text)
	b.w.win.Canvas().Focus(b.text)
	b.text.Refresh()
}

func (b *formulaBox) columnAdder() fyne.CanvasObject {
	list := newDropDown(b.form.Headers(b.table), nil)
	list.PlaceHolder, list.OnChanged = "Add a column…", func(header string) {
		list.Selected = ""
		list.Refresh()
		b.insert(formula.Reference("", header))
	}
	return container.NewHBox(atLeast(260, list))
}

func (b *formulaBox) lookupAdder() fyne.CanvasObject {
	tables := b.form.OtherTables()
	column, key, result := newDropDown(b.form.Headers(b.table), nil), newDropDown(nil, nil), newDropDown(nil, nil)
	table := newDropDown(tables, nil)
	table.OnChanged = func(name string) {
		go func() {
			headers := b.form.HeadersOf(context.Background(), b.path, name)
			b.w.post(func() {
				if table.Selected == name {
					key.Options, result.Options, key.Selected, result.Selected = headers, headers, "", ""
					key.SetSelected(column.Selected) // if it has such a header
					result.Refresh()
				}
			})
		}()
	}
	add := newButton("Add", nil, func() {
		if column.Selected != "" && key.Selected != "" && result.Selected != "" {
			b.insert(setup.Lookup(column.Selected, table.Selected, key.Selected, result.Selected))
		}
	}, b.text.TypedKey)
	labelled := func(label string, list *dropDown) fyne.CanvasObject {
		return container.NewBorder(nil, nil, widget.NewLabel(label), nil, list)
	}
	row := container.NewBorder(nil, nil, nil, add, container.NewGridWithColumns(4, labelled("Look up", column), labelled("in", table), labelled("under", key), labelled("and take", result)))
	setVisible(row, len(tables) > 0)
	return row
}
