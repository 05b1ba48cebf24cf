package gui

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/duewindow/duewindow/internal/app/setup"
	"github.com/duewindow/duewindow/internal/plan/facts"
	"github.com/duewindow/duewindow/internal/plan/sense"
	"github.com/duewindow/duewindow/internal/plan/words"
)

// shopPanel shows the shop as it was read, beside the form.
func (f *formFields) shopPanel() fyne.CanvasObject {
	const width = 310
	summary, rest := stacked(4), stacked(0)
	machines := &workplaces{form: f, content: stacked(0)}
	f.fillers = append(f.fillers, func(form *setup.Form) {
		shop := form.Shop
		totals := newParagraph(cmp.Or(shop.Totals, "It cannot be read yet."))
		totals.TextStyle.Bold, summary.Objects, rest.Objects = true, []fyne.CanvasObject{totals}, nil
		for _, doubt := range append(slices.Clip(shop.Checks), shop.Problem) {
			if doubt != "" {
				summary.Add(newCard(colourBadNews, newParagraph(words.Shorten(doubt, 400))))
			}
		}
		machines.set(shop.Workplaces)
		section := func(title, text string) {
			if text != "" {
				rest.Add(stacked(0, inset(2, 8, newHeading(title, theme.SizeNameText)), newParagraph(text)))
			}
		}
		section("Not used", unusedInWords(shop.Unused))
		section("One order, as read", shop.Sample)
		var doubts []string
		for _, doubt := range shop.Doubts {
			doubts = append(doubts, words.Shorten(doubt, 250))
		}
		section("To check", strings.Join(doubts, "\n\n"))
	})
	title := inset(6, 8, newHeading("The shop, as it was read", theme.SizeNameText))
	return container.NewBorder(nil, nil, widget.NewSeparator(), nil, atLeast(width, container.NewVScroll(inset(0, 4, stacked(4, title, summary, machines.content, rest)))))
}

func unusedInWords(all []facts.Unused) string {
	var titles []string
	for _, unused := range all {
		if title := words.Shorten(unused.Title, 40); unused.IsSheet() {
			titles = append(titles, "the sheet "+title)
		} else {
			titles = append(titles, title)
		}
	}
	return strings.Join(titles, ", ")
}

// workplaces lists each machine's hours, and lets the planner say that it is several, or an outside firm.
type workplaces struct {
	form    *formFields
	content *fyne.Container
	shown   []sense.Workplace
}

var counts = []string{"Outside firm", "1 machine", "2 machines", "3 machines", "4 machines", "5 machines", "6 machines", "7 machines", "8 machines", "9 machines", "10 machines"}

func (w *workplaces) set(places []sense.Workplace) {
	const most = 60
	if slices.Equal(places, w.shown) {
		return
	}
	w.form.w.removeAll(w.content)
	if w.shown = places; len(places) > 0 {
		w.content.Add(inset(2, 8, newHeading("Hours of work on each machine", theme.SizeNameText)))
	}
	for _, place := range places[:min(len(places), most)] {
		count := newDropDown(counts, func(chosen string) {
			w.form.edit(func(form setup.Form) setup.Form { return form.SetCount(place.Name, slices.Index(counts, chosen)) })
		})
		if count.Selected = words.Count(place.Count, "machine"); place.Count == 0 {
			count.Selected = counts[0]
		}
		name := newText(words.Line(place.Name), theme.ColorNameForeground, theme.SizeNameText).shrinking()
		w.content.Add(inset(1, 8, container.NewBorder(nil, nil, nil, container.NewHBox(newMuted(words.Number(math.Round(10*place.Work)/10)), atLeast(135, count)), name)))
	}
	if more := len(places) - most; more > 0 {
		w.content.Add(inset(4, 8, newMuted("And "+words.Count(more, "machine")+" with less work.")))
	}
}
