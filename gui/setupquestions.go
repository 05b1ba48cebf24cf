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
	var lists []*dropDown
	f.fillers = append(f.fillers, func(form *setup.Form) {
		questions := form.Questions()
		if !slices.EqualFunc(questions, asked, readAlike) { // otherwise the widgets stay, and with them the focus
			list.Objects, radios, lists = nil, make([][]*widget.RadioGroup, len(questions)), make([]*dropDown, len(questions))
			for i, q := range questions {
				answers := container.New(layout.NewRowWrapLayout())
				for _, answer := range q.Answers {
					radio := widget.NewRadioGroup([]string{answer.Label}, func(string) { f.edit(answer.Choose) })
					radio.Required, radios[i] = true, append(radios[i], radio)
					answers.Add(radio)
				}
				if lists[i] = f.otherAnswers(q.Others); len(q.Others) > 0 {
					answers.Add(atLeast(220, lists[i]))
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
			if lists[i].Selected = ""; slices.ContainsFunc(q.Others, isChosen) {
				lists[i].Selected = q.Others[slices.IndexFunc(q.Others, isChosen)].Label
			}
			lists[i].Refresh()
		}
		setVisible(block, len(questions) > 0)
	})
	return block
}

func (f *formFields) otherAnswers(answers []setup.Answer) *dropDown {
	list := newDropDown(nil, nil)
	for _, answer := range answers {
		list.Options = append(list.Options, answer.Label)
	}
	list.PlaceHolder, list.OnChanged = "Choose a column…", func(string) { f.edit(answers[list.SelectedIndex()].Choose) }
	return list
}

func isChosen(answer setup.Answer) bool { return answer.Chosen }

func readAlike(a, b setup.Question) bool {
	return a.Text == b.Text && slices.EqualFunc(slices.Concat(a.Answers, a.Others), slices.Concat(b.Answers, b.Others), func(a, b setup.Answer) bool { return a.Label == b.Label })
}
