package gui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/setup"
)

// questions lists what this list leaves open. It shows only if there is any.
func (f *formFields) questions() fyne.CanvasObject {
	list := stacked(2)
	block := inset(6, 8, list)
	var asked []setup.Question
	var radios [][]*widget.RadioGroup // one for each answer, as a group cannot wrap
	f.fillers = append(f.fillers, func(form *setup.Form) {
		questions := form.Questions()
		if !slices.EqualFunc(questions, asked, readAlike) { // otherwise the widgets stay, and with them the focus
			list.Objects, radios = nil, make([][]*widget.RadioGroup, len(questions))
			for i, q := range questions {
				answers := container.New(layout.NewRowWrapLayout())
				for _, answer := range q.Answers {
					radio := widget.NewRadioGroup([]string{answer.Label}, func(string) { f.edit(answer.Choose) })
					radio.Required, radios[i] = true, append(radios[i], radio)
					answers.Add(radio)
				}
				list.Add(stacked(0, newHeading(q.Text, theme.SizeNameText).shrinking(), answers))
			}
		}
		asked = questions
		for i, q := range questions {
			for j, answer := range q.Answers {
				if radios[i][j].Selected = ""; answer.Chosen {
					radios[i][j].Selected = answer.Label
				}
				radios[i][j].Refresh()
			}
		}
		setVisible(block, len(questions) > 0)
	})
	return block
}

func readAlike(a, b setup.Question) bool {
	return a.Text == b.Text && slices.EqualFunc(a.Answers, b.Answers, func(a, b setup.Answer) bool { return a.Label == b.Label })
}

// sample shows one order as it was understood, if the form has one.
func (f *formFields) sample() fyne.CanvasObject {
	order := newParagraph("")
	row := container.NewBorder(nil, nil, inset(0, 8, newHeading("One order, as read", theme.SizeNameText)), nil, order)
	f.fillers = append(f.fillers, func(form *setup.Form) {
		order.SetText(form.Sample)
		setVisible(row, form.Sample != "")
	})
	return row
}
